using System.Runtime.CompilerServices;

namespace Sweep.Numerics;

/// <summary>Operations on whole vectors. Sums are taken in an order that depends only on the length.</summary>
internal static class Vectors
{
    public static double Dot(ReadOnlySpan<double> x, ReadOnlySpan<double> y) => Kernels.Widest.Dot(x, y);

    /// <summary>y += factor x.</summary>
    public static void Axpy(double factor, ReadOnlySpan<double> x, Span<double> y) => Kernels.Widest.Axpy(factor, x, y);

    /// <summary>x *= factor.</summary>
    public static void Scale(double factor, Span<double> x) => Kernels.Widest.Scale(factor, x);

    /// <summary>x *= factors, entry by entry.</summary>
    public static void Multiply(ReadOnlySpan<double> factors, Span<double> x) => Lanes.Run(x.Length, new Multiplication(factors, x));

    /// <summary>The 2-norm, safe from overflow and underflow of the squares.</summary>
    public static double Norm(ReadOnlySpan<double> x) => Kernels.Widest.Norm(x);

    /// <summary>The largest absolute value: 0 if there is none, NaN if any is NaN.</summary>
    public static double LargestMagnitude(ReadOnlySpan<double> x) => Kernels.Widest.LargestMagnitude(x);

    private readonly ref struct Multiplication(ReadOnlySpan<double> factors, Span<double> x) : ILaneKernel
    {
        private readonly ReadOnlySpan<double> factors = factors;
        private readonly Span<double> x = x;

        [MethodImpl(Compile.Inline)]
        public void Run<T>(LaneCursor<T> at)
            where T : unmanaged, ILanes<T> => at.Store(x, at.Load(factors) * at.Load(x));
    }
}

namespace Sweep.Numerics;

/// <summary>Operations on whole vectors. Sums are taken in an order that depends only on the length.</summary>
internal static class Vectors
{
    public static double Dot(ReadOnlySpan<double> x, ReadOnlySpan<double> y) => Kernels.Widest.Dot(x, y);

    /// <summary>y += factor x.</summary>
    public static void Axpy(double factor, ReadOnlySpan<double> x, Span<double> y) => Kernels.Widest.Axpy(factor, x, y);

    /// <summary>x *= factor.</summary>
    public static void Scale(double factor, Span<double> x) => Kernels.Widest.Scale(factor, x);

    /// <summary>The 2-norm, safe from overflow and underflow of the squares.</summary>
    public static double Norm(ReadOnlySpan<double> x) => Kernels.Widest.Norm(x);

    /// <summary>The largest absolute value: 0 if there is none, NaN if any is NaN.</summary>
    public static double LargestMagnitude(ReadOnlySpan<double> x) => Kernels.Widest.LargestMagnitude(x);
}

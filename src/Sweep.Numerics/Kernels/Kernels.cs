using System.Numerics;
using System.Runtime.CompilerServices;

namespace Sweep.Numerics;

/// <summary>
/// The inner loops of dense linear algebra. <see cref="Kernels{T}"/> is their one source for every vector width; behind this
/// class the algorithms need no type parameter, and only the width in use is compiled. No loop looks at an address, so a
/// result has the same bits wherever its operands lie.
/// </summary>
internal abstract class Kernels
{
    public const int SmallTriangle = 24;

    public static Kernels Widest { get; } = WithLanes(Lanes.Widest);

    /// <summary>The loops for 8, 4, 2 or 1 doubles at a time. A width that the processor lacks runs in software.</summary>
    public static Kernels WithLanes(int count) => count switch
    {
        8 => Create<Lanes512>(),
        4 => Create<Lanes256>(),
        2 => Create<Lanes128>(),
        1 => Create<Lanes1>(),
        _ => throw new ArgumentOutOfRangeException(nameof(count)),
    };

    public abstract double Dot(ReadOnlySpan<double> x, ReadOnlySpan<double> y);

    /// <summary>y += factor x.</summary>
    public abstract void Axpy(double factor, ReadOnlySpan<double> x, Span<double> y);

    public abstract void Scale(double factor, Span<double> x);

    public abstract void Swap(Span<double> x, Span<double> y);

    /// <summary>x /= divisor. A true division: the reciprocal of a tiny divisor would overflow.</summary>
    public abstract void Divide(Span<double> x, double divisor);

    public abstract double SumOfMagnitudes(ReadOnlySpan<double> x);

    /// <summary>The largest absolute value: 0 if there is none, NaN if any is NaN.</summary>
    public abstract double LargestMagnitude(ReadOnlySpan<double> x);

    /// <summary>Where the largest absolute value first occurs; 0 if any is NaN.</summary>
    public abstract int IndexOfLargestMagnitude(ReadOnlySpan<double> x);

    /// <summary>result += factor left right, or the same with the transpose of left.</summary>
    public abstract void AddProduct(
        double factor, Matrix left, bool transposed, Matrix right, Matrix result, Workspace workspace);

    /// <summary>result += factor matrix vector.</summary>
    public abstract void AddProduct(double factor, Matrix matrix, ReadOnlySpan<double> vector, Span<double> result);

    /// <summary>B = inverse(L) B, for a unit lower triangle of at most <see cref="SmallTriangle"/> rows.</summary>
    public abstract void SolveSmallUnitLower(Matrix lower, Matrix rightSides);

    /// <summary>Multiplies the matrix from the left by the reflector I - tau v v'.</summary>
    public abstract void Reflect(ReadOnlySpan<double> v, double tau, Matrix matrix);

    /// <summary>The 1-norm.</summary>
    public abstract double SumOfModuli(ComplexVector x);

    public abstract void Scale(Complex factor, ComplexVector x);

    /// <summary>result -= matrix vector, for a narrow matrix. The sizes receive |re| + |im| of the result, to choose a pivot.</summary>
    public abstract void SubtractProduct(in ComplexMatrix matrix, ComplexVector vector, ComplexVector result, Span<double> sizes);

    /// <inheritdoc cref="SolveSmallUnitLower(Matrix, Matrix)"/>
    public abstract void SolveSmallUnitLower(in ComplexMatrix lower, in ComplexMatrix rightSides);

    /// <summary>The 2-norm, safe from overflow and underflow of the squares.</summary>
    [MethodImpl(Compile.Hot)]
    public double Norm(ReadOnlySpan<double> x)
    {
        double sum = Dot(x, x);
        return sum is > 1e-280 and < double.PositiveInfinity ? Math.Sqrt(sum) : ScaledNorm(x);
    }

    private static Kernels<T> Create<T>()
        where T : unmanaged, ILanes<T> => new();

    private double ScaledNorm(ReadOnlySpan<double> x)
    {
        double largest = LargestMagnitude(x), sum = 0;
        if (largest == 0 || !double.IsFinite(largest))
        {
            return largest;
        }
        foreach (double value in x)
        {
            sum += value / largest * (value / largest);
        }
        return largest * Math.Sqrt(sum);
    }
}

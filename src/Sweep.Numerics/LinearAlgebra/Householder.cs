using System.Runtime.CompilerServices;

namespace Sweep.Numerics;

/// <summary>
/// Reflectors H = I - tau v v' with v[0] = 1. The rest of v is kept in place of the entries that the reflector made zero.
/// </summary>
internal static class Householder
{
    private const double Tiny = 1e-290, TwoTo200 = 1.6069380442589903e60;
    private const int CacheLine = 8;

    /// <summary>Clears column k below the diagonal, applies the same reflector to the later columns, and returns tau.</summary>
    [MethodImpl(Compile.Hot)]
    [SkipLocalsInit]
    public static double Eliminate(Matrix matrix, int k, Kernels kernels)
    {
        // Zeros extend v upward to the start of a cache line. Loads and stores that straddle two lines take twice as long.
        int top = k - k % CacheLine;
        Span<double> padded = matrix.Column(k)[top..], saved = stackalloc double[CacheLine];
        for (int i = 0; i < k - top; i++)
        {
            (saved[i], padded[i]) = (padded[i], 0);
        }
        double tau = Eliminate(padded, matrix.From(top, k + 1), kernels, padding: k - top);
        for (int i = 0; i < k - top; i++)
        {
            padded[i] = saved[i];
        }
        return tau;
    }

    /// <summary>Reflects the column onto its first entry after any leading zeros, does the same to the others, and returns tau.</summary>
    [MethodImpl(Compile.Hot)]
    public static double Eliminate(Span<double> column, Matrix others, Kernels kernels, int padding = 0)
    {
        double norm = kernels.Norm(column), scale = 1;
        if (norm == 0 || column.Length == padding + 1)
        {
            return 0;
        }
        if (norm < Tiny)
        {
            // A subnormal norm has too few digits for H to be orthogonal.
            kernels.Scale(scale = TwoTo200, column);
            norm = kernels.Norm(column);
        }

        // The sign keeps head - image free of cancellation.
        double head = column[padding], image = -Math.CopySign(norm, head), tau = (image - head) / image;
        kernels.Scale(1 / (head - image), column);
        column[padding] = 1;
        kernels.Reflect(column, tau, others);
        column[padding] = image / scale;
        return tau;
    }

    /// <summary>x = Q' x, where Q is the product of the reflectors stored below the diagonal.</summary>
    [MethodImpl(Compile.Hot)]
    public static void ApplyTransposed(Matrix reflectors, ReadOnlySpan<double> taus, Span<double> x, Kernels kernels)
    {
        for (int k = 0; k < taus.Length; k++)
        {
            Apply(reflectors.Column(k)[(k + 1)..], taus[k], ref x[k], x[(k + 1)..], kernels);
        }
    }

    /// <summary>x = Q x, which undoes <see cref="ApplyTransposed"/>.</summary>
    [MethodImpl(Compile.Hot)]
    public static void Apply(Matrix reflectors, ReadOnlySpan<double> taus, Span<double> x, Kernels kernels)
    {
        for (int k = taus.Length - 1; k >= 0; k--)
        {
            Apply(reflectors.Column(k)[(k + 1)..], taus[k], ref x[k], x[(k + 1)..], kernels);
        }
    }

    /// <summary>Applies one reflector, given v without its leading 1, to the vector (head, rest).</summary>
    [MethodImpl(Compile.Inline)]
    public static void Apply(ReadOnlySpan<double> v, double tau, ref double head, Span<double> rest, Kernels kernels)
    {
        double weight = tau * (head + kernels.Dot(v, rest));
        head -= weight;
        kernels.Axpy(-weight, v, rest);
    }
}

using System.Runtime.CompilerServices;

namespace Sweep.Numerics;

/// <summary>
/// Reflectors H = I - tau v v' with v[0] = 1. The rest of v is kept in place of the entries that the reflector made zero.
/// </summary>
internal static class Householder
{
    private const double Tiny = 1e-290, TwoTo200 = 1.6069380442589903e60;

    /// <summary>Reflects the column onto its first entry, applies the same reflector to the others, and returns tau.</summary>
    [MethodImpl(Compile.Hot)]
    public static double Eliminate(Span<double> column, Matrix others, Kernels kernels)
    {
        double norm = kernels.Norm(column), scale = 1;
        if (norm == 0 || column.Length == 1)
        {
            return 0;
        }
        if (norm < Tiny)
        {
            // A subnormal norm has too few digits for H to be orthogonal.
            kernels.Scale(scale = TwoTo200, column);
            norm = kernels.Norm(column);
        }

        // The sign keeps column[0] - image free of cancellation.
        double image = -Math.CopySign(norm, column[0]), tau = (image - column[0]) / image;
        kernels.Scale(1 / (column[0] - image), column);
        column[0] = 1;
        kernels.Reflect(column, tau, others);
        column[0] = image / scale;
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

    /// <summary>Applies one reflector, given v without its leading 1, to the vector (head, rest).</summary>
    [MethodImpl(Compile.Inline)]
    public static void Apply(ReadOnlySpan<double> v, double tau, ref double head, Span<double> rest, Kernels kernels)
    {
        double weight = tau * (head + kernels.Dot(v, rest));
        head -= weight;
        kernels.Axpy(-weight, v, rest);
    }
}

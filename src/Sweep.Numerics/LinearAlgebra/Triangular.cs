using System.Runtime.CompilerServices;

namespace Sweep.Numerics;

/// <summary>
/// Solves and products, in place, with the upper triangle U or the unit lower triangle L in the top left corner of a matrix.
/// The length of the vector gives the size of the triangle.
/// </summary>
internal static class Triangular
{
    /// <summary>x = inverse(U) x.</summary>
    [MethodImpl(Compile.Hot)]
    public static void SolveUpper(Matrix upper, Span<double> x, Kernels kernels)
    {
        for (int k = x.Length - 1; k >= 0; k--)
        {
            Span<double> column = upper.Column(k);
            x[k] /= column[k];
            kernels.Axpy(-x[k], column[..k], x[..k]);
        }
    }

    /// <summary>x = inverse(U') x.</summary>
    [MethodImpl(Compile.Hot)]
    public static void SolveUpperTransposed(Matrix upper, Span<double> x, Kernels kernels)
    {
        for (int k = 0; k < x.Length; k++)
        {
            Span<double> column = upper.Column(k);
            x[k] = (x[k] - kernels.Dot(column[..k], x[..k])) / column[k];
        }
    }

    /// <summary>x = U x.</summary>
    [MethodImpl(Compile.Hot)]
    public static void MultiplyUpper(Matrix upper, Span<double> x, Kernels kernels)
    {
        for (int k = 0; k < x.Length; k++)
        {
            Span<double> column = upper.Column(k);
            kernels.Axpy(x[k], column[..k], x[..k]);
            x[k] *= column[k];
        }
    }

    /// <summary>x = U' x.</summary>
    [MethodImpl(Compile.Hot)]
    public static void MultiplyUpperTransposed(Matrix upper, Span<double> x, Kernels kernels)
    {
        for (int k = x.Length - 1; k >= 0; k--)
        {
            x[k] = kernels.Dot(upper.Column(k)[..(k + 1)], x[..(k + 1)]);
        }
    }

    /// <summary>x = inverse(L) x.</summary>
    [MethodImpl(Compile.Hot)]
    public static void SolveUnitLower(Matrix lower, Span<double> x, Kernels kernels)
    {
        for (int k = 1; k < x.Length; k++)
        {
            kernels.Axpy(-x[k - 1], lower.Column(k - 1)[k..x.Length], x[k..]);
        }
    }

    /// <summary>x = inverse(L') x.</summary>
    [MethodImpl(Compile.Hot)]
    public static void SolveUnitLowerTransposed(Matrix lower, Span<double> x, Kernels kernels)
    {
        for (int k = x.Length - 1; k > 0; k--)
        {
            x[k - 1] -= kernels.Dot(lower.Column(k - 1)[k..x.Length], x[k..]);
        }
    }

    /// <summary>B = inverse(L) B, by halves, so that most of the work is a matrix product.</summary>
    public static void SolveUnitLower(Matrix lower, Matrix rightSides, Workspace workspace)
    {
        int size = rightSides.Rows;
        if (size <= Kernels.SmallTriangle)
        {
            workspace.Kernels.SolveSmallUnitLower(lower.Block(0, 0, size, size), rightSides);
            return;
        }
        int half = Half(size, Kernels.SmallTriangle);
        Matrix top = rightSides.Block(0, 0, half, rightSides.Columns), bottom = rightSides.From(half, 0);
        SolveUnitLower(lower, top, workspace);
        Products.Subtract(lower.Block(half, 0, size - half, half), top, bottom, workspace);
        SolveUnitLower(lower.From(half, half), bottom, workspace);
    }

    /// <summary>The multiple of a unit nearest to half of a size, which must exceed the unit.</summary>
    public static int Half(int size, int unit) => (size + unit) / (2 * unit) * unit;
}

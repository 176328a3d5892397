using System.Runtime.CompilerServices;

namespace Sweep.Numerics;

/// <summary>
/// Solves and products, in place, with the upper triangle U or the unit lower triangle L in the top left corner of a matrix.
/// The length of the vector gives the size of the triangle.
/// </summary>
internal static class Triangular
{
    // Each unknown waits for the last, and a vector load of a double just stored stalls. So a few columns at a time are done in scalars,
    // and the rest of those columns together.
    private const int Width = 4;

    /// <summary>x = inverse(U) x.</summary>
    [MethodImpl(Compile.Hot)]
    public static void SolveUpper(Matrix upper, Span<double> x, Kernels kernels)
    {
        for (int end = x.Length; end > 0; end -= Width)
        {
            int start = Math.Max(0, end - Width);
            for (int k = end - 1; k >= start; k--)
            {
                Span<double> column = upper.Column(k);
                double solved = x[k] /= column[k];
                for (int i = start; i < k; i++)
                {
                    x[i] -= solved * column[i];
                }
            }
            kernels.AddProduct(-1, upper.Block(0, start, start, end - start), x[start..end], x[..start]);
        }
    }

    /// <summary>x = inverse(U') x.</summary>
    [MethodImpl(Compile.Hot)]
    public static void SolveUpperTransposed(Matrix upper, Span<double> x, Kernels kernels)
    {
        for (int k = 0; k < x.Length; k++)
        {
            Span<double> column = upper.Column(k);
            int start = k - k % (2 * Width);
            double rest = x[k] - kernels.Dot(column[..start], x[..start]);
            for (int i = start; i < k; i++)
            {
                rest -= column[i] * x[i];
            }
            x[k] = rest / column[k];
        }
    }

    /// <summary>x = U x.</summary>
    [MethodImpl(Compile.Hot)]
    public static void MultiplyUpper(Matrix upper, Span<double> x, Kernels kernels)
    {
        for (int start = 0; start < x.Length; start += Width)
        {
            int end = Math.Min(x.Length, start + Width);
            kernels.AddProduct(1, upper.Block(0, start, start, end - start), x[start..end], x[..start]);
            for (int k = start; k < end; k++)
            {
                Span<double> column = upper.Column(k);
                for (int i = start; i < k; i++)
                {
                    x[i] += x[k] * column[i];
                }
                x[k] *= column[k];
            }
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
        for (int start = 0; start < x.Length; start += Width)
        {
            int end = Math.Min(x.Length, start + Width);
            for (int k = start; k < end; k++)
            {
                Span<double> column = lower.Column(k);
                for (int i = k + 1; i < end; i++)
                {
                    x[i] -= x[k] * column[i];
                }
            }
            kernels.AddProduct(-1, lower.Block(end, start, x.Length - end, end - start), x[start..end], x[end..]);
        }
    }

    /// <summary>x = inverse(L') x.</summary>
    [MethodImpl(Compile.Hot)]
    public static void SolveUnitLowerTransposed(Matrix lower, Span<double> x, Kernels kernels)
    {
        for (int k = x.Length - 1; k >= 0; k--)
        {
            Span<double> column = lower.Column(k)[..x.Length];
            int end = k + 1 + (x.Length - 1 - k) % (2 * Width);
            double rest = x[k] - kernels.Dot(column[end..], x[end..]);
            for (int i = end - 1; i > k; i--)
            {
                rest -= column[i] * x[i];
            }
            x[k] = rest;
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

using System.Numerics;
using System.Runtime.CompilerServices;

namespace Sweep.Numerics;

/// <summary>
/// P A = L U with partial pivoting, for a square complex matrix: <see cref="LuFactorization"/>'s recursion on split parts.
/// The factors overwrite the matrix and serve any number of right sides while it and the workspace live.
/// </summary>
internal sealed class ComplexLuFactorization
{
    private const int PanelWidth = Kernels.SmallTriangle;

    private readonly ComplexMatrix factors;
    private readonly int[] pivots;
    private readonly Workspace workspace;
    private readonly double norm;
    private double? conditionNumber;

    private ComplexLuFactorization(ComplexMatrix matrix, Workspace workspace)
    {
        (factors, pivots, this.workspace) = (matrix, new int[matrix.Rows], workspace);
        for (int column = 0; column < matrix.Columns; column++)
        {
            norm = Math.Max(norm, workspace.Kernels.SumOfModuli(matrix.Column(column)));
        }
        using var scope = workspace.Scope();
        FactorByHalves(matrix, pivots, workspace.NewUninitializedVector(matrix.Rows).Span);
        for (int k = 0; k < matrix.Rows; k++)
        {
            IsSingular |= matrix[k, k] == Complex.Zero || !Complex.IsFinite(matrix[k, k]);
        }
    }

    /// <inheritdoc cref="LuFactorization.IsSingular"/>
    public bool IsSingular { get; }

    /// <inheritdoc cref="LuFactorization.ConditionNumber"/>
    public double ConditionNumber => conditionNumber ??=
        IsSingular ? double.PositiveInfinity
        : pivots.Length == 0 ? 1
        : norm * ConditionEstimates.InverseOneNorm(this, pivots.Length, workspace);

    public static ComplexLuFactorization Factor(ComplexMatrix matrix, Workspace workspace)
    {
        Shape.Require(matrix.Rows == matrix.Columns);
        return new ComplexLuFactorization(matrix, workspace);
    }

    /// <summary>Overwrites the right side b with the solution of A x = b.</summary>
    public void Solve(ComplexVector x)
    {
        Shape.Require(x.Length == pivots.Length);
        for (int k = 0; k < x.Length; k++)
        {
            (x[k], x[pivots[k]]) = (x[pivots[k]], x[k]);
        }
        for (int k = 1; k < x.Length; k++)
        {
            x[k..].Add(-x[k - 1], factors.Column(k - 1)[k..], workspace.Kernels);
        }
        for (int k = x.Length - 1; k >= 0; k--)
        {
            x[k] /= factors[k, k];
            x[..k].Add(-x[k], factors.Column(k)[..k], workspace.Kernels);
        }
    }

    /// <summary>Overwrites the right side b with the solution of A* x = b, where A* is the conjugate transpose.</summary>
    public void SolveAdjoint(ComplexVector x)
    {
        Shape.Require(x.Length == pivots.Length);
        for (int k = 0; k < x.Length; k++)
        {
            x[k] = (x[k] - factors.Column(k)[..k].ConjugateDot(x[..k], workspace.Kernels)) / Complex.Conjugate(factors[k, k]);
        }
        for (int k = x.Length - 1; k > 0; k--)
        {
            x[k - 1] -= factors.Column(k - 1)[k..].ConjugateDot(x[k..], workspace.Kernels);
        }
        for (int k = x.Length - 1; k >= 0; k--)
        {
            (x[k], x[pivots[k]]) = (x[pivots[k]], x[k]);
        }
    }

    private static void SwapRows(in ComplexMatrix matrix, ReadOnlySpan<int> swaps)
    {
        LuFactorization.SwapRows(matrix.Real, swaps);
        LuFactorization.SwapRows(matrix.Imaginary, swaps);
    }

    // Left-looking. The pivot has the largest |re| + |im|, as in LAPACK.
    [MethodImpl(Compile.Hot)]
    private static void FactorByColumns(in ComplexMatrix panel, Span<int> swaps, Span<double> sizes, Kernels kernels)
    {
        Matrix real = panel.Real, imaginary = panel.Imaginary;
        for (int k = 0; k < panel.Columns; k++)
        {
            ComplexVector column = panel.Column(k), below = column[k..];
            for (int j = 0; j < k - 1; j++)
            {
                ComplexVector lower = panel.Column(j);
                Complex known = column[j];
                for (int row = j + 1; row < k; row++)
                {
                    column[row] -= lower[row] * known;
                }
            }
            kernels.SubtractProduct(panel.Block(k, 0, below.Length, k), column[..k], below, sizes[..below.Length]);

            int pivot = swaps[k] = k + kernels.IndexOfLargestMagnitude(sizes[..below.Length]);
            for (int j = 0; j < panel.Columns; j++)
            {
                (real[k, j], real[pivot, j]) = (real[pivot, j], real[k, j]);
                (imaginary[k, j], imaginary[pivot, j]) = (imaginary[pivot, j], imaginary[k, j]);
            }
            if (sizes[pivot - k] > 1e-300)
            {
                kernels.Scale(1 / below[0], below[1..]);
            }
            else if (below[0] != Complex.Zero)
            {
                // The reciprocal of so small a pivot could overflow.
                for (int row = 1; row < below.Length; row++)
                {
                    below[row] /= below[0];
                }
            }
        }
    }

    private void FactorByHalves(in ComplexMatrix panel, Span<int> swaps, Span<double> sizes)
    {
        workspace.Cancellation.ThrowIfCancellationRequested();
        int rows = panel.Rows, columns = panel.Columns;
        if (columns <= PanelWidth)
        {
            FactorByColumns(panel, swaps, sizes, workspace.Kernels);
            return;
        }
        int half = Triangular.Half(columns, PanelWidth);
        ComplexMatrix lowerLeft = panel.Block(half, 0, rows - half, half), upperRight = panel.Block(0, half, half, columns - half);
        FactorByHalves(panel.Block(0, 0, rows, half), swaps[..half], sizes);
        SwapRows(panel.From(0, half), swaps[..half]);
        SolveUnitLower(panel, upperRight);
        panel.From(half, half).SubtractProduct(lowerLeft, upperRight, workspace);
        FactorByHalves(panel.From(half, half), swaps[half..], sizes);
        SwapRows(lowerLeft, swaps[half..]);
        foreach (ref int pivot in swaps[half..])
        {
            pivot += half;
        }
    }

    private void SolveUnitLower(in ComplexMatrix lower, in ComplexMatrix rightSides)
    {
        int size = rightSides.Rows;
        if (size <= Kernels.SmallTriangle)
        {
            workspace.Kernels.SolveSmallUnitLower(lower.Block(0, 0, size, size), rightSides);
            return;
        }
        int half = Triangular.Half(size, Kernels.SmallTriangle);
        ComplexMatrix top = rightSides.Block(0, 0, half, rightSides.Columns), bottom = rightSides.From(half, 0);
        SolveUnitLower(lower, top);
        bottom.SubtractProduct(lower.Block(half, 0, size - half, half), top, workspace);
        SolveUnitLower(lower.From(half, half), bottom);
    }
}

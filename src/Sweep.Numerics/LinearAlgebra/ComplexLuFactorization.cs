using System.Numerics;
using System.Runtime.CompilerServices;

namespace Sweep.Numerics;

/// <summary>
/// P A = L U with partial pivoting, for a square complex matrix: <see cref="LuFactorization"/>'s recursion on split parts.
/// The factors overwrite the matrix and serve any number of right sides while it and the workspace live.
/// </summary>
internal sealed class ComplexLuFactorization : IComplexFactors
{
    private const int PanelWidth = Kernels.SmallTriangle;

    private readonly ComplexTriangles factors;
    private readonly int[] pivots;
    private readonly Workspace workspace;
    private readonly double norm;
    private double? conditionNumber;

    private ComplexLuFactorization(ComplexMatrix matrix, Workspace workspace)
    {
        (pivots, this.workspace) = (new int[matrix.Rows], workspace);
        factors = new(matrix, Rows: default, pivots);
        for (int column = 0; column < matrix.Columns; column++)
        {
            norm = Math.Max(norm, workspace.Kernels.SumOfModuli(matrix.Column(column)));
        }
        Eliminate(matrix, pivots, workspace);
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

    /// <summary>
    /// Eliminates as many unknowns as there are swaps, with pivots from as many leading rows. Their factors overwrite the leading rows
    /// and columns, and the Schur complement the rest.
    /// </summary>
    public static void Eliminate(in ComplexMatrix matrix, Span<int> swaps, Workspace workspace)
    {
        using var scope = workspace.Scope();
        int spared = matrix.Rows - swaps.Length;
        FactorByHalves(
            matrix.Block(0, 0, matrix.Rows, swaps.Length), swaps, workspace.NewUninitializedVector(matrix.Rows).Span, spared, workspace);
        if (spared > 0)
        {
            UpdateRight(matrix, swaps, workspace);
        }
    }

    /// <inheritdoc/>
    public void Solve(ComplexVector x)
    {
        Shape.Require(x.Length == pivots.Length);
        workspace.Cancellation.ThrowIfCancellationRequested();
        factors.SolveLower(x, workspace.Kernels);
        factors.SolveUpper(x, workspace.Kernels);
    }

    /// <inheritdoc/>
    public void SolveAdjoint(ComplexVector x)
    {
        Shape.Require(x.Length == pivots.Length);
        workspace.Cancellation.ThrowIfCancellationRequested();
        factors.SolveUpperAdjoint(x, workspace.Kernels);
        factors.SolveLowerAdjoint(x, workspace.Kernels);
    }

    private static void SwapRows(in ComplexMatrix matrix, ReadOnlySpan<int> swaps)
    {
        LuFactorization.SwapRows(matrix.Real, swaps);
        LuFactorization.SwapRows(matrix.Imaginary, swaps);
    }

    // Left-looking. The pivot has the largest |re| + |im|, as in LAPACK, among all but the last rows, which are spared.
    [MethodImpl(Compile.Hot)]
    private static void FactorByColumns(in ComplexMatrix panel, Span<int> swaps, Span<double> sizes, int spared, Kernels kernels)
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

            int pivot = swaps[k] = k + kernels.IndexOfLargestMagnitude(sizes[..(below.Length - spared)]);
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

    private static void FactorByHalves(in ComplexMatrix panel, Span<int> swaps, Span<double> sizes, int spared, Workspace workspace)
    {
        workspace.Cancellation.ThrowIfCancellationRequested();
        int rows = panel.Rows, columns = panel.Columns;
        if (columns <= PanelWidth)
        {
            FactorByColumns(panel, swaps, sizes, spared, workspace.Kernels);
            return;
        }
        int half = Triangular.Half(columns, PanelWidth);
        FactorByHalves(panel.Block(0, 0, rows, half), swaps[..half], sizes, spared, workspace);
        UpdateRight(panel, swaps[..half], workspace);
        FactorByHalves(panel.From(half, half), swaps[half..], sizes, spared, workspace);
        SwapRows(panel.Block(half, 0, rows - half, half), swaps[half..]);
        foreach (ref int pivot in swaps[half..])
        {
            pivot += half;
        }
    }

    // Brings the columns that follow the factored ones up to date.
    private static void UpdateRight(in ComplexMatrix panel, ReadOnlySpan<int> swaps, Workspace workspace)
    {
        int done = swaps.Length;
        ComplexMatrix upperRight = panel.Block(0, done, done, panel.Columns - done);
        SwapRows(panel.From(0, done), swaps);
        SolveUnitLower(panel, upperRight, workspace);
        panel.From(done, done).SubtractProduct(panel.Block(done, 0, panel.Rows - done, done), upperRight, workspace);
    }

    private static void SolveUnitLower(in ComplexMatrix lower, in ComplexMatrix rightSides, Workspace workspace)
    {
        int size = rightSides.Rows;
        if (size <= Kernels.SmallTriangle)
        {
            workspace.Kernels.SolveSmallUnitLower(lower.Block(0, 0, size, size), rightSides);
            return;
        }
        int half = Triangular.Half(size, Kernels.SmallTriangle);
        ComplexMatrix top = rightSides.Block(0, 0, half, rightSides.Columns), bottom = rightSides.From(half, 0);
        SolveUnitLower(lower, top, workspace);
        bottom.SubtractProduct(lower.Block(half, 0, size - half, half), top, workspace);
        SolveUnitLower(lower.From(half, half), bottom, workspace);
    }
}

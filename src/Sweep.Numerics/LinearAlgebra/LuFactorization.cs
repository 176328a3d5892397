using System.Runtime.CompilerServices;

namespace Sweep.Numerics;

/// <summary>
/// P A = L U with partial pivoting, for a square matrix. The factors overwrite the matrix and serve any number of right sides
/// while it and the workspace live.
/// </summary>
internal sealed class LuFactorization
{
    // Up to this size a whole matrix is factored column by column, and the matrix product is not even compiled.
    private const int LargestUnblocked = 24, PanelWidth = 12;

    private readonly Matrix factors;
    private readonly int[] pivots;
    private readonly Workspace workspace;
    private double? conditionNumber;

    private LuFactorization(Matrix matrix, int[] pivots, double norm, Workspace workspace)
    {
        (factors, this.pivots, Norm, this.workspace) = (matrix, pivots, norm, workspace);
        for (int k = 0; k < matrix.Rows; k++)
        {
            IsSingular |= matrix[k, k] == 0 || !double.IsFinite(matrix[k, k]);
        }
    }

    /// <summary>
    /// Whether a pivot is zero or not finite, so that <see cref="Solve"/> gives no usable answer. A matrix that is singular
    /// only to within rounding shows in <see cref="ConditionNumber"/> instead.
    /// </summary>
    public bool IsSingular { get; }

    /// <summary>The 1-norm of the matrix that was factored.</summary>
    public double Norm { get; }

    /// <summary>
    /// An estimate of the condition number in the 1-norm, from below and usually within a factor of 3; infinite if singular.
    /// The first use costs about five solves.
    /// </summary>
    public double ConditionNumber => conditionNumber ??=
        IsSingular ? double.PositiveInfinity
        : pivots.Length == 0 ? 1
        : Norm * ConditionEstimates.InverseOneNorm(this, pivots.Length, workspace);

    public static LuFactorization Factor(Matrix matrix, Workspace workspace)
    {
        Shape.Require(matrix.Rows == matrix.Columns);
        var (pivots, norm) = (new int[matrix.Rows], OneNorm(matrix, workspace.Kernels));
        FactorByHalves(matrix, pivots, workspace);
        return new LuFactorization(matrix, pivots, norm, workspace);
    }

    /// <summary>Factors a symmetric matrix in half the work. One that is not positive definite is spoilt: null.</summary>
    public static LuFactorization? FactorPositiveDefinite(Matrix matrix, Workspace workspace)
    {
        Shape.Require(matrix.Rows == matrix.Columns);
        double norm = OneNorm(matrix, workspace.Kernels);
        return SymmetricElimination.TryFactor(matrix, workspace)
            ? new LuFactorization(matrix, [.. Enumerable.Range(0, matrix.Rows)], norm, workspace)
            : null;
    }

    /// <summary>Overwrites the right side b with the solution of A x = b.</summary>
    public void Solve(Span<double> rightSide)
    {
        Shape.Require(rightSide.Length == pivots.Length);
        for (int k = 0; k < pivots.Length; k++)
        {
            (rightSide[k], rightSide[pivots[k]]) = (rightSide[pivots[k]], rightSide[k]);
        }
        Triangular.SolveUnitLower(factors, rightSide, workspace.Kernels);
        Triangular.SolveUpper(factors, rightSide, workspace.Kernels);
    }

    /// <summary>Overwrites the right side b with the solution of A' x = b.</summary>
    public void SolveTransposed(Span<double> rightSide)
    {
        Shape.Require(rightSide.Length == pivots.Length);
        Triangular.SolveUpperTransposed(factors, rightSide, workspace.Kernels);
        Triangular.SolveUnitLowerTransposed(factors, rightSide, workspace.Kernels);
        for (int k = pivots.Length - 1; k >= 0; k--)
        {
            (rightSide[k], rightSide[pivots[k]]) = (rightSide[pivots[k]], rightSide[k]);
        }
    }

    private static double OneNorm(Matrix matrix, Kernels kernels)
    {
        double largest = 0;
        for (int column = 0; column < matrix.Columns; column++)
        {
            largest = Math.Max(largest, kernels.SumOfMagnitudes(matrix.Column(column)));
        }
        return largest;
    }

    // Toledo, "Locality of Reference in LU Decomposition with Partial Pivoting". Row k is swapped with row pivots[k].
    private static void FactorByHalves(Matrix panel, Span<int> pivots, Workspace workspace)
    {
        workspace.Cancellation.ThrowIfCancellationRequested();
        int rows = panel.Rows, columns = panel.Columns;
        if (columns <= PanelWidth || rows <= LargestUnblocked)
        {
            FactorByColumns(panel, pivots, workspace.Kernels);
            return;
        }
        int half = Triangular.Half(columns, columns > Kernels.SmallTriangle ? Kernels.SmallTriangle : PanelWidth);
        Matrix lowerLeft = panel.Block(half, 0, rows - half, half), upperRight = panel.Block(0, half, half, columns - half);
        FactorByHalves(panel.Block(0, 0, rows, half), pivots[..half], workspace);
        SwapRows(panel.From(0, half), pivots[..half]);
        Triangular.SolveUnitLower(panel, upperRight, workspace);
        Products.Subtract(lowerLeft, upperRight, panel.From(half, half), workspace);
        FactorByHalves(panel.From(half, half), pivots[half..], workspace);
        SwapRows(lowerLeft, pivots[half..]);
        foreach (ref int pivot in pivots[half..])
        {
            pivot += half;
        }
    }

    // Left-looking: each column takes all its updates at once, so it is written few times.
    [MethodImpl(Compile.Hot)]
    private static void FactorByColumns(Matrix panel, Span<int> pivots, Kernels kernels)
    {
        for (int k = 0; k < panel.Columns; k++)
        {
            Span<double> column = panel.Column(k), below = column[k..];
            for (int row = 1; row < k; row++)
            {
                double sum = column[row];
                for (int j = 0; j < row; j++)
                {
                    sum -= panel[row, j] * column[j];
                }
                column[row] = sum;
            }
            kernels.AddProduct(-1, panel.Block(k, 0, below.Length, k), column[..k], below);

            int pivot = pivots[k] = k + kernels.IndexOfLargestMagnitude(below);
            for (int j = 0; j < panel.Columns; j++)
            {
                (panel[k, j], panel[pivot, j]) = (panel[pivot, j], panel[k, j]);
            }
            if (below[0] != 0)
            {
                kernels.Divide(below[1..], below[0]);
            }
        }
    }

    /// <summary>Swaps row k with row pivots[k], for each k in turn.</summary>
    [MethodImpl(Compile.Hot)]
    internal static unsafe void SwapRows(Matrix matrix, ReadOnlySpan<int> pivots)
    {
        fixed (double* first = matrix)
        {
            // Two columns at a time keep more cache misses in flight.
            int column = 0;
            for (; column < matrix.Columns - 1; column += 2)
            {
                double* a = first + column * matrix.Stride, b = a + matrix.Stride;
                for (int k = 0; k < pivots.Length; k++)
                {
                    nint pivot = pivots[k];
                    (a[k], a[pivot], b[k], b[pivot]) = (a[pivot], a[k], b[pivot], b[k]);
                }
            }
            for (int k = 0; column < matrix.Columns && k < pivots.Length; k++)
            {
                (matrix[k, column], matrix[pivots[k], column]) = (matrix[pivots[k], column], matrix[k, column]);
            }
        }
    }
}

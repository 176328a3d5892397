namespace Sweep.Numerics;

/// <summary>
/// Rank-revealing least squares for a matrix of any shape: the shortest x that minimises |A x - b|, once the pivots of a
/// column-pivoted QR that are too small count as zero. The factors overwrite the matrix, and serve any number of right sides
/// while it and the workspace's current scope live.
/// </summary>
/// <remarks>
/// Pivoting cannot use matrix products. So a large matrix is first reduced by blocked QR, and only R is pivoted, if its
/// condition number allows a pivot to be small at all.
/// </remarks>
internal sealed class LeastSquares
{
    // A pivot is at least 1/condition of the first. The margin allows for the estimate being low.
    private const double Margin = 10;

    private readonly int rows, columns;
    private readonly Workspace workspace;
    private readonly QrFactorization? reduction;
    private readonly PivotedQr? pivoted;

    private LeastSquares(Matrix matrix, double rankTolerance, Workspace workspace)
    {
        (rows, columns, this.workspace) = (matrix.Rows, matrix.Columns, workspace);
        if (rows < columns || columns <= QrFactorization.LargestUnblocked)
        {
            pivoted = new PivotedQr(matrix, rankTolerance, conditionNumber: null, workspace);
            (Rank, ConditionNumber) = (pivoted.Rank, pivoted.ConditionNumber);
            return;
        }
        reduction = QrFactorization.Factor(matrix, workspace);
        (Rank, ConditionNumber) = (columns, reduction.ConditionNumber);
        if (!(ConditionNumber * rankTolerance * Margin < 1))
        {
            Matrix triangle = workspace.NewMatrix(columns, columns);
            for (int k = 0; k < columns; k++)
            {
                matrix.Column(k)[..(k + 1)].CopyTo(triangle.Column(k));
            }
            pivoted = new PivotedQr(triangle, rankTolerance, ConditionNumber, workspace);
            Rank = pivoted.Rank;
        }
    }

    /// <summary>The number of pivots above the tolerance.</summary>
    public int Rank { get; }

    /// <summary>
    /// An estimate of the whole matrix's condition number in the 2-norm, whatever the rank. Past 1e16 it says only that the
    /// matrix is singular to working precision.
    /// </summary>
    public double ConditionNumber { get; }

    /// <summary>Factors the matrix. Pivots up to <paramref name="rankTolerance"/> times the largest count as zero.</summary>
    public static LeastSquares Factor(Matrix matrix, double rankTolerance, Workspace workspace)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(rankTolerance, 0);
        return new LeastSquares(matrix, rankTolerance, workspace);
    }

    /// <summary>Turns b into b - A x for its best x. It never forms x, so a large condition number costs no digits.</summary>
    public void RemoveRange(Span<double> vector)
    {
        Shape.Require(vector.Length == rows);
        if (reduction is null)
        {
            pivoted!.RemoveRange(vector);
        }
        else
        {
            reduction.RemoveRange(vector, pivoted);
        }
    }

    public void Solve(ReadOnlySpan<double> rightSide, Span<double> solution)
    {
        Shape.Require(rightSide.Length == rows && solution.Length == columns);
        using var scope = workspace.Scope();
        if (reduction is null)
        {
            Span<double> copy = workspace.NewUninitializedVector(rows).Span;
            rightSide.CopyTo(copy);
            pivoted!.Solve(copy, solution);
        }
        else if (pivoted is null)
        {
            reduction.Solve(rightSide, solution);
        }
        else
        {
            pivoted.Solve(reduction.Project(rightSide), solution);
        }
    }
}

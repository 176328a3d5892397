using Sweep.Numerics;

namespace Sweep.Core.Fitting;

/// <summary>
/// Least squares as collocation needs it: each column is scaled to a largest entry of 1, and what rounding has made dependent
/// is cut off. The factors overwrite the matrix, and serve further right sides while the workspace's scope lives.
/// </summary>
internal sealed class ScaledSystem
{
    private readonly LeastSquares factors;
    private readonly Memory<double> scales;
    private readonly (int Offset, int Length) tied;

    /// <param name="matrix">A row for each equation.</param>
    /// <param name="rankTolerance">Pivots below this fraction of the largest count as zero.</param>
    /// <param name="workspace">Scratch memory.</param>
    /// <param name="zeroSum">
    /// Unknowns whose sum must be zero. One is eliminated, since a further row would hold only roughly.
    /// </param>
    public ScaledSystem(Matrix matrix, double rankTolerance, Workspace workspace, Range? zeroSum = null)
    {
        scales = workspace.NewUninitializedVector(matrix.Columns);
        ColumnScaling.ByLargestEntry(matrix, scales.Span);
        tied = zeroSum?.GetOffsetAndLength(matrix.Columns) ?? default;
        if (tied.Length > 0)
        {
            // With the first = -(the others), each of the others' columns loses the first's. Scaling the differences
            // would lift their rounding above the cut. Column 0 then fills the vacancy.
            for (int column = tied.Offset + 1; column < tied.Offset + tied.Length; column++)
            {
                Vectors.Axpy(-scales.Span[column] / scales.Span[tied.Offset], matrix.Column(tied.Offset), matrix.Column(column));
            }

            matrix.Column(0).CopyTo(matrix.Column(tied.Offset));
        }

        factors = LeastSquares.Factor(matrix.From(0, Eliminated), rankTolerance, workspace);
    }

    /// <summary>The numerical rank. The constraint counts as a row, so full rank is the number of unknowns.</summary>
    public int Rank => factors.Rank + Eliminated;

    /// <summary>
    /// An estimate for the scaled matrix. Past 1e16 it says only that the matrix is singular to working precision.
    /// </summary>
    public double ConditionNumber => Math.Min(factors.ConditionNumber, double.MaxValue);

    private int Eliminated => tied.Length > 0 ? 1 : 0;

    public double[] Solve(ReadOnlySpan<double> rightSide)
    {
        var solution = new double[scales.Length];
        factors.Solve(rightSide, solution.AsSpan(Eliminated));
        solution[0] = solution[tied.Offset];
        ColumnScaling.Unscale(scales.Span, solution);
        if (tied.Length > 0)
        {
            solution[tied.Offset] = -new ArraySegment<double>(solution, tied.Offset + 1, tied.Length - 1).Sum();
        }

        return solution;
    }
}

namespace Sweep.Numerics;

/// <summary>
/// <see cref="LeastSquares"/> for a complex matrix A + iB, through the real matrix [A -B; B A]. That has the same singular values,
/// each twice, and so the same condition number and shortest solution; it costs twice the arithmetic of complex reflectors.
/// The matrix is left as it is. The factors serve any number of right sides while the workspace's current scope lives.
/// </summary>
internal sealed class ComplexLeastSquares
{
    private readonly LeastSquares factors;
    private readonly Workspace workspace;

    private ComplexLeastSquares(LeastSquares factors, Workspace workspace) => (this.factors, this.workspace) = (factors, workspace);

    /// <inheritdoc cref="LeastSquares.Rank"/>
    public int Rank => (factors.Rank + 1) / 2;

    /// <inheritdoc cref="LeastSquares.ConditionNumber"/>
    public double ConditionNumber => factors.ConditionNumber;

    /// <inheritdoc cref="LeastSquares.Factor"/>
    public static ComplexLeastSquares Factor(ComplexMatrix matrix, double rankTolerance, Workspace workspace)
    {
        int rows = matrix.Rows;
        workspace.Require(2L * rows, 2L * matrix.Columns);
        Matrix real = workspace.NewUninitializedMatrix(2 * rows, 2 * matrix.Columns);
        for (int k = 0; k < matrix.Columns; k++)
        {
            Span<double> first = real.Column(2 * k), second = real.Column(2 * k + 1);
            matrix.Real.Column(k).CopyTo(first);
            matrix.Imaginary.Column(k).CopyTo(first[rows..]);
            first[rows..].CopyTo(second);
            first[..rows].CopyTo(second[rows..]);
            workspace.Kernels.Scale(-1, second[..rows]);
        }
        return new ComplexLeastSquares(LeastSquares.Factor(real, rankTolerance, workspace), workspace);
    }

    public void Solve(ComplexVector rightSide, ComplexVector solution)
    {
        using var scope = workspace.Scope();
        Span<double> stacked = workspace.NewUninitializedVector(2 * rightSide.Length).Span;
        Span<double> pairs = workspace.NewUninitializedVector(2 * solution.Length).Span;
        rightSide.Real.CopyTo(stacked);
        rightSide.Imaginary.CopyTo(stacked[rightSide.Length..]);
        factors.Solve(stacked, pairs);
        for (int k = 0; k < solution.Length; k++)
        {
            solution[k] = new(pairs[2 * k], pairs[2 * k + 1]);
        }
    }
}

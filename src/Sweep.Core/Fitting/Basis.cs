using Sweep.Core.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Fitting;

/// <summary>
/// Functions that each solve the equation in the region, so that a sum of them need only be fitted to the boundary.
/// </summary>
internal abstract class Basis
{
    /// <summary>The number of functions.</summary>
    public abstract int Count { get; }

    /// <summary>Applies the operator to several bases, whose columns stand side by side in the result.</summary>
    public static void ApplyAll(IReadOnlyList<Basis> bases, BoundaryOperator rows, Matrix result, Workspace workspace)
    {
        for (int k = 0, column = 0; k < bases.Count; column += bases[k++].Count)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            bases[k].Apply(rows, result.Block(0, column, result.Rows, bases[k].Count), workspace);
        }
    }

    /// <summary>Writes result[i, j] = the operator, as it is at point i, applied to function j.</summary>
    public abstract void Apply(BoundaryOperator rows, Matrix result, Workspace workspace);

    /// <summary>
    /// Adds Σ c_j φ_j to the first column of <paramref name="values"/>, and if there are more, its derivatives along the axes to
    /// the others. This goes through <see cref="Apply"/>; a basis overrides it if it can sum without storing.
    /// </summary>
    public virtual void Accumulate(PointSet points, ReadOnlySpan<double> coefficients, Matrix values, Workspace workspace)
    {
        using var scope = workspace.Scope();
        Matrix table = workspace.NewUninitializedMatrix(points.Count, Count);
        for (int quantity = 0; quantity < values.Columns; quantity++)
        {
            Apply(BoundaryOperator.Selecting(quantity, points), table, workspace);
            for (int j = 0; j < Count; j++)
            {
                Vectors.Axpy(coefficients[j], table.Column(j), values.Column(quantity));
            }
        }
    }
}

/// <summary>The function 1.</summary>
internal sealed class ConstantBasis : Basis
{
    public override int Count => 1;

    public override void Apply(BoundaryOperator rows, Matrix result, Workspace workspace) => rows.Value.CopyTo(result.Column(0));

    public override void Accumulate(PointSet points, ReadOnlySpan<double> coefficients, Matrix values, Workspace workspace)
    {
        foreach (ref double value in values.Column(0))
        {
            value += coefficients[0];
        }
    }
}

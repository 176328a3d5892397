using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Methods.BoundarySources;

/// <summary>The field of a solved layer: the plain sum of its sources, but within half its reach of a boundary, its trace.</summary>
internal sealed class LayerBasis(Basis sources, IReadOnlyList<BoundaryTrace> traces) : Basis
{
    private const double Close = 0.5;

    public override int Count => sources.Count;

    public override void Apply(BoundaryOperator rows, Matrix result, Workspace workspace) => sources.Apply(rows, result, workspace);

    /// <summary>The coefficients must be the strengths from which the traces were made.</summary>
    public override void Accumulate(PointSet points, ReadOnlySpan<double> coefficients, Matrix values, Workspace workspace)
    {
        using var scope = workspace.Scope();
        Matrix sums = workspace.NewMatrix(points.Count, values.Columns);
        sources.Accumulate(points, coefficients, sums, workspace);
        for (int i = 0; i < points.Count; i++)
        {
            Point point = points[i];
            var (trace, approach) = traces.Select(trace => (trace, Approach: trace.Approach(point)))
                .MinBy(pair => pair.Approach?.Spacings ?? 1);
            double[]? beside = approach is (var s, < Close) && trace.Beside(s, point) is var (value, gradient)
                ? [value, gradient.X, gradient.Y]
                : null;
            for (int column = 0; column < values.Columns; column++)
            {
                values[i, column] += beside?[column] ?? sums[i, column];
            }
        }
    }
}

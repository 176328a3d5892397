using Sweep.Core.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Problems;

/// <summary>A given part of a solution, such as a stream past a body, with its derivatives along the axes.</summary>
internal sealed record KnownField(ScalarField Value, ScalarField AlongX, ScalarField AlongY)
{
    /// <summary>It is used only in space.</summary>
    public ScalarField AlongZ { get; init; } = 0;

    /// <summary>Differentiates a formula exactly.</summary>
    public static KnownField Of(ScalarField formula)
    {
        var (alongX, alongY) = formula.Gradient();
        return new(formula, alongX, alongY) { AlongZ = formula.SlopeAlongZ() };
    }

    /// <summary>The value and the derivatives, as three columns in the plane and four in space.</summary>
    /// <exception cref="Modeling.ProblemException">One is not finite.</exception>
    public Matrix Tabulate(PointSet points) => new(
        [.. Value.Values(points), .. AlongX.Values(points), .. AlongY.Values(points), .. points.Z.IsEmpty ? [] : AlongZ.Values(points)],
        points.Count,
        1 + points.Dimensions);

    /// <summary>
    /// Adds the value and, if there are columns for them, the derivatives. A singular point gets no finite value.
    /// </summary>
    public void AddTo(PointSet points, Matrix values, Workspace workspace, double time = 0)
    {
        using var scope = workspace.Scope();
        Span<double> part = workspace.NewUninitializedVector(points.Count).Span;
        for (int column = 0; column < values.Columns; column++)
        {
            (column == 0 ? Value : column == 1 ? AlongX : column == 2 ? AlongY : AlongZ).Compute(points, part, time);
            Vectors.Axpy(1, part, values.Column(column));
        }
    }

    /// <summary>∮ ∂/∂n round a border, with n out of the region.</summary>
    public double Flux(IBorder border)
    {
        Nodes nodes = border.Quadrature;
        double[] alongX = AlongX.Values(nodes), alongY = AlongY.Values(nodes);
        double[]? alongZ = nodes.Dimensions == 3 ? AlongZ.Values(nodes) : null;
        return Enumerable.Range(0, nodes.Count)
            .Sum(i => nodes.Weights.Span[i] * nodes.NormalInSpace(i).Dot(new(alongX[i], alongY[i], alongZ?[i] ?? 0)));
    }
}

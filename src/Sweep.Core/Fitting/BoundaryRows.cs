using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Modeling;

namespace Sweep.Core.Fitting;

/// <summary>
/// The conditions of one boundary at some of its points, as equations. Each is divided by a scale that leaves it in the units
/// of u, so that neither the unit of length nor a common factor of a, b and the value changes a fit. Immutable.
/// </summary>
/// <param name="Nodes">The points.</param>
/// <param name="Operator">The left sides, scaled.</param>
/// <param name="Data">The right sides, scaled, less what a known field contributes.</param>
/// <param name="Scales">
/// What each equation was divided by: √(a² + (b/ℓ)²), where ℓ is the boundary's radius. Near a corner at which sources
/// cluster, the distance to it stood in for ℓ; that is left out here, so a residual keeps that weight.
/// </param>
/// <param name="Size">
/// The largest scaled right side, with or without the known field: a misfit is small or large beside this.
/// </param>
internal sealed record BoundaryRows(Nodes Nodes, BoundaryOperator Operator, double[] Data, double[] Scales, double Size)
{
    /// <exception cref="ProblemException">The data are not finite, or a condition says nothing about u.</exception>
    public static BoundaryRows Of(
        Border border, Boundary<ScalarCondition> boundary, Nodes nodes, KnownField? known, double time = 0) =>
        Of(border, boundary.Runs(nodes), nodes, known, time);

    /// <summary>The same for a curve or a surface, given its nodes cut into runs under one condition.</summary>
    public static BoundaryRows Of(
        IBorder border,
        IEnumerable<(int Start, Nodes Nodes, ScalarCondition Condition)> runs,
        Nodes nodes,
        KnownField? known,
        double time = 0)
    {
        int count = nodes.Count;
        double[] a = new double[count], b = new double[count], data = new double[count], scales = new double[count];
        double[] alongX = nodes.NormalX.ToArray(), alongY = nodes.NormalY.ToArray();
        double[]? alongZ = nodes.Dimensions == 3 ? nodes.NormalZ.ToArray() : null;
        foreach (var (start, run, condition) in runs)
        {
            condition.RequireDimensions(nodes.Dimensions);
            condition.DirectionZ?.Evaluate(run, alongZ.AsSpan(start), time);
            condition.A.Evaluate(run, a.AsSpan(start), time);
            condition.B.Evaluate(run, b.AsSpan(start), time);
            condition.Value.Evaluate(run, data.AsSpan(start), time);
            condition.Direction?.X.Evaluate(run, alongX.AsSpan(start), time);
            condition.Direction?.Y.Evaluate(run, alongY.AsSpan(start), time);
        }

        double length = border.Radius, size = 0;
        for (int i = 0; i < count; i++)
        {
            double slope = b[i] * new Point3(alongX[i], alongY[i], alongZ?[i] ?? 0).Length;
            double scale = scales[i] = slope == 0 ? Math.Abs(a[i]) : double.Hypot(a[i], slope / length);
            if (scale == 0)
            {
                throw SaysNothing(border, nodes.At(i));
            }

            if (slope != 0 && !nodes.CornerDistance.IsEmpty)
            {
                scale = double.Hypot(a[i], slope / Math.Min(length, nodes.CornerDistance.Span[i]));
            }

            (a[i], data[i]) = (a[i] / scale, data[i] / scale);
            (alongX[i], alongY[i]) = (alongX[i] * b[i] / scale, alongY[i] * b[i] / scale);
            alongZ?[i] *= b[i] / scale;
            size = Math.Max(size, Math.Abs(data[i]));
        }

        var left = new BoundaryOperator(nodes, a, alongX, alongY, alongZ);
        if (known?.Tabulate(nodes) is { } table)
        {
            for (int i = 0; i < count; i++)
            {
                data[i] -= left.Of(table, i);
                size = Math.Max(size, Math.Abs(data[i]));
            }
        }

        return new BoundaryRows(nodes, left, data, scales, size);
    }

    /// <summary>The scaled factor of ∂u/∂n at one node, where the condition is not oblique.</summary>
    public double SlopeFactor(int node) => Operator.Along(node).Dot(Nodes.NormalInSpace(node));

    public static ProblemException SaysNothing(IBorder border, Coordinates place) => new(
        $"the condition on {border.Name} says nothing at {place}, where its factors are both 0", "Make `a` or `b` differ from 0 there.")
    {
        Subject = "robin",
        DecidedBy = ["a", "b", "direction", "points", .. Region.ShapeKeys],
    };
}

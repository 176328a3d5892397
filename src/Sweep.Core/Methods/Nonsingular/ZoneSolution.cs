using Sweep.Core.Geometry;
using Sweep.Core.Problems.Elasticity;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Nonsingular;

/// <summary>The state of one zone.</summary>
internal sealed class ZoneSolution
{
    // Nearer to a node than this many spacings, single sources show in the stress, and in the displacement.
    public const double Clearance = 2, RippleClearance = 1;

    private readonly double[] strengths, displacements, tractions;

    public ZoneSolution(Zone zone, double[] strengths, Workspace workspace)
    {
        (Zone, this.strengths) = (zone, strengths);
        (displacements, tractions) = zone.Apply(strengths, workspace);
    }

    public Zone Zone { get; }

    public Point Displacement(Strip strip, int node) => Zone.At(displacements, strip.Start + node);

    public Point Traction(Strip strip, int node) => Zone.Material.ShearModulus * Zone.At(tractions, strip.Start + node);

    /// <summary>From the node's traction, and the strain between its neighbours.</summary>
    public Stress Stress(Strip strip, int node)
    {
        int before = strip.Beside(node, -1), after = strip.Beside(node, 1);
        Point chord = strip.Nodes[after] - strip.Nodes[before], stretch = OfLayer(strip, after) - OfLayer(strip, before);
        double strain = before == after ? 0 : stretch.Dot(chord) / chord.Dot(chord);
        return Zone.Material.AtSurface(strip.Nodes.Normal(node), Traction(strip, node), strain);
    }

    /// <summary>The nearest node, and its distance in its own spacings.</summary>
    public (Strip Strip, int Node, double Spacings) Nearest(Point point)
    {
        var (nearest, node, least) = (Zone.Strips[0], 0, double.PositiveInfinity);
        foreach (var strip in Zone.Strips)
        {
            ReadOnlySpan<double> x = strip.Nodes.X.Span, y = strip.Nodes.Y.Span;
            for (int i = 0; i < x.Length; i++)
            {
                double square = (x[i] - point.X) * (x[i] - point.X) + (y[i] - point.Y) * (y[i] - point.Y);
                if (square < least)
                {
                    (nearest, node, least) = (strip, i, square);
                }
            }
        }

        return (nearest, node, Math.Sqrt(least) / nearest.Nodes.Weights.Span[node]);
    }

    /// <summary>Writes the displacements alone, or all of <see cref="ElasticityEquation.Fields"/>.</summary>
    public void Evaluate(PointSet points, Matrix values)
    {
        Zone.Discs.WriteFields(strengths, points, values);
        for (int i = 0; (values.Columns > 2 || Zone.IsBalanced) && i < points.Count; i++)
        {
            var (strip, node, spacings) = Nearest(points[i]);
            if (Zone.IsBalanced && spacings < RippleClearance)
            {
                var (other, share, deep, weight) = Across(points[i], strip, node, RippleClearance);
                Point surface = (1 - share) * Displacement(strip, node) + share * Displacement(strip, other);
                (values[i, 0], values[i, 1]) = (1 - weight) * surface + weight * new Point(deep[0, 0], deep[0, 1]);
            }

            if (values.Columns > 2)
            {
                var stress = StressIn(values, i);
                if (spacings < Clearance)
                {
                    var (other, share, deep, weight) = Across(points[i], strip, node, Clearance);
                    stress = Stress(strip, node).Towards(Stress(strip, other), share).Towards(StressIn(deep, 0), weight);
                }

                (values[i, 2], values[i, 3], values[i, 4]) = stress;
                values[i, 5] = Zone.Material.VonMises(stress);
            }
        }
    }

    /// <summary>The displacement that goes with the tractions. In a stiff zone, the discs' error would pass for a stress.</summary>
    private Point OfLayer(Strip strip, int node) => Displacement(strip, node)
        + (Zone.IsBalanced ? default : Zone.Discs.Shortfall(strip.Start + node, Zone.At(strengths, strip.Start + node)));

    private Stress StressIn(Matrix values, int row) =>
        default(Stress).Towards(new(values[row, 2], values[row, 3], values[row, 4]), Zone.Material.ShearModulus);

    /// <summary>
    /// How to interpolate near a node: along the outline, with a share of its neighbour, and then inwards, with a weight for the fields at
    /// the depth where the sources can be summed. That weight is 0 if the zone is not so thick.
    /// </summary>
    private (int Other, double Share, Matrix Deep, double Weight) Across(Point point, Strip strip, int node, double clearance)
    {
        var (nodes, before, after) = (strip.Nodes, strip.Beside(node, -1), strip.Beside(node, 1));
        int other = before == node || (after != node && (point - nodes[node]).Dot(nodes[after] - nodes[before]) > 0) ? after : before;
        Point chord = nodes[other] - nodes[node];
        double share = other == node ? 0 : Math.Clamp((point - nodes[node]).Dot(chord) / chord.Dot(chord), -0.5, 1);
        double reach = clearance * nodes.Weights.Span[node], depth = Math.Clamp((nodes[node] - point).Dot(nodes.Normal(node)), 0, reach);
        Point deep = point - (reach - depth) * nodes.Normal(node);
        var (closest, at, spacings) = Nearest(deep);
        bool isClear = spacings >= 0.75 * clearance && (closest.Nodes[at] - deep).Dot(closest.Nodes.Normal(at)) > 0;
        var values = new Matrix(new double[5], 1, 5);
        Zone.Discs.WriteFields(strengths, PointSet.Of(deep), values);
        return (other, share, values, isClear ? depth / reach : 0);
    }
}

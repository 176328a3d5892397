using Sweep.Core.Geometry;
using Sweep.Core.Problems.Elasticity;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Nonsingular;

/// <summary>The state of one zone.</summary>
internal sealed class ZoneSolution
{
    // Nearer to a node than this many spacings, the stresses of single sources show.
    private const double Clearance = 2;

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
        Point chord = strip.Nodes[after] - strip.Nodes[before], stretch = Displacement(strip, after) - Displacement(strip, before);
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
        for (int i = 0; values.Columns > 2 && i < points.Count; i++)
        {
            var (strip, node, spacings) = Nearest(points[i]);
            var stress = spacings < Clearance ? StressNear(points[i], strip, node) : StressIn(values, i);
            (values[i, 2], values[i, 3], values[i, 4]) = stress;
            values[i, 5] = Zone.Material.VonMises(stress);
        }
    }

    private Stress StressIn(Matrix values, int row) =>
        default(Stress).Towards(new(values[row, 2], values[row, 3], values[row, 4]), Zone.Material.ShearModulus);

    /// <summary>Interpolates between the outline and the depth at which the sources can be summed, if the zone is that thick.</summary>
    private Stress StressNear(Point point, Strip strip, int node)
    {
        var (nodes, before, after) = (strip.Nodes, strip.Beside(node, -1), strip.Beside(node, 1));
        int other = (point - nodes[node]).Dot(nodes[after] - nodes[before]) > 0 ? after : before;
        double share = new Segment(nodes[node], nodes[other]).FractionNearest(point), reach = Clearance * nodes.Weights.Span[node];
        var surface = Stress(strip, node).Towards(Stress(strip, other), share);
        double depth = Math.Clamp((nodes[node] - point).Dot(nodes.Normal(node)), 0, reach);
        Point deep = point - (reach - depth) * nodes.Normal(node);
        var (closest, at, spacings) = Nearest(deep);
        if (spacings < 0.75 * Clearance || (closest.Nodes[at] - deep).Dot(closest.Nodes.Normal(at)) < 0)
        {
            return surface;
        }

        var values = new Matrix(new double[5], 1, 5);
        Zone.Discs.WriteFields(strengths, PointSet.Of(deep), values);
        return surface.Towards(StressIn(values, 0), depth / reach);
    }
}

using Sweep.Core.Geometry;
using Sweep.Core.Methods.FundamentalSolutions;
using Sweep.Core.Problems.Plates;
using Sweep.Numerics;

namespace Sweep.Core.Methods.PlateSources;

/// <summary>
/// The equation of a free corner: its force is the given one. Where sources cluster, the nearest could meet that alone and pass the
/// force to the edge beside it, unseen between the nodes. So there the shear -v along a stretch of both sides is counted in.
/// </summary>
internal static class CornerBalance
{
    private const int NodesPerPanel = 12;
    private const double PanelRatio = 3, ShortestPanel = 3e-6;

    /// <summary>Rows whose sum is the equation, in the units of u.</summary>
    public static EdgeRows Of(FreeCorner free, SourceLayout layout, PlateMaterial material, double length)
    {
        var (corner, boundary, force) = free;
        List<(double S, double Step)> rule = [(corner.S, 0)];
        var gauss = GaussLegendre.Rule(NodesPerPanel);
        double shortest = ShortestPanel * boundary.Curve.Size / corner.Speed;
        for (double far = layout.AtCorners > 0 ? Reach(free, layout) : 0, near; far > 0; far = near)
        {
            near = far > shortest ? far / PanelRatio : 0;
            for (int i = 0; i < 2 * NodesPerPanel; i++)
            {
                double along = (far + near + gauss.Nodes[i / 2] * (far - near)) / 2;
                rule.Add((Angle.Wrap(corner.S + (i % 2 == 0 ? along : -along)), gauss.Weights[i / 2] * (far - near) / 2));
            }
        }

        var nodes = Nodes.At(
            boundary.Curve, [.. rule.Select(node => node.S)], [.. rule.Select(node => node.Step)], corner.Border.Role == Role.Outer);
        var given = EdgeRows.Of(boundary, nodes, material, 1);
        var rows = new EdgeRows(new PlateOperator(nodes, 1), new double[nodes.Count], new double[nodes.Count], []);
        rows.Operator.AddCornerForce(0, length * length, corner, material.PoissonRatio);
        rows.Real[0] = length * length * force / material.Rigidity;
        for (int i = 1; i < nodes.Count; i++)
        {
            double weight = -length * length * nodes.Weights.Span[i];
            rows.Operator.AddEdge(i, EdgeQuantity.Shear, weight, nodes.Normal(i), nodes.Curvature.Span[i], material.PoissonRatio);
            (rows.Real[i], rows.Imaginary[i]) = (weight * given.Real[nodes.Count + i], weight * given.Imaginary[nodes.Count + i]);
        }

        return rows;
    }

    /// <summary>A range of s that stays short of the next corner, and along which the ring's sources vary slowly.</summary>
    private static double Reach(FreeCorner free, SourceLayout layout)
    {
        var corner = free.Corner;
        return FreeCorner.CornersOf(free.Boundary).Where(s => s != corner.S)
            .Select(s => Math.Min(Angle.Wrap(s - corner.S), Angle.Wrap(corner.S - s)) / 4)
            .Concat(Enumerable.Range(0, layout.Sources.Count - layout.AtCorners)
                .Select(j => (layout.Sources[j] - corner.Point).Length / corner.Speed))
            .Min();
    }
}

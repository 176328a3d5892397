using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.BoundarySources;

/// <summary>Lays the nodes of a <see cref="LumpedLayer"/>, which must be closer together than any gap is wide.</summary>
internal static class LayerNodes
{
    public const int Fewest = 8, Usual = 200, FewestPerSide = 2;

    private const int MostUnasked = 2400;

    // Normals this nearly opposite belong to the two faces of a plate or a slot.
    private const double Opposed = -0.98;

    /// <summary>The nodes of each border. Without a count, it is doubled while a gap is too narrow or an arc too short.</summary>
    /// <exception cref="ProblemException">There are too few points.</exception>
    public static Nodes[] Of(Domain<Boundary<ScalarCondition>> domain, int? points, Workspace workspace)
    {
        int[] counts = [.. domain.Parts.Select(part => part.Boundary.Own.Points ?? points ?? Math.Max(Usual, FewestOn(part.Border)))];
        long all = counts.Sum(count => (long)count);
        workspace.Require(all, 3 * all + 2 * Nodes.Footprint);
        return [.. domain.Parts.Zip(counts, (part, count) =>
        {
            var (border, boundary) = part;
            if (count < FewestOn(border))
            {
                throw new ProblemException($"{border.Name} has {Prose.Count(count, "point")}", $"Use at least {FewestOn(border)}.")
                {
                    Subject = "points",
                    DecidedBy = ["points", "polygon"],
                };
            }

            var nodes = LumpedLayer.NodesOf(border, count);
            double shortest = boundary.Pieces.Min(piece => piece.To - piece.From);
            while ((boundary.Own.Points ?? points) is null && 2 * nodes.Count * counts.Length <= MostUnasked
                && (nodes.Count * shortest < FewestPerSide * Math.Tau || NarrowGap(domain.Region, border, nodes) is not null))
            {
                nodes = LumpedLayer.NodesOf(border, 2 * nodes.Count);
            }

            return nodes;
        })];
    }

    /// <summary>A node that is nearer than its spacing to another curve, or to a facing part of its own; null if none is.</summary>
    public static Point? NarrowGap(Region region, Border border, Nodes nodes)
    {
        for (int i = 0; i < nodes.Count; i++)
        {
            var (point, normal, spacing) = (nodes[i], nodes.Normal(i), nodes.Weights.Span[i]);
            if (region.Borders.Any(other => other != border && other.Curve.DistanceTo(point) < spacing)
                || Enumerable.Range(0, i).Any(j => normal.Dot(nodes.Normal(j)) < Opposed && (nodes[j] - point).Length < spacing))
            {
                return point;
            }
        }

        return null;
    }

    private static int FewestOn(Border border) => Math.Max(Fewest, FewestPerSide * border.Curve.FewestNodes);
}

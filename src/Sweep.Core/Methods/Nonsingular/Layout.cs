using Sweep.Core.Geometry;
using Sweep.Core.Problems.Elasticity;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Nonsingular;

/// <summary>The nodes of an edge, as one zone sees them: with normals out of that zone.</summary>
/// <param name="Edge">The edge.</param>
/// <param name="Zone">The zone.</param>
/// <param name="Start">The place of the first among the zone's nodes.</param>
/// <param name="Nodes">The nodes, in the order of s.</param>
internal sealed record Strip(ZoneEdge Edge, int Zone, int Start, Nodes Nodes)
{
    /// <summary>The node this many places on, or the last one that way if the edge ends first.</summary>
    public int Beside(int node, int step) =>
        Edge.IsLoop ? (node + step + Nodes.Count) % Nodes.Count : Math.Clamp(node + step, 0, Nodes.Count - 1);
}

/// <summary>The nodes of a problem. Those of an interface are in two strips, one after the other.</summary>
internal sealed class Layout
{
    private const int SharedByInner = 800, FewestUnasked = 32, FewestOwn = 4;

    /// <exception cref="ProblemException">A setting does not suit the problem, or the nodes cannot hold the body.</exception>
    public Layout(ElasticityProblem problem, NonsingularSettings settings, Workspace workspace)
    {
        RequireSound(problem, settings);
        var shapes = problem.Partition.Edges.GroupBy(edge => edge.Shape)
            .Select(edges => (Edges: edges.ToArray(), Count: Count(problem, settings, edges.Key, [.. edges]))).ToList();
        long unknowns = shapes.Sum(shape => (shape.Edges[0].Condition is null ? 4L : 2L) * shape.Count);
        workspace.Require(unknowns, unknowns);
        var (strips, counts) = (new List<Strip>(), new int[problem.Materials.Count]);
        foreach (var (edge, share) in shapes.SelectMany(shape =>
            shape.Edges.Zip(Polyline.Share(shape.Count, Array.ConvertAll(shape.Edges, edge => edge.Length)))))
        {
            // The nodes are the middles of equal cells. A whole smooth curve has its first at s = 0, as for every method.
            int count = settings.IsCoarse ? (share + 1) / 2 : share;
            double lead = edge is { IsLoop: true, From: 0 } ? 0 : 0.5;
            double[] s = [.. Enumerable.Range(0, count).Select(i => edge.ParameterAt((i + lead) / count))];
            double[] steps = [.. Enumerable.Repeat((edge.To - edge.From) / count, count)];
            foreach (var (zone, isInside) in new[] { (edge.Inside, true), (edge.Outside, false) })
            {
                if (zone is { } owner)
                {
                    strips.Add(new(edge, owner, counts[owner], Nodes.At(edge.Curve, s, steps, isInside)));
                    counts[owner] += count;
                }
            }
        }

        Strips = strips;
        Pins = [.. problem.Pins.Select(pin => Nearest(pin.At))];
        if (!settings.IsCoarse)
        {
            RequireHeld(problem);
        }
    }

    public IReadOnlyList<Strip> Strips { get; }

    /// <summary>The strips of the outer boundary and the holes.</summary>
    public IEnumerable<Strip> Surface => Strips.Where(strip => strip.Edge.Condition is not null);

    /// <summary>The node that each pin holds.</summary>
    public IReadOnlyList<(Strip Strip, int Node)> Pins { get; }

    private static void RequireSound(ElasticityProblem problem, NonsingularSettings settings)
    {
        if (settings.DiscRadiusFactor is not (> 0 and < 0.5))
        {
            throw Fault(
                "the discs of neighbouring sources would meet", "Keep `disc_radius_factor` between 0 and 0.5.", "disc_radius_factor");
        }

        if (settings.Diagonal == Diagonal.Reference && !Enumerable.Range(0, problem.Materials.Count).All(problem.Partition.HasOneOutline))
        {
            throw Fault(
                "the `reference` diagonal gives wrong answers unless one closed line bounds each material",
                "With holes or inclusions, use `diagonal: equilibrium`.", "diagonal", [.. Region.ShapeKeys]);
        }
    }

    private static int Count(ElasticityProblem problem, NonsingularSettings settings, int shape, ZoneEdge[] edges)
    {
        var (shapes, inner) = (problem.Partition.Shapes, problem.Domain.Boundaries.Count - 1);
        int? own = shapes[shape].Own.Points, asked = own ?? (shape <= inner ? settings.Points : null);
        int outer = shapes[0].Own.Points ?? settings.Points ?? NonsingularSettings.UsualPoints, fewest = Math.Max(edges.Length, FewestOwn);
        if (asked < fewest)
        {
            throw Fault(
                $"{problem.Partition.NameOf(shape)} has only {Prose.Count(asked.Value, "point")}", $"Give it at least {fewest}.", "points",
                [.. Region.ShapeKeys]);
        }

        // A region's interfaces are spaced like the outer boundary, or more finely if they are short.
        double usual = shape == 0 ? outer
            : shape <= inner ? Math.Clamp(SharedByInner / inner, FewestUnasked, NonsingularSettings.UsualPoints)
            : outer * Math.Max(edges.Sum(edge => edge.Length) / shapes[0].Curve.Length, 0.25);
        return asked ?? (int)Math.Max(Math.Round(usual), 2 * fewest);
    }

    private static ProblemException Fault(string cause, string mend, string key, params string[] others) =>
        new(cause, mend) { Subject = key, DecidedBy = [key, .. others] };

    private (Strip, int) Nearest(Point point)
    {
        var (nearest, least) = ((Strips[0], 0), double.PositiveInfinity);
        foreach (var strip in Surface)
        {
            for (int i = 0; i < strip.Nodes.Count; i++)
            {
                // Of two that are equally near, the first wins however they are rounded.
                double distance = (strip.Nodes[i] - point).Length;
                (nearest, least) = distance < least * (1 - 1e-4) ? ((strip, i), distance) : (nearest, least);
            }
        }

        return nearest;
    }

    private void RequireHeld(ElasticityProblem problem)
    {
        List<Point> Held(int component)
        {
            var pinned = Pins.Where((_, pin) => problem.Pins[pin][component] is not null).Select(at => at.Strip.Nodes[at.Node]).ToList();
            return pinned.Distinct().Count() < pinned.Count
                ? throw Fault(
                    "two pins hold the same node", "Move them apart, or use more `points`.", "pins", ["at", "points", .. Region.ShapeKeys])
                : [.. pinned, .. Surface.Where(strip => strip.Edge.Condition![component].IsHeld)
                    .SelectMany(strip => Enumerable.Range(0, strip.Nodes.Count).Select(i => strip.Nodes[i]))];
        }

        problem.RequireHeld(Held(0), Held(1), "Too few nodes fall on them: use more `points`, or wider supports.");
    }
}

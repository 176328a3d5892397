using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Elasticity;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Nonsingular;

/// <summary>A node of the outer boundary or of a hole, with what was found there.</summary>
internal readonly record struct SurfaceNode(Strip Strip, int Index, Point Displacement, Point Traction, double VonMises)
{
    public Point Place => Strip.Nodes[Index];

    /// <summary>The force on its cell, per unit thickness.</summary>
    public Point Force => Strip.Nodes.Weights.Span[Index] * Traction;
}

/// <summary>Elasticity by the non-singular method of fundamental solutions. It gives <see cref="ElasticityEquation.Fields"/>.</summary>
internal sealed class ElasticSolution : IFieldSolution
{
    private const int Batch = 256, Quantities = 6, CornerNodes = 3, FewestCompared = 10;

    private readonly ElasticityProblem problem;
    private readonly NonsingularSettings settings;
    private readonly SortedDictionary<int, ZoneSolution> zones = [];

    private ElasticSolution(ElasticityProblem problem, NonsingularSettings settings, Workspace workspace)
    {
        (this.problem, this.settings, Layout) = (problem, settings, new(problem, settings, workspace));
        Zone[] parts =
            [.. Layout.Strips.GroupBy(strip => strip.Zone).Select(strips => new Zone(problem, [.. strips], settings, workspace))];
        var system = new BondedSystem(problem, Layout, parts);
        (var strengths, ConditionNumber) = system.Solve(workspace);
        foreach (var (zone, own) in parts.Zip(strengths))
        {
            zones[zone.Strips[0].Zone] = new(zone, own, workspace);
        }

        Unknowns = system.Unknowns;
    }

    public Layout Layout { get; }

    public int Unknowns { get; }

    public double ConditionNumber { get; }

    /// <inheritdoc cref="Zone.Determinants"/>
    public IEnumerable<double> Determinants => zones.Values.SelectMany(zone => zone.Zone.Determinants);

    /// <inheritdoc cref="Zone.FindNarrows"/>
    public Point? Narrows => zones.Values.Select(zone => zone.Zone.FindNarrows()).FirstOrDefault(place => place is not null);

    public IReadOnlyList<SurfaceNode> Surface =>
        field ??= [.. Layout.Surface.SelectMany(strip => Enumerable.Range(0, strip.Nodes.Count).Select(node => At(strip, node)))];

    /// <summary>The largest at the nodes where the stress can be trusted, on either side of an interface too.</summary>
    public double LargestVonMises => Layout.Strips
        .SelectMany(strip => Enumerable.Range(0, strip.Nodes.Count).Select(node => At(strip, node)))
        .MaxBy(node => (!IsNearCorner(node.Strip, node.Index), node.VonMises)).VonMises;

    /// <summary>The points between the nodes of each strip of the surface.</summary>
    public IReadOnlyList<Nodes> FreshPoints => field ??= [.. Layout.Surface.Select(strip =>
    {
        var (edge, nodes) = (strip.Edge, strip.Nodes);
        double step = (edge.To - edge.From) / nodes.Count;
        double[] s = [.. Gaps(strip).Select(gap => Angle.Wrap(nodes.S.Span[gap.Node] + gap.Share * step))];
        return Nodes.At(edge.Curve, s, new double[s.Length], edge.Inside is not null);
    })];

    /// <exception cref="Modeling.ProblemException">A setting does not suit the problem.</exception>
    public static ElasticSolution Solve(ElasticityProblem problem, NonsingularSettings settings, Workspace workspace) =>
        new(problem, settings, workspace);

    public SurfaceNode At(Strip strip, int node)
    {
        var zone = zones[strip.Zone];
        return new(
            strip, node, zone.Displacement(strip, node), zone.Traction(strip, node), zone.Zone.Material.VonMises(zone.Stress(strip, node)));
    }

    /// <summary>Whether the stress at a point comes from nodes beside a corner, a change of condition or a pin.</summary>
    public bool IsNearCorner(Point point) =>
        ZoneOf(point).Nearest(point) is (var strip, var node, < ZoneSolution.Clearance) && IsNearCorner(strip, node);

    /// <summary>What a pin adds to the load on its node.</summary>
    public Point ForceOfPin(int pin)
    {
        var (strip, node) = Layout.Pins[pin];
        var (found, cell) = (At(strip, node).Force, strip.Nodes.Slice(node, 1));
        double Added(int component, double total) => problem.Pins[pin][component] is null ? 0
            : strip.Edge.Condition![component] is { IsHeld: false } load ? total - load.Data.Values(cell)[0] * cell.Weights.Span[0] : total;
        return new(Added(0, found.X), Added(1, found.Y));
    }

    public void Evaluate(PointSet points, Matrix values, Workspace workspace)
    {
        using var scope = workspace.Scope();
        Matrix some = workspace.NewMatrix(Batch, values.Columns > 2 ? Quantities : 2);
        foreach (int[] batch in Enumerable.Range(0, points.Count).Chunk(Batch))
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            foreach (var rows in batch.GroupBy(row => ZoneOf(points[row])))
            {
                rows.Key.Evaluate(PointSet.Of([.. rows.Select(row => points[row])]), some);
                foreach (var (i, row) in rows.Index())
                {
                    for (int column = 0; column < values.Columns; column++)
                    {
                        values[row, column] = some[i, column];
                    }
                }
            }
        }
    }

    /// <summary>The largest misfit of a condition, in its own unit, at the fresh points. Tractions are interpolated.</summary>
    public double Residual(Workspace workspace)
    {
        double largest = 0;
        foreach (var (strip, fresh) in Layout.Surface.Zip(FreshPoints))
        {
            using var scope = workspace.Scope();
            var (zone, condition, values) = (zones[strip.Zone], strip.Edge.Condition!, workspace.NewMatrix(fresh.Count, 2));
            workspace.Cancellation.ThrowIfCancellationRequested();
            zone.Evaluate(fresh, values);
            double[] x = condition.X.Data.Values(fresh), y = condition.Y.Data.Values(fresh);
            foreach (var (i, (node, share)) in Gaps(strip).Index())
            {
                int next = strip.Beside(node, 1);
                if (!Layout.Pins.Contains((strip, node)) && !Layout.Pins.Contains((strip, next)))
                {
                    Point traction = (1 - share) * zone.Traction(strip, node) + share * zone.Traction(strip, next);
                    largest = Math.Max(largest, Math.Abs((condition.X.IsHeld ? values[i, 0] : traction.X) - x[i]));
                    largest = Math.Max(largest, Math.Abs((condition.Y.IsHeld ? values[i, 1] : traction.Y) - y[i]));
                }
            }
        }

        return largest;
    }

    /// <summary>
    /// The largest change of the displacement inside, relative to the largest on the surface, when the nodes are halved. The error is of
    /// first order or better, so it is about as large, or smaller.
    /// </summary>
    public double EstimateError(Workspace workspace)
    {
        using var scope = workspace.Scope();
        var (rough, inner) = (Solve(problem, settings with { IsCoarse = true }, workspace), problem.Region.InteriorPoints);
        Point[] clear =
        [
            .. Enumerable.Range(0, inner.Count).Select(i => inner[i])
                .Where(point => rough.ZoneOf(point).Nearest(point).Spacings >= ZoneSolution.RippleClearance),
        ];
        PointSet points = clear.Length >= FewestCompared ? PointSet.Of(clear) : inner;
        Matrix fine = workspace.NewMatrix(points.Count, 2), coarse = workspace.NewMatrix(points.Count, 2);
        Evaluate(points, fine, workspace);
        rough.Evaluate(points, coarse, workspace);
        double change = Enumerable.Range(0, points.Count)
            .Aggregate(0.0, (largest, i) => Math.Max(largest, double.Hypot(fine[i, 0] - coarse[i, 0], fine[i, 1] - coarse[i, 1])));
        return change == 0 ? 0 : change / Surface.Max(node => node.Displacement.Length);
    }

    private bool IsNearCorner(Strip strip, int node) =>
        (!strip.Edge.IsLoop && Math.Min(node, strip.Nodes.Count - 1 - node) < CornerNodes)
        || Layout.Pins.Contains((strip, node));

    private static IEnumerable<(int Node, double Share)> Gaps(Strip strip) =>
        from node in Enumerable.Range(0, strip.Edge.IsLoop ? strip.Nodes.Count : strip.Nodes.Count - 1)
        from step in Enumerable.Range(1, Nodes.FreshPerGap)
        select (node, step / (Nodes.FreshPerGap + 1.0));

    /// <summary>On the outline of a patch it is the zone with the nearest node: the later one, on an interface.</summary>
    private ZoneSolution ZoneOf(Point point) => problem.Partition.ZoneOf(point) is { } index && zones.TryGetValue(index, out var zone)
        ? zone
        : zones.Values.Reverse().MinBy(each => each.Nearest(point) is var (strip, node, _) ? (strip.Nodes[node] - point).Length : 0)!;
}

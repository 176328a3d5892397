using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.LocalizedTrefftz;

/// <summary>
/// The nodes that fill a region, evenly in its <see cref="Chart"/>: equal steps along each piece of the boundary, without the corners,
/// a layer one step behind them, and a grid, which halves its spacing towards a boundary with finer steps. The nodes of the boundaries
/// come first. Immutable.
/// </summary>
internal sealed class Cloud
{
    // Doubles for each node: its stencil, its tree, and its share of the ordering.
    private const int Footprint = 160;
    private const int FewestOnHole = 24, SamplesPerPiece = 1024;
    private const double Margin = 0.66, Grading = 0.25, EyeDepth = 0.3;

    // A node of the boundary looks from a little way inside, so that it sees its neighbours along a wall but none across one.
    private readonly Point[] eyes;
    private readonly PointTree tree;

    /// <param name="domain">The boundaries.</param>
    /// <param name="chart">Its chart.</param>
    /// <param name="spacing">The distance between nodes, in the chart.</param>
    /// <param name="outerPoints">The steps round the outer boundary; null for the spacing, or less if it bends sharply.</param>
    /// <param name="coarsening">A factor of that and of every boundary's own spacing.</param>
    /// <param name="workspace">Knows the memory limit.</param>
    public Cloud(
        Domain<Boundary<ScalarCondition>> domain, Chart chart, double spacing, int? outerPoints, double coarsening, Workspace workspace)
    {
        (Chart, Spacing) = (chart, spacing * coarsening);
        double[] lengths = Array.ConvertAll(chart.Outlines, Chart.Length);
        double Usual(int index) => Math.Min(
            domain.Boundaries[index].Curve is Polygon ? spacing : Math.Clamp(LeastRadius(chart.Outlines[index]) / 2, spacing / 4, spacing),
            index > 0 ? lengths[index] / FewestOnHole : spacing);
        double[] steps = [.. domain.Boundaries.Select((boundary, index) =>
            coarsening * (lengths[index] / (boundary.Own.Points ?? (index == 0 ? outerPoints : null)) ?? Usual(index)))];
        double nearBorders = lengths.Zip(steps, (length, step) => (step < Spacing ? 8 : 1) * length / step).Sum();
        workspace.Require((long)Math.Min(chart.Area / (Spacing * Spacing) + nearBorders, 1e15), Footprint);

        OnBorders = [.. domain.Parts.Select((part, index) => part.Border.NodesAt(Divide(part.Boundary, steps[index])))];
        Point[] onBorders = [.. OnBorders.SelectMany(nodes => Enumerable.Range(0, nodes.Count).Select(i => nodes[i]))];
        IEnumerable<T> Each<T>(Func<Nodes, int, double, T> make) =>
            OnBorders.SelectMany((nodes, index) => Enumerable.Range(0, nodes.Count).Select(i => make(nodes, i, steps[index])));
        Point[] layer = Layer([.. Each((nodes, i, step) => (chart.Map(nodes[i]) + step * Inward(nodes, i), step))], workspace.Cancellation);
        Point[] inside = [.. layer, .. Fill(steps, layer, workspace.Cancellation)];
        Points = PointSet.Of([.. onBorders, .. inside.Select(chart.Unmap)]);
        Places = [.. onBorders.Select(chart.Map), .. inside];
        eyes = [.. Each(Eye), .. inside];
        (BoundaryCount, tree) = (onBorders.Length, new PointTree(Places));
    }

    public Chart Chart { get; }

    public double Spacing { get; }

    public Nodes[] OnBorders { get; }

    public int BoundaryCount { get; }

    public int Count => Places.Length;

    /// <summary>The nodes in x.</summary>
    public PointSet Points { get; }

    /// <summary>The nodes in ξ.</summary>
    public Point[] Places { get; }

    /// <summary>A node, and then the nearest others that it can see.</summary>
    /// <exception cref="ProblemException">It sees too few.</exception>
    public int[] Stencil(int node, int neighbours)
    {
        Point eye = eyes[node];
        double clear = Chart.Clearance(eye, 20 * Spacing);
        var seen = tree.Around(Places[node]).Where(other => other != node).Take(20 * neighbours)
            .Where(other => (eyes[other] - eye).Length < clear || Chart.Sees(eye, eyes[other]));
        int[] stencil = [node, .. seen.Take(neighbours)];
        return stencil.Length > neighbours ? stencil : throw new ProblemException(
            $"the node at {Points[node]} has only {Prose.Count(stencil.Length - 1, "other")} in sight, and needs {neighbours}",
            "Use a smaller `spacing`, so that several rows of nodes fit in the narrowest part of the region.");
    }

    /// <summary>The nearest node on the same side of every wall as a place, which may be on the boundary.</summary>
    public int Nearest(Point place)
    {
        const double Away = 0.1;
        return tree.Around(place).Take(8).Where(node => node >= BoundaryCount && (eyes[node] - place).Length < 1e-3 * Spacing
                || Chart.Sees(place + Away * (eyes[node] - place), eyes[node]))
            .Concat(tree.Around(place)).First();
    }

    private static double LeastRadius(Polyline line) => Enumerable.Range(1, line.Count - 1).Min(chord =>
    {
        Point before = line[chord - 1].To - line[chord - 1].From, after = line[chord].To - line[chord].From;
        return (before.Length + after.Length) / 2 / Math.Abs(Math.Atan2(before.Cross(after), before.Dot(after)));
    });

    private Point Inward(Nodes nodes, int i) => Chart.Stretch(nodes.Normal(i)) / -Chart.Stretch(nodes.Normal(i)).Length;

    // Derivatives across a boundary are erratic unless the next nodes stand squarely behind its own.
    private Point[] Layer((Point Place, double Step)[] wanted, CancellationToken cancellation)
    {
        var (near, isTaken) = (new PointTree(Array.ConvertAll(wanted, node => node.Place)), new bool[wanted.Length]);
        foreach (var (index, (place, step)) in wanted.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            var crowding = near.Around(place).TakeWhile(other => (wanted[other].Place - place).Length < Margin * step);
            isTaken[index] = Chart.Contains(place) && Chart.Clearance(place, step) > Margin * step && !crowding.Any(k => isTaken[k]);
        }

        return [.. wanted.Where((_, index) => isTaken[index]).Select(node => node.Place)];
    }

    private Point Eye(Nodes nodes, int i, double step)
    {
        Point place = Chart.Map(nodes[i]), inward = EyeDepth * step * Inward(nodes, i);
        return Enumerable.Range(0, 8).Select(halvings => place + inward / (1 << halvings)).FirstOrDefault(Chart.Contains, place + inward);
    }

    /// <summary>The values of s at equal steps of length in the chart, along each piece.</summary>
    private IEnumerable<double> Divide(Boundary<ScalarCondition> boundary, double step)
    {
        int samples = boundary.Curve is Polygon ? 1 : SamplesPerPiece;
        var corners = boundary.Corners.ToHashSet();
        foreach (var (from, to, _) in boundary.Pieces)
        {
            Point[] path = boundary.Curve.Trace([.. Enumerable.Range(0, samples + 1).Select(i => from + (to - from) * i / samples)]);
            var passed = new double[samples + 1];
            for (int i = 1; i <= samples; i++)
            {
                passed[i] = passed[i - 1] + Chart.Shrink(path[i] - path[i - 1]).Length;
            }

            int parts = Math.Max(2, Steps(passed[^1], step));
            for (int part = corners.Contains(from) ? 1 : 0, i = 0; part < parts; part++)
            {
                double along = passed[^1] * part / parts;
                while (passed[i + 1] <= along)
                {
                    i++;
                }

                yield return from + (to - from) * (i + (along - passed[i]) / (passed[i + 1] - passed[i])) / samples;
            }
        }
    }

    // The offset keeps rounding from deciding a length of just so many steps and a half.
    private static int Steps(double length, double step) => Math.Max(1, (int)(length / step + 0.501));

    private IEnumerable<Point> Fill(double[] steps, Point[] layer, CancellationToken cancellation)
    {
        var near = layer.Length > 0 ? new PointTree(layer) : null;
        bool HasRoom(Point place, double wanted) => Chart.Clearance(place, 2 * wanted) is var clear && clear > Margin * wanted
            && (clear >= 2 * wanted || near is null || (layer[near.Around(place).First()] - place).Length > Margin * wanted);
        var (left, right, bottom, top) = Chart.Bounds;
        double width = (right - left) / Steps(right - left, Spacing), height = (top - bottom) / Steps(top - bottom, Spacing);
        double Wanted(Point place) => Chart.Outlines.Zip(steps).Where(part => part.Second < Spacing)
            .Select(part => part.Second + Grading * part.First.Nearest(place, Spacing / Grading).Distance).Append(Spacing).Min();

        // Each level adds the points of a grid twice as fine, where the wanted spacing is nearer to its own than to the last.
        for (double parts = 1; parts == 1 || Math.Sqrt(2) * Spacing / parts > steps.Min(); parts *= 2)
        {
            double level = Math.Sqrt(2) * Spacing / parts, across = width / parts, up = height / parts;
            Box[] boxes = parts == 1 ? [Chart.Bounds] : [.. Chart.Outlines.Zip(steps).Where(part => part.Second < level)
                .Select(part => part.First.Bounds.Widened((level - part.Second) / Grading))];
            var taken = new HashSet<(long, long)>();
            foreach (var box in boxes)
            {
                for (long j = (long)((box.Bottom - bottom) / up); bottom + j * up < box.Top; j++)
                {
                    for (long i = (long)((box.Left - left) / across); left + i * across < box.Right; i++)
                    {
                        cancellation.ThrowIfCancellationRequested();
                        var place = new Point(left + i * across, bottom + j * up);
                        if ((parts == 1 || ((i | j) & 1) == 1) && Chart.Contains(place) && Wanted(place) is var wanted && wanted < level
                            && HasRoom(place, wanted) && (parts == 1 || taken.Add((i, j))))
                        {
                            yield return place;
                        }
                    }
                }
            }
        }
    }
}

using Sweep.Core.Geometry;
using Sweep.Modeling.Methods;
using Sweep.Numerics;

namespace Sweep.Core.Problems.Plates;

/// <summary>Finds the largest |u| on a plate, by following the best samples inside and on each edge uphill on ever finer grids.</summary>
/// <param name="Domain">The plate.</param>
/// <param name="OnEdges">The samples of each edge. Its corners are added.</param>
/// <param name="Inside">The samples inside.</param>
/// <param name="Step">The spacing of the first grid round a point inside.</param>
internal sealed record PeakSearch(
    Domain<Boundary<EdgeCondition>> Domain, IReadOnlyList<Nodes> OnEdges, IReadOnlyList<PointSet> Inside, double Step)
{
    private const double Shrink = 0.4;

    private static readonly int[] Offsets = [0, -2, -1, 1, 2];

    /// <summary>The columns that <see cref="Report"/> fills.</summary>
    public static IReadOnlyList<Output> Outputs { get; } =
    [
        new("max_deflection", "The largest |u| on the plate."),
        new("max_deflection_x", "Where it is: x."),
        new("max_deflection_y", "Where it is: y."),
    ];

    /// <summary>How many samples are followed, inside and on each edge. They stand more than four steps apart.</summary>
    public int Lobes { get; init; } = 1;

    public int Zooms { get; init; } = 14;

    public static void Report(Job job, (double Deflection, Point Place) peak)
    {
        job.Report(Outputs[0], Math.Abs(peak.Deflection));
        job.Report(Outputs[1], peak.Place.X);
        job.Report(Outputs[2], peak.Place.Y);
    }

    /// <summary>The value of one function that is furthest from 0, with its sign, and its place.</summary>
    public (double Deflection, Point Place) Find(PlateBasis deflection, Workspace workspace)
    {
        // All groups are evaluated in one call, since a call has a cost of its own.
        Spot[][] Measure(IEnumerable<IEnumerable<Spot>> candidates)
        {
            Spot[][] groups = [.. candidates.Select(group => group.ToArray())];
            double[] values = deflection.Values(PointSet.Of([.. groups.SelectMany(group => group).Select(spot => spot.Place)]), workspace);
            int next = 0;
            return Array.ConvertAll(groups, group => Array.ConvertAll(group, spot => spot with { Value = values[next++] }));
        }

        var edges = Domain.Parts.Zip(OnEdges, (part, nodes) => FreeCorner.CornersOf(part.Boundary).Concat(nodes.S.ToArray())
            .Select(s => Spot.On(part.Border.Curve, s, Math.Tau / nodes.Count)));
        var inside = Inside.SelectMany(points => Enumerable.Range(0, points.Count).Select(i => new Spot(points[i], Step)));
        Spot[] tops = [.. Measure(edges.Append(inside)).SelectMany(Starts)];
        for (int zoom = 0; zoom < Zooms; zoom++)
        {
            tops = Array.ConvertAll(Measure(tops.Select(Around)), Highest);
        }

        var peak = Highest(tops);
        return (peak.Value, peak.Place);
    }

    private static Spot Highest(Spot[] spots) => spots.MaxBy(spot => Math.Abs(spot.Value))!;

    private List<Spot> Starts(Spot[] samples)
    {
        List<Spot> starts = [];
        foreach (var sample in samples.OrderByDescending(spot => Math.Abs(spot.Value)).TakeWhile(_ => starts.Count < Lobes))
        {
            if (starts.TrueForAll(start => (start.Place - sample.Place).Length > 4 * Step))
            {
                starts.Add(sample);
            }
        }

        return starts;
    }

    private IEnumerable<Spot> Around(Spot spot) => spot.Edge is { } edge
        ? Offsets.Select(k => Spot.On(edge, Angle.Wrap(spot.S + k * spot.Step), Shrink * spot.Step))
        : from i in Offsets
          from j in Offsets
          let place = spot.Place + spot.Step * new Point(i, j)
          where (i, j) == (0, 0) || IsInside(place)
          select new Spot(place, Shrink * spot.Step);

    // The region's own test forgives a point just beyond an edge, where |u| may still be rising.
    private bool IsInside(Point point) => Domain.Region.Borders
        .All(border => border.Curve.Locate(point, 0) == (border.Role == Role.Outer ? Position.Inside : Position.Outside));

    /// <summary>A place, with the spacing of the next grid round it. On an edge that is a spacing of s.</summary>
    private sealed record Spot(Point Place, double Step, Curve? Edge = null, double S = 0, double Value = 0)
    {
        public static Spot On(Curve edge, double s, double step) => new(edge.At(s), step, edge, s);
    }
}

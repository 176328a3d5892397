using Sweep.Core.Geometry;
using Sweep.Modeling;

namespace Sweep.Core.Problems.Elasticity;

/// <summary>A smooth stretch of a curve that has one zone on each side, or a zone and a condition.</summary>
/// <param name="Shape">Its place among the <see cref="Partition.Shapes"/>.</param>
/// <param name="Curve">That shape's curve.</param>
/// <param name="From">The value of s at which it starts.</param>
/// <param name="To">Where it ends, which may be past 2π.</param>
/// <param name="Inside">The zone just inside the curve; null where there is no material.</param>
/// <param name="Outside">The same just outside.</param>
/// <param name="Condition">Null on an interface.</param>
internal sealed record ZoneEdge(int Shape, Curve Curve, double From, double To, int? Inside, int? Outside, ElasticCondition? Condition)
{
    public bool IsLoop => To - From >= Math.Tau - Angle.Tolerance;

    /// <summary>Exact on a polygon and a circle; otherwise as if s ran at an even pace.</summary>
    public double Length => (To - From) / Math.Tau * Curve.Length;

    public double ParameterAt(double fraction) => Angle.Wrap(From + fraction * (To - From));

    /// <summary>The ends of this many equal steps.</summary>
    public Point[] Trace(int steps) => Curve.Trace([.. Enumerable.Range(0, steps + 1).Select(step => ParameterAt((double)step / steps))]);
}

/// <summary>
/// Divides a body into zones of one material. Every curve is cut where another crosses it, and the stretches that part two zones, or a zone
/// from the void, are kept. Zone 0 is what no patch covers.
/// </summary>
internal sealed class Partition
{
    // Edges are sampled off their middles, where a symmetric shape may just touch them.
    private const double SampledFraction = 0.382;

    private readonly Region region;
    private readonly double tolerance;

    /// <exception cref="ProblemException">A region has no part in the body.</exception>
    public Partition(Domain<Boundary> domain, IReadOnlyList<MaterialPatch> regions)
    {
        (region, Shapes) = (domain.Region, [.. domain.Boundaries, .. regions]);
        Patches = [.. regions, .. domain.Boundaries.OfType<MaterialPatch>()];
        tolerance = 2 * Region.TypingTolerance * region.Bounds.Diagonal + 4 * region.Borders[0].Curve.Rounding;
        List<double>[] cuts = [.. Shapes.Select(shape => shape.Corners.ToList())];
        for (int later = domain.Boundaries.Count; later < Shapes.Count; later++)
        {
            for (int earlier = 0; earlier < later; earlier++)
            {
                foreach (var (first, second) in Crossings.Between(Shapes[earlier].Curve, Shapes[later].Curve, tolerance))
                {
                    Cut(Shapes[earlier].Curve, cuts[earlier], first);
                    Cut(Shapes[later].Curve, cuts[later], second);
                }
            }
        }

        Edges = [.. cuts.SelectMany((at, shape) => EdgesOf(shape, at.Count > 0 ? [.. at.Order()] : [0]))];
        foreach (int zone in Enumerable.Range(1, regions.Count).Where(zone => !Edges.Any(edge => Borders(edge, zone))))
        {
            throw new ProblemException(
                $"region {zone} lies outside the body, or later ones cover it", "Move it, or list it later, or remove it.")
            {
                Subject = "regions",
                DecidedBy = Region.ShapeKeys,
            };
        }
    }

    /// <summary>The domain's boundaries, and then the regions.</summary>
    public IReadOnlyList<Boundary> Shapes { get; }

    /// <summary>The shapes of zones 1, 2 and so on. A later one covers an earlier one.</summary>
    public IReadOnlyList<MaterialPatch> Patches { get; }

    public IReadOnlyList<ZoneEdge> Edges { get; }

    public string NameOf(int shape) =>
        shape < region.Borders.Count ? region.Borders[shape].Name : $"region {shape - region.Borders.Count + 1}";

    /// <summary>The zone of a point of the body; null if it is on the outline of a patch that decides it.</summary>
    public int? ZoneOf(Point point) => ZoneOf(point, tolerance);

    /// <summary>Whether one closed line bounds the zone.</summary>
    public bool HasOneOutline(int zone)
    {
        var left = Edges.Where(edge => Borders(edge, zone)).Select(edge => edge.Trace(1)).ToList();
        var reached = new Stack<Point>(left.Take(1).SelectMany(ends => ends));
        while (reached.TryPop(out var end))
        {
            foreach (var ends in left.FindAll(ends => ends.Any(other => (other - end).Length <= 10 * tolerance)))
            {
                left.Remove(ends);
                Array.ForEach(ends, reached.Push);
            }
        }

        return left.Count == 0;
    }

    private static bool Borders(ZoneEdge edge, int zone) => edge.Inside == zone || edge.Outside == zone;

    private int? ZoneOf(Point point, double margin)
    {
        for (int zone = Patches.Count; zone > 0; zone--)
        {
            if (Patches[zone - 1].Curve.Locate(point, margin) is var position and not Position.Outside)
            {
                return position == Position.Inside ? zone : null;
            }
        }

        return 0;
    }

    private void Cut(Curve curve, List<double> cuts, double s)
    {
        if (!cuts.Exists(other => (curve.At(other) - curve.At(s)).Length <= 2 * tolerance))
        {
            cuts.Add(s);
        }
    }

    private IEnumerable<ZoneEdge> EdgesOf(int shape, double[] cuts)
    {
        var curve = Shapes[shape].Curve;
        int? Zone(Point point) => region.Borders.Any(border => Region.IsBeyond(border, point)) ? null : ZoneOf(point, 0) ?? 0;
        foreach (var (index, from) in cuts.Index())
        {
            double to = index + 1 < cuts.Length ? cuts[index + 1] : cuts[0] + Math.Tau;
            double s = Angle.Wrap(from + SampledFraction * (to - from));
            var (point, tangent) = (curve.At(s), curve.At(s, 1));
            Point outward = curve.Orientation * Math.Min(3 * tolerance / tangent.Length, (to - from) / 100) * tangent.TurnedRight;
            var (inside, outside) = (Zone(point - outward), Zone(point + outward));

            // Where a region runs along an earlier curve, that one has the edge.
            bool isRepeated = shape >= region.Borders.Count
                && Shapes.Take(shape).Any(earlier => earlier.Curve.Locate(point, tolerance) == Position.On);
            var condition = (Shapes[shape] as Boundary<ElasticCondition>)?.ConditionAt(s);
            if (inside != outside && !isRepeated && (condition is not null || (inside is not null && outside is not null)))
            {
                yield return new(shape, curve, from, to, inside, outside, condition);
            }
        }
    }
}

using Sweep.Core.Geometry;

namespace Sweep.Core.Methods.FundamentalSolutions;

/// <summary>Sources at one distance from a boundary, on the side away from the region.</summary>
internal static class OffsetSources
{
    private const double PartOfRadius = 0.4, Shrink = 0.8, KinkReach = 3;
    private const int CurvatureSamples = 256, MostShrinks = 80;

    public static PointSet Place(Border border, int count, double distance, bool startsAtCorners = false)
    {
        if (border.Curve is Polygon polygon)
        {
            return Spread(Moved(polygon, border.Role == Role.Outer ? distance : -distance), count, startsAtCorners ? 0 : 0.5);
        }

        Nodes feet = border.Nodes(count);
        var (x, y) = (feet.X.ToArray(), feet.Y.ToArray());
        Numerics.Vectors.Axpy(distance, feet.NormalX.Span, x);
        Numerics.Vectors.Axpy(distance, feet.NormalY.Span, y);
        var sources = new PointSet(x, y);
        if (border.Curve.Kinks.Count == 0)
        {
            return sources;
        }

        // Beside a kink, the normals of one side run into the other at any distance. Those sources are left out.
        Point[] kinks = border.Curve.Trace([.. border.Curve.Kinks]);
        return PointSet.Of([.. Enumerable.Range(0, count)
            .Where(j => kinks.All(kink => (feet[j] - kink).Length > KinkReach * distance) || IsClear(border, sources.Slice(j, 1), distance))
            .Select(j => sources[j])
            .DefaultIfEmpty(sources[0])]);
    }

    /// <summary>The wanted distance, or a smaller one at which the sources keep clear of every part of the boundary.</summary>
    public static double Fitting(Border border, int count, double wanted)
    {
        double distance = border.Role == Role.Outer ? wanted : Math.Min(wanted, PartOfRadius * LeastRadius(border));
        for (int shrinks = 0; shrinks < MostShrinks && !IsClear(border, Place(border, count, distance), distance); shrinks++)
        {
            distance *= Shrink;
        }

        return distance;
    }

    private static bool IsClear(Border border, PointSet sources, double distance) => Enumerable.Range(0, sources.Count)
        .All(j => Region.IsBeyond(border, sources[j]) && border.Curve.Locate(sources[j], distance / 2) != Position.On);

    /// <summary>The least radius of the bends that curl round the sources; for a polygon, its inradius.</summary>
    private static double LeastRadius(Border border) => border.Curve is Polygon or Circle
        ? border.Curve.Incircle.Radius
        : -1 / border.Nodes(CurvatureSamples).Curvature.ToArray().Where(double.IsFinite).Append(-1 / border.Curve.Size).Min();

    /// <summary>Moves each side outward and extends it to meet its neighbours: v + d(n₁ + n₂)/(1 + n₁·n₂).</summary>
    private static Polyline Moved(Polygon polygon, double distance)
    {
        int sides = polygon.Vertices.Count;
        return new Polyline([.. Enumerable.Range(0, sides + 1).Select(vertex =>
        {
            Point before = polygon.Normal((vertex + sides - 1) % sides), after = polygon.Normal(vertex % sides);
            return polygon.Vertices[vertex % sides] + distance / (1 + before.Dot(after)) * (before + after);
        })]);
    }

    /// <summary>Equal steps along each side, the first after a lead; with fewer points than sides, along the whole chain.</summary>
    private static PointSet Spread(Polyline chain, int count, double lead)
    {
        var points = new List<Point>(count);
        double step = Enumerable.Range(0, chain.Count).Sum(side => chain[side].Length) / count;
        if (count >= chain.Count && step > 0)
        {
            foreach (var (side, share) in chain.Share(count).Index())
            {
                points.AddRange(Enumerable.Range(0, share).Select(i => chain[side].At((i + lead) / share)));
            }

            return PointSet.Of(points);
        }

        double passed = 0;
        for (int side = 0; points.Count < count;)
        {
            double along = (points.Count + 0.5) * step - passed;
            if (along > chain[side].Length && side + 1 < chain.Count)
            {
                passed += chain[side++].Length;
            }
            else
            {
                points.Add(chain[side].At(along > 0 ? along / chain[side].Length : 0));
            }
        }

        return PointSet.Of(points);
    }
}

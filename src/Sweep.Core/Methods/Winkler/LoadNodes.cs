using Sweep.Core.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Winkler;

/// <summary>The points at which a load is interpolated, and those at which the interpolant is judged.</summary>
internal static class LoadNodes
{
    // In spacings: nodes any closer would only spoil the conditioning.
    private const double LeastDepth = 0.3, LeastGap = 0.6;
    private const int FewestAcross = 6, Checks = 1500;

    /// <summary>A grid of nearly square cells, of which the plate holds about count².</summary>
    public static PointSet Even(Region region, int count, Workspace workspace)
    {
        var (left, right, bottom, top) = region.Bounds;
        double area = region.Borders.Sum(border => border.Role == Role.Outer ? border.Curve.Area : -border.Curve.Area);
        int Along(double side) => (int)Math.Clamp(Math.Round(side / Math.Sqrt(area) * (count - 1)) + 1, FewestAcross, 10 * count);
        return Grid(region, Along(right - left), Along(top - bottom), workspace);
    }

    /// <summary>The points of a grid over the region's box that are on the plate, and points of the edges that it misses.</summary>
    public static PointSet Grid(Region region, int across, int up, Workspace workspace)
    {
        var (left, right, bottom, top) = region.Bounds;
        double width = (right - left) / (across - 1), height = (top - bottom) / (up - 1), spacing = Math.Max(width, height);
        List<Point> inner = [], edge = [];
        for (int index = 0; index < across * up; index++)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            var point = new Point(left + index % across * width, bottom + index / across * height);
            if (region.Borders.Any(border => border.Curve.Locate(point, 100 * border.Curve.Tolerance) == Position.On))
            {
                edge.Add(point);
            }
            else if (region.Contains(point)
                && region.Borders.All(border => border.Curve.DistanceTo(point) > LeastDepth * Math.Min(width, height)))
            {
                inner.Add(point);
            }
        }

        foreach (var curve in region.Borders.Select(border => border.Curve))
        {
            double[] s = curve.Divide(Math.Max(curve.FewestNodes, (int)(8 * curve.Length / spacing))).S;
            foreach (var point in ((curve as Polygon)?.Vertices ?? []).Concat(curve.Trace(s)))
            {
                if (edge.TrueForAll(other => (other - point).Length > LeastGap * spacing))
                {
                    edge.Add(point);
                }
            }
        }

        return PointSet.Of([.. inner, .. edge]);
    }

    /// <summary>Halton points of the plate.</summary>
    public static PointSet Scattered(Region region)
    {
        var (left, right, bottom, top) = region.Bounds;
        return PointSet.Of([.. Enumerable.Range(1, Region.MostTries)
            .Select(i => new Point(
                double.Lerp(left, right, Region.RadicalInverse(i, 2)), double.Lerp(bottom, top, Region.RadicalInverse(i, 3))))
            .Where(region.Contains)
            .Take(Checks)]);
    }
}

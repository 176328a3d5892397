namespace Sweep.Core.Geometry;

/// <summary>A closed curve as it is seen from a point: its least and greatest radius, and where rays meet it.</summary>
internal sealed class PolarView(Curve curve, Point centre)
{
    private const int MostPeaks = 8, Zooms = 8, ZoomSteps = 16, MostNewtonSteps = 12;

    public Point Centre => centre;

    public double GreatestRadius => curve is Circle or Polygon ? curve.Reach(centre) : Extreme(1);

    public double LeastRadius => curve is Circle or Polygon ? curve.DistanceTo(centre) : Extreme(-1);

    /// <summary>The centre that a shape was written with, if it has one.</summary>
    public static Point? WrittenCentre(Curve curve) =>
        curve switch { PolarCurve polar => polar.Centre, Circle or Ellipse => curve.Centroid, _ => null };

    /// <summary>A point where the curve does not face the centre; null if it is star-shaped about it.</summary>
    public Point? FindHiddenPoint()
    {
        var line = curve.Chords.Line;
        return Enumerable.Range(0, line.Count).Select(chord => line[chord])
            .Where(chord => curve.Orientation * (chord.From - centre).Cross(chord.To - chord.From) <= curve.Tolerance * chord.Length)
            .Select(chord => (Point?)chord.At(0.5)).FirstOrDefault();
    }

    /// <summary>The values of s at which rays meet a curve that is star-shaped about the centre.</summary>
    /// <param name="directions">Unit vectors.</param>
    public double[] Cast(PointSet directions)
    {
        var (line, ends) = (curve.Chords.Line, curve.Chords.S);
        Point first = line[0].From - centre;
        double Turn(Point to) => Angle.Wrap(curve.Orientation * Math.Atan2(first.Cross(to), first.Dot(to)));
        double[] turns = [0, .. Enumerable.Range(1, line.Count - 1).Select(chord => Turn(line[chord].From - centre))];
        var (s, chords) = (new double[directions.Count], new int[directions.Count]);
        for (int i = 0; i < s.Length; i++)
        {
            int found = Array.BinarySearch(turns, Turn(directions[i])), k = chords[i] = found >= 0 ? found : ~found - 1;
            double along = directions[i].Cross(centre - line[k].From) / directions[i].Cross(line[k].To - line[k].From);
            s[i] = ends[k] + Math.Clamp(along, 0, 1) * (ends[k + 1] - ends[k]);
        }

        // The chords are a polygon's sides. On other curves, Newton's method goes on from them.
        double largestStep = curve is Polygon ? 0 : 1;
        for (int iteration = 0; iteration < MostNewtonSteps && largestStep > 1e-9; iteration++)
        {
            var (points, velocities) = (curve.Trace(s), curve.Trace(s, 1));
            largestStep = 0;
            for (int i = 0; i < s.Length; i++)
            {
                double step = directions[i].Cross(centre - points[i]) / directions[i].Cross(velocities[i]);
                s[i] = double.IsFinite(step) ? Math.Clamp(s[i] + step, ends[chords[i]], ends[chords[i] + 1]) : s[i];
                largestStep = Math.Max(largestStep, Math.Abs(step));
            }
        }

        return Array.ConvertAll(s, Angle.Wrap);
    }

    /// <summary>Closes in on the highest few peaks of sign × radius, since the chords may rank near ties wrongly.</summary>
    private double Extreme(int sign)
    {
        var (line, ends) = (curve.Chords.Line, curve.Chords.S);
        int count = line.Count;
        double Height(Point point) => sign * (point - centre).Length;
        double[] heights = [.. Enumerable.Range(0, count).Select(chord => Height(line[chord].From))];
        double best = heights.Max(), lowest = best - 0.01 * curve.Size;
        var peaks = Enumerable.Range(0, count)
            .Where(k => heights[k] >= Math.Max(lowest, Math.Max(heights[(k + 1) % count], heights[(k + count - 1) % count])));
        foreach (int peak in peaks.OrderByDescending(k => heights[k]).Take(MostPeaks))
        {
            double from = peak == 0 ? ends[count - 1] - Math.Tau : ends[peak - 1], step = (ends[peak + 1] - from) / ZoomSteps;
            for (int zoom = 0; zoom < Zooms; zoom++)
            {
                double[] s = [.. Enumerable.Range(0, ZoomSteps + 1).Select(i => Angle.Wrap(from + i * step))];
                var (index, height) = curve.Trace(s).Select(Height).Index().MaxBy(sample => sample.Item);
                (best, from, step) = (Math.Max(best, height), from + (index - 1) * step, 2 * step / ZoomSteps);
            }
        }

        return sign * best;
    }
}

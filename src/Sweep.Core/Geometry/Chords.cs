namespace Sweep.Core.Geometry;

/// <summary>
/// A polyline that follows a curve. It settles most questions of position; the curve itself settles the close ones.
/// </summary>
/// <param name="Line">The chords.</param>
/// <param name="S">The curve's parameter at each end of a chord, from 0 to 2π.</param>
/// <param name="Slack">How far the curve may stray from its chords.</param>
internal sealed record Chords(Polyline Line, double[] S, double Slack)
{
    // A prime, so that no symmetry of a curve hides its wiggles from the first samples.
    private const int FirstCount = 127;
    private const int MostHalvings = 12;
    private const int MostChords = 1 << 16;
    private const double RelativeSag = 1e-4;

    /// <summary>Halves chords until the curve sags from none by more than a small part of its size.</summary>
    public static Chords Along(Curve curve)
    {
        double[] s = [.. Enumerable.Range(0, FirstCount + 1).Select(i => Math.Tau * ((double)i / FirstCount))];
        Point[] points = curve.Trace(s);
        points[^1] = points[0];
        double allowed = RelativeSag * new Polyline(points).Bounds.Diagonal;
        for (int halvings = 0; ; halvings++)
        {
            double[] middles = new double[s.Length - 1];
            for (int i = 0; i < middles.Length; i++)
            {
                middles[i] = (s[i] + s[i + 1]) / 2;
            }

            Point[] between = curve.Trace(middles);
            var (finerS, finer, largest) = (new List<double> { 0 }, new List<Point> { points[0] }, 0.0);
            for (int i = 0; i < middles.Length; i++)
            {
                // Measured from the chord's middle, the sag also shows a curve that hurries or doubles back.
                double sag = (between[i] - new Segment(points[i], points[i + 1]).At(0.5)).Length;
                largest = Math.Max(largest, sag);
                if (sag > allowed)
                {
                    finerS.Add(middles[i]);
                    finer.Add(between[i]);
                }

                finerS.Add(s[i + 1]);
                finer.Add(points[i + 1]);
            }

            if (finer.Count == points.Length || finer.Count > MostChords || halvings == MostHalvings)
            {
                return new Chords(new Polyline(points), s, 2 * largest);
            }

            (s, points) = ([.. finerS], [.. finer]);
        }
    }
}

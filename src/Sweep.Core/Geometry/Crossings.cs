namespace Sweep.Core.Geometry;

/// <summary>Finds where two curves cross, or where a corner of one meets the other. Stretches that run together do not count.</summary>
internal static class Crossings
{
    private const int MostSteps = 12;
    private const double LeastSine = 1e-5;

    /// <summary>The value of s on each curve. A crossing may be listed more than once.</summary>
    public static List<(double First, double Second)> Between(Curve first, Curve second, double tolerance)
    {
        var found = new List<(double, double)>();
        first.Chords.Line.FindPair(second.Chords.Line, first.Chords.Slack + second.Chords.Slack + tolerance, (i, j) =>
        {
            // Newton's method, from the middles of the two chords.
            var (one, other) = (new Track(first, i), new Track(second, j));
            var (s, t) = (one.Middle, other.Middle);
            for (int step = 0; step < MostSteps; step++)
            {
                var ((p, alongP), (q, alongQ)) = (one.At(s), other.At(t));
                double cross = alongP.Cross(alongQ);
                if (!(Math.Abs(cross) > LeastSine * alongP.Length * alongQ.Length))
                {
                    return false;
                }

                (s, t) = (s + (q - p).Cross(alongQ) / cross, t + (q - p).Cross(alongP) / cross);
            }

            (s, t) = (one.Clamp(s), other.Clamp(t));
            if ((one.At(s).Place - other.At(t).Place).Length <= tolerance)
            {
                found.Add((Angle.Wrap(s), Angle.Wrap(t)));
            }

            return false;
        });
        return found;
    }

    /// <summary>The part of a curve along one chord. A polygon's side is continued straight past its ends.</summary>
    private readonly record struct Track(Curve Curve, int Chord)
    {
        public double Middle => (From + To) / 2;

        private double From => Curve.Chords.S[Chord];

        private double To => Curve.Chords.S[Chord + 1];

        public double Clamp(double s) => Math.Clamp(s, From, To);

        public (Point Place, Point Velocity) At(double s) => Curve is Polygon polygon && polygon.Side(Chord) is var side
            ? (side.At((s - From) / (To - From)), (side.To - side.From) / (To - From))
            : (Curve.At(Angle.Wrap(s)), Curve.At(Angle.Wrap(s), 1));
    }
}

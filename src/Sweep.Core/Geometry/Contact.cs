namespace Sweep.Core.Geometry;

/// <summary>Decides whether two curves touch or cross.</summary>
internal static class Contact
{
    /// <summary>A point at or near which the curves meet, or null if they keep apart.</summary>
    public static Point? Between(Curve first, Curve second)
    {
        if (first is Circle one && second is Circle other)
        {
            return BetweenCircles(one, other);
        }

        double tolerance = Math.Min(first.Tolerance, second.Tolerance) + first.Rounding + second.Rounding;
        if (!first.Bounds.IsNear(second.Bounds, 1e-3 * (first.Size + second.Size)))
        {
            return null;
        }

        Point? place = null;
        first.Chords.Line.FindPair(
            second.Chords.Line,
            first.Chords.Slack + second.Chords.Slack + tolerance,
            (i, j) => (place = Between(Stretch.Of(first, i), Stretch.Of(second, j), tolerance)) is not null);
        return place;
    }

    private static Point? BetweenCircles(Circle first, Circle second)
    {
        var (large, small) = first.Radius >= second.Radius ? (first, second) : (second, first);
        double distance = (small.Centre - large.Centre).Length, rounding = first.Rounding + second.Rounding;
        if (distance > large.Radius + small.Radius + rounding || distance < large.Radius - small.Radius - rounding)
        {
            return null;
        }

        // The law of cosines gives the angle, at the larger circle's centre, from the other centre to a common point.
        double cosine = (distance * distance + (large.Radius - small.Radius) * (large.Radius + small.Radius))
            / (2 * distance * large.Radius);
        var (x, y) = small.Centre - large.Centre;
        return large.At(distance > 0 ? Math.Atan2(y, x) + Math.Acos(Math.Min(cosine, 1)) : 0);
    }

    /// <summary>Halves the looser stretch until the chords are clearly apart, or stand for their curves.</summary>
    private static Point? Between(Stretch first, Stretch second, double tolerance)
    {
        if (first.Chord.DistanceTo(second.Chord) > first.Slack + second.Slack + tolerance)
        {
            return null;
        }

        var (loose, tight) = first.Slack >= second.Slack ? (first, second) : (second, first);
        if (loose.Slack <= tolerance)
        {
            var (shorter, longer) = loose.Chord.Length < tight.Chord.Length ? (loose, tight) : (tight, loose);
            return NearestPoint(shorter.Chord, longer.Chord);
        }

        var (lower, upper) = loose.Halves();
        return Between(lower, tight, tolerance) ?? Between(upper, tight, tolerance);
    }

    private static Point NearestPoint(Segment on, Segment to)
    {
        Point along = to.To - to.From;
        double fraction = along.Cross(to.From - on.From) / along.Cross(on.To - on.From);
        return on.At(double.IsFinite(fraction) ? Math.Clamp(fraction, 0, 1) : 0.5);
    }

    /// <summary>A part of a curve, which lies within <c>Slack</c> of its chord.</summary>
    private readonly record struct Stretch(Curve Curve, double From, double To, Segment Chord, double Slack)
    {
        public static Stretch Of(Curve curve, int chord) =>
            new(curve, curve.Chords.S[chord], curve.Chords.S[chord + 1], curve.Chords.Line[chord], curve.Chords.Slack);

        // The sag of a smooth arc goes with the square of its length.
        public (Stretch, Stretch) Halves()
        {
            double middle = (From + To) / 2;
            Point point = Curve.At(middle);
            return (
                new(Curve, From, middle, Chord with { To = point }, Slack / 4),
                new(Curve, middle, To, Chord with { From = point }, Slack / 4));
        }
    }
}

namespace Sweep.Core.Geometry;

/// <summary>The straight line between two points.</summary>
internal readonly record struct Segment(Point From, Point To)
{
    public double Length => (To - From).Length;

    public Point At(double fraction) => From + fraction * (To - From);

    /// <summary>The fraction of the way along, from 0 to 1, that is nearest to a point.</summary>
    public double FractionNearest(Point point)
    {
        Point along = To - From;
        double square = along.Dot(along);
        return square > 0 ? Math.Clamp((point - From).Dot(along) / square, 0, 1) : 0;
    }

    public double DistanceTo(Point point) => (point - From - FractionNearest(point) * (To - From)).Length;

    /// <summary>The least distance between the segments; 0 if they cross.</summary>
    public double DistanceTo(Segment other) => Separates(other) && other.Separates(this) ? 0 : Math.Min(
        Math.Min(DistanceTo(other.From), DistanceTo(other.To)), Math.Min(other.DistanceTo(From), other.DistanceTo(To)));

    // The margin keeps rounding from making two segments of one line seem to cross.
    private bool Separates(Segment other)
    {
        Point along = To - From;
        double first = along.Cross(other.From - From), second = along.Cross(other.To - From);
        double margin = 1e-14 * along.Length * ((other.From - From).Length + other.Length);
        return Math.Min(first, second) < -margin && Math.Max(first, second) > margin;
    }
}

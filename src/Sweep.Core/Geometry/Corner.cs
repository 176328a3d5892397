namespace Sweep.Core.Geometry;

/// <summary>A point of a border at which a solution may be singular: a vertex, a change of condition or a jump in the data.</summary>
internal sealed class Corner
{
    /// <summary>A step of s that is sure to land on one side of a corner, and moves nothing else.</summary>
    public const double Aside = 1e-10;

    private const double Stride = 1.05, FirstStep = 1e-6, Narrowing = 0.9;

    public Corner(Border border, double s)
    {
        var curve = border.Curve;
        (Border, S, Point) = (border, s, curve.At(s));
        bool isKink = curve.Kinks.Any(kink => Math.Abs(kink - s) < Aside);
        Point leaving = curve.At(isKink ? s + Aside : s, 1);
        Point arriving = isKink || curve is Polygon ? curve.At(Angle.Wrap(s - Aside), 1) : leaving;
        Speed = leaving.Length;
        (leaving, arriving) = (leaving / Speed, arriving / arriving.Length);
        Opening = Math.PI - Side * Math.Atan2(arriving.Cross(leaving), arriving.Dot(leaving));
        Outward = Side / (arriving + leaving).Length * (arriving + leaving).TurnedRight;
    }

    public Border Border { get; }

    public double S { get; }

    public Point Point { get; }

    /// <summary>The length of the curve for each unit of s.</summary>
    public double Speed { get; }

    /// <summary>1 if the region lies to the left of the direction of s, -1 if to the right.</summary>
    public int Side => Border.Role == Role.Outer ? Border.Curve.Orientation : -Border.Curve.Orientation;

    /// <summary>The angle within the region: π on a smooth curve, and more at a re-entrant corner.</summary>
    public double Opening { get; }

    /// <summary>The unit bisector that leaves the region.</summary>
    public Point Outward { get; }

    /// <summary>How far the bisector leads, up to a limit, before it comes nearer to the curve again.</summary>
    public double Room(double limit)
    {
        var curve = Border.Curve;
        var (room, deepest) = (0.0, 0.0);
        for (int steps = (int)Math.Log(1 / FirstStep, Stride); steps >= 0; steps--)
        {
            double along = limit / Math.Pow(Stride, steps);
            Point point = Point + along * Outward;
            double depth = curve.DistanceTo(point);

            // Within the slack of a smooth curve's chords, depths say nothing.
            if (deepest > 10 * (curve.Chords.Slack + curve.Tolerance) && (depth < Narrowing * deepest || !Region.IsBeyond(Border, point)))
            {
                break;
            }

            (room, deepest) = depth > deepest * (1 + 1e-6) ? (along, depth) : (room, deepest);
        }

        return room;
    }
}

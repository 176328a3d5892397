using Sweep.Modeling;

namespace Sweep.Core.Geometry;

/// <summary>A circle; s is the angle about its centre.</summary>
internal sealed class Circle : Curve
{
    public Circle(double radius, Point centre = default)
    {
        (Radius, Centre) = (radius, centre);
        if (!(radius > 0))
        {
            throw Fault($"the circle's radius is {Prose.Number(radius)}", "It must be above 0.");
        }

        RequireSoundSize();
    }

    public double Radius { get; }

    public Point Centre { get; }

    public override string Kind => "circle";

    public override Box Bounds => Box.Around(Centre).Widened(Radius);

    public override double Area => Math.PI * Radius * Radius;

    public override double Length => Math.Tau * Radius;

    public override Point Centroid => Centre;

    public override Circle Incircle => this;

    public override Point[] Trace(double[] s, int derivative = 0) => Array.ConvertAll(s, angle => derivative switch
    {
        0 => Centre + Radius * Point.Direction(angle),
        1 => -Radius * Point.Direction(angle).TurnedRight,
        _ => -Radius * Point.Direction(angle),
    });

    public override Position Locate(Point point, double tolerance)
    {
        double beyond = (point - Centre).Length - Radius;
        return Math.Abs(beyond) <= tolerance ? Position.On : beyond < 0 ? Position.Inside : Position.Outside;
    }

    public override double DistanceTo(Point point) => Math.Abs((point - Centre).Length - Radius);

    public override double Reach(Point from) => (from - Centre).Length + Radius;
}

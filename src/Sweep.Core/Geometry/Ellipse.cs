namespace Sweep.Core.Geometry;

/// <summary>The ellipse (a cos s, b sin s), turned counter-clockwise by an angle in radians and moved to its centre.</summary>
internal sealed class Ellipse : Curve
{
    private readonly Point axis;

    public Ellipse(double a, double b, Point centre = default, double angle = 0)
    {
        (A, B, Centre, axis) = (a, b, centre, Point.Direction(angle));
        double wide = double.Hypot(a * axis.X, b * axis.Y), high = double.Hypot(a * axis.Y, b * axis.X);
        Bounds = new Box(centre.X - wide, centre.X + wide, centre.Y - high, centre.Y + high);
        RequireSoundSize();
        if (!(Math.Min(a, b) > 100 * Tolerance))
        {
            throw Fault("the ellipse is flat", "Give it two semi-axes above 0, within a factor of 1e8 of each other.");
        }
    }

    public double A { get; }

    public double B { get; }

    public Point Centre { get; }

    public override string Kind => "ellipse";

    public override Box Bounds { get; }

    public override double Area => Math.PI * A * B;

    public override Point Centroid => Centre;

    public override Circle Incircle => new(Math.Min(A, B), Centre);

    public override Point[] Trace(double[] s, int derivative = 0) => Array.ConvertAll(s, angle =>
    {
        var (cosine, sine) = Point.Direction(angle);
        return derivative switch
        {
            0 => Centre + new Point(A * cosine, B * sine).TurnedBy(axis),
            1 => new Point(-A * sine, B * cosine).TurnedBy(axis),
            _ => new Point(-A * cosine, -B * sine).TurnedBy(axis),
        };
    });

    public override Position Locate(Point point, double tolerance)
    {
        // Close to the ellipse, the distance is f/|∇f| for f = (x/a)² + (y/b)² - 1.
        var (x, y) = (point - Centre).TurnedBy(axis with { Y = -axis.Y });
        double level = x / A * (x / A) + y / B * (y / B) - 1;
        double slope = 2 * new Point(x / A / A, y / B / B).Length;
        return Math.Abs(level) / slope <= tolerance ? Position.On : level < 0 ? Position.Inside : Position.Outside;
    }
}

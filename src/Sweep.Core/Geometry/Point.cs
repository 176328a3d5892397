using Sweep.Modeling;

namespace Sweep.Core.Geometry;

/// <summary>A point of the plane, or the vector from the origin to it.</summary>
internal readonly record struct Point(double X, double Y)
{
    public double Length => Math.Sqrt(Dot(this));

    /// <summary>The vector turned a quarter turn clockwise: the outward normal of a counter-clockwise tangent.</summary>
    public Point TurnedRight => new(Y, -X);

    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y);

    public static Point operator *(double factor, Point a) => new(factor * a.X, factor * a.Y);

    public static Point operator /(Point a, double divisor) => new(a.X / divisor, a.Y / divisor);

    /// <summary>The unit vector at this angle from the x axis.</summary>
    public static Point Direction(double angle)
    {
        var (sine, cosine) = Math.SinCos(angle);
        return new(cosine, sine);
    }

    public double Dot(Point other) => X * other.X + Y * other.Y;

    public double Cross(Point other) => X * other.Y - Y * other.X;

    /// <summary>The vector turned by the angle of a unit vector.</summary>
    public Point TurnedBy(Point direction) => new(X * direction.X - Y * direction.Y, X * direction.Y + Y * direction.X);

    public override string ToString() => $"({Prose.Number(X + 0.0)}, {Prose.Number(Y + 0.0)})";
}

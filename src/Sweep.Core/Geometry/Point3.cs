using Sweep.Modeling;

namespace Sweep.Core.Geometry;

/// <summary>A point of space, or the vector from the origin to it.</summary>
internal readonly record struct Point3(double X, double Y, double Z)
{
    public double Length => Math.Sqrt(Dot(this));

    public Point3 Unit => this / Length;

    public double Least => Math.Min(X, Math.Min(Y, Z));

    public double Greatest => Math.Max(X, Math.Max(Y, Z));

    public double this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    public static Point3 operator +(Point3 a, Point3 b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Point3 operator -(Point3 a, Point3 b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Point3 operator *(double factor, Point3 a) => new(factor * a.X, factor * a.Y, factor * a.Z);

    public static Point3 operator /(Point3 a, double divisor) => new(a.X / divisor, a.Y / divisor, a.Z / divisor);

    /// <summary>The point with a given coordinate along each of the axes 0, 1 and 2.</summary>
    public static Point3 Of(Func<int, double> coordinate) => new(coordinate(0), coordinate(1), coordinate(2));

    /// <summary>The unit vector along an axis.</summary>
    public static Point3 Along(int axis) => new(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);

    public double Dot(Point3 other) => X * other.X + Y * other.Y + Z * other.Z;

    public Point3 Cross(Point3 other) => new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);

    /// <summary>The product, coordinate by coordinate.</summary>
    public Point3 Times(Point3 other) => new(X * other.X, Y * other.Y, Z * other.Z);

    /// <summary>The quotient, coordinate by coordinate.</summary>
    public Point3 Over(Point3 other) => new(X / other.X, Y / other.Y, Z / other.Z);

    public override string ToString() => $"({Prose.Number(X + 0.0)}, {Prose.Number(Y + 0.0)}, {Prose.Number(Z + 0.0)})";
}

/// <summary>A point as a user writes it: of the plane, or with <paramref name="Z"/> of space.</summary>
internal readonly record struct Coordinates(double X, double Y, double? Z = null)
{
    public int Dimensions => Z is null ? 2 : 3;

    public Point InPlane => new(X, Y);

    public Point3 InSpace => new(X, Y, Z ?? 0);

    public static implicit operator Coordinates(Point point) => new(point.X, point.Y);

    public static implicit operator Coordinates(Point3 point) => new(point.X, point.Y, point.Z);

    public override string ToString() => Z is null ? InPlane.ToString() : InSpace.ToString();
}

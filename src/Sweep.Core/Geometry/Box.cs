namespace Sweep.Core.Geometry;

/// <summary>A rectangle with its sides along the axes.</summary>
internal readonly record struct Box(double Left, double Right, double Bottom, double Top)
{
    public Point Centre => new((Left + Right) / 2, (Bottom + Top) / 2);

    public double Diagonal => new Point(Right - Left, Top - Bottom).Length;

    public static Box Around(Point point) => new(point.X, point.X, point.Y, point.Y);

    public Box Union(Box other) => new(
        Math.Min(Left, other.Left), Math.Max(Right, other.Right), Math.Min(Bottom, other.Bottom), Math.Max(Top, other.Top));

    public Box Widened(double margin) => new(Left - margin, Right + margin, Bottom - margin, Top + margin);

    /// <summary>Whether the boxes come within <paramref name="reach"/> of each other along both axes.</summary>
    public bool IsNear(Box other, double reach) =>
        other.Left - Right <= reach && Left - other.Right <= reach && other.Bottom - Top <= reach && Bottom - other.Top <= reach;

    /// <summary>The distance to a point; 0 inside.</summary>
    public double DistanceTo(Point point) =>
        (point - new Point(Math.Clamp(point.X, Left, Right), Math.Clamp(point.Y, Bottom, Top))).Length;
}

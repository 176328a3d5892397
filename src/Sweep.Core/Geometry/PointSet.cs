namespace Sweep.Core.Geometry;

/// <summary>Points with each coordinate in an array of its own, as vector instructions want them. Immutable.</summary>
internal class PointSet(ReadOnlyMemory<double> x, ReadOnlyMemory<double> y)
{
    public ReadOnlyMemory<double> X { get; } = x;

    public ReadOnlyMemory<double> Y { get; } = y;

    /// <summary>Empty in the plane.</summary>
    public ReadOnlyMemory<double> Z { get; init; }

    public int Dimensions => Z.IsEmpty ? 2 : 3;

    public int Count => X.Length;

    public Point this[int index] => new(X.Span[index], Y.Span[index]);

    public static PointSet Of(params IReadOnlyList<Point> points)
    {
        var (x, y) = (new double[points.Count], new double[points.Count]);
        for (int i = 0; i < x.Length; i++)
        {
            (x[i], y[i]) = points[i];
        }

        return new PointSet(x, y);
    }

    public static PointSet InSpace(params IReadOnlyList<Point3> points) => Written([.. points.Select(point => (Coordinates)point)]);

    /// <summary>Points that are all of the plane, or all of space.</summary>
    public static PointSet Written(Coordinates[] points) =>
        new(Array.ConvertAll(points, point => point.X), Array.ConvertAll(points, point => point.Y))
        {
            Z = points is [{ Z: not null }, ..] ? Array.ConvertAll(points, point => point.InSpace.Z) : default,
        };

    /// <summary>A point with all its coordinates, whether two or three.</summary>
    public Coordinates At(int index) => new(X.Span[index], Y.Span[index], Z.IsEmpty ? null : Z.Span[index]);

    /// <summary>A view of consecutive points.</summary>
    public virtual PointSet Slice(int start, int count) => new(X.Slice(start, count), Y.Slice(start, count)) { Z = Part(Z, start, count) };

    /// <summary>A slice of an array that only one of the plane and space has.</summary>
    protected static ReadOnlyMemory<double> Part(ReadOnlyMemory<double> all, int start, int count) =>
        all.IsEmpty ? all : all.Slice(start, count);

    protected static ReadOnlyMemory<T> Join<TSet, T>(IReadOnlyList<TSet> sets, Func<TSet, ReadOnlyMemory<T>> part)
    {
        var (joined, start) = (new T[sets.Sum(set => part(set).Length)], 0);
        foreach (var set in sets)
        {
            part(set).CopyTo(joined.AsMemory(start));
            start += part(set).Length;
        }

        return joined;
    }
}

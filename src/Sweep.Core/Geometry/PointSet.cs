namespace Sweep.Core.Geometry;

/// <summary>Points with each coordinate in an array of its own, as vector instructions want them. Immutable.</summary>
internal class PointSet(ReadOnlyMemory<double> x, ReadOnlyMemory<double> y)
{
    public ReadOnlyMemory<double> X { get; } = x;

    public ReadOnlyMemory<double> Y { get; } = y;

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

    /// <summary>A view of consecutive points.</summary>
    public virtual PointSet Slice(int start, int count) => new(X.Slice(start, count), Y.Slice(start, count));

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

using Sweep.Core.Geometry;
using Sweep.Modeling.Forms;

namespace Sweep.Core.Problems;

/// <summary>Points described by a rule: a grid, a line, a circle or a list. None is made until it is asked for.</summary>
/// <param name="Count">How many there are.</param>
/// <param name="PointAt">The point with an index, given the box that a grid covers by default.</param>
internal sealed record PointPattern(long Count, Func<int, Box, Point> PointAt)
{
    private const int GridCount = 41, PathCount = 101, CircleCount = 120;

    /// <summary>A <c>grid</c>, a <c>line</c>, a <c>circle</c>, or a plain list of points.</summary>
    public static Form<PointPattern> Written { get; } = MakeForm();

    /// <summary>True when the user gave each point, so that one outside the region is a mistake.</summary>
    public bool IsList { get; private init; }

    public static PointPattern List(params IReadOnlyList<Point> points) =>
        new(points.Count, (i, _) => points[i]) { IsList = true };

    /// <summary>Equally spaced points that include both ends.</summary>
    public static PointPattern Line(Point from, Point to, int count) =>
        new(count, (i, _) => new Point(Between(from.X, to.X, i, count), Between(from.Y, to.Y, i, count)));

    /// <summary>Equally spaced points, counter-clockwise from the angle 0.</summary>
    public static PointPattern Circle(double radius, Point centre, int count) =>
        new(count, (i, _) => centre + radius * Point.Direction(Math.Tau * i / count));

    /// <summary>Rows of points; x varies fastest. A range that is left out is the region's.</summary>
    public static PointPattern Grid(IReadOnlyList<double>? x, IReadOnlyList<double>? y, int across, int up) => new(
        (long)across * up,
        (i, box) => new Point(
            Between(x?[0] ?? box.Left, x?[1] ?? box.Right, i % across, across),
            Between(y?[0] ?? box.Bottom, y?[1] ?? box.Top, i / across, up)));

    /// <summary>
    /// All the points, inside the region or not. The caller has checked that <see cref="Count"/> fits in memory.
    /// </summary>
    public Point[] Points(Box view)
    {
        var points = new Point[Count];
        for (int i = 0; i < points.Length; i++)
        {
            points[i] = PointAt(i, view);
        }

        return points;
    }

    private static double Between(double first, double last, int index, int count) =>
        count == 1 ? (first + last) / 2 : index == count - 1 ? last : first + (last - first) * index / (count - 1);

    private static Form<PointPattern> MakeForm()
    {
        Key<IReadOnlyList<double>> Range(string name) =>
            new(name, Form.List(Form.Number, 2, 2), $"The range of {name}.") { DefaultRule = "that of the region" };
        Key<int> Count(int usual) => new("count", Form.Count(1), "The number of points.") { Default = usual };
        Key<Point> End(string name, string meaning) => new(name, ShapeForms.Point, meaning) { Required = true };

        var (x, y, from, to) = (Range("x"), Range("y"), End("from", "The first point."), End("to", "The last point."));
        var (along, around) = (Count(PathCount), Count(CircleCount));
        var counts = new Key<(int Across, int Up)>(
            "count",
            Form.Either(Form.Count(1).Select(n => (n, n)), Form.List(Form.Count(1), 2, 2).Select(n => (n[0], n[1]))),
            "Points each way: n, or [nx, ny].")
        {
            Default = (GridCount, GridCount),
            DefaultRule = $"{GridCount}",
        };
        var grid = Form.Mapping(
            [x, y, counts], given => Grid(given.Find(x), given.Find(y), given.Get(counts).Across, given.Get(counts).Up));
        var line = Form.Mapping([from, to, along], given => Line(given.Get(from), given.Get(to), given.Get(along)));
        var circle = Form.Mapping(
            [ShapeForms.Radius, ShapeForms.Centre, around],
            given => Circle(given.Get(ShapeForms.Radius), given.Get(ShapeForms.Centre), given.Get(around)));
        Key<PointPattern>[] kinds =
        [
            new("grid", grid, "A rectangular grid of points."),
            new("line", line, "Points along a line, with both ends."),
            new("circle", circle, "Points round a circle."),
        ];
        return Form.Either(
            Form.Mapping(kinds, given => given.Get(kinds.First(given.Has)), KeyRule.OneOf(kinds)),
            Form.List(ShapeForms.Point, 1).Select(List));
    }
}

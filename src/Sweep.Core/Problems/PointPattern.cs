using Sweep.Core.Geometry;
using Sweep.Modeling.Forms;

namespace Sweep.Core.Problems;

/// <summary>Points described by a rule: a grid, a line, a circle or a list. None is made until it is asked for.</summary>
/// <param name="Count">How many there are.</param>
/// <param name="PointAt">The point with an index, given the corners of the box that a grid covers by default.</param>
internal sealed record PointPattern(long Count, Func<int, (Coordinates Low, Coordinates High), Coordinates> PointAt)
{
    private const int GridCount = 41, PathCount = 101, CircleCount = 120;

    /// <summary>A <c>grid</c>, a <c>line</c>, a <c>circle</c>, or a plain list of points.</summary>
    public static Form<PointPattern> Written { get; } = MakeForm();

    /// <summary>True when the user gave each point, so that one outside the region is a mistake.</summary>
    public bool IsList { get; private init; }

    /// <summary>Points that show how many coordinates the user wrote, which must suit the region.</summary>
    public IReadOnlyList<Coordinates> Given { get; private init; } = [];

    public static PointPattern List(params IReadOnlyList<Coordinates> points) =>
        new(points.Count, (i, _) => points[i]) { IsList = true, Given = points };

    /// <summary>Equally spaced points that include both ends.</summary>
    public static PointPattern Line(Coordinates from, Coordinates to, int count) => new(count, (i, _) => new Coordinates(
        Between(from.X, to.X, i, count), Between(from.Y, to.Y, i, count), from.Z is { } z ? Between(z, to.Z ?? z, i, count) : null))
    {
        Given = [from, to],
    };

    /// <summary>Equally spaced points, counter-clockwise from the angle 0. In space they are level with the centre.</summary>
    public static PointPattern Circle(double radius, Coordinates centre, int count) => new(count, (i, view) =>
    {
        var (x, y) = centre.InPlane + radius * Point.Direction(Math.Tau * i / count);
        return new Coordinates(x, y, centre.Z ?? (view.Low.Z is null ? null : 0));
    });

    /// <summary>Rows of points; x varies fastest, and z slowest. A range that is left out is the region's.</summary>
    public static PointPattern Grid(
        IReadOnlyList<double>? x, IReadOnlyList<double>? y, int across, int up, IReadOnlyList<double>? z = null, int layers = 1) => new(
        (long)Math.Min((double)across * up * layers, long.MaxValue / 2),
        (i, view) => new Coordinates(
            Between(x?[0] ?? view.Low.X, x?[^1] ?? view.High.X, i % across, across),
            Between(y?[0] ?? view.Low.Y, y?[^1] ?? view.High.Y, i / across % up, up),
            (z?[0] ?? view.Low.Z, z?[^1] ?? view.High.Z) is ({ } low, { } high) ? Between(low, high, i / across / up, layers)
                : layers > 1 ? 0 : null));

    /// <summary>
    /// All the points, inside the region or not. The caller has checked that <see cref="Count"/> fits in memory.
    /// </summary>
    public Coordinates[] Points((Coordinates Low, Coordinates High) view)
    {
        var points = new Coordinates[Count];
        for (int i = 0; i < points.Length; i++)
        {
            points[i] = PointAt(i, view);
        }

        return points;
    }

    /// <summary>All the points of a pattern in the plane, given the box that a grid covers by default.</summary>
    [System.Runtime.CompilerServices.OverloadResolutionPriority(1)]
    public Point[] Points(Box view) =>
        Array.ConvertAll(Points((new(view.Left, view.Bottom), new(view.Right, view.Top))), point => point.InPlane);

    private static double Between(double first, double last, int index, int count) =>
        count == 1 ? (first + last) / 2 : index == count - 1 ? last : first + (last - first) * index / (count - 1);

    private static Form<PointPattern> MakeForm()
    {
        Key<int> Count(int usual) => new("count", Form.Count(1), "The number of points.") { Default = usual };
        Key<Coordinates> End(string name, string meaning) => new(name, ShapeForms.Coordinates, meaning) { Required = true };

        var (from, to) = (End("from", "The first point."), End("to", "The last point."));
        var (along, around) = (Count(PathCount), Count(CircleCount));
        var centre = new Key<Coordinates>("centre", ShapeForms.Coordinates, "The centre.")
        {
            Aliases = ["center"],
            Default = default,
            DefaultRule = "the origin",
        };
        var line = Form.Mapping([from, to, along], given => Line(given.Get(from), given.Get(to), given.Get(along)));
        var circle = Form.Mapping(
            [ShapeForms.Radius, centre, around], given => Circle(given.Get(ShapeForms.Radius), given.Get(centre), given.Get(around)));
        Key<PointPattern>[] kinds =
        [
            new("grid", GridForm(), "A rectangular grid of points."),
            new("line", line, "Points along a line, with both ends."),
            new("circle", circle, "Points round a circle."),
        ];
        return Form.Either(
            Form.Mapping(kinds, given => given.Get(kinds.First(given.Has)), KeyRule.OneOf(kinds)),
            Form.List(ShapeForms.Coordinates, 1).Select(List));
    }

    private static Form<PointPattern> GridForm()
    {
        var range = Form.Either(Form.List(Form.Number, 2, 2), Form.Number.Select<IReadOnlyList<double>>(value => [value]));
        Key<IReadOnlyList<double>> Range(string name, string usual) =>
            new(name, range, $"The range of {name}, or its one value.") { DefaultRule = usual };

        var (x, y, z) = (Range("x", "that of the region"), Range("y", "that of the region"), Range("z", "in space, the region's middle"));
        var counts = new Key<IReadOnlyList<int>>(
            "count",
            Form.Either(Form.Count(1).Select<IReadOnlyList<int>>(n => [n]), Form.List(Form.Count(1), 2, 3)),
            "Points each way: n, or a list with a number for each range.")
        {
            Default = [GridCount],
            DefaultRule = $"{GridCount}",
        };
        return Form.Mapping([x, y, z, counts], given =>
        {
            var asked = given.Get(counts);
            bool[] varies = [given.Find(x) is not [_], given.Find(y) is not [_], given.Find(z) is [_, _]];
            int Along(int axis) => asked.Count == 3 ? asked[axis]
                : varies[axis] ? asked[Math.Min(varies.Take(axis).Count(earlier => earlier), asked.Count - 1)] : 1;
            return Grid(given.Find(x), given.Find(y), Along(0), Along(1), given.Find(z), Along(2));
        });
    }
}

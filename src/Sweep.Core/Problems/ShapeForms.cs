using Sweep.Core.Geometry;
using Sweep.Modeling.Forms;

namespace Sweep.Core.Problems;

/// <summary>How points and shapes are written in a study.</summary>
internal static class ShapeForms
{
    /// <summary><c>[x, y]</c>.</summary>
    public static readonly Form<Point> Point = Form.List(Form.Number, 2, 2).Select(pair => new Point(pair[0], pair[1]));

    /// <summary><c>[x, y]</c>, or in space <c>[x, y, z]</c>.</summary>
    public static readonly Form<Coordinates> Coordinates =
        Form.List(Form.Number, 2, 3).Select(given => new Coordinates(given[0], given[1], given.Count == 3 ? given[2] : null));

    public static readonly Key<Point> Centre = new("centre", Point, "The centre, [x, y].")
    {
        Aliases = ["center"],
        Default = default,
        DefaultRule = "the origin",
    };

    public static readonly Key<double> Radius = new("radius", Form.Positive, "The radius.") { Required = true };

    /// <summary>One key for each shape. A boundary has exactly one of them.</summary>
    public static readonly IReadOnlyList<Key<Curve>> Keys =
    [
        new("circle", CircleForm(), "A circle."),
        new("ellipse", EllipseForm(), "An ellipse."),
        new("rectangle", RectangleForm(), "A rectangle with its sides along the axes."),
        new("polygon", Form.List(Point, 3).Select<Curve>(vertices => new Polygon(vertices)), "Vertices, in either direction."),
        new("polar", PolarForm(), "A curve given by its radius about a centre."),
        new("curve", CurveForm(mayHaveCusps: false), "A closed curve given by x and y, for s from 0 to 2π."),
    ];

    /// <summary>The same, for an equation with a method that needs no normals: there a <c>curve</c> may have cusps.</summary>
    public static readonly IReadOnlyList<Key<Curve>> KeysWithCusps =
        [.. Keys.Select(key => key.Name == "curve" ? new(key.Name, CurveForm(mayHaveCusps: true), key.Meaning) : key)];

    public static KeyRule Rule { get; } = KeyRule.OneOf(Keys);

    /// <summary>The shape in a mapping that has <see cref="Keys"/> and <see cref="Rule"/>.</summary>
    public static Curve Read(Section section) => section.Get(Keys.First(section.Has));

    private static Form<Curve> CircleForm() =>
        Form.Mapping<Curve>([Radius, Centre], given => new Circle(given.Get(Radius), given.Get(Centre)));

    private static Form<Curve> EllipseForm()
    {
        var axes = new Key<IReadOnlyList<double>>("semi_axes", Form.List(Form.Positive, 2, 2), "The semi-axes, [a, b].")
        {
            Required = true,
        };
        var angle = new Key<double>("angle", Form.Number, "From the x axis to the first semi-axis, in radians.") { Default = 0 };
        return Form.Mapping<Curve>(
            [axes, Centre, angle],
            given => new Ellipse(given.Get(axes)[0], given.Get(axes)[1], given.Get(Centre), given.Get(angle)));
    }

    private static Form<Curve> RectangleForm()
    {
        var x = new Key<IReadOnlyList<double>>("x", Form.List(Form.Number, 2, 2), "[left, right].") { Required = true };
        var y = new Key<IReadOnlyList<double>>("y", Form.List(Form.Number, 2, 2), "[bottom, top].") { Required = true };
        return Form.Mapping<Curve>(
            [x, y], given => Polygon.Rectangle(given.Get(x)[0], given.Get(x)[1], given.Get(y)[0], given.Get(y)[1]));
    }

    private static Form<Curve> PolarForm()
    {
        var radius = new Key<FieldFormula>("radius", Form.Field("theta"), "A formula of theta, the angle about the centre.")
        {
            Required = true,
        };
        return Form.Mapping<Curve>([radius, Centre], given => new PolarCurve(given.Get(radius), given.Get(Centre)));
    }

    private static Form<Curve> CurveForm(bool mayHaveCusps)
    {
        var x = new Key<FieldFormula>("x", Form.Field("s"), "x, a formula of s.") { Required = true };
        var y = new Key<FieldFormula>("y", Form.Field("s"), "y, a formula of s.") { Required = true };
        return Form.Mapping<Curve>([x, y], given => new ParametricCurve(given.Get(x), given.Get(y), mayHaveCusps));
    }
}

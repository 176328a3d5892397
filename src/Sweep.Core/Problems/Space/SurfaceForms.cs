using Sweep.Core.Geometry;
using Sweep.Core.Geometry.Space;
using Sweep.Modeling.Forms;

namespace Sweep.Core.Problems.Space;

/// <summary>How the shapes of space are written in a study.</summary>
internal static class SurfaceForms
{
    private static readonly Key<Point3> Centre = new("centre", Triple(Form.Number), "The centre, [x, y, z].")
    {
        Aliases = ["center"],
        Default = default,
        DefaultRule = "the origin",
    };

    /// <summary>One key for each shape.</summary>
    public static IReadOnlyList<Key<Surface>> Keys { get; } =
    [
        new("sphere", SphereForm(), "A sphere."),
        new("ellipsoid", EllipsoidForm(), "An ellipsoid with its axes along x, y and z."),
        new("box", BoxForm(), "A box with its edges along the axes."),
    ];

    private static Form<Point3> Triple(Form<double> number) =>
        Form.List(number, 3, 3).Select(numbers => new Point3(numbers[0], numbers[1], numbers[2]));

    private static Form<Surface> SphereForm() => Form.Mapping<Surface>(
        [ShapeForms.Radius, Centre], given => Ellipsoid.Sphere(given.Get(ShapeForms.Radius), given.Get(Centre)));

    private static Form<Surface> EllipsoidForm()
    {
        var axes = new Key<Point3>("semi_axes", Triple(Form.Positive), "The semi-axes, [a, b, c].") { Required = true };
        return Form.Mapping<Surface>([axes, Centre], given => new Ellipsoid(given.Get(axes), given.Get(Centre)));
    }

    private static Form<Surface> BoxForm()
    {
        static Key<IReadOnlyList<double>> Range(string name, string meaning) =>
            new(name, Form.List(Form.Number, 2, 2), meaning) { Required = true };
        Key<IReadOnlyList<double>>[] ranges = [Range("x", "[left, right]."), Range("y", "[front, back]."), Range("z", "[bottom, top].")];
        return Form.Mapping<Surface>(
            ranges, given => new Cuboid(Point3.Of(axis => given.Get(ranges[axis])[0]), Point3.Of(axis => given.Get(ranges[axis])[1])));
    }
}

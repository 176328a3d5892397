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
        new("mesh", MeshForm(), "A closed mesh of quadrilaterals and triangles."),
        new("plane", PlaneForm(), "A level plane, as the outer boundary of all that lies below it."),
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

    private static Form<Surface> MeshForm()
    {
        var vertices = new Key<IReadOnlyList<Point3>>("vertices", Form.List(Triple(Form.Number), 4), "[x, y, z] for each vertex.")
        {
            Required = true,
        };
        var faces = new Key<IReadOnlyList<IReadOnlyList<int>>>(
            "faces", Form.List(Form.List(Form.Count(1), 3, 4), 4), "The vertices of each face in order, numbered from 1.")
        {
            Required = true,
        };
        return Form.Mapping<Surface>([vertices, faces], given => new Polyhedron(given.Get(vertices), given.Get(faces)));
    }

    // The plane has no size until a method truncates it.
    private static Form<Surface> PlaneForm()
    {
        var height = new Key<double>("z", Form.Number, "Its height.") { Default = 0 };
        return Form.Mapping<Surface>(
            [height, ShapeForms.Centre],
            given => new Sheet(new(given.Get(ShapeForms.Centre).X, given.Get(ShapeForms.Centre).Y, given.Get(height)), new Point(1, 1)));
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

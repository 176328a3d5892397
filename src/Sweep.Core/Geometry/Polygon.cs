using Sweep.Modeling;

namespace Sweep.Core.Geometry;

/// <summary>A polygon in either direction. Side 0 leaves vertex 0, and s is proportional to the length from there.</summary>
internal sealed class Polygon : Curve
{
    private readonly Polyline sides;
    private readonly double[] corners;

    /// <param name="vertices">The corners in order. The first may be repeated at the end, and three may lie on a line.</param>
    public Polygon(params IReadOnlyList<Point> vertices)
        : this(vertices, "polygon")
    {
    }

    private Polygon(IReadOnlyList<Point> vertices, string kind)
    {
        Kind = kind;
        Vertices = [.. RepeatsItsStart(vertices) ? vertices.SkipLast(1) : vertices];
        if (Vertices.Count < 3)
        {
            throw Fault("the polygon has fewer than 3 vertices", "List its corners in order: [[x, y], [x, y], [x, y], ...].");
        }

        sides = new Polyline([.. Vertices, Vertices[0]]);
        var lengths = new double[sides.Count + 1];
        for (int side = 0; side < sides.Count; side++)
        {
            lengths[side + 1] = lengths[side] + sides[side].Length;
        }

        Length = lengths[^1];
        corners = Array.ConvertAll(lengths, length => Math.Tau * (length / Length));
        Orientation = sides.SignedArea < 0 ? -1 : 1;
        RequireSoundSize();
        RequireSimple();
    }

    public IReadOnlyList<Point> Vertices { get; }

    /// <summary>The value of s at each vertex, and then 2π.</summary>
    public IReadOnlyList<double> Corners => corners;

    public override string Kind { get; }

    public override int Orientation { get; }

    public override double Length { get; }

    public override int FewestNodes => sides.Count;

    /// <summary>Its sides are the bottom, the right, the top and the left, in that order.</summary>
    public static Polygon Rectangle(double left, double right, double bottom, double top)
    {
        (left, right, bottom, top) = (Math.Min(left, right), Math.Max(left, right), Math.Min(bottom, top), Math.Max(bottom, top));
        return left < right && bottom < top
            ? new([new(left, bottom), new(right, bottom), new(right, top), new(left, top)], "rectangle")
            : throw new ProblemException("the rectangle has no area", "Give `x` and `y` two different ends each.")
            {
                Subject = "rectangle",
                DecidedBy = ["rectangle"],
            };
    }

    public Segment Side(int side) => sides[side];

    /// <summary>The unit normal of a side, out of the polygon.</summary>
    public Point Normal(int side) => Orientation / sides[side].Length * (sides[side].To - sides[side].From).TurnedRight;

    public override int SideAt(double s) => Angle.RangeOf(s, corners);

    public override Point[] Trace(double[] s, int derivative = 0) => Array.ConvertAll(s, parameter =>
    {
        int side = SideAt(parameter);
        double width = corners[side + 1] - corners[side];
        double along = Angle.Wrap(parameter) - corners[side];
        return derivative switch
        {
            // Just short of 2π counts as the start of side 0.
            0 => sides[side].At(along > width + Math.PI / 2 ? 0 : Math.Max(along / width, 0)),
            1 => (sides[side].To - sides[side].From) / width,
            _ => default,
        };
    });

    /// <summary>
    /// The midpoints of equal pieces of each side. The sides share the nodes by length, and each has at least one.
    /// </summary>
    public override (double[] S, double[] Steps) Divide(int count)
    {
        if (count < sides.Count)
        {
            throw new ProblemException(
                $"{Prose.Count(count, "point")} cannot cover the {sides.Count} sides of the {Kind}",
                "Use at least one for each side.")
            {
                Subject = "points",
                DecidedBy = ["points"],
            };
        }

        var (s, steps, node) = (new double[count], new double[count], 0);
        foreach (var (side, share) in sides.Share(count).Index())
        {
            double step = (corners[side + 1] - corners[side]) / share;
            for (int i = 0; i < share; i++, node++)
            {
                (s[node], steps[node]) = (corners[side] + (i + 0.5) * step, step);
            }
        }

        return (s, steps);
    }

    protected override Chords MakeChords() => new(sides, corners, 0);

    private static bool RepeatsItsStart(IReadOnlyList<Point> vertices) =>
        vertices.Count > 1 && (vertices[^1] - vertices[0]).Length <= 1e-12 * (vertices[1] - vertices[0]).Length;

    private void RequireSimple()
    {
        for (int side = 0; side < sides.Count; side++)
        {
            if (sides[side].Length <= 10 * Tolerance)
            {
                throw Fault(
                    $"vertices {side + 1} and {(side + 1) % sides.Count + 1} of the {Kind} coincide at {Vertices[side]}",
                    "Remove one, or move them apart.");
            }
        }

        if (sides.FindSelfContact(Tolerance) is var (first, second))
        {
            throw Fault(
                $"sides {first + 1} and {second + 1} of the {Kind} cross or touch",
                "List the vertices in order round the boundary.");
        }

        if (Math.Abs(sides.SignedArea) <= Tolerance * Size)
        {
            throw Fault($"the {Kind} has no area", "Move a vertex off the line through the others.");
        }
    }
}

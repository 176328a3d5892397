using Sweep.Numerics;

namespace Sweep.Core.Geometry.Space;

/// <summary>A box with its edges along the axes. Faces 2k and 2k + 1 are the low and the high one across axis k.</summary>
internal sealed class Cuboid : Surface
{
    public static readonly IReadOnlyList<string> FaceNames = ["left", "right", "front", "back", "bottom", "top"];

    private const int GaussPoints = 28;

    /// <summary>Takes two opposite corners.</summary>
    public Cuboid(Point3 corner, Point3 opposite)
    {
        (Centre, HalfSides) = ((corner + opposite) / 2, Point3.Of(axis => Math.Abs(opposite[axis] - corner[axis]) / 2));
        RequireSoundSize();
    }

    public override string Kind => "box";

    public override Point3 Centre { get; }

    public override Point3 HalfSides { get; }

    public override double Area => 8 * (HalfSides.X * HalfSides.Y + HalfSides.Y * HalfSides.Z + HalfSides.Z * HalfSides.X);

    public override IReadOnlyList<string> Sides => FaceNames;

    public override double Depth(Point3 point) => Gaps(point).Least;

    public override Point3 Onto(Point3 point)
    {
        Point3 gaps = Gaps(point);
        return Point3.Of(axis => gaps[axis] < 0 || gaps[axis] == gaps.Least
            ? Centre[axis] + Math.CopySign(HalfSides[axis], point[axis] - Centre[axis])
            : point[axis]);
    }

    public override Patch[] Divide(int count) => Midpoints(HalfSides, Pieces(count));

    public override Patch[] Between(int count) => Midpoints(HalfSides, Array.ConvertAll(Pieces(count), pieces => 2 * pieces));

    public override Patch[] Quadrature()
    {
        var rule = GaussLegendre.Rule(GaussPoints);
        return Cover(HalfSides, _ => [.. rule.Nodes.ToArray().Zip(rule.Weights.ToArray())]);
    }

    /// <summary>The faces move and extend to meet, since gaps at the edges would cost digits.</summary>
    public override Point3[] Offset(int count, double distance) =>
        Array.ConvertAll(Midpoints(Point3.Of(axis => HalfSides[axis] + distance), Pieces(count)), patch => patch.Point);

    /// <summary>Into how many pieces to cut each axis, for the squarest panels that number at most this many, or else 6.</summary>
    public int[] Pieces(int count)
    {
        for (int[] pieces = [1, 1, 1]; ;)
        {
            // Axes that tie are cut together, which keeps a cube's symmetry.
            var widths = Point3.Of(axis => HalfSides[axis] / (pieces[axis] + 0.5));
            int[] finer = [.. pieces.Select((along, axis) => widths[axis] > (1 - 1e-6) * widths.Greatest ? along + 1 : along)];
            if (2 * ((long)finer[0] * finer[1] + (long)finer[1] * finer[2] + (long)finer[2] * finer[0]) > count)
            {
                return pieces;
            }

            pieces = finer;
        }
    }

    /// <summary>Equal panels on each face, given the pieces along each axis.</summary>
    public Panel[] Panels(int[] pieces) => [.. Enumerable.Range(0, FaceNames.Count).SelectMany(side =>
    {
        // The two axes of a low face change places, so that its corners too run counter-clockwise from outside.
        int axis = side / 2, first = (axis + 2 - side % 2) % 3, second = (axis + 1 + side % 2) % 3;
        Point3 Corner(int u, int v) =>
            Centre + ((side % 2 * 2 - 1) * Point3.Along(axis) + u * Point3.Along(first) + v * Point3.Along(second)).Times(HalfSides);
        return new Panel(Corner(-1, -1), Corner(1, -1), Corner(1, 1), Corner(-1, 1), side).Cut(pieces[first], pieces[second]);
    })];

    private Point3 Gaps(Point3 point) => Point3.Of(axis => HalfSides[axis] - Math.Abs(point[axis] - Centre[axis]));

    private Patch[] Midpoints(Point3 half, int[] pieces) => Cover(
        half, axis => [.. Enumerable.Range(0, pieces[axis]).Select(i => ((2.0 * i + 1) / pieces[axis] - 1, 2.0 / pieces[axis]))]);

    /// <summary>On each face, the product of a rule on [-1, 1] for each of its two axes.</summary>
    private Patch[] Cover(Point3 half, Func<int, (double At, double Weight)[]> rule) =>
    [
        .. from side in Enumerable.Range(0, FaceNames.Count)
           let first = (side / 2 + 1) % 3
           let second = (side / 2 + 2) % 3
           let normal = (side % 2 * 2 - 1) * Point3.Along(side / 2)
           from u in rule(first)
           from v in rule(second)
           let unit = normal + u.At * Point3.Along(first) + v.At * Point3.Along(second)
           select new Patch(Centre + unit.Times(half), normal, u.Weight * v.Weight * half[first] * half[second], side),
    ];
}

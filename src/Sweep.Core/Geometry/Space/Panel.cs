using Sweep.Numerics;

namespace Sweep.Core.Geometry.Space;

/// <summary>
/// A bilinear quadrilateral over 0 ≤ u, v ≤ 1. Its corners run counter-clockwise, seen from outside the solid; a triangle repeats one.
/// </summary>
internal readonly record struct Panel(Point3 A, Point3 B, Point3 C, Point3 D, int Side = 0)
{
    public Point3 Centre => (A + B + C + D) / 4;

    /// <summary>Half the cross product of the diagonals: the normal, times the area.</summary>
    public Point3 VectorArea => (C - A).Cross(D - B) / 2;

    /// <summary>The longer diagonal.</summary>
    public double Width => Math.Max((C - A).Length, (D - B).Length);

    public Point3 this[int corner] => corner switch { 0 => A, 1 => B, 2 => C, _ => D };

    /// <summary>The shape function of a corner.</summary>
    public static double Shape(int corner, double u, double v) => (corner is 1 or 2 ? u : 1 - u) * (corner >= 2 ? v : 1 - v);

    /// <summary>The product of two Gauss rules on the unit square.</summary>
    public static (double U, double V, double Weight)[] Rule(int count)
    {
        var line = GaussLegendre.Rule(count).Nodes.ToArray().Zip(GaussLegendre.Rule(count).Weights.ToArray()).ToList();
        return [.. from u in line from v in line select ((1 + u.First) / 2, (1 + v.First) / 2, u.Second * v.Second / 4)];
    }

    public Point3 At(double u, double v) => A + u * (B - A) + v * AlongV(u);

    public Point3 AlongU(double v) => (1 - v) * (B - A) + v * (C - D);

    public Point3 AlongV(double u) => (1 - u) * (D - A) + u * (C - B);

    /// <summary>The point at (u, v), standing for a part of the unit square.</summary>
    public Patch Patch(double u, double v, double weight)
    {
        Point3 normal = AlongU(v).Cross(AlongV(u));
        return new(At(u, v), normal.Unit, weight * normal.Length, Side);
    }

    /// <summary>Cuts it into equal parts.</summary>
    public IEnumerable<Panel> Cut(int alongU, int alongV)
    {
        var whole = this;
        Point3 Corner(int i, int j) => whole.At((double)i / alongU, (double)j / alongV);
        return from j in Enumerable.Range(0, alongV)
               from i in Enumerable.Range(0, alongU)
               select new Panel(Corner(i, j), Corner(i + 1, j), Corner(i + 1, j + 1), Corner(i, j + 1), whole.Side);
    }

    public Panel Moved(Func<Point3, Point3> move) => new(move(A), move(B), move(C), move(D), Side);

    /// <summary>The place nearest to a point, by turns along u and along v, on each of which the panel is straight.</summary>
    public (double U, double V) Nearest(Point3 point)
    {
        static double Fraction(Point3 offset, Point3 along) =>
            along.Dot(along) > 0 ? Math.Clamp(offset.Dot(along) / along.Dot(along), 0, 1) : 0.5;
        double u = 0.5, v = 0.5, change = 1;
        for (int turn = 0; turn < 200 && change > 1e-12; turn++)
        {
            double before = v;
            u = Fraction(point - At(0, v), AlongU(v));
            v = Fraction(point - At(u, 0), AlongV(u));
            change = Math.Abs(v - before);
        }

        return (u, v);
    }
}

using Sweep.Numerics;

namespace Sweep.Core.Geometry;

/// <summary>Points of a boundary, in the order of s, with all that a method needs to know there. Immutable.</summary>
internal sealed class Nodes(ReadOnlyMemory<double> x, ReadOnlyMemory<double> y) : PointSet(x, y)
{
    /// <summary>How many fresh points lie between two nodes.</summary>
    public const int FreshPerGap = 4;

    /// <summary>About how many doubles a node and its fresh points take, for <c>Workspace.Require</c>.</summary>
    public const int Footprint = 16 * (1 + FreshPerGap);

    /// <summary>With <see cref="NormalY"/>, the unit normal out of the region, and so into a hole, inclusion or body.</summary>
    public required ReadOnlyMemory<double> NormalX { get; init; }

    public required ReadOnlyMemory<double> NormalY { get; init; }

    /// <summary>Empty in the plane.</summary>
    public ReadOnlyMemory<double> NormalZ { get; init; }

    /// <summary>
    /// The arc length that each node stands for: the trapezoid rule on a curve, the midpoint rule on a polygon. In space, the area.
    /// </summary>
    public required ReadOnlyMemory<double> Weights { get; init; }

    /// <summary>The divergence of the normal: 1/R on a disc's rim, -1/R on a round hole, 0 on a straight side. Empty in space.</summary>
    public required ReadOnlyMemory<double> Curvature { get; init; }

    /// <summary>The curve's own parameter, from 0 up to 2π.</summary>
    public required ReadOnlyMemory<double> S { get; init; }

    /// <summary>The side of a polygon, from 0; always 0 on a smooth curve.</summary>
    public required ReadOnlyMemory<int> Side { get; init; }

    /// <summary>
    /// The distance from each node to the nearest corner at which sources cluster; empty if they do not. Derivatives grow like its
    /// inverse, so a condition on them is weighted by it.
    /// </summary>
    public ReadOnlyMemory<double> CornerDistance { get; private init; }

    /// <summary>Nodes at equal steps of s on a smooth curve, and at the midpoints of equal pieces of a polygon's sides.</summary>
    public static Nodes On(Curve curve, int count, bool regionIsInside)
    {
        var (s, steps) = curve.Divide(count);
        return At(curve, s, steps, regionIsInside);
    }

    /// <summary>Nodes at any values of s, each standing for a step of s.</summary>
    public static Nodes At(Curve curve, double[] s, double[] steps, bool regionIsInside, IReadOnlyList<Point>? corners = null)
    {
        var (points, velocities, accelerations) = (PointSet.Of(curve.Trace(s)), curve.Trace(s, 1), curve.Trace(s, 2));
        double[] normalX = new double[s.Length], normalY = new double[s.Length];
        double[] weights = new double[s.Length], curvature = new double[s.Length];
        int sign = regionIsInside ? curve.Orientation : -curve.Orientation;
        for (int i = 0; i < s.Length; i++)
        {
            double speed = velocities[i].Length;
            Point tangent = velocities[i] / speed;
            (normalX[i], normalY[i]) = sign * tangent.TurnedRight;
            weights[i] = speed * steps[i];
            curvature[i] = sign * tangent.Cross(accelerations[i]) / (speed * speed);
        }

        return new Nodes(points.X, points.Y)
        {
            NormalX = normalX,
            NormalY = normalY,
            Weights = weights,
            Curvature = curvature,
            S = s,
            Side = Array.ConvertAll(s, curve.SideAt),
            CornerDistance = corners is not [_, ..] ? default(ReadOnlyMemory<double>) : Enumerable.Range(0, s.Length)
                .Select(i => curve.Rounding + corners.Min(corner => (points[i] - corner).Length)).ToArray(),
        };
    }

    /// <summary>The nodes of several boundaries, one after another.</summary>
    public static Nodes Join(IReadOnlyList<Nodes> sets) => new(Join(sets, n => n.X), Join(sets, n => n.Y))
    {
        NormalX = Join(sets, nodes => nodes.NormalX),
        NormalY = Join(sets, nodes => nodes.NormalY),
        Z = Join(sets, nodes => nodes.Z),
        NormalZ = Join(sets, nodes => nodes.NormalZ),
        Weights = Join(sets, nodes => nodes.Weights),
        Curvature = Join(sets, nodes => nodes.Curvature),
        S = Join(sets, nodes => nodes.S),
        Side = Join(sets, nodes => nodes.Side),
    };

    public Point Normal(int index) => new(NormalX.Span[index], NormalY.Span[index]);

    public Point3 NormalInSpace(int index) => new(NormalX.Span[index], NormalY.Span[index], NormalZ.IsEmpty ? 0 : NormalZ.Span[index]);

    /// <summary>∂u/∂n at one node, from a table whose columns are u and its derivatives along the axes.</summary>
    public double NormalSlope(Matrix table, int index) => NormalZ.IsEmpty
        ? Normal(index).Dot(new(table[index, 1], table[index, 2]))
        : NormalInSpace(index).Dot(new(table[index, 1], table[index, 2], table[index, 3]));

    public override Nodes Slice(int start, int count) => count == Count ? this : new(X.Slice(start, count), Y.Slice(start, count))
    {
        NormalX = NormalX.Slice(start, count),
        NormalY = NormalY.Slice(start, count),
        Z = Part(Z, start, count),
        NormalZ = Part(NormalZ, start, count),
        Weights = Weights.Slice(start, count),
        Curvature = Part(Curvature, start, count),
        S = S.Slice(start, count),
        Side = Side.Slice(start, count),
        CornerDistance = CornerDistance.IsEmpty ? default : CornerDistance.Slice(start, count),
    };
}

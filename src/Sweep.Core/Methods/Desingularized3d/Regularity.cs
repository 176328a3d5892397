using Sweep.Core.Geometry;
using Sweep.Core.Geometry.Space;
using Sweep.Core.Problems;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Desingularized3d;

/// <summary>Finds out whether a known field is regular beyond a region's boundary, from its values on the boundary.</summary>
internal static class Regularity
{
    private static readonly Point3[] Directions = [new(0.6, 0.48, 0.64), new(-0.8, 0.36, 0.48), new(0, -0.6, 0.8)];

    /// <summary>True if, at a few points p beyond each surface, ∮ (q/r - u ∂(1/r)/∂n) over it is -4π u(p).</summary>
    public static bool Holds(KnownField known, SpaceRegion region) => region.Shells.All(shell =>
    {
        Nodes nodes = shell.Quadrature;
        Matrix table = known.Tabulate(nodes);
        var points = PointSet.InSpace(Array.ConvertAll(Directions, direction => shell switch
        {
            { Surface: Sheet sheet } => sheet.Middle + 0.5 * sheet.HalfSides.Z * direction,
            { Role: Role.Outer } => shell.Surface.Centre + 1.5 * shell.Surface.Reach * direction,
            _ => shell.Surface.Inball.Centre + 0.3 * shell.Surface.Inball.Radius * direction,
        }));
        var values = new double[points.Count];
        known.Value.Compute(points, values, time: 0);

        // A truncated plane lacks a little of the integral.
        double allowed = (shell.Surface is Sheet ? 0.05 : 1e-3) * Vectors.LargestMagnitude(values);
        return double.IsFinite(allowed) && values.Index().All(at => allowed >= Math.Abs(at.Item + Enumerable.Range(0, nodes.Count).Sum(j =>
        {
            Point3 normal = nodes.NormalInSpace(j), away = points.At(at.Index).InSpace - nodes.At(j).InSpace;
            double slope = nodes.NormalSlope(table, j);
            return nodes.Weights.Span[j] * (slope - table[j, 0] * normal.Dot(away) / away.Dot(away)) / (4 * Math.PI * away.Length);
        })));
    });
}

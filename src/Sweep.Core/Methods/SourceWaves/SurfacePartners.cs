using System.Runtime.CompilerServices;
using Sweep.Core.Geometry;
using Sweep.Core.Geometry.Space;
using Sweep.Core.Methods.Desingularized3d;
using Sweep.Numerics;

namespace Sweep.Core.Methods.SourceWaves;

/// <summary>The partner of each node of a moving surface: along the normal, by a distance that follows the local mesh size.</summary>
internal sealed class SurfacePartners(WaveSettings settings, Basin basin)
{
    private readonly double[] areas = new double[basin.X.Length * basin.Y.Length];

    public Point3[] Places { get; } = new Point3[basin.X.Length * basin.Y.Length];

    /// <summary>At each node, the direction of the sum of its panels' unit normals. It points into the air.</summary>
    public Point3[] Normals { get; } = new Point3[basin.X.Length * basin.Y.Length];

    public double[] Distances { get; } = new double[basin.X.Length * basin.Y.Length];

    /// <summary>False if a panel has folded over.</summary>
    [MethodImpl(Compile.Hot)]
    public bool TryPlace(MovedSurface surface)
    {
        int across = basin.X.Length;
        Array.Clear(Normals);
        Array.Clear(areas);
        for (int node = 0; node + across < Places.Length; node++)
        {
            if (node % across == across - 1)
            {
                continue;
            }

            Panel panel = surface.PanelAt(node);
            if (!IsUpright(panel))
            {
                return false;
            }

            Point3 area = panel.VectorArea;
            foreach (int corner in (ReadOnlySpan<int>)[node, node + 1, node + across, node + across + 1])
            {
                (Normals[corner], areas[corner]) = (Normals[corner] + area.Unit, areas[corner] + area.Length);
            }
        }

        for (int node = 0; node < Places.Length; node++)
        {
            var (row, column) = Math.DivRem(node, across);
            int panels = (row == 0 || row == basin.Y.Length - 1 ? 1 : 2) * (column == 0 || column == across - 1 ? 1 : 2);
            Distances[node] = Partners.Distance(
                settings.SourceDistance, settings.LengthScale ?? basin.Depth, Math.Sqrt(areas[node] / panels), settings.DistanceExponent);
            Normals[node] = Normals[node].Unit;
            Places[node] = surface.Places[node] + Distances[node] * Normals[node];
        }

        return true;
    }

    /// <summary>Whether, seen from above, the panel still turns left at every corner.</summary>
    [MethodImpl(Compile.Inline)]
    private static bool IsUpright(Panel panel)
    {
        Point3 first = panel.B - panel.A, second = panel.C - panel.B, third = panel.D - panel.C, fourth = panel.A - panel.D;
        return first.Cross(second).Z > 0 && second.Cross(third).Z > 0 && third.Cross(fourth).Z > 0 && fourth.Cross(first).Z > 0;
    }
}

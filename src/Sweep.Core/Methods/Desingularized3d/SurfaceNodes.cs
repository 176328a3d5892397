using Sweep.Core.Geometry;
using Sweep.Core.Geometry.Space;

namespace Sweep.Core.Methods.Desingularized3d;

/// <summary>The nodes of one surface, with the local mesh size D at each.</summary>
/// <param name="Patches">The nodes.</param>
/// <param name="Sizes">D.</param>
/// <param name="Fresh">Points between the nodes, on the true surface.</param>
/// <param name="Mesh">The mesh whose vertices the nodes are; null for a cloud of points.</param>
internal sealed record SurfaceNodes(Patch[] Patches, double[] Sizes, Patch[] Fresh, QuadMesh? Mesh)
{
    public bool HasCreases { get; private init; }

    /// <param name="surface">The surface.</param>
    /// <param name="points">One count of nodes, or the panels along each axis.</param>
    /// <param name="settings">The settings.</param>
    public static SurfaceNodes On(Surface surface, IReadOnlyList<int> points, Desingularized3dSettings settings)
    {
        bool isDirect = settings.Formulation == Formulation.Direct;
        if (!isDirect && surface is Ellipsoid round && points is [var count])
        {
            return Cloud(settings.Symmetry ? EvenLattice(round, count) : round.Divide(count), round.Between(count));
        }

        QuadMesh mesh = MeshOf(surface, points, settings);
        Patch[] fresh = mesh.Centres(2);
        if (surface is Ellipsoid curved)
        {
            fresh = Array.ConvertAll(
                fresh, patch => curved.At((patch.Point - curved.Centre).Over(curved.HalfSides).Unit, 0) with { Area = patch.Area });
        }

        // A source must not stand over an edge, where there is no normal.
        var laid = !isDirect && mesh.HasCreases ? Cloud(mesh.Centres(1), fresh) : new(mesh.Vertices, mesh.Sizes, fresh, mesh);
        return laid with { HasCreases = mesh.HasCreases };
    }

    /// <summary>The normal averaged over a distance. Partners along it fan out round an edge, and leave no gap there.</summary>
    public Point3 SmoothedNormal(Patch node, double reach)
    {
        Point3 sum = default;
        foreach (var other in Patches)
        {
            // The far side of a thin plate would cancel this one.
            Point3 away = (other.Point - node.Point) / reach;
            sum += (other.Normal.Dot(node.Normal) > -0.9 ? other.Area * Math.Exp(-away.Dot(away)) : 0) * other.Normal;
        }

        return sum.Dot(node.Normal) > 0.3 * sum.Length ? sum.Unit : node.Normal;
    }

    /// <summary>About how many nodes <see cref="On"/> lays, without laying them.</summary>
    public static long Estimate(Surface surface, IReadOnlyList<int> points) => points switch
    {
        [var count] => Math.Max(count, (surface as Polyhedron)?.Mesh.Panels.Length ?? 0),
        _ when surface is Sheet => (long)points[0] * points[1],
        _ when surface is Polyhedron given => (long)points[0] * points[0] * given.Mesh.Panels.Length,
        _ => 2 * ((long)points[0] * points[1] + (long)points[1] * points[^1] + (long)points[^1] * points[0]),
    };

    private static SurfaceNodes Cloud(Patch[] patches, Patch[] fresh) =>
        new(patches, Array.ConvertAll(patches, patch => Math.Sqrt(patch.Area)), fresh, null);

    /// <summary>The lattice's half with y ≥ 0 and its image; for an ellipsoid at negative y, the image of the whole.</summary>
    private static Patch[] EvenLattice(Ellipsoid ellipsoid, int count)
    {
        Point3[] lattice = Ellipsoid.Lattice(count);
        var units = Math.Abs(ellipsoid.Centre.Y) <= ellipsoid.Tolerance
            ? lattice.Where(unit => unit.Y >= 0).Concat(lattice.Where(unit => unit.Y > 0).Select(Partners.Image))
            : ellipsoid.Centre.Y < 0 ? lattice.Select(Partners.Image) : lattice;
        return [.. units.Select(unit => ellipsoid.At(unit, 4 * Math.PI / count))];
    }

    private static QuadMesh MeshOf(Surface surface, IReadOnlyList<int> points, Desingularized3dSettings settings)
    {
        if (surface is Sheet sheet)
        {
            // With symmetry the counts are those of the half that is solved for.
            int halves = settings.Symmetry ? 2 : 1;
            var (alongX, alongY) = points is [var nodes]
                ? Squares(halves * sheet.HalfSides.X / sheet.HalfSides.Y, nodes)
                : (points[0], points[1]);
            return sheet.Mesh(alongX, halves * alongY, settings.MeshGrowth);
        }

        if (surface is Polyhedron given)
        {
            int cuts = points is [var most] ? given.Cuts(most) : points[0];
            return cuts == 1 ? given.Mesh : new(given.Refined(cuts));
        }

        var box = surface as Cuboid ?? new Cuboid(surface.Centre - surface.HalfSides, surface.Centre + surface.HalfSides);
        Panel[] panels = box.Panels(points is [var count] ? box.Pieces(count) : [points[0], points[1], points[^1]]);
        return surface is Cuboid ? new(panels)
            : new(Array.ConvertAll(panels, panel => panel.Moved(surface.Onto) with { Side = 0 }), isSmooth: true);
    }

    /// <summary>The most panels, nearly square, on a rectangle of this width over height that have at most so many vertices.</summary>
    public static (int AlongX, int AlongY) Squares(double aspect, int nodes)
    {
        int AlongX(int alongY) => (int)Math.Clamp(Math.Round(aspect * alongY), 1, nodes / 2 - 1);
        int rows = 1;
        while ((AlongX(rows + 1) + 1L) * (rows + 2) <= nodes)
        {
            rows++;
        }

        return (AlongX(rows), rows);
    }
}

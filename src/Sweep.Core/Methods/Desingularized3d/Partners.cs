using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Geometry.Space;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Space;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Desingularized3d;

/// <summary>The nodes of all surfaces, numbered in turn, and the partner of each: a distance L = l·ℓ·(D/ℓ)^α beyond it.</summary>
internal sealed class Partners
{
    // A plane should reach six or seven disturbance depths from its centre.
    private const double DepthPerExtent = 0.15;

    private static readonly string[] Deciders =
    [
        "points", "source_distance", "distance_exponent", "length_scale", "formulation", "extent", "mesh_growth", "symmetry",
        .. Region.ShapeKeys,
    ];

    /// <exception cref="ProblemException">A partner is in the domain, two coincide, or the shapes lack the symmetry.</exception>
    /// <exception cref="MemoryLimitException">The matrix would not fit.</exception>
    public Partners(SpaceDomain<ScalarCondition> domain, Desingularized3dSettings settings, Workspace workspace)
    {
        IReadOnlyList<int> Asked(OwnSettings own) => own.Points is { } count ? [count] : settings.Points;
        long estimate = domain.Boundaries.Sum(boundary => SurfaceNodes.Estimate(boundary.Surface, Asked(boundary.Own)));
        estimate /= settings.Symmetry ? 2 : 1;
        Collocation.Require(estimate, estimate, workspace);
        var (surfaces, places, distances) = (new List<SurfaceNodes>(), new List<Point3>(), new List<double>());
        foreach (var (shell, boundary) in domain.Parts)
        {
            if (boundary.Own.Points < Desingularized3dSettings.FewestPoints)
            {
                throw Fault($"{shell.Name} has only {Prose.Count(boundary.Own.Points.Value, "point")}", "Use at least 20.", "points");
            }

            var laid = SurfaceNodes.On(shell.Surface, Asked(boundary.Own), settings);
            double? factor = boundary.Own.SourceDistance ?? settings.SourceDistance;
            double length = settings.LengthScale ?? UsualLength(shell.Surface);

            // Sources must stand further off to round an edge of the region. Within a body with edges there is little room.
            double usual = !laid.HasCreases ? 1 : shell.Role != Role.Outer ? 0.5 : laid.Mesh is null ? 2.5 : 1;
            foreach (var (index, patch) in laid.Patches.Index())
            {
                workspace.Cancellation.ThrowIfCancellationRequested();
                double wanted = Distance(factor ?? usual, length, laid.Sizes[index], settings.DistanceExponent);
                Point3 from = laid.Mesh?.Anchors[index] ?? patch.Point;
                Point3 away = shell.Outward * (factor is null && laid.HasCreases ? laid.SmoothedNormal(patch, wanted) : patch.Normal);
                double distance = factor is null ? Room(shell, from, away, wanted) : wanted;
                AreDrawnIn |= distance < wanted;
                distances.Add(distance);
                places.Add(from + distance * away);
                if (!(shell.Beyond(places[^1]) > shell.Surface.Tolerance))
                {
                    throw Fault(
                        $"the partner {Prose.Number(distance)} from {patch.Point} on {shell.Name} lies in the domain or on its boundary",
                        "Use a smaller `source_distance`, or leave it out.");
                }
            }

            surfaces.Add(laid);
        }

        (Surfaces, Places, Distances) = (surfaces, [.. places], [.. distances]);
        Nodes = [.. domain.Region.Shells.Zip(surfaces, (shell, laid) => shell.NodesAt(laid.Patches))];
        Fresh = [.. domain.Region.Shells.Zip(surfaces, (shell, laid) => shell.NodesAt(laid.Fresh))];
        (Solved, Unknown) = Pair(settings.Symmetry, 1e-7 * Distances.Min(), workspace);
    }

    public IReadOnlyList<SurfaceNodes> Surfaces { get; }

    public IReadOnlyList<Nodes> Nodes { get; }

    public IReadOnlyList<Nodes> Fresh { get; }

    public Point3[] Places { get; }

    /// <summary>L at each node.</summary>
    public double[] Distances { get; }

    /// <summary>Whether some partner is closer than the formula says, for want of room.</summary>
    public bool AreDrawnIn { get; }

    /// <summary>The nodes that carry an unknown: all, or with symmetry those whose partners have y ≥ 0.</summary>
    public int[] Solved { get; }

    /// <summary>For each node, the place among <see cref="Solved"/> of itself or of its image.</summary>
    public int[] Unknown { get; }

    /// <summary>The unknowns of the first surface.</summary>
    public Range OfFirstSurface => ..Solved.Count(node => node < Nodes[0].Count);

    /// <summary>L = l·ℓ·(D/ℓ)^α.</summary>
    public static double Distance(double factor, double length, double size, double exponent) =>
        factor * length * Math.Pow(size / length, exponent);

    public static Point3 Image(Point3 point) => point with { Y = -point.Y };

    /// <summary>The number of a surface's first node.</summary>
    public int Start(int shell) => Nodes.Take(shell).Sum(nodes => nodes.Count);

    private static ProblemException Fault(string cause, string mend, string subject = "source_distance") =>
        new(cause, mend) { Subject = subject, DecidedBy = Deciders };

    private static double UsualLength(Surface surface) => surface switch
    {
        Sheet => DepthPerExtent * Math.Max(surface.HalfSides.X, surface.HalfSides.Y),
        Cuboid => 2 * surface.HalfSides.Least,
        _ => surface.Inball.Radius,
    };

    /// <summary>The wanted distance, or less, so as to stop short of where the normals of two parts of the surface cross.</summary>
    private static double Room(Shell shell, Point3 from, Point3 away, double wanted)
    {
        if (shell.Surface is Ellipsoid { HalfSides: var axes, Centre: var centre })
        {
            // They cross on the plane of the two longer axes, c²·|x/a²| along the normal.
            double crossing = axes.Least * axes.Least * (from - centre).Over(axes).Over(axes).Length;
            return shell.Role == Role.Outer ? wanted : Math.Min(wanted, 0.85 * crossing);
        }

        // A point more than twice as far must still be about as deep.
        double distance = wanted;
        while (distance > 1e-3 * wanted && shell.Beyond(from + 2.2 * distance * away) < 1.1 * distance)
        {
            distance *= 0.9;
        }

        return distance;
    }

    private (int[] Solved, int[] Unknown) Pair(bool symmetry, double tolerance, Workspace workspace)
    {
        int[] solved = [.. Enumerable.Range(0, Places.Length).Where(node => !symmetry || Places[node].Y >= -tolerance)];
        Point3[] kept = Array.ConvertAll(solved, node => Places[node]);
        var unknown = new int[Places.Length];
        foreach (var (node, place) in Places.Index())
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            Point3 sought = symmetry && place.Y < -tolerance ? Image(place) : place;
            unknown[node] = Array.FindIndex(kept, other => (other - sought).Length <= tolerance);
            if (unknown[node] >= 0 && sought == place && solved[unknown[node]] != node)
            {
                throw Fault($"two partners coincide at {place}", "Use a smaller `source_distance`, or leave it out.");
            }
        }

        return !symmetry || (!unknown.Contains(-1) && Places.Length - kept.Length == kept.Count(place => place.Y > tolerance))
            ? (solved, unknown)
            : throw Fault("the nodes are not symmetric about y = 0", "Describe the whole problem, or leave out `symmetry`.", "symmetry");
    }
}

using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Geometry.Space;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Space;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.FundamentalSolutions;

/// <summary>Lays nodes on surfaces, and sources beyond them, for any kernel. Each source carries a normal of its surface.</summary>
internal static class SpaceLayouts
{
    private const int UsualPoints = 400, MostUnknownsUnasked = 1600, MostDoublings = 3;
    private const double UsualSpacings = 4, GoodMisfit = 1e-4;

    // The part of a hole's or body's least half-width that its usual sources leave between them and its middle.
    private const double EllipsoidCore = 0.4, OtherCore = 0.6;

    /// <summary>Lays out every surface of a domain, once it is known that the fit will have room.</summary>
    /// <param name="domain">The domain.</param>
    /// <param name="settings">The settings.</param>
    /// <param name="workspace">Knows the memory limit.</param>
    /// <param name="doublings">How often to double the counts that the user left open.</param>
    /// <exception cref="ProblemException">There are too few points, or a source is not beyond its boundary.</exception>
    public static IReadOnlyList<SourceLayout> Of<TCondition>(
        SpaceDomain<TCondition> domain, MfsSettings settings, Workspace workspace, int doublings = 0)
        where TCondition : class
    {
        if (settings.Placement == SourcePlacement.Clustered || settings.CornerSources is not null)
        {
            throw new ProblemException("sources cluster at corners only in the plane", "Use `offset` or `circle` placement.")
            {
                Subject = "source_placement",
                DecidedBy = ["source_placement"],
            };
        }

        if (domain.Boundaries[0].Surface is Sheet)
        {
            throw new ProblemException("this method takes only closed surfaces", "Use a `box` in place of the plane.")
            {
                Subject = "plane",
                DecidedBy = [],
            };
        }

        var counts = domain.Parts.Select(part => Counts(part.Shell, part.Boundary.Own, settings, doublings)).ToList();
        Collocation.Require(counts.Sum(count => (long)count.Points), counts.Sum(count => (long)count.Sources), workspace);
        return [.. domain.Parts.Zip(counts, (part, count) => Lay(part.Shell, part.Boundary.Own, count.Points, count.Sources))];

        SourceLayout Lay(Shell shell, OwnSettings own, int points, int sources) =>
            new(shell.Nodes(points), shell.FreshPoints(points), Place(shell, own, settings, sources)) { AskedPoints = points };
    }

    /// <summary>Solves, and where the user gave no counts, doubles them while the fit is coarse. The best fit is kept.</summary>
    /// <param name="domain">The domain.</param>
    /// <param name="settings">The settings.</param>
    /// <param name="workspace">Knows the memory limit.</param>
    /// <param name="solve">Solves on a layout.</param>
    /// <param name="misfit">A solution's <see cref="Fit.RelativeResidual"/>.</param>
    /// <param name="parts">The real unknowns for each source.</param>
    public static TSolution Refine<TCondition, TSolution>(
        SpaceDomain<TCondition> domain,
        MfsSettings settings,
        Workspace workspace,
        Func<IReadOnlyList<SourceLayout>, TSolution> solve,
        Func<TSolution, double> misfit,
        int parts = 1)
        where TCondition : class
    {
        var layouts = Of(domain, settings, workspace);
        var best = solve(layouts);
        bool isFree = domain.Boundaries.Any(boundary => IsFree(boundary.Own, settings));
        for (int doublings = 1; isFree && doublings <= MostDoublings && misfit(best) > GoodMisfit; doublings++)
        {
            if (2 * parts * layouts.Sum(layout => layout.Sources.Count) > MostUnknownsUnasked)
            {
                break;
            }

            try
            {
                var finer = solve(layouts = Of(domain, settings, workspace, doublings));
                best = misfit(finer) < misfit(best) ? finer : best;
            }
            catch (MemoryLimitException)
            {
                break;
            }
        }

        return best;
    }

    private static bool IsFree(OwnSettings own, MfsSettings settings) =>
        (own.Points ?? settings.Points ?? own.Sources ?? settings.Sources) is null;

    private static (int Points, int Sources) Counts(Shell shell, OwnSettings own, MfsSettings settings, int doublings)
    {
        int? asked = own.Sources ?? settings.Sources;
        int resolving = (int)Math.Min(2 * shell.Surface.Area / (settings.LargestSpacing * settings.LargestSpacing), MostUnknownsUnasked);
        int points = IsFree(own, settings) ? Math.Max(UsualPoints, resolving) << doublings
            : own.Points ?? settings.Points ?? (int)Math.Clamp(2L * asked!.Value, UsualPoints, int.MaxValue);
        int sources = asked ?? Math.Max(MfsSettings.FewestSources, points / 2);
        return sources >= MfsSettings.FewestSources && points >= sources ? (points, sources) : throw new ProblemException(
            $"{shell.Name} has {Prose.Count(sources, "source")} and {Prose.Count(points, "point")}",
            $"Use at least {MfsSettings.FewestSources} `sources`, and at least as many `points`; twice as many is usual.")
        {
            Subject = "sources",
            DecidedBy = ["points", "sources"],
        };
    }

    private static Nodes Place(Shell shell, OwnSettings own, MfsSettings settings, int count)
    {
        var (surface, isOuter) = (shell.Surface, shell.Role == Role.Outer);
        double? distance = own.SourceDistance ?? settings.SourceDistance;
        double usual = UsualSpacings * Math.Sqrt(surface.Area / count);
        usual = isOuter ? usual : Math.Min(usual, (1 - OtherCore) * surface.Inball.Radius);
        if (settings.OnCircles)
        {
            // One radius cannot serve both around a region and within its holes.
            var (centre, edge) = isOuter ? (surface.Centre, surface.Reach) : surface.Inball;
            double? given = shell.Role == Role.Hole || own.SourceDistance is not null ? null : settings.SourceRadius;
            double radius = given ?? edge + shell.Outward * (distance ?? (isOuter ? edge : edge / 2));
            var sphere = Array.ConvertAll(Ellipsoid.Lattice(count), unit => new Patch(centre + radius * unit, unit, 0));
            return given is null
                ? Checked(shell, sphere, "source_distance", Math.Abs(radius - edge), $"such as {usual:g2}")
                : Checked(shell, sphere, "source_radius", radius, $"{(isOuter ? "above" : "below")} {Prose.Number(edge)}");
        }

        if (distance is null && !isOuter && surface is Ellipsoid { HalfSides: var axes })
        {
            // The field outside an ellipsoid continues inward as far as its focal ellipse, which every confocal one encloses.
            double shrink = (1 - EllipsoidCore * EllipsoidCore) * axes.Least * axes.Least;
            return shell.NodesAt(new Ellipsoid(Point3.Of(k => Math.Sqrt(axes[k] * axes[k] - shrink)), surface.Centre).Divide(count));
        }

        var moved = surface.Divide(count).Zip(
            surface.Offset(count, shell.Outward * (distance ?? usual)), (patch, point) => patch with { Point = point });
        return Checked(shell, [.. moved], "source_distance", distance ?? usual, $"such as {usual:g2}");
    }

    private static Nodes Checked(Shell shell, Patch[] sources, string key, double value, string better)
    {
        int bad = Array.FindIndex(sources, source => !(shell.Beyond(source.Point) > shell.Surface.Tolerance));
        return bad < 0 ? shell.NodesAt(sources) : throw new ProblemException(
            $"with `{key}` {Prose.Number(value)}, source {bad + 1} of {shell.Name} lies in the domain or on its boundary, "
                + $"at {sources[bad].Point}",
            $"Use a `{key}` {better}.")
        {
            Subject = key,
            DecidedBy = ["points", "sources", "source_distance", "source_radius", "source_placement", .. Region.ShapeKeys],
        };
    }
}

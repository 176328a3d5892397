using Sweep.Core.Geometry;
using Sweep.Core.Methods.FundamentalSolutions;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Stokes;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Biharmonic;

/// <summary>One closed boundary with its nodes and its sources, which all lie beyond it.</summary>
internal sealed record Wall(Border Border, Boundary<StokesCondition> Boundary, Nodes Nodes, PointSet Sources)
{
    private const int MostGradedUnasked = 600, FixedNodes = 3, MovingNodes = 12;
    private const double PartOfDiameter = 0.3, Spacings = 4;

    /// <summary>The points between the nodes.</summary>
    public Nodes Fresh => field ??= Border.Between(Nodes);

    /// <exception cref="ProblemException">The problem is not one of velocities alone, or the settings do not suit it.</exception>
    public static Wall[] Of(StokesProblem problem, BiharmonicSettings settings, Workspace workspace)
    {
        RequireStreamFunction(problem);
        double claims = Math.Max(1, problem.Domain.Boundaries.Sum(Claim));
        int perPiece = settings.Refinement * Math.Clamp((int)(MostGradedUnasked / claims), 2, BiharmonicSettings.UsualPerPiece);
        var counts = problem.Domain.Parts.Select(part => Counts(part.Border, part.Boundary, settings, perPiece)).ToList();
        workspace.Require(counts.Sum(count => (long)count.Points), Nodes.Footprint);
        workspace.Require(2 * counts.Sum(count => (long)count.Points), 2 * counts.Sum(count => (long)count.Sources));
        return [.. problem.Domain.Parts.Zip(counts, (part, count) => Lay(part.Border, part.Boundary, settings, count))];
    }

    /// <summary>The given velocities at some of its points.</summary>
    public (double[] X, double[] Y) Velocities(Nodes at)
    {
        double[] x = new double[at.Count], y = new double[at.Count];
        foreach (var (start, run, condition) in Boundary.Runs(at))
        {
            condition.X.Data.Evaluate(run, x.AsSpan(start));
            condition.Y.Data.Evaluate(run, y.AsSpan(start));
        }

        return (x, y);
    }

    private static void RequireStreamFunction(StokesProblem problem)
    {
        foreach (var ((border, boundary), flux) in problem.Domain.Parts.Zip(problem.Fluxes))
        {
            if (!boundary.Pieces.All(piece => piece.Condition.GivesVelocity))
            {
                throw Fault(
                    $"`biharmonic-mfs` needs the velocity everywhere, but {border.Name} has a traction or a derivative",
                    "Give it a `velocity`, or use `regularized-sources`.", border.Key, []);
            }

            if (border.Role == Role.Hole && Math.Abs(flux.Net) > flux.Uncertainty)
            {
                throw Fault(
                    $"a net flux of {Prose.Number(flux.Net)} passes into {border.Name}, which a stream function cannot carry",
                    "Balance it, or use `regularized-sources`.", border.Key, null);
            }
        }
    }

    private static double Claim(Boundary boundary) => GradedSources.Claims(boundary.Curve, boundary.Corners).Sum();

    private static bool IsGraded(Boundary boundary, BiharmonicSettings settings) =>
        boundary is { Corners.Count: > 0, Own.SourceDistance: null } && (settings.Implied == Placement.Graded
            || (settings.Implied is null && !((boundary.Own.Sources ?? settings.Sources) < boundary.Corners.Count)));

    private static (int Sources, int Points) Counts(Border border, Boundary boundary, BiharmonicSettings settings, int perPiece)
    {
        var (perSource, least) = settings.Iterations > 0 ? (MovingNodes, 2) : (FixedNodes, 1);
        int? asked = boundary.Own.Points ?? settings.Points;
        var (usual, fewest) = IsGraded(boundary, settings)
            ? ((int)Math.Round(perPiece * Claim(boundary)), Math.Max(BiharmonicSettings.FewestSources, boundary.Corners.Count))
            : (settings.Refinement * BiharmonicSettings.UsualSources, BiharmonicSettings.FewestSources);
        int sources = boundary.Own.Sources ?? settings.Sources ?? Math.Max(fewest, asked / perSource ?? usual);
        int points = asked ?? (int)Math.Clamp((long)perSource * sources, FixedNodes * boundary.Corners.Count, int.MaxValue);
        if (sources < fewest || points < Math.Max((long)least * sources, boundary.Corners.Count))
        {
            throw Fault(
                $"{border.Name} has {Prose.Count(sources, "source")} and {Prose.Count(points, "point")}",
                $"Use at least {fewest} sources, a point for each side, and {least} for each source"
                + $"{(least > 1 ? " that moves" : "")}; {perSource} are usual.",
                "points", ["points", "sources", "iterations"]);
        }

        return (sources, points);
    }

    private static Wall Lay(Border border, Boundary<StokesCondition> boundary, BiharmonicSettings settings, (int Sources, int Points) count)
    {
        bool isGraded = IsGraded(boundary, settings), isMixed = boundary.Pieces.DistinctBy(piece => piece.Condition).Skip(1).Any();
        double grading = settings.Grading ?? (isGraded || isMixed ? 2 : 1);
        var graded = new GradedSources(border, boundary.Corners, grading);

        // The even nodes of a smooth curve could fall on the end of an arc, where the velocity jumps.
        bool byPiece = boundary.Corners.Count > 0 && (isGraded || grading > 1 || border.Curve is not Polygon);
        var nodes = byPiece ? graded.Nodes(count.Points) : border.Nodes(count.Points);
        double? distance = boundary.Own.SourceDistance ?? settings.SourceDistance;
        double? radius = border.Role == Role.Outer && boundary.Own.SourceDistance is null ? settings.SourceRadius : null;
        bool onCircle = settings.Implied == Placement.Circle;
        var sources = isGraded ? graded.Sources(count.Sources)
            : onCircle ? OnCircle(border, count.Sources, radius, distance)
            : OffsetSources.Place(border, count.Sources, distance ?? UsualDistance(border, count.Sources));
        foreach (int j in Enumerable.Range(0, sources.Count).Where(j => !Region.IsBeyond(border, sources[j])))
        {
            var (key, mend) = isGraded ? ("grading", "Use fewer `sources` or a smaller `grading`.")
                : onCircle && radius is not null
                    ? ("source_radius", $"Use a `source_radius` above {Prose.Number(border.Curve.Reach(border.Curve.Centroid))}.")
                    : ("source_distance", $"Use a `source_distance` such as {UsualDistance(border, count.Sources):g2} by this shape.");
            throw Fault(
                $"source {j + 1} of {border.Name} lies in the fluid or on its boundary, at {sources[j]}", mend, key,
                ["points", "sources", "source_distance", "source_radius", "source_placement", "grading", .. Region.ShapeKeys]);
        }

        return new(border, boundary, nodes, sources);
    }

    private static double UsualDistance(Border border, int count) => OffsetSources.Fitting(
        border, count, Math.Min(2 * PartOfDiameter * border.Curve.Reach(border.Curve.Centroid), Spacings * border.Curve.Length / count));

    private static PointSet OnCircle(Border border, int count, double? radius, double? distance)
    {
        var (curve, isOuter) = (border.Curve, border.Role == Role.Outer);
        Point centre = isOuter ? curve.Centroid : curve.Incircle.Centre;
        double edge = isOuter ? curve.Reach(centre) : curve.Incircle.Radius;
        double size = radius ?? (isOuter ? edge + (distance ?? edge) : edge - (distance ?? edge / 2));
        return PointSet.Of([.. Enumerable.Range(0, count).Select(j => centre + size * Point.Direction(Math.Tau * (j + 0.5) / count))]);
    }

    private static ProblemException Fault(string cause, string mend, string subject, string[]? decidedBy) =>
        new(cause, mend) { Subject = subject, DecidedBy = decidedBy };
}

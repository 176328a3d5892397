using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.FundamentalSolutions;

/// <summary>How one boundary is discretised: the number of its nodes, and its sources, which all lie beyond it.</summary>
internal sealed record SourceLayout(int Points, PointSet Sources)
{
    private const int UsualPoints = 128, MostPointsUnasked = 1024, MostUnknownsUnasked = 2048;

    // The ripple between sources a distance d away and h apart is about exp(-2πd/h): 1e-11 at 4 spacings, 3e-6 at 2.
    private const double UsualSpacings = 4, FewestSpacings = 2;

    /// <summary>Lays out every boundary of a domain, once it is known that the fit will have room.</summary>
    /// <exception cref="ProblemException">There are too few points, or a source is not beyond its boundary.</exception>
    public static IReadOnlyList<SourceLayout> Of<TBoundary>(Domain<TBoundary> domain, MfsSettings settings, Workspace workspace)
        where TBoundary : Boundary
    {
        int mostPoints = Math.Min(MostPointsUnasked, 2 * MostUnknownsUnasked / domain.Boundaries.Count);
        var plans = domain.Parts.Select(part => Plan.For(part.Border, part.Boundary.Own, settings, mostPoints)).ToList();
        Collocation.Require(plans.Sum(plan => (long)plan.Points), plans.Sum(plan => (long)plan.Sources) + 1, workspace);
        return plans.ConvertAll(
            plan => new SourceLayout(plan.Points, settings.OnCircles ? OnCircle(plan, settings) : Offset(plan)));
    }

    private static PointSet Offset(Plan plan)
    {
        double distance = plan.Distance ?? UsualDistance(plan.Border, plan.Sources);
        return Checked(plan, OffsetSources.Place(plan.Border, plan.Sources, distance), "source_distance", distance);
    }

    private static PointSet OnCircle(Plan plan, MfsSettings settings)
    {
        var (curve, isOuter) = (plan.Border.Curve, plan.Border.Role == Role.Outer);
        Point centre = isOuter ? curve.Centroid : curve.Incircle.Centre;
        double edge = isOuter ? curve.Reach(centre) : curve.Incircle.Radius;

        // One radius cannot serve both around a region and within its holes.
        double? given = plan.Border.Role == Role.Hole || plan.HasOwnDistance ? null : settings.SourceRadius;
        double radius = given ?? (isOuter ? edge + (plan.Distance ?? edge) : edge - (plan.Distance ?? edge / 2));
        var sources = PointSet.Of(PointPattern.Circle(radius, centre, plan.Sources).Points(default));
        return given is null
            ? Checked(plan, sources, "source_distance", Math.Abs(radius - edge))
            : Checked(plan, sources, "source_radius", radius);
    }

    private static double UsualDistance(Border border, int sources) =>
        OffsetSources.Fitting(border, sources, UsualSpacings * border.Curve.Length / sources);

    // Every source is tested: an offset can jump across a small hole or a narrow bay.
    private static PointSet Checked(Plan plan, PointSet sources, string key, double value)
    {
        var border = plan.Border;
        for (int j = 0; j < sources.Count; j++)
        {
            if (Region.IsBeyond(border, sources[j]))
            {
                continue;
            }

            bool isOn = border.Curve.Locate(sources[j], border.Curve.Tolerance) == Position.On;
            string place = isOn ? "on the boundary" : border.Role == Role.Outer ? "inside the domain" : "outside it";
            string mend = key == "source_radius"
                ? border.Role == Role.Outer
                    ? $"Use a `source_radius` above {Prose.Number(border.Curve.Reach(border.Curve.Centroid))}."
                    : $"Use a `source_radius` below {Prose.Number(border.Curve.Incircle.Radius)}."
                : $"Use a `source_distance` such as {UsualDistance(border, plan.Sources):g2}, in the method or by this shape.";
            throw new ProblemException(
                $"with `{key}` {Prose.Number(value)}, source {j + 1} of {border.Name} lies {place}, at {sources[j]}", mend)
            {
                Subject = key,
                DecidedBy = ["points", "sources", "source_distance", "source_radius", "source_placement", .. Region.ShapeKeys],
            };
        }

        return sources;
    }

    /// <summary>The counts for one boundary, and the distance of its sources if the user chose it.</summary>
    private sealed record Plan(Border Border, int Points, int Sources, double? Distance, bool HasOwnDistance)
    {
        public static Plan For(Border border, OwnSettings own, MfsSettings settings, int mostPoints)
        {
            var (asked, sources) = (own.Points ?? settings.Points, own.Sources ?? settings.Sources);
            double? distance = own.SourceDistance ?? settings.SourceDistance;
            int points =
                asked ?? (int)Math.Clamp(2L * Math.Max(sources ?? 0, border.Curve.FewestNodes), UsualPoints, int.MaxValue);
            bool isFree = asked is null && sources is null && distance is null && !settings.OnCircles;
            bool AreTooClose(int count) => UsualDistance(border, count) < FewestSpacings * border.Curve.Length / count;
            while (isFree && 2L * points <= mostPoints && AreTooClose(points / 2))
            {
                points *= 2;
            }

            sources ??= Math.Max(MfsSettings.FewestSources, points / 2);
            var plan = new Plan(border, points, sources.Value, distance, own.SourceDistance is not null);
            plan.RequireEnough();
            return plan;
        }

        private void RequireEnough()
        {
            ProblemException Fault(string cause, string mend) =>
                new(cause, mend) { Subject = "sources", DecidedBy = ["points", "sources"] };
            if (Sources < MfsSettings.FewestSources)
            {
                throw Fault($"{Border.Name} has {Prose.Count(Sources, "source")}", $"Use at least {MfsSettings.FewestSources}.");
            }

            if (Points < Sources)
            {
                throw Fault(
                    $"{Border.Name} has {Prose.Count(Sources, "source")} but only {Prose.Count(Points, "point")}",
                    "Use at least as many `points` as `sources`; twice as many is usual.");
            }
        }
    }
}

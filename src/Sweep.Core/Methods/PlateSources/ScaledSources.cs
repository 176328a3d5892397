using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Methods.FundamentalSolutions;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Plates;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.PlateSources;

/// <summary>One edge's nodes and sources, and the centre about which it was scaled, if it was.</summary>
internal sealed record EdgeLayout(SourceLayout Laid, Point? Centre = null);

/// <summary>Sources at c + b(x - c), for points x of an edge, its centre c and a scale b.</summary>
internal static class ScaledSources
{
    /// <summary>Null if a source falls on the plate and the user did not ask for this placement.</summary>
    /// <exception cref="ProblemException">There are too few points, or the user's scale puts a source on the plate.</exception>
    public static List<EdgeLayout>? Lay(Domain<Boundary<EdgeCondition>> domain, PlateSourceSettings settings, Workspace workspace)
    {
        Border? centred = settings.Centre is not { } given ? null
            : domain.Region.Borders.LastOrDefault(border => border.Curve.Locate(given, 0) == Position.Inside)
            ?? throw new ProblemException($"no edge surrounds the `source_centre` {given}", "Move it inside the curve to be scaled.")
            {
                Subject = PlateSourceSettings.CentreKey.Name,
                DecidedBy = [PlateSourceSettings.CentreKey.Name, .. Region.ShapeKeys],
            };
        var plans = SourcePlan.For(
            [.. domain.Parts.Select(part => (part.Border, Counted(part.Border, part.Boundary.Own, settings), (IReadOnlyList<double>)[]))],
            settings.Shared);
        Collocation.Require(plans.Sum(plan => 2L * plan.Points), plans.Sum(plan => 2L * plan.Sources), workspace);
        var layouts = new List<EdgeLayout>();
        foreach (var (border, points, count, distance, _) in plans)
        {
            Point centre = border == centred ? settings.Centre!.Value : UsualCentre(border.Curve);
            double scale = border.Role == Role.Outer ? settings.OuterScale : settings.InnerScale;
            var sources = distance is null ? Scale(border.Nodes(count), centre, scale) : OffsetSources.Place(border, count, distance.Value);
            if (!settings.IsScaleGiven && Stray(border, sources) is not null)
            {
                return null;
            }

            RequireBeyond(border, sources, distance is null ? "source_scale" : "source_distance");
            layouts.Add(new(new(border.Nodes(points), border.FreshPoints(points), sources), distance is null ? centre : null));
        }

        return layouts;
    }

    public static PointSet Scale(PointSet points, Point centre, double scale) =>
        PointSet.Of([.. Enumerable.Range(0, points.Count).Select(i => centre + scale * (points[i] - centre))]);

    /// <exception cref="ProblemException">A source, placed by this key, is on the plate.</exception>
    public static void RequireBeyond(Border border, PointSet sources, string key)
    {
        if (Stray(border, sources) is { } stray)
        {
            throw new ProblemException(
                $"with this `{key}`, a source of {border.Name} lies on the plate, at {stray}",
                $"Change `{key}`, or leave it out. A scale needs an edge that is seen whole from its `source_centre`.")
            {
                Subject = key,
                DecidedBy = [key, "hole_source_scale", "source_centre", "points", "sources", "approach", .. Region.ShapeKeys],
            };
        }
    }

    public static Point? Stray(Border border, PointSet sources) =>
        Enumerable.Range(0, sources.Count).Select(j => (Point?)sources[j]).FirstOrDefault(point => !Region.IsBeyond(border, point!.Value));

    // A parametric curve has no `centre`, but is mostly written about the origin.
    private static Point UsualCentre(Curve curve) => PolarView.WrittenCentre(curve)
        ?? (curve is ParametricCurve && curve.Locate(default, curve.Incircle.Radius / 2) == Position.Inside
            ? default
            : curve.Incircle.Centre);

    private static OwnSettings Counted(Border border, OwnSettings own, PlateSourceSettings settings)
    {
        var (points, given) = (own.Points ?? settings.Shared.Points, own.Sources ?? settings.Shared.Sources);
        int usual = Math.Max(settings.UsualSources, border.Curve.FewestNodes);
        int sources = given ?? (points is { } count ? Math.Min(count, Math.Max(usual, count / 2)) : usual);
        long perSource = given is null ? 2 : settings.PointsPerSource;
        return own with { Points = points ?? (int)Math.Min(perSource * sources, int.MaxValue), Sources = sources };
    }
}

using Sweep.Core.Geometry;
using Sweep.Core.Methods.FundamentalSolutions;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Plates;
using Sweep.Modeling.Methods;
using Sweep.Numerics;

namespace Sweep.Core.Methods.PlateSources;

/// <summary>Lays the nodes and sources of a plate, and refines what the user left open until the fit is good.</summary>
/// <param name="domain">The plate.</param>
/// <param name="settings">What the user chose.</param>
/// <param name="wavenumber">The inverse length over which the kernels wave or decay.</param>
/// <param name="workspace">The memory that a fit must keep within.</param>
internal sealed class PlateLayouts(
    Domain<Boundary<EdgeCondition>> domain, PlateSourceSettings settings, double wavenumber, Workspace workspace)
{
    private const double PerWavelength = 5, GoodMisfit = 1e-7, GoodAtCorners = 1e-5, FairMisfit = 1e-3, BluntWithin = 0.7;
    private const int FewestContinued = 96;
    private static readonly (int PerCorner, int Growth)[] Stages = [(8, 1), (16, 2), (28, 4)];

    /// <summary>The most sources that are laid to improve a fair fit. A poor one gets twice as many.</summary>
    public int MostSources { get; init; } = 700;

    /// <summary>The layout that is tried first. It throws what is wrong with the settings.</summary>
    public IReadOnlyList<EdgeLayout> First => Candidates().First();

    private bool HasCorners => domain.Boundaries.Any(boundary => FreeCorner.CornersOf(boundary).Count > 0);

    private IEnumerable<(Corner Corner, Boundary<EdgeCondition> Boundary)> Corners =>
        from part in domain.Parts from s in FreeCorner.CornersOf(part.Boundary) select (new Corner(part.Border, s), part.Boundary);

    public PlateFit Refine(Func<IReadOnlyList<EdgeLayout>, PlateFit> solve)
    {
        PlateFit? best = null;
        foreach (var layouts in Candidates())
        {
            double least = best?.RelativeResidual is { } residual and not double.NaN ? residual : double.PositiveInfinity;
            if (best is not null && Count(layouts) > (least < FairMisfit ? 1 : 2) * MostSources)
            {
                break;
            }

            var fit = solve(layouts);
            best = best is null || fit.RelativeResidual < least ? fit : best;
            bool hasStalled = least < FairMisfit && !(fit.RelativeResidual < least / 2);
            if (hasStalled || best.RelativeResidual < (HasCorners ? GoodAtCorners : GoodMisfit))
            {
                break;
            }
        }

        return best!;
    }

    public void Draw(Drawing drawing)
    {
        foreach (var (laid, _) in First)
        {
            drawing.Add(Mark.Nodes, laid.Nodes);
            drawing.Add(Mark.Sources, laid.Sources);
        }
    }

    /// <summary>Reports a fit and says what is doubtful about it.</summary>
    public void Report(Job job, PlateFit fit)
    {
        job.ReportFit(fit.Unknowns, fit.ConditionNumber, fit.Residual);
        job.Report(PlateFit.RelativeResidualOutput, fit.RelativeResidual);
        domain.WarnOfUnused(job, OwnSettings.PointsKey, OwnSettings.SourcesKey, OwnSettings.SourceDistanceKey);
        settings.Shared.WarnOfUnused(job, domain.Region.Borders);
        if (fit.Doubt is { } doubt)
        {
            job.Warn(doubt + (settings.IsScaleGiven || settings.Shared is not { Points: null, Sources: null }
                ? "; use more `sources` nearer to the edge and twice as many `points`, or leave out the counts and the scale"
                : "; try `source_placement: clustered` with more `sources`"));
        }

        if (Corners.FirstOrDefault(IsBluntHinge) is ({ } blunt, _))
        {
            job.Warn($"simply supported sides meet at a blunt corner near {blunt.Point}, whose singularity is not resolved: expect "
                + "errors of up to 10%. If the polygon stands for a smooth edge, write that edge: the two bend differently");
        }
    }

    // There u is like r^μ with μ barely above 1, so the slope falls to 0 only nearer to the corner than any source can stand.
    private static bool IsBluntHinge((Corner Corner, Boundary<EdgeCondition> Boundary) place) =>
        Math.Abs(place.Corner.Opening - Math.PI) is > 1e-6 and < BluntWithin
        && place.Boundary.ConditionAt(place.Corner.S).Kind == Edge.SimplySupported
        && place.Boundary.ConditionAt(Angle.Wrap(place.Corner.S - Corner.Aside)).Kind == Edge.SimplySupported;

    private static int Count(List<EdgeLayout> layouts) => layouts.Sum(layout => layout.Laid.Sources.Count);

    private IEnumerable<List<EdgeLayout>> Candidates()
    {
        bool isCounted = settings.Shared is not { Points: null, Sources: null }, isFixed = isCounted || settings.IsScaleGiven;
        if (!settings.IsOtherPlacementGiven && (isFixed || !HasCorners) && ScaledSources.Lay(domain, settings, workspace) is { } scaled)
        {
            yield return scaled;
            if (isFixed)
            {
                yield break;
            }
        }

        // Passed as jumps, corners keep their sources at a distance where third derivatives still have digits.
        Corner[] corners = [.. Corners.Select(place => place.Corner)];
        var (spacing, last) = (Math.Tau / wavenumber / PerWavelength, 0);
        foreach (var (perCorner, growth) in Stages)
        {
            var stage = settings.Shared with
            {
                UsualCornerSources = Math.Min(perCorner, MostSources / 3 / Math.Max(1, corners.Length)),
                LargestSpacing = spacing / growth,
            };
            SourceLayout? Continued(Border border, Boundary boundary)
            {
                double wanted = growth * Math.Max(FewestContinued, border.Curve.Length / spacing);
                bool isOpen = !isCounted && !settings.IsOtherPlacementGiven && boundary.Own == OwnSettings.None;
                return isOpen && FreeCorner.CornersOf(boundary).Count == 0
                    ? ContinuedSources.Lay(border, (int)Math.Min(wanted, 2 * MostSources))
                    : null;
            }

            List<EdgeLayout> layouts = [.. domain.Parts.Zip(
                SourceLayout.Of(domain, stage, workspace, corners),
                (part, laid) => new EdgeLayout(Continued(part.Border, part.Boundary) ?? laid))];
            if (Count(layouts) > last)
            {
                last = Count(layouts);
                yield return layouts;
            }
        }
    }
}

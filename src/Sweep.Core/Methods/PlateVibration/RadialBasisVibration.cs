using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Plates;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.PlateVibration;

/// <summary>The roots of a plate, in order.</summary>
/// <param name="Layout">The functions of which the modes are made.</param>
/// <param name="Roots">The distinct roots.</param>
/// <param name="Residual">The largest misfit of any mode between the nodes, for a deflection of 1; NaN if there is no mode.</param>
/// <param name="Warnings">Why a root may be missing, false or poor.</param>
internal sealed record Spectrum(VibrationLayout Layout, IReadOnlyList<Root> Roots, double Residual, IReadOnlyList<string> Warnings);

/// <summary>
/// The natural frequencies of a plate from Bessel functions centred on its edge, after Chen, Chen, Chen, Lee and Yeh, "A meshless
/// method for free vibration analysis of circular and rectangular clamped plates using radial basis function".
/// </summary>
internal static class RadialBasisVibration
{
    private const int MostListed = 8;
    private const double FewestPerWavelength = 2.5, SwampedAbove = 20, PoorMisfit = 0.05, PoorRoot = 0.005;

    /// <exception cref="ProblemException">The method cannot take the plate, or the settings contradict each other.</exception>
    public static Spectrum Solve(VibrationProblem problem, VibrationSettings settings, Workspace workspace)
    {
        var layout = new VibrationLayout(problem, settings, workspace);
        var determinant = settings.Indicator == Indicator.Determinant ? new DeterminantSearch(layout, workspace) : null;
        if (determinant is not null)
        {
            // The check takes its own counts, since the determinant's are too few for it.
            var edge = new Boundary<EdgeCondition>(problem.Border.Curve, EdgeCondition.Of(Edge.Clamped));
            var check = settings with { Indicator = Indicator.Subspace, Basis = null, Sources = null, Points = null };
            layout = new(problem with { Domain = Domain.Inside(edge) }, check, workspace);
        }

        var search = new RootSearch(layout, workspace);
        var roots = search.Run();
        List<string> warnings = [.. Cautions(layout, search.End)];
        if (search.Doubts.ToList() is [_, ..] doubts)
        {
            warnings.Add(
                $"roots may be missing near λ = {List(doubts.Select(dip => dip.Lambda))}, where the indicator dips only to between "
                + $"{doubts.Min(dip => dip.Sigma):G2} and {doubts.Max(dip => dip.Sigma):G2}; "
                + "raise `sources`, or `accept_below` to count them");
        }
        else if (settings.LambdaMax is null ? roots.Count < settings.Roots : roots.Count == 0)
        {
            warnings.Add($"the search found {Prose.Count(roots.Count, "root")} up to λ = {Prose.Number(search.End)}");
        }

        double Uncertainty(Root root) => root.Sigma / (layout.Slope * root.Lambda);
        if (roots.FindAll(root => Uncertainty(root) > PoorRoot) is [_, ..] blurred)
        {
            warnings.Add(
                $"the roots at λ = {List(blurred.Select(root => root.Lambda))} have shallow dips, and may be off by about "
                + $"{100 * blurred.Max(Uncertainty):G2}%");
        }

        // Far below the first root the determinant is mere rounding.
        double start = settings.LambdaMin ?? 0.8 * (roots.FirstOrDefault()?.Lambda ?? search.End);
        roots = determinant?.Match(roots, start, search.End, warnings.Add) ?? roots;
        var misfits = roots.SelectMany(root => root.Modes)
            .Select(mode => (mode.Lambda, Misfit: new ModeShape(layout, mode.Lambda, mode.Coefficients).Misfit(workspace))).ToList();
        if (misfits.FindAll(mode => !(mode.Misfit.Mean < PoorMisfit)) is [_, ..] poor)
        {
            warnings.Add(
                $"the roots at λ = {List(poor.Select(mode => mode.Lambda).Distinct())} may be poor or false: between the nodes their "
                + $"modes miss the edge conditions by up to {poor.Max(mode => mode.Misfit.Mean):G2} of their size; "
                + "raise `sources` and `points`");
        }

        return new(layout, roots, misfits.Select(mode => mode.Misfit.Largest).DefaultIfEmpty(double.NaN).Max(), warnings);
    }

    /// <summary>Why a root up to some λ might leave no dip at all.</summary>
    public static IEnumerable<string> Cautions(VibrationLayout layout, double lambda)
    {
        var (border, wavelengths) = (layout.Problem.Border, layout.Wavelengths(lambda));
        if (layout.Centres.Count < FewestPerWavelength * wavelengths && layout.Settings.Indicator == Indicator.Subspace)
        {
            yield return $"{layout.Centres.Count} sources may miss roots near λ = {Prose.Number(lambda)}; "
                + $"use {Math.Ceiling(3 * wavelengths)} or more";
        }

        if (layout.Basis == VibrationBasis.Combined && lambda * 2 * border.Curve.Reach(border.Curve.Centroid) > SwampedAbove)
        {
            yield return "I0 swamps J0 once λ times the diameter passes 20, so roots may be missing; use the `split` basis";
        }

        var corners = layout.Problem.Edge.Corners.Select(s => new Corner(border, s)).ToList();
        if (corners.Find(corner => corner.Opening > Math.PI + VibrationRefusals.Straight) is { } inward)
        {
            yield return $"modes are singular at the re-entrant corner {inward.Point}, so roots may be missing or poor";
        }
        else if (corners.Find(corner => HasInfiniteMoments(layout.Problem.Edge, corner)) is { } obtuse)
        {
            yield return $"moments are unbounded at {obtuse.Point}, so roots may be off by a few percent even where the dips are deep";
        }
    }

    /// <summary>The first few of some values of λ, for a warning.</summary>
    public static string List(IEnumerable<double> values) =>
        string.Join(", ", values.Take(MostListed + 1).Select((value, index) => index < MostListed ? Prose.Number(value) : "..."));

    /// <summary>Whether a convex corner, or a change of condition, is too wide for the moments beside it to stay finite.</summary>
    private static bool HasInfiniteMoments(Boundary<EdgeCondition> edge, Corner corner)
    {
        Edge[] kinds = [edge.ConditionAt(corner.S).Kind, edge.ConditionAt(Angle.Wrap(corner.S - Corner.Aside)).Kind];
        double degrees = double.RadiansToDegrees(corner.Opening);
        return kinds.Order().ToArray() switch
        {
            [var one, var other] when one == other && corner.Opening > Math.PI - VibrationRefusals.Straight => false,
            [Edge.Clamped, Edge.Clamped] => false,
            [Edge.Clamped, Edge.SimplySupported] => degrees > 128,
            _ => degrees > 91,
        };
    }
}

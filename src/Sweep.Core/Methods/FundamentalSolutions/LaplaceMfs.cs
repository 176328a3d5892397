using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Problems.Laplace;
using Sweep.Numerics;

namespace Sweep.Core.Methods.FundamentalSolutions;

/// <summary>
/// The method of fundamental solutions for the plane Laplace equation: u = c + Σ a_j ln|x - s_j|/2π, with the sources s_j beyond
/// the boundary. After Golberg and Chen, "The method of fundamental solutions for potential, Helmholtz and diffusion problems".
/// </summary>
internal static class LaplaceMfs
{
    public static LaplaceSolution Solve(this LaplaceProblem problem, MfsSettings settings)
    {
        using var workspace = new Workspace();
        return problem.Solve(settings, workspace);
    }

    /// <summary>Solves, with any singular terms.</summary>
    /// <exception cref="Modeling.ProblemException">The settings do not suit the region, or the data are faulty.</exception>
    /// <exception cref="MemoryLimitException">The matrix does not fit in the workspace.</exception>
    public static LaplaceSolution Solve(
        this LaplaceProblem problem, MfsSettings settings, Workspace workspace, params IReadOnlyList<SingularTerms> singular) =>
        problem.Refine(settings, finer => problem.Lay(finer, singular, workspace), singular, workspace).Solution;

    /// <summary>A cluster beside singular terms would take its share of the singularity, and spoil their coefficients.</summary>
    public static IReadOnlyList<SourceLayout> Lay(
        this LaplaceProblem problem, MfsSettings settings, IReadOnlyList<SingularTerms> singular, Workspace workspace) =>
        SourceLayout.Of(problem.Domain, settings, workspace, spared: singular.Select(terms => terms.Corner));

    /// <summary>
    /// Solves on ever finer clusters until the fit is good, unless the user gave the counts, and keeps the best fit. The
    /// <paramref name="further"/> functions must carry no flux round any boundary, and vanish far away.
    /// </summary>
    public static (LaplaceSolution Solution, IReadOnlyList<SourceLayout> Layouts) Refine(
        this LaplaceProblem problem,
        MfsSettings settings,
        Func<MfsSettings, IReadOnlyList<SourceLayout>> lay,
        IReadOnlyList<Basis> further,
        Workspace workspace) => CornerStages.Refine(
            settings,
            lay,
            layouts => Solve(problem, layouts, further, settings.RankTolerance, workspace),
            solution => (solution.Fit.RelativeResidual, solution.Fit.RmsResidual));

    /// <summary>The equations at the nodes of each layout.</summary>
    /// <exception cref="Modeling.ProblemException">The data are faulty.</exception>
    public static CollocatedBoundary[] Collocate(this LaplaceProblem problem, IReadOnlyList<SourceLayout> layouts) =>
        [.. layouts.Select((layout, border) => problem.Collocate(border, layout.Nodes, layout.Fresh))];

    private static LaplaceSolution Solve(
        LaplaceProblem problem, IReadOnlyList<SourceLayout> layouts, IReadOnlyList<Basis> further, double tolerance, Workspace workspace)
    {
        var region = problem.Region;
        var boundaries = problem.Collocate(layouts);

        // Derivatives do not see the constant, or the length in the logarithm.
        bool seesLevel = Collocation.SeesLevel(boundaries);
        var (left, right, bottom, top) = region.Bounds;
        double length = seesLevel || region.IsBounded ? Math.Max(right - left, top - bottom) / 2 : 1;
        List<Basis> sources = [.. layouts.Select(layout => new LogSources(layout.Sources, length))];
        var fit = Collocation.Solve(
            seesLevel ? [.. sources, .. further, new ConstantBasis()] : [.. sources, .. further],
            boundaries,
            tolerance,
            workspace,
            ZeroSum(region, layouts, seesLevel));

        double? constant = seesLevel ? fit.Expansion.Coefficients[^1] : null;
        double[] strengths = [.. sources.Select(basis => fit.Expansion.CoefficientsOf(basis).Sum())];
        return new LaplaceSolution(problem, fit, problem.FluxesOfSources(strengths), constant, workspace);
    }

    /// <summary>The sources whose strengths must add up to zero.</summary>
    private static Range? ZeroSum(Region region, IReadOnlyList<SourceLayout> layouts, bool seesLevel)
    {
        if (!region.IsBounded)
        {
            // This keeps u bounded, and makes c its value at infinity. Neumann data fix the total strength themselves.
            return seesLevel ? ..layouts.Sum(layout => layout.Sources.Count) : null;
        }

        // The outer sources can imitate a constant. That is ruled out where no row would notice it, or no row is spare.
        return !seesLevel || layouts.All(layout => layout.Nodes.Count == layout.Sources.Count) ? ..layouts[0].Sources.Count : null;
    }
}

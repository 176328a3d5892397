using Sweep.Core.Fitting;
using Sweep.Core.Problems.Laplace;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.FundamentalSolutions;

/// <summary>The method of fundamental solutions for Laplace's equation in space: u = -Σ a_j/(4π|x - s_j|).</summary>
internal static class SpaceLaplaceMfs
{
    /// <exception cref="ProblemException">The settings do not suit the region, or the data are faulty.</exception>
    /// <exception cref="MemoryLimitException">The matrix does not fit in the workspace.</exception>
    public static LaplaceSolution Solve(this SpaceLaplaceProblem problem, MfsSettings settings, Workspace workspace) => SpaceLayouts.Refine(
        problem.Domain, settings, workspace, layouts => Solve(problem, layouts, settings, workspace), found => found.Fit.RelativeResidual);

    /// <summary>The equations at the nodes of each layout.</summary>
    /// <exception cref="ProblemException">The data are faulty.</exception>
    public static CollocatedBoundary[] Collocate(this SpaceLaplaceProblem problem, IReadOnlyList<SourceLayout> layouts) =>
        [.. layouts.Select((layout, shell) => problem.Collocate(shell, layout.AskedPoints))];

    private static LaplaceSolution Solve(
        SpaceLaplaceProblem problem, IReadOnlyList<SourceLayout> layouts, MfsSettings settings, Workspace workspace)
    {
        var boundaries = problem.Collocate(layouts);
        List<Basis> sources = [.. layouts.Select(layout => new PointSources(layout.Sources))];

        // The outer sources can imitate a constant. That is ruled out where no row would notice it.
        bool seesLevel = Collocation.SeesLevel(boundaries);
        Range? zeroSum = !seesLevel && problem.IsBounded ? ..sources[0].Count : null;
        var fit = Collocation.Solve(sources, boundaries, settings.RankTolerance, workspace, zeroSum, constantSolves: problem.IsBounded);
        var fluxes = problem.FluxesOfSources([.. sources.Select(basis => fit.Expansion.CoefficientsOf(basis).Sum())]);
        return new LaplaceSolution(problem, fit, fluxes, seesLevel ? 0 : null, workspace);
    }
}

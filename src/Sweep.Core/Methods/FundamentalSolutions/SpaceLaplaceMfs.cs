using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Laplace;
using Sweep.Modeling;
using Sweep.Modeling.Methods;
using Sweep.Numerics;

namespace Sweep.Core.Methods.FundamentalSolutions;

/// <summary>The method of fundamental solutions for Laplace's equation in space: u = -Σ a_j/(4π|x - s_j|).</summary>
internal static class SpaceLaplaceMfs
{
    /// <exception cref="ProblemException">The settings do not suit the region, or the data are faulty.</exception>
    /// <exception cref="MemoryLimitException">The matrix does not fit in the workspace.</exception>
    public static (SpaceLaplaceSolution Solution, Fit Fit) Solve(SpaceLaplaceProblem problem, MfsSettings settings, Workspace workspace) =>
        SpaceLayout.Refine(
            problem.Domain,
            settings,
            workspace,
            layouts => Solve(problem, layouts, settings, workspace),
            found => found.Fit.RelativeResidual);

    /// <summary>The part of <see cref="LaplaceMfsMethod.Check"/> for problems in space.</summary>
    public static void Check(Job job)
    {
        var problem = job.Problem(LaplaceEquation.Definition).InSpace;
        Collocate(problem, SpaceLayout.Of(problem.Domain, Settings(job), job.Workspace));
    }

    /// <summary>The part of <see cref="LaplaceMfsMethod.Solve"/> for problems in space.</summary>
    public static void Solve(Job job)
    {
        var (problem, settings) = (job.Problem(LaplaceEquation.Definition).InSpace, Settings(job));
        var (solution, fit) = Solve(problem, settings, job.Workspace);
        job.ReportFit(fit);
        job.Report(FitKeys.RmsResidual, fit.RmsResidual);
        LaplaceEquation.Report(job, solution, job.Problem(LaplaceEquation.Definition).Survey);
        PieceFluxes.Report(
            job, problem, (shell, side) => PieceFluxes.Integrate(solution.Evaluate, problem.Region.Shells[shell], side, job.Workspace));
        if (fit.Doubt is { } doubt)
        {
            job.Warn($"{doubt}; try more `points` or another `source_distance`, and expect slow gains at edges and jumps");
        }

        problem.Domain.WarnOfUnused(job, OwnSettings.PointsKey, OwnSettings.SourcesKey, OwnSettings.SourceDistanceKey);
        if (settings is { SourceRadius: not null, OnCircles: false })
        {
            job.Warn("`source_radius` is used only with `circle` placement");
        }
    }

    /// <summary>By Gauss's theorem a source sends its strength through any surface around it, and nothing through any other.</summary>
    public static IEnumerable<double> Fluxes(SpaceLaplaceProblem problem, double[] strengths) =>
        problem.Region.Shells.Select((shell, index) => shell.Role == Role.Outer ? strengths.Skip(1).Sum() : -strengths[index]);

    private static MfsSettings Settings(Job job) => !job.Settings.Has(SingularKeys.Terms) && !job.Settings.Has(SingularKeys.Points)
        ? MfsSettings.Read(job.Settings)
        : throw new ProblemException("singular terms exist only in the plane", "Leave out `singular_terms` and `singular_points`.")
        {
            Subject = SingularKeys.Terms.Name,
            DecidedBy = [],
        };

    private static CollocatedBoundary[] Collocate(SpaceLaplaceProblem problem, IReadOnlyList<SpaceLayout> layouts) =>
        [.. layouts.Select((layout, shell) => problem.Collocate(shell, layout.Points))];

    private static (SpaceLaplaceSolution Solution, Fit Fit) Solve(
        SpaceLaplaceProblem problem, IReadOnlyList<SpaceLayout> layouts, MfsSettings settings, Workspace workspace)
    {
        var boundaries = Collocate(problem, layouts);
        List<Basis> sources = [.. layouts.Select(layout => new PointSources(layout.Sources))];

        // The outer sources can imitate a constant. That is ruled out where no row would notice it.
        bool seesLevel = boundaries.Any(boundary => boundary.AtNodes.Operator.UsesValue);
        Range? zeroSum = !seesLevel && problem.Region.IsBounded ? ..sources[0].Count : null;
        var fit = Collocation.Solve(sources, boundaries, settings.RankTolerance, workspace, zeroSum);
        var fluxes = Fluxes(problem, [.. sources.Select(basis => fit.Expansion.CoefficientsOf(basis).Sum())]);
        return (new SpaceLaplaceSolution(problem, fit.Evaluate, fluxes, fit.FreshPoints, !seesLevel, workspace), fit);
    }
}

using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Methods.FundamentalSolutions;
using Sweep.Core.Problems.Steady;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Reciprocity;

/// <summary>The settings of <see cref="SteadyMfs"/>.</summary>
/// <param name="Layout">The nodes and sources.</param>
/// <param name="Source">The treatment of a source term.</param>
/// <param name="Combined">Whether waves from holes and bodies get dipoles too.</param>
/// <param name="FindsCritical">Whether to find <see cref="SourceFit.CriticalFactor"/>.</param>
internal sealed record SteadySettings(MfsSettings Layout, ReciprocitySettings Source, bool Combined = true, bool FindsCritical = false);

/// <summary>
/// The method of fundamental solutions for Δu ± k²u = f and Δu = f, with dual reciprocity for f and Picard iteration if it depends on
/// u. After Golberg and Chen, "The method of fundamental solutions for potential, Helmholtz and diffusion problems".
/// </summary>
internal sealed class SteadyMfs
{
    // More would take too long for a check.
    private const int MostCentresToCheck = 1000;

    private readonly SteadyProblem problem;
    private readonly SteadySettings settings;
    private readonly Workspace workspace;
    private readonly (DualReciprocity Reciprocity, PointSet Checks)? interior;

    private SteadyMfs(SteadyProblem problem, SteadySettings settings, Workspace workspace)
    {
        (this.problem, this.settings, this.workspace) = (problem, settings, workspace);
        if (problem.Source is not null)
        {
            var (centres, checks) = Centres.Of(problem.Survey, settings.Source, workspace);
            checks = Centres.WithPeaks(checks, problem.Region, problem.Source, problem.Operator.Parts);
            var (rbf, shape) = (settings.Source.Rbf, settings.Source.ShapeParameter);
            interior = (new DualReciprocity(centres, problem.Region, problem.Operator.Shift, rbf, shape, workspace), checks);
        }
    }

    /// <summary>Solves. An iteration that diverges is a result: see <see cref="SteadyFit.Source"/>.</summary>
    /// <exception cref="ProblemException">The settings do not suit the region, or the data are faulty.</exception>
    /// <exception cref="MemoryLimitException">The matrices do not fit in the workspace.</exception>
    public static SteadyFit Solve(SteadyProblem problem, SteadySettings settings, Workspace workspace)
    {
        using var scope = workspace.Scope();
        var solver = new SteadyMfs(problem, settings, workspace);
        return SteadyLayouts.Refine(problem.Domain, problem.Operator, settings.Layout, solver.Solve, workspace);
    }

    /// <summary>Throws what <see cref="Solve(SteadyProblem, SteadySettings, Workspace)"/> would before it fits any sources.</summary>
    public static void Check(SteadyProblem problem, SteadySettings settings, Workspace workspace)
    {
        using var scope = workspace.Scope();
        var rows = SteadyRows.Of(problem, [.. SteadyLayouts.Of(problem, settings.Layout, workspace).Select(layout => layout.Nodes)]);
        bool isLevelFree = FreeLevel.Applies(problem, rows);
        if ((settings.Source.Pattern?.Count ?? settings.Source.Count ?? 0) <= MostCentresToCheck)
        {
            var solver = new SteadyMfs(problem, settings, workspace);
            if (isLevelFree)
            {
                solver.RequireBalance();
            }
        }
    }

    private void RequireBalance()
    {
        if (interior is not var (reciprocity, checks))
        {
            FreeLevel.RequireBalance(new SteadySolution(problem, []), 0, workspace);
            return;
        }

        Matrix At(PointSet points) => problem.Source!.At(points)(Split.Vector(points.Count, 1));
        Matrix values = At(reciprocity.Centres), weights = reciprocity.Interpolate(values);
        double error = reciprocity.Error(weights, checks, At(checks), workspace) / Math.Max(Split.Largest(values), double.Epsilon);
        FreeLevel.RequireBalance(new SteadySolution(problem, [(reciprocity.Solutions, weights)]), error, workspace);
    }

    private SteadyFit Solve(IReadOnlyList<SourceLayout> layouts)
    {
        using var scope = workspace.Scope();
        var rows = SteadyRows.Of(problem, [.. layouts.Select(layout => layout.Nodes)]);
        bool isLevelFree = FreeLevel.Applies(problem, rows);
        var sources = SteadyLayouts.Kernels(problem, layouts, settings.Combined, seesLevel: !isLevelFree);
        var system = new SplitSystem(sources, rows.Operator, settings.Layout.RankTolerance, workspace);
        var (solution, source) = interior is var (reciprocity, checks)
            ? SolveWithSource(system, rows, reciprocity, checks)
            : (new SteadySolution(problem, [(sources, system.Solve(rows.Data))]), null);
        if (isLevelFree)
        {
            RequireBalance();
            solution = FreeLevel.Fix(solution, workspace);
        }

        if (source is { Ending: not Ending.Diverged })
        {
            Matrix inside = solution.At(problem.Region.InteriorPoints, workspace);
            double[] values = inside.Column(0).ToArray();
            double range = problem.Operator.Sign == 0 && !isLevelFree ? values.Max() - values.Min() : double.PositiveInfinity;
            source = source with { SolutionSize = Math.Min(Split.Largest(inside), 2 * range) };
        }

        return new SteadyFit(solution, system, layouts, source, workspace)
        {
            Resonates = problem.Operator.Sign > 0 && problem.Region.IsBounded
                && system.Resonates(rows.Operator, BoundaryOperator.Selecting(0, problem.Region.InteriorPoints), workspace),
        };
    }

    private (SteadySolution, SourceFit?) SolveWithSource(SplitSystem system, SteadyRows rows, DualReciprocity reciprocity, PointSet checks)
    {
        var (term, centres, parts) = (problem.Source!, reciprocity.Centres, problem.Operator.Parts);
        var whole = new ReciprocitySystem(system, rows.Operator, reciprocity, workspace);
        Matrix start = new SteadySolution(problem, [(system.Sources, system.Solve(rows.Data))]).At(centres, workspace);
        Matrix values = term.At(centres)(start), noData = Split.Vector(rows.Data.Rows, parts);
        term.RequireFinite(values, centres);
        var source = new SourceFit(centres.Count, 1, Ending.Converged);
        if (term.DependsOnSolution)
        {
            var picard = new Picard(start, term.At(centres), f => whole.AtCentres(noData, f), settings.Source, workspace.Cancellation);
            (values, int iterations, var ending) = picard.Iterate();
            source = new(centres.Count, iterations, ending) { CriticalFactor = settings.FindsCritical ? picard.CriticalFactor() : null };
        }

        var (strengths, weights) = whole.Solve(rows.Data, values);
        var solution = new SteadySolution(problem, [(system.Sources, strengths), (reciprocity.Solutions, weights)]);
        if (source.Ending == Ending.Diverged)
        {
            return (solution, source);
        }

        Matrix between = term.At(checks)(term.DependsOnSolution ? solution.At(checks, workspace) : Split.Vector(checks.Count, parts));
        double error = reciprocity.Error(weights, checks, between, workspace);
        double size = Math.Max(Split.Largest(values), Split.Largest(between));
        return (solution, source with { Error = error, RelativeError = size == 0 ? 0 : error / size });
    }
}

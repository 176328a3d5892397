using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Laplace;
using Sweep.Modeling;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Methods.FundamentalSolutions;

/// <summary><see cref="LaplaceMfs"/> and <see cref="SpaceLaplaceMfs"/> as a method of studies.</summary>
internal sealed class LaplaceMfsMethod : Method
{
    public override string Name => "mfs";

    public override Equation Equation => LaplaceEquation.Definition;

    public override int Revision => 2;

    public override string Summary =>
        "Fits point sources beyond the boundary. Very accurate for smooth data, at corners too; slow at jumps.";

    public override string Reference =>
        "Golberg and Chen, The method of fundamental solutions for potential, Helmholtz and diffusion problems";

    public override IReadOnlyList<Key> Settings { get; } = [.. MfsSettings.Keys, SingularKeys.Terms, SingularKeys.Points];

    public override IReadOnlyList<Output> Outputs { get; } =
        [.. FitKeys.Outputs, FitKeys.RmsResidual, .. LaplaceEquation.Outputs, PieceFluxes.Column, SingularKeys.Coefficient];

    public override IReadOnlyList<Series> Series => [.. LaplaceEquation.Fields.Series, SingularKeys.Table];

    public override void Check(Job job)
    {
        var given = job.Problem(LaplaceEquation.Definition);
        _ = given.IsSpatial ? given.InSpace.Collocate(Lay(job)) : given.Problem.Collocate(Lay(job));
    }

    internal override void Draw(Job job, Drawing drawing)
    {
        base.Draw(job, drawing);
        SourceLayout.Draw(Lay(job), drawing);
    }

    public override void Solve(Job job)
    {
        var (given, settings) = (job.Problem(LaplaceEquation.Definition), MfsSettings.Read(job.Settings));
        if (given.IsSpatial)
        {
            SolveInSpace(job, given.InSpace, settings);
        }
        else
        {
            SolveInPlane(job, given.Problem, settings);
        }

        settings.WarnOfUnused(job, given.Either.Borders);
    }

    private static void SolveInPlane(Job job, LaplaceProblem problem, MfsSettings settings)
    {
        var singular = SingularKeys.Read(problem, job.Settings);
        var solution = problem.Solve(settings, job.Workspace, singular);
        Report(job, solution, "`clustered` placement at corners, or `enriched-mfs` at jumps");
        SingularKeys.Report(job, solution, singular);
        PieceFluxes.Report(job, problem, (border, from, to) => PieceFluxes.Integrate(
            solution, problem.Region.Borders[border], from, to, solution.FreshPoints[border].Count / Nodes.FreshPerGap, job.Workspace));
        problem.Domain.WarnOfUnused(job, MfsSettings.OwnKeys);
    }

    private static void SolveInSpace(Job job, SpaceLaplaceProblem problem, MfsSettings settings)
    {
        RefuseSingularTerms(job.Settings);
        var solution = problem.Solve(settings, job.Workspace);
        Report(job, solution, "and expect slow gains at edges and jumps");
        PieceFluxes.Report(job, problem, (shell, side) => PieceFluxes.Integrate(solution, problem.Borders[shell], side, job.Workspace));
        problem.Domain.WarnOfUnused(job, MfsSettings.OwnKeys);
    }

    private static void Report(Job job, LaplaceSolution solution, string furtherAdvice)
    {
        job.ReportFit(solution.Fit);
        job.Report(FitKeys.RmsResidual, solution.Fit.RmsResidual);
        LaplaceEquation.Report(job, solution);
        if (solution.Fit.Doubt is { } doubt)
        {
            job.Warn($"{doubt}; try more `points` or another `source_distance`, {furtherAdvice}");
        }
    }

    private static IReadOnlyList<SourceLayout> Lay(Job job)
    {
        var (given, settings) = (job.Problem(LaplaceEquation.Definition), MfsSettings.Read(job.Settings));
        if (!given.IsSpatial)
        {
            return given.Problem.Lay(settings, SingularKeys.Read(given.Problem, job.Settings), job.Workspace);
        }

        RefuseSingularTerms(job.Settings);
        return SpaceLayouts.Of(given.InSpace.Domain, settings, job.Workspace);
    }

    private static void RefuseSingularTerms(Section settings)
    {
        if (settings.Has(SingularKeys.Terms) || settings.Has(SingularKeys.Points))
        {
            throw new ProblemException("singular terms exist only in the plane", "Leave out `singular_terms` and `singular_points`.")
            {
                Subject = SingularKeys.Terms.Name,
                DecidedBy = [],
            };
        }
    }
}

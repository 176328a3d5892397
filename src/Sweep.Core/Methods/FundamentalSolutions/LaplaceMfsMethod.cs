using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Laplace;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Methods.FundamentalSolutions;

/// <summary><see cref="LaplaceMfs"/> as a method of studies.</summary>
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
        if (job.Problem(LaplaceEquation.Definition).IsSpatial)
        {
            SpaceLaplaceMfs.Check(job);
            return;
        }

        var problem = job.Problem(LaplaceEquation.Definition).Problem;
        foreach (var (border, layout) in Lay(job).Index())
        {
            problem.Collocate(border, layout.Nodes, layout.Fresh);
        }
    }

    internal override void Draw(Job job, Drawing drawing)
    {
        base.Draw(job, drawing);
        if (job.Problem(LaplaceEquation.Definition) is { IsSpatial: true } given)
        {
            SpaceLayout.Draw(given.InSpace.Domain, MfsSettings.Read(job.Settings), job.Workspace, drawing);
            return;
        }

        foreach (var layout in Lay(job))
        {
            drawing.Add(Mark.Nodes, layout.Nodes);
            drawing.Add(Mark.Sources, layout.Sources);
        }
    }

    public override void Solve(Job job)
    {
        if (job.Problem(LaplaceEquation.Definition).IsSpatial)
        {
            SpaceLaplaceMfs.Solve(job);
            return;
        }

        var (problem, settings) = (job.Problem(LaplaceEquation.Definition).Problem, MfsSettings.Read(job.Settings));
        var singular = SingularKeys.Read(problem, job.Settings);
        var solution = problem.Solve(settings, job.Workspace, singular);
        job.ReportFit(solution.Fit);
        job.Report(FitKeys.RmsResidual, solution.Fit.RmsResidual);
        LaplaceEquation.Report(job, solution);
        SingularKeys.Report(job, solution, singular);
        PieceFluxes.Report(job, problem, (border, from, to) => PieceFluxes.Integrate(
            solution, problem.Region.Borders[border], from, to, solution.Fit.FreshPoints[border].Count / Nodes.FreshPerGap, job.Workspace));
        if (solution.Fit.Doubt is { } doubt)
        {
            job.Warn(
                $"{doubt}; try more `points` or another `source_distance`, `clustered` placement at corners, or `enriched-mfs` at jumps");
        }

        problem.Domain.WarnOfUnused(job, OwnSettings.PointsKey, OwnSettings.SourcesKey, OwnSettings.SourceDistanceKey);
        settings.WarnOfUnused(job, problem.Region.Borders);
    }

    private static IReadOnlyList<SourceLayout> Lay(Job job)
    {
        var problem = job.Problem(LaplaceEquation.Definition).Problem;
        return problem.Lay(MfsSettings.Read(job.Settings), SingularKeys.Read(problem, job.Settings), job.Workspace);
    }
}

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

    public override string Summary =>
        "Fits point sources beyond the boundary. Very accurate for smooth shapes and data; slow at corners and jumps.";

    public override string Reference =>
        "Golberg and Chen, The method of fundamental solutions for potential, Helmholtz and diffusion problems";

    public override IReadOnlyList<Key> Settings => MfsSettings.Keys;

    public override IReadOnlyList<Output> Outputs { get; } = [.. FitKeys.Outputs, .. LaplaceEquation.Outputs];

    public override IReadOnlyList<Series> Series => LaplaceEquation.Fields.Series;

    public override void Check(Job job)
    {
        var problem = job.Problem(LaplaceEquation.Definition).Problem;
        foreach (var (border, layout) in SourceLayout.Of(problem.Domain, MfsSettings.Read(job.Settings), job.Workspace).Index())
        {
            problem.Collocate(border, layout.Points);
        }
    }

    internal override void Draw(Job job, Drawing drawing)
    {
        base.Draw(job, drawing);
        var domain = job.Problem(LaplaceEquation.Definition).Problem.Domain;
        foreach (var (border, layout) in domain.Region.Borders.Zip(SourceLayout.Of(domain, MfsSettings.Read(job.Settings), job.Workspace)))
        {
            drawing.Add(Mark.Nodes, border.Nodes(layout.Points));
            drawing.Add(Mark.Sources, layout.Sources);
        }
    }

    public override void Solve(Job job)
    {
        var (problem, settings) = (job.Problem(LaplaceEquation.Definition).Problem, MfsSettings.Read(job.Settings));
        var solution = problem.Solve(settings, job.Workspace);
        job.ReportFit(solution.Fit);
        LaplaceEquation.Report(job, solution);
        if (solution.Fit.Doubt is { } doubt)
        {
            job.Warn($"{doubt}; try more `points` or another `source_distance`, and expect slow gains at corners and jumps");
        }

        problem.Domain.WarnOfUnused(job, OwnSettings.PointsKey, OwnSettings.SourcesKey, OwnSettings.SourceDistanceKey);
        if (settings is { SourceRadius: not null, OnCircles: false })
        {
            job.Warn("`source_radius` is not used with `offset` placement");
        }
        else if (settings is { SourceRadius: not null, SourceDistance: not null }
            && problem.Region.Borders.All(b => b.Role != Role.Hole))
        {
            job.Warn("`source_distance` is not used beside `source_radius`");
        }
    }
}

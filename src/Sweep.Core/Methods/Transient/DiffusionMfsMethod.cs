using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Methods.FundamentalSolutions;
using Sweep.Core.Methods.Reciprocity;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Diffusion;
using Sweep.Core.Problems.Steady;
using Sweep.Modeling;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Transient;

/// <summary><see cref="DiffusionMfs"/> as a method of studies.</summary>
internal sealed class DiffusionMfsMethod : Method
{
    private const double PoorTime = 0.02, PoorInterpolation = 0.1;

    private static readonly Output TimeError =
        new("time_error", "An estimate of the largest error from the treatment of time, by two terms fewer or steps twice as long.")
        {
            IsError = true,
        };

    private static readonly Output InterpolationError =
        new("interpolation_error", "How far the interpolants of u and of what the source adds are off, between the centres.")
        {
            IsError = true,
        };

    public override string Name => "mfs";

    public override Equation Equation => DiffusionEquation.Definition;

    public override string Summary =>
        "Fits point sources beyond the boundary, after a Laplace transform or at each time step. For a uniform material; also in space.";

    public override string Reference =>
        "Golberg and Chen, The method of fundamental solutions for potential, Helmholtz and diffusion problems";

    public override IReadOnlyList<Key> Settings => DiffusionMfsSettings.Keys;

    public override IReadOnlyList<Output> Outputs { get; } =
    [
        .. DiffusionReport.Outputs, DiffusionFluxes.Column,
        FitKeys.Rank, FitKeys.CoefficientNorm, FitKeys.RmsResidual, TimeError, InterpolationError,
    ];

    public override IReadOnlyList<Series> Series => DiffusionReport.Series;

    public override void Check(Job job)
    {
        var (problem, settings) = (job.Problem(DiffusionEquation.Definition), DiffusionMfsSettings.Read(job.Settings));
        settings.SchemeFor(problem);
        problem.Region.RequireFitting(settings.Centres.Pattern, "the centre", ReciprocitySettings.CentresKey);
        foreach (var (border, layout) in FirstLayout(job).Index())
        {
            problem.Rows(border, layout.Nodes, problem.Times[0]);
        }
    }

    internal override void Draw(Job job, Drawing drawing)
    {
        base.Draw(job, drawing);
        SourceLayout.Draw(FirstLayout(job), drawing);
    }

    public override void Solve(Job job)
    {
        var (problem, settings) = (job.Problem(DiffusionEquation.Definition), DiffusionMfsSettings.Read(job.Settings));
        var (workspace, doubts) = (job.Workspace, new WorstErrors());
        bool byTransform = settings.SchemeFor(problem) == TimeScheme.Stehfest;
        double size = Vectors.LargestMagnitude(problem.Initial.Values(problem.Region.InteriorPoints));
        DiffusionReport.Run(job, problem, record => DiffusionMfs.Solve(problem, settings, workspace, state =>
        {
            var (time, solution) = (state.Time, state.Solution);
            Nodes[] fresh = [.. state.Layouts.Select(layout => layout.Fresh)];
            BoundaryRows[] rows = [.. fresh.Select((nodes, border) => problem.Rows(border, nodes, time))];
            var misfit = BoundaryMisfit.Of(rows, left => solution.Apply(left, workspace));
            int unknowns = state.Layouts.Sum(part => part.Sources.Count);
            record(new Snapshot(time, solution, fresh, unknowns, state.ConditionNumber, misfit.Largest));
            job.Report(FitKeys.Rank, state.Rank);
            job.Report(FitKeys.CoefficientNorm, solution.CoefficientNorm);
            job.Report(FitKeys.RmsResidual, misfit.Rms);
            job.Report(TimeError, state.TimeError);
            job.Report(InterpolationError, state.InterpolationError);
            if (time == problem.EndTime)
            {
                DiffusionFluxes.Report(job, problem, fresh, left => solution.Apply(left, workspace));
            }

            size = Math.Max(size, Vectors.LargestMagnitude(solution.At(problem.Region.InteriorPoints, workspace)));
            size = Math.Max(size, rows.Max(part => part.Size));
            string inTime = byTransform ? "try other `stehfest_terms`, or `time_scheme: bdf2` for switched or periodic data"
                : "try more `time_steps`";
            string onBoundary = "try more `points` or another `source_distance`, and expect slow gains at edges and jumps";
            doubts.Add("the treatment of time is off by about", state.TimeError / size, PoorTime, time, inTime);
            doubts.Add("the interpolation is off by", state.InterpolationError / size, PoorInterpolation, time, "try more `centres`");
            doubts.Add($"near {misfit.Place} the boundary condition is missed by", misfit.Scaled / size, Fit.PoorMisfit, time, onBoundary);
            if (state.MostSteps is { } most)
            {
                job.Warn($"the centres are too far apart for more than {Prose.Count((long)most, "time step")}, and errors of interpolation "
                    + "add up; try more `centres` or fewer `time_steps`");
            }
        }));
        doubts.Warn(job);
        problem.Domain.WarnOfUnused(job, MfsSettings.OwnKeys);
        settings.Layout.WarnOfUnused(job, problem.Borders);
        if (settings is { Scheme: null, StehfestTerms: not null, TimeSteps: not null })
        {
            job.Warn("`stehfest_terms` is not used beside `time_steps`, unless `time_scheme` says so");
        }
    }

    private IReadOnlyList<SourceLayout> FirstLayout(Job job)
    {
        var problem = job.Problem(DiffusionEquation.Definition);
        double spread = problem.Medium.RequireUniform(Name, problem.Region).Diffusivity * problem.EndTime;
        var decay = new SteadyOperator(-1, Math.Sqrt(DiffusionMfsSettings.UsualTerms * Math.Log(2) / spread));
        return SteadyLayouts.Of(problem.Domain, decay, DiffusionMfsSettings.Read(job.Settings).Layout, job.Workspace);
    }
}

using Sweep.Core.Fitting;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Seepage;
using Sweep.Modeling;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;
using Sweep.Modeling.Tables;

namespace Sweep.Core.Methods.Spacetime;

/// <summary>Offers <see cref="SeepageSolver"/> to study files.</summary>
internal sealed class SeepageMethod : Method
{
    private static readonly SeepageSettings Defaults = new(new SpacetimeSettings());

    private static readonly Key<int> SurfaceDegree =
        new("surface_degree", Form.Count(3, 10), "The degree of the water table's polynomial.") { Default = Defaults.SurfaceDegree };

    private static readonly Key<double> Relaxation =
        new("relaxation", Form.Between(1e-3, 1), "The part of h - y by which each iteration moves the table.")
        {
            Default = Defaults.Relaxation,
        };

    private static readonly Key<double> Tolerance =
        new("tolerance", Form.Between(1e-9, 1e-3), "The iteration ends when the table moves by less than this part of its height.")
        {
            Default = Defaults.Tolerance,
        };

    private static readonly Key<int> MaxIterations =
        new("max_iterations", Form.Count(1), "The most iterations on one slab.") { Default = Defaults.MaxIterations };

    private static readonly Output Iterations = new("iterations", "The most iterations that one slab took.", ColumnType.Integer);

    private static readonly Output Converged = new("converged", "Whether every iteration met `tolerance`.", ColumnType.Boolean);

    private static readonly Output TimeReached =
        new("time_reached", "`end_time`, or the last of `times` before the run broke down.") { When = SeepageReport.IsTransient };

    private static readonly Series SlabSeries =
        SlabRecord.Series with { Columns = [.. SlabRecord.Series.Columns, "iterations"], When = SeepageReport.IsTransient };

    public override string Name => SpacetimeSettings.MethodName;

    public override Equation Equation => SeepageEquation.Definition;

    public override string Summary =>
        "Separated solutions fitted in space and time, below a water table that is iterated until h = y on it.";

    public override string Reference => SpacetimeSettings.Paper;

    public override IReadOnlyList<Key> Settings { get; } =
    [
        .. SpacetimeSettings.Keys(
            waveCount: "4",
            waveStep: "2/R for a dam of radius R, and less on long slabs",
            points: "20 on each of the four sides, or 2·order - 4 if that is more",
            timePoints: "12, or 2·wave_count + 2 if that is more",
            firstSlab: "0.007·L²/D for a base of width L",
            rankTolerance: "1e-10"),
        SurfaceDegree, Relaxation, Tolerance, MaxIterations,
    ];

    public override IReadOnlyList<Output> Outputs { get; } =
        [Iterations, Converged, TimeReached, .. SeepageReport.Outputs, .. SlabRecord.Outputs];

    public override IReadOnlyList<Series> Series { get; } = [.. SeepageReport.Series, SlabSeries];

    public override void Check(Job job) => Solver(job);

    internal override void Draw(Job job, Drawing drawing)
    {
        base.Draw(job, drawing);
        SeepageSolver solver = Solver(job);
        drawing.Add(Mark.Nodes, solver.Rows(solver.Start, 0).Nodes);
    }

    public override void Solve(Job job)
    {
        SeepageProblem problem = job.Problem(SeepageEquation.Definition);
        SeepageSolver solver = Solver(job);
        job.Workspace.Require(problem.Times.Count, 16L * problem.Probes.Count + 16);
        var report = new SeepageReport(job, problem, solver, ReadSettings(job.Settings));
        string? failure;
        try
        {
            failure = solver.Solve(report.Record) is { } reason ? $"the iteration did not converge: {reason}" : null;
        }
        catch (ProblemException fault) when (report.Last is not null)
        {
            failure = $"the run broke down: {fault.Message}";
        }

        ReportSlabs(job, problem, solver.Slabs, report.Last?.Time ?? 0);
        job.Report(Converged, failure is null);
        report.StoreSeries();
        if (failure is not null)
        {
            job.Warn(report.Last is null ? failure : $"{failure} (the histories end at t = {Prose.Number(report.Last.Time)})");
            return;
        }

        report.Finish();
        WarnOfMisfit(job, solver, report.Last!);
    }

    private static void ReportSlabs(Job job, SeepageProblem problem, List<SlabRecord> slabs, double timeReached)
    {
        job.Report(Iterations, slabs.Max(slab => slab.Iterations));
        SlabRecord.Report(job, slabs);
        if (!problem.IsSteady)
        {
            job.Report(TimeReached, timeReached);
            job.Report(SlabSeries, [.. SlabRecord.Columns(slabs), [.. slabs.Select(slab => (double)slab.Iterations)]]);
        }
    }

    /// <summary>A misfit is large beside the range of the head. Where the water is nearly still, a tenth of its depth stands in.</summary>
    private static void WarnOfMisfit(Job job, SeepageSolver solver, DamState last)
    {
        double[] heads = last.Head.Values(last.Table.Grid(8), job.Workspace);
        double size = Math.Max(heads.Max() - heads.Min(), (last.Table.HeightAt(0.5) - last.Table.Dam.Base) / 10);
        if (solver.Slabs[^1].RmsResidual / size is > 2 * Fit.PoorMisfit and var part)
        {
            job.Warn($"the fit is poor: it misses its data by {Percent.Of(part)} of the range of the head (rms). "
                + "Raise `order`, or look later after a sudden change");
        }
    }

    private static SeepageSolver Solver(Job job) => new(job.Problem(SeepageEquation.Definition), ReadSettings(job.Settings), job.Workspace);

    private static SeepageSettings ReadSettings(Section section) => new(SpacetimeSettings.Read(section))
    {
        SurfaceDegree = section.Get(SurfaceDegree),
        Relaxation = section.Get(Relaxation),
        Tolerance = section.Get(Tolerance),
        MaxIterations = section.Get(MaxIterations),
    };
}

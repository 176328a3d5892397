using Sweep.Core.Geometry;
using Sweep.Core.Methods.Desingularized3d;
using Sweep.Core.Problems;
using Sweep.Core.Problems.FreeSurface;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Methods.SourceWaves;

/// <summary><see cref="WaveRun"/> as a method of studies.</summary>
internal sealed class SourceWavesMethod : Method
{
    private const double CoarseMesh = 1.26, CoarseStep = 2, DoubtfulEdge = 0.15, DoubtfulMisfit = 0.03;

    public override string Name => "desingularized-3d";

    public override Equation Equation => FreeSurfaceEquation.Instance;

    public override string Summary =>
        "Particles of the surface, followed in time, with a point source just above each. For waves that do not break.";

    public override string Reference =>
        "Cao, Schultz and Beck, Three-dimensional desingularized boundary integral methods for potential problems";

    public override IReadOnlyList<Key> Settings => WaveSettings.Keys;

    public override IReadOnlyList<Output> Outputs => WaveReport.Outputs;

    public override IReadOnlyList<Series> Series => WaveReport.Series;

    public override void Check(Job job)
    {
        var (problem, settings) = Read(job);
        _ = new Schedule(problem, settings, new Basin(problem, settings, job.Workspace), job.Cancellation);
    }

    internal override void Draw(Job job, Drawing drawing)
    {
        var (problem, settings) = Read(job);
        var basin = new Basin(problem, settings, job.Workspace);
        var (left, right, bottom, top) = basin.Box;
        drawing.Add(Mark.Surface, [left, right, right, left, left], [bottom, bottom, top, top, bottom]);
        drawing.Add(Mark.Nodes, PointSet.InSpace(new MovedSurface(basin).Places));
        drawing.Add(Mark.Sources, PointSet.InSpace([.. basin.Tracks.SelectMany(track => track.Places.Where((_, i) => i % 4 == 0))]));
        foreach (var (name, point) in problem.Probes)
        {
            drawing.Add(Mark.Probes, [point.X], [point.Y], name);
        }
    }

    public override void Solve(Job job)
    {
        var (problem, settings) = Read(job);
        using var scope = job.Workspace.Scope();
        var run = WaveRun.Solve(problem, settings, job.Workspace);
        WaveReport.Write(job, problem, run);
        foreach (string doubt in Doubts(run, settings))
        {
            job.Warn(doubt);
        }
    }

    private static (FreeSurfaceProblem Problem, WaveSettings Settings) Read(Job job) =>
        (job.Problem(FreeSurfaceEquation.Instance), WaveSettings.Read(job.Settings));

    private static IEnumerable<string> Doubts(WaveRun run, WaveSettings settings)
    {
        if (run.Breakdown is { } breakdown)
        {
            yield return breakdown.Warning(run.Steps[^1].Time);
        }

        double misfit = run.Steps.Max(step => step.Residual) / run.Steps.Max(step => step.Size);
        if (run.Basin.Coarseness > CoarseMesh)
        {
            yield return $"the panels are {run.Basin.Coarseness:0.#} times as wide as the depth and speed of the sources ask: "
                + "use more `points` or a smaller `extent`";
        }
        else if (misfit > DoubtfulMisfit)
        {
            yield return $"the fit is poor: between the nodes it misses by {100 * misfit:0.#}% of the potential; "
                + "try more `points` or another `source_distance`";
        }

        if (run.Schedule.Coarseness > CoarseStep)
        {
            yield return $"the steps are {run.Schedule.Coarseness:0.#} times as long as the sources ask: use a shorter `time_step`";
        }

        if (WaveReport.EdgeRatio(run) is > DoubtfulEdge and var ratio)
        {
            yield return $"waves of {100 * ratio:0}% of the largest reach the edge of the mesh, which reflects them: "
                + "widen `extent` or stop earlier";
        }

        if (settings.DistanceExponent == 1)
        {
            yield return Desingularized3dMethod.NoConvergence;
        }
    }
}

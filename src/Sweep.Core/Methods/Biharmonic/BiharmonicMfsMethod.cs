using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Stokes;
using Sweep.Modeling;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;
using Sweep.Modeling.Tables;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Biharmonic;

/// <summary><see cref="BiharmonicFlow"/> as a method of studies.</summary>
internal sealed class BiharmonicMfsMethod : Method
{
    private static readonly Output NodeRms =
        new("collocation_rms", "The root mean square of the misfits at the nodes, which the fit minimises.");

    private static readonly Output Steps = new("iterations_used", "The steps by which the sources moved.", ColumnType.Integer);

    private static readonly Output Converged =
        new("converged", "False if moving sources stopped short of a minimum.", ColumnType.Boolean);

    private static readonly Output LeastDistance = new("least_source_distance", "From the boundary to its nearest source.");

    private static readonly Output Extreme = new("psi_extreme", "The value of the stream function that is furthest from 0.");

    private static readonly Output ExtremeX = new("psi_extreme_x", "Its place along x: the centre of the main vortex, if there is one.");

    private static readonly Output ExtremeY = new("psi_extreme_y", "Its place along y.");

    private static readonly Output ExtremeVorticity = new("psi_extreme_vorticity", "The vorticity there.");

    private static readonly Series Positions =
        new("source_positions", "Where the sources ended, and their forces on the fluid.", ["x", "y", "force_x", "force_y"]);

    private static readonly Series History =
        new("descent", "The misfit at the nodes after each step of the sources.", ["iteration", NodeRms.Name]);

    public override string Name => "biharmonic-mfs";

    public override Equation Equation => StokesEquation.Definition;

    public override string Summary =>
        "A stream function from fixed, graded or moving sources outside the fluid. Takes only velocities; many digits on smooth flows.";

    public override string Reference =>
        "Karageorghis and Fairweather, The simple layer potential method of fundamental solutions for certain biharmonic problems";

    public override IReadOnlyList<Key> Settings => BiharmonicSettings.Keys;

    public override IReadOnlyList<Output> Outputs { get; } =
    [
        .. StokesEquation.HoleLoads, Extreme, ExtremeX, ExtremeY, ExtremeVorticity, .. CommonOutputs.OfFit, FitKeys.Rank,
        FitKeys.RmsResidual, NodeRms, Steps, Converged, LeastDistance, StokesEquation.NetFlux, .. BiharmonicFlow.Fields.Outputs,
    ];

    public override IReadOnlyList<Series> Series { get; } = [.. BiharmonicFlow.Fields.Series, Positions, History];

    public override void Check(Job job)
    {
        foreach (var wall in WallsOf(job))
        {
            wall.Velocities(wall.Nodes);
        }
    }

    internal override void Draw(Job job, Drawing drawing)
    {
        base.Draw(job, drawing);
        Wall[] walls = WallsOf(job);
        drawing.Add(Mark.Nodes, Nodes.Join([.. walls.Select(wall => wall.Nodes)]));
        drawing.Add(Mark.Sources, PointSet.Of(VelocityFit.Start(walls)));
    }

    public override void Solve(Job job)
    {
        var (problem, settings) = (job.Problem(StokesEquation.Definition).Problem, BiharmonicSettings.Read(job.Settings));
        var flow = BiharmonicFlow.Solve(problem, settings, job.Workspace);
        double[] history = flow.Descent?.History ?? [flow.Fit.Rms];
        var (place, stream, vorticity) = flow.Extreme(job.Workspace);
        var forces = PointSet.Of([.. Enumerable.Range(0, flow.Sources.Count).Select(flow.ForceOf)]);
        job.ReportFit(flow.Fit.Coefficients.Length * (flow.Descent is null ? 1 : 2), flow.Fit.ConditionNumber, flow.Misfit.Largest);
        job.Report(FitKeys.Rank, flow.Fit.Rank);
        job.Report(FitKeys.RmsResidual, flow.Misfit.Rms);
        job.Report(NodeRms, flow.Fit.Rms);
        job.Report(Steps, history.Length - 1);
        job.Report(Converged, flow.Descent?.Converged ?? true);
        job.Report(LeastDistance, flow.LeastSourceDistance);
        job.Report(Extreme, stream);
        job.Report(ExtremeX, place.X);
        job.Report(ExtremeY, place.Y);
        job.Report(ExtremeVorticity, vorticity);
        job.Report(Positions, flow.Sources.X.ToArray(), flow.Sources.Y.ToArray(), forces.X.ToArray(), forces.Y.ToArray());
        job.Report(History, [.. Enumerable.Range(0, history.Length).Select(step => (double)step)], history);
        StokesEquation.Report(job, flow, flow.HoleLoads, [.. flow.Walls.Select(wall => wall.Fresh)], BiharmonicFlow.Fields);
        WarnOfUnused(job, problem, settings);
        if (flow.Descent is { Converged: false, Reason: var reason })
        {
            job.Warn($"the sources did not converge in {Prose.Count(history.Length - 1, "step")}: " + (reason == StopReason.IterationLimit
                ? "more `iterations` may improve the fit"
                : "no move that keeps them out of the fluid improves the fit"));
        }

        if (!(flow.Misfit.Relative <= BiharmonicFlow.Doubtful))
        {
            job.Warn($"between the nodes the velocity is off by {100 * flow.Misfit.Relative:g2}% of the largest speed on average: try more "
                + "`sources` and `points`, and `graded` placement for corners and for jumps between `sides` or `arcs`");
        }
    }

    private static Wall[] WallsOf(Job job) =>
        Wall.Of(job.Problem(StokesEquation.Definition).Problem, BiharmonicSettings.Read(job.Settings), job.Workspace);

    private static void WarnOfUnused(Job job, StokesProblem problem, BiharmonicSettings settings)
    {
        var boundaries = problem.Domain.Boundaries;
        problem.Domain.WarnOfUnused(job, OwnSettings.PointsKey, OwnSettings.SourcesKey, OwnSettings.SourceDistanceKey);
        if (settings is { SourceRadius: not null, Implied: not Placement.Circle })
        {
            job.Warn("`source_radius` is used only with `circle` placement");
        }
        else if (settings.SourceDistance is not null && (settings.SourceRadius is not null ? boundaries.Count == 1
            : settings.Implied == Placement.Graded && boundaries.All(boundary => boundary.Corners.Count > 0)))
        {
            job.Warn("`source_distance` is not used beside `source_radius` or `graded` placement");
        }
    }
}

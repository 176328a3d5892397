using Sweep.Core.Geometry;
using Sweep.Core.Methods.Transient;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Diffusion;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Methods.Spacetime;

/// <summary>Offers <see cref="SpacetimeDiffusion"/> to study files.</summary>
internal sealed class SpacetimeDiffusionMethod : Method
{
    private static readonly Key<int> InitialPoints = new("initial_points", Form.Count(1, 50_000), "Points in the region at a slab's start.")
    {
        DefaultRule = "5 for each node, and at least one for each decaying function",
    };

    public override string Name => SpacetimeSettings.MethodName;

    public override Equation Equation => DiffusionEquation.Definition;

    public override string Summary =>
        "Separated solutions fitted in space and time at once. For smooth data in the plane; "
        + "it alone runs backward and follows moving boundaries.";

    public override string Reference => SpacetimeSettings.Paper;

    public override IReadOnlyList<Key> Settings { get; } =
    [
        .. SpacetimeSettings.Keys(
            waveCount: "`order`, up to 12",
            waveStep: "1/R for a region of radius R, and less on long slabs",
            points: "4·order + 6 on each boundary, at least 54 on the outer one, and more with corners",
            timePoints: "12, or 2·wave_count + 2 if that is more",
            firstSlab: "`end_time`, halved until the fastest wave decays by no more than exp(-25)",
            rankTolerance: "1e-13"),
        InitialPoints,
    ];

    public override IReadOnlyList<Output> Outputs { get; } = [.. DiffusionReport.Outputs, DiffusionFluxes.Column, .. SlabRecord.Outputs];

    public override IReadOnlyList<Series> Series { get; } = [.. DiffusionReport.Series, SlabRecord.Series];

    public override void Check(Job job) => Solver(job);

    internal override void Draw(Job job, Drawing drawing)
    {
        base.Draw(job, drawing);
        DiffusionLayout layout = Solver(job).Layout;
        foreach (var (index, border) in layout.RegionAt(job.Problem(DiffusionEquation.Definition).EndTime).Borders.Index())
        {
            drawing.Add(Mark.Nodes, layout.NodesOn(border, index));
        }
    }

    public override void Solve(Job job)
    {
        DiffusionProblem problem = job.Problem(DiffusionEquation.Definition);
        SpacetimeDiffusion solver = Solver(job);
        problem.Domain.WarnOfUnused(job, OwnSettings.PointsKey, OwnSettings.OrderKey);
        DiffusionReport.Run(job, problem, record => solver.Solve(snapshot =>
        {
            record(snapshot);
            if (snapshot is { Solution: State state } && snapshot.Time == problem.EndTime)
            {
                var moved = problem.Domain.Plane! with { Region = solver.Layout.RegionAt(snapshot.Time) };
                Nodes[] fresh = [.. snapshot.FreshPoints.Cast<Nodes>()];
                DiffusionFluxes.Report(job, problem with { Domain = new(moved, null) }, fresh, rows => rows.Of(state, job.Workspace));
            }
        }));
        SlabRecord.Report(job, solver.Slabs);
        job.Report(SlabRecord.Series, SlabRecord.Columns([.. solver.Slabs.OrderBy(slab => slab.End)]));
        foreach (string warning in solver.Doubts.Warnings)
        {
            job.Warn(warning);
        }
    }

    private static SpacetimeDiffusion Solver(Job job) => new(
        job.Problem(DiffusionEquation.Definition), SpacetimeSettings.Read(job.Settings), job.Settings.Find(InitialPoints), job.Workspace);
}

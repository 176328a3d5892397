using Sweep.Core.Problems.WaterWaves;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Methods.BoundarySources;

/// <summary><see cref="WaveMfs"/> as a method of studies.</summary>
internal sealed class WaveMfsMethod : WaveMethod
{
    public override string Name => "modified-mfs";

    public override string Summary => "Sources on the boundary itself, with no integrals. For waves at normal incidence on solids.";

    public override string Reference => ModifiedMfsMethod.Paper;

    public override IReadOnlyList<Key> Settings => [ElementSize, Points, ModifiedMfsMethod.DiagonalKey, HalfLength];

    protected override Key<int> Points { get; } =
        new("points", Form.Count(LayerNodes.Fewest, 5000), "Nodes in all, in place of `element_size`. The sides share them by length.");

    protected override int Fewest => LayerNodes.FewestPerSide;

    protected override WaveMesh Lay(WaveProblem problem, MeshSettings settings, Job job)
    {
        WaveMfs.Check(problem);
        return settings.Lay(problem, Fewest, sharesPoints: true, job.Workspace);
    }

    protected override WaveSolution Solve(WaveProblem problem, WaveMesh mesh, Job job) =>
        WaveMfs.Solve(problem, mesh, job.Settings.Get(ModifiedMfsMethod.DiagonalKey), job.Workspace);
}

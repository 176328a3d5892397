using Sweep.Core.Problems.WaterWaves;
using Sweep.Modeling;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Methods.DualBem;

/// <summary><see cref="DualBemSolver"/> as a method of studies.</summary>
internal sealed class DualBemMethod : WaveMethod
{
    private static readonly DualBemSettings Defaults = new();

    private static readonly Key<Identity> IdentityKey =
        new("equation", Form.Choice<Identity>(), "The singular or the hypersingular equation, on all but barriers and submerged bodies.")
        {
            Default = Defaults.Equation,
        };

    private static readonly Key<int> EvanescentModes = new("evanescent_modes", Form.Count(0), "Decaying modes that each open end lets out.")
    {
        Default = Defaults.EvanescentModes,
        DefaultRule = $"{Defaults.EvanescentModes}, or the elements on the end if they are fewer",
    };

    private static readonly Key<int> Order =
        new("order", new CountOrNoneForm(12), "The last term of the multipole series for distant elements; `none` integrates them all.")
        {
            Default = -1,
            DefaultRule = "none",
        };

    public override string Name => "dual-bem";

    public override string Summary =>
        "Constant elements with the dual integral equations. It takes oblique waves and barriers of no thickness.";

    public override string Reference =>
        "Chen, Chen, Kao and Lee, Applications of the dual integral formulation in conjunction with fast multipole method to the "
        + "oblique incident wave problem";

    public override IReadOnlyList<Key> Settings => [ElementSize, Points, IdentityKey, HalfLength, EvanescentModes, Order];

    protected override Key<int> Points { get; } =
        new("points", Form.Count(40, 4000), "Sets `element_size` to the length of the whole boundary over this.");

    protected override int Fewest => 1;

    protected override WaveMesh Lay(WaveProblem problem, MeshSettings settings, Job job)
    {
        var mesh = settings.Lay(problem, Fewest, sharesPoints: false, job.Workspace);
        int most = mesh.Elements.Where(element => element.Part >= Part.LeftEnd).Min(element => element.Count);
        return job.Settings.Find(EvanescentModes) is not { } modes || modes <= most ? mesh : throw new ProblemException(
            $"an open end of {Prose.Count(most, "element")} cannot carry {modes} `evanescent_modes`",
            $"Use at most {most}, or a smaller `element_size`.")
        { Subject = EvanescentModes.Name };
    }

    protected override WaveSolution Solve(WaveProblem problem, WaveMesh mesh, Job job)
    {
        int? order = job.Settings.Get(Order) is >= 0 and var last ? last : null;
        if (order < (job.Settings.Get(IdentityKey) == Identity.Lm ? 2 : 1))
        {
            job.Warn("so short a multipole series spoils the answer on any mesh; raise `order` to 3, or leave it out");
        }

        var settings = new DualBemSettings(job.Settings.Get(IdentityKey), job.Settings.Get(EvanescentModes), order);
        return DualBemSolver.Solve(problem, mesh, settings, job.Workspace);
    }
}

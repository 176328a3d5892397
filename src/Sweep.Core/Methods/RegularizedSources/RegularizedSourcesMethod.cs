using Sweep.Core.Problems;
using Sweep.Core.Problems.Stokes;
using Sweep.Modeling;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Methods.RegularizedSources;

/// <summary><see cref="BlobFlow"/> as a method of studies.</summary>
internal sealed class RegularizedSourcesMethod : Method
{
    private const double WidestUsefulFactor = 1.5 + 1e-9, DoubtfulCondition = 1e13;

    private static readonly BlobSettings Defaults = new();

    private static readonly Key<int> Points =
        new("points", Form.Count(BlobSettings.FewestPoints), "Nodes on each closed boundary.") { Default = Defaults.Points };

    private static readonly Key<Blob> Shape =
        new("blob", Form.Choice<Blob>(), "The shape over which each force is smeared.") { Default = Defaults.Blob };

    private static readonly Key<double> Epsilon =
        new("blob_epsilon", Form.Positive, "The width ε of every blob, as a length.") { DefaultRule = "set by `blob_factor`" };

    private static readonly Key<double> Factor =
        new("blob_factor", Form.Positive,
            "ε over the spacing of the nodes; useful from 0.1 to 1.")
        { Default = BlobSettings.UsualFactor };

    private static readonly Key<double> KernelLength = new("kernel_length", Form.Positive, "The unit of length in the logarithm.")
    {
        DefaultRule = "twice the diagonal of the region's box",
    };

    private static readonly Output EpsilonUsed =
        new(Epsilon.Name, "The width of the blobs; the mean, if it follows the spacing.");

    private static readonly Output FactorUsed = new(Factor.Name, "That width over the mean spacing of the nodes.");

    public override string Name => "regularized-sources";

    public override Equation Equation => StokesEquation.Definition;

    public override string Summary =>
        "Smeared point forces on the boundary itself. Takes any shape and condition; the error falls as 1/points.";

    public override string Reference =>
        "Wen, Wang, Zahoor, Li and Šarler, Method of regularized sources for two-dimensional Stokes flow problems based on "
        + "rational or exponential blobs";

    public override IReadOnlyList<Key> Settings { get; } = [Points, Shape, Epsilon, Factor, KernelLength];

    public override IReadOnlyList<KeyRule> SettingRules { get; } = [KeyRule.AtMostOneOf(Epsilon, Factor)];

    public override IReadOnlyList<Output> Outputs { get; } =
    [
        .. StokesEquation.HoleLoads, .. CommonOutputs.OfFit, EpsilonUsed, FactorUsed, StokesEquation.NetFlux,
        .. StokesEquation.Fields.Outputs,
    ];

    public override IReadOnlyList<Series> Series => StokesEquation.Fields.Series;

    public override void Check(Job job)
    {
        var problem = job.Problem(StokesEquation.Definition).Problem;
        new BlobEquations(problem, new BlobLayout(problem, Read(job.Settings), job.Workspace)).RightSide();
    }

    internal override void Draw(Job job, Drawing drawing)
    {
        base.Draw(job, drawing);
        drawing.Add(Mark.Nodes, new BlobLayout(job.Problem(StokesEquation.Definition).Problem, Read(job.Settings), job.Workspace).Nodes);
    }

    public override void Solve(Job job)
    {
        var (problem, survey) = job.Problem(StokesEquation.Definition);
        var flow = BlobFlow.Solve(problem, Read(job.Settings), job.Workspace);
        job.Report(EpsilonUsed, flow.Layout.Epsilon);
        job.Report(FactorUsed, flow.Layout.Factor);
        job.ReportFit(flow.Unknowns, flow.ConditionNumber, flow.Residual(job.Workspace));
        StokesEquation.Report(job, flow, flow.HoleLoads, flow.FreshPoints);
        problem.Domain.WarnOfUnused(job, OwnSettings.PointsKey);
        if (flow.Layout.LargestFactor > WidestUsefulFactor)
        {
            job.Warn($"blobs {Prose.Number(flow.Layout.LargestFactor)} spacings wide blur the walls and spoil the conditioning");
        }
        else if (flow.ConditionNumber > DoubtfulCondition)
        {
            job.Warn("the equations are nearly singular: check that the conditions determine the flow");
        }

        if (flow.IsNearDegenerateScale)
        {
            job.Warn("this `kernel_length` makes the equations nearly singular for this region: leave it out");
        }

        if (survey.Probes.Where(probe =>
            flow.Layout.IsNearWall(probe.Point.InPlane)).Select(probe => probe.Name).ToList() is [_, ..] near)
        {
            job.Warn($"within two spacings of a wall, as at {Prose.List(near)}, the pressure and the gradient are unreliable");
        }
    }

    private static BlobSettings Read(Section section) => new()
    {
        Points = section.Get(Points),
        Blob = section.Get(Shape),
        Epsilon = section.Find(Epsilon),
        Factor = section.Find(Factor),
        KernelLength = section.Find(KernelLength),
    };
}

using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Torsion;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Methods.NullField;

/// <summary><see cref="TorsionNullField"/> as a method of studies.</summary>
internal sealed class TorsionNullFieldMethod : Method
{
    private const double DoubtfulResidual = 1e-3;

    private static readonly Key<int> Order = new(
        "order", Form.Count(1, TorsionNullField.HighestOrder), "The highest Fourier mode on each circle; narrow gaps need more.")
    {
        Default = TorsionNullField.UsualOrder,
    };

    private static readonly Output RigidityRatio = new("rigidity_ratio", "The rigidity over that of the solid bar, πμR⁴/2.");

    public override string Name => "null-field";

    public override Equation Equation => TorsionEquation.Definition;

    public override string Summary =>
        "Fourier series on each circle, integrated exactly. For round bars with round holes and inclusions.";

    public override string Reference =>
        "Chen, Shen and Chen, Analysis of circular torsion bar with circular holes using null-field approach; Chen and Lee, "
        + "Torsional rigidity of a circular bar with multiple circular inclusions using the null-field integral approach";

    public override IReadOnlyList<Key> Settings { get; } = [Order];

    public override IReadOnlyList<Output> Outputs { get; } =
        [.. TorsionEquation.Outputs, RigidityRatio, .. CommonOutputs.OfFit, .. TorsionEquation.Fields.Outputs];

    public override IReadOnlyList<Series> Series => TorsionEquation.Fields.Series;

    public override void Check(Job job) =>
        TorsionNullField.Check(job.Problem(TorsionEquation.Definition).Problem, job.Settings.Get(Order));

    internal override void Draw(Job job, Drawing drawing)
    {
        base.Draw(job, drawing);
        foreach (var (border, boundary) in job.Problem(TorsionEquation.Definition).Problem.Domain.Parts)
        {
            drawing.Add(Mark.Nodes, border.Nodes(2 * (boundary.Own.Order ?? job.Settings.Get(Order)) + 1));
        }
    }

    public override void Solve(Job job)
    {
        var (problem, survey) = job.Problem(TorsionEquation.Definition);
        int order = job.Settings.Get(Order);
        var solution = TorsionNullField.Solve(problem, order, job.Workspace);
        job.ReportTorsion(problem, solution.Rigidity, solution.MaxShearStress);
        job.Report(RigidityRatio, solution.RigidityRatio);
        job.ReportFit(solution.System.Unknowns, solution.System.ConditionNumber, solution.Residual);
        PointSet[] fresh = survey.Exact.Count == 0 ? []
            : [.. problem.Domain.Parts.Select(part => part.Border.FreshPoints(2 * (part.Boundary.Own.Order ?? order) + 1))];
        TorsionEquation.Fields.Report(job, survey, solution, fresh);
        problem.Domain.WarnOfUnused(job, OwnSettings.OrderKey);
        if (solution.System.Residual > DoubtfulResidual)
        {
            job.Warn("the series have not converged, and the stresses least of all: raise `order`");
        }
    }
}

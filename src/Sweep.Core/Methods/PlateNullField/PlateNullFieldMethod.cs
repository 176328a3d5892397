using Sweep.Core.Geometry;
using Sweep.Core.Methods.PlateSources;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Plates;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;
using Sweep.Modeling.Tables;

namespace Sweep.Core.Methods.PlateNullField;

/// <summary><see cref="PerforatedDisc"/> as a method of studies.</summary>
internal sealed class PlateNullFieldMethod : Method
{
    private const int EdgeSamples = 360;
    private const double PoorMisfit = 1e-3;

    private static readonly Key<int> Order =
        new("order", Form.Count(1, PerforatedDisc.HighestOrder), "The highest Fourier mode on each circle.")
        {
            DefaultRule = "16, doubled while the misfit is above 1e-8 of the deflection",
        };

    private static readonly FieldReport Fields = new(PlateMaterial.Quantities);

    private static readonly Output UsedOrder = new("order", "The highest order that was used.", ColumnType.Integer);

    private static readonly Output[] OfOuter =
    [
        new("outer_mean_deflection", "The mean of u round the circle."),
        new("outer_max_m", "The largest |m| on it. The bending moment is -D m."),
        new("outer_net_shear", "∮ v ds. The circles' add up to the whole load over D."),
    ];

    private static readonly Output[] OfHole = Array.ConvertAll(OfOuter, output => output with
    {
        Name = output.Name.Replace("outer", "hole_<number>", StringComparison.Ordinal),
        ForEach = PlateEquation.Domain.Holes,
    });

    private static readonly Output[] OnEdge = [EdgeProbe("slope", "∂u/∂n"), EdgeProbe("m", "m"), EdgeProbe("v", "v")];

    private static readonly Series OuterEdge = new("outer_edge", "The edge quantities round the circle.", ["s", "u", "slope", "m", "v"]);

    private static readonly Series HoleEdge = OuterEdge with { Name = "hole_<number>_edge", ForEach = PlateEquation.Domain.Holes };

    public override string Name => "null-field";

    public override Equation Equation => PlateEquation.Definition;

    public override string Summary => "Fourier series on each circle, integrated exactly. For discs with round holes under a uniform load.";

    public override string Reference => "Hsiao, Lee and Chen, A new method for plates with circular holes";

    public override IReadOnlyList<Key> Settings { get; } = [Order];

    public override IReadOnlyList<Output> Outputs { get; } =
        [.. PeakSearch.Outputs, .. OfOuter, .. OfHole, .. PlateFit.Outputs, UsedOrder, .. Fields.Outputs, .. OnEdge];

    public override IReadOnlyList<Series> Series { get; } = [.. Fields.Series, OuterEdge, HoleEdge];

    public override void Check(Job job) => PerforatedDisc.Check(job.Problem(PlateEquation.Definition).Problem, job.Settings.Find(Order));

    internal override void Draw(Job job, Drawing drawing)
    {
        base.Draw(job, drawing);
        var problem = job.Problem(PlateEquation.Definition).Problem;
        foreach (var (border, order) in problem.Region.Borders.Zip(PerforatedDisc.Orders(problem, job.Settings.Find(Order))))
        {
            drawing.Add(Mark.Nodes, border.Nodes(2 * order + 1));
        }
    }

    public override void Solve(Job job)
    {
        var (problem, survey) = job.Problem(PlateEquation.Definition);
        var solution = PerforatedDisc.Solve(problem, job.Settings.Find(Order), job.Workspace);
        PeakSearch.Report(job, solution.Peak(job.Workspace));
        job.ReportFit(solution.Unknowns, solution.ConditionNumber, solution.Residual);
        job.Report(PlateFit.RelativeResidualOutput, solution.RelativeResidual);
        job.Report(UsedOrder, solution.Circles.Max(circle => circle.Order));
        Fields.Report(job, survey, solution, [.. solution.Circles.Select(circle => circle.Border.FreshPoints(circle.Modes))]);
        foreach (var circle in solution.Circles)
        {
            ReportEdge(job, circle);
            ReportProbes(job, circle, survey);
        }

        problem.Domain.WarnOfUnused(job, OwnSettings.OrderKey);
        if (!(solution.RelativeResidual < PoorMisfit))
        {
            job.Warn(
                $"the edge conditions are missed by {solution.RelativeResidual:G2} of the deflection; raise `order`, "
                + "and expect slow gains at narrow gaps, jumps and changes of condition");
        }
    }

    private static void ReportEdge(Job job, PlateCircle circle)
    {
        double[] angles = [.. Enumerable.Range(0, EdgeSamples + 1).Select(i => Math.Tau * i / EdgeSamples)];
        double[][] samples = Array.ConvertAll(angles, circle.At);
        double[][] columns = [angles, .. Enumerable.Range(0, PlateCircle.Quantities).Select(k => Array.ConvertAll(samples, at => at[k]))];
        double Moment(double angle) => Math.Abs(circle.At(angle)[(int)EdgeQuantity.Moment]);
        double peak = angles[samples.Index().MaxBy(sample => Math.Abs(sample.Item[(int)EdgeQuantity.Moment])).Index];
        double[] values =
        [
            circle.Mean(EdgeQuantity.Deflection),
            Enumerable.Range(-32, 65).Max(i => Moment(peak + i * angles[1] / 32)),
            circle.Border.Curve.Length * circle.Mean(EdgeQuantity.Shear),
        ];
        bool isOuter = circle.Border.Role == Role.Outer;
        foreach (var (index, value) in values.Index())
        {
            job.Report(isOuter ? OfOuter[index] : OfHole[index] with { Name = OfHole[index].NameFor($"{circle.Border.Number}") }, value);
        }

        job.Report(isOuter ? OuterEdge : HoleEdge with { Name = HoleEdge.NameFor($"{circle.Border.Number}") }, columns);
    }

    private static void ReportProbes(Job job, PlateCircle circle, Survey survey)
    {
        var curve = (Circle)circle.Border.Curve;
        foreach (var (name, point) in survey.Probes)
        {
            if (curve.Locate(point.InPlane, Region.TypingTolerance * curve.Size + curve.Rounding) == Position.On)
            {
                var (x, y) = point.InPlane - curve.Centre;
                foreach (var (output, value) in OnEdge.Zip(circle.At(Math.Atan2(y, x)).Skip(1)))
                {
                    job.Report(output, name, value);
                }
            }
        }
    }

    private static Output EdgeProbe(string name, string meaning) =>
        new($"<probe>_{name}", $"{meaning}, at each probe on a circle; null elsewhere.") { ForEach = Survey.ProbesKey, Optional = true };
}

using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Viscoelastic;
using Sweep.Modeling;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Methods.ComplexFourier;

/// <summary><see cref="ComplexFourierSolver"/> as a method of studies.</summary>
internal sealed class ComplexFourierMethod : Method
{
    private const double DoubtfulResidual = 1e-3;

    private static readonly Key<int> Order =
        new("order", Form.Count(1, ComplexFourierSolver.HighestOrder), "Fourier terms for each hole; narrow gaps need more.")
        {
            DefaultRule = "40, or less among many holes; doubled for each hole whose misfit is above 1e-4 of the load",
        };

    private static readonly Key<IReadOnlyList<double>> Time =
        new("time", ViscoelasticEquation.OneOrMore(Form.AtLeast(0)), "Stands in for the problem's `time` where that is left out.");

    private static readonly Key<int> HistoryPoints =
        new("history_points", Form.Count(2, 1_000_000), "Equally spaced times in each history. It changes no answer.") { Default = 101 };

    private static readonly (string Name, string Meaning, Func<Rim, double[]> History)[] OfRims =
    [
        ("delta_x", "The relative growth of a hole's diameter along x.", rim => rim.DeltaX),
        ("delta_y", "The same along y.", rim => rim.DeltaY),
        ("hoop_max", "The largest hoop stress on a hole's rim.", rim => rim.HoopMax),
        ("hoop_min", "The smallest, which is the greatest compression.", rim => rim.HoopMin),
    ];

    private static readonly Output[] RimOutputs =
        [.. OfRims.Select(column => new Output($"hole_<n>_{column.Name}", column.Meaning) { ForEach = ViscoelasticEquation.Holes })];

    private static readonly Output TractionResidual =
        new("traction_residual", "The largest misfit of the traction, at 720 points of each rim and all times of the history.")
        {
            IsError = true,
        };

    private static readonly Output MinGap = new("min_gap", "The narrowest gap between two rims; null for one hole.") { Optional = true };

    private static readonly Series RimHistory =
        new("hole_<n>_history", "A hole's columns through time.", ["t", .. OfRims.Select(column => column.Name)])
        {
            ForEach = ViscoelasticEquation.Holes,
        };

    private static readonly Series ProbeHistory = new(
        "<probe>_history", "A probe's columns through time.", ["t", .. ViscoelasticEquation.Quantities.Select(quantity => quantity.Name)])
    {
        ForEach = Survey.ProbesKey,
    };

    public override string Name => "complex-fourier";

    public override Equation Equation => ViscoelasticEquation.Definition;

    public override string Summary => "A complex Fourier series for each round hole, with time carried by two hereditary integrals.";

    public override string Reference =>
        "Huang, Mogilevskaya and Crouch, Semi-analytical solution for a viscoelastic plane containing multiple circular holes";

    public override IReadOnlyList<Key> Settings { get; } = [Order, Time, HistoryPoints];

    public override IReadOnlyList<Output> Outputs { get; } =
        [.. RimOutputs, TractionResidual, MinGap, .. CommonOutputs.OfFit, .. ViscoelasticEquation.Fields.Outputs];

    public override IReadOnlyList<Series> Series { get; } = [RimHistory, ProbeHistory, .. ViscoelasticEquation.Fields.Series];

    public override void Check(Job job) =>
        ComplexFourierSolver.Check(job.Problem(ViscoelasticEquation.Definition).Problem, job.Settings.Find(Order));

    public override void Solve(Job job)
    {
        var (problem, survey, asked) = job.Problem(ViscoelasticEquation.Definition);
        asked ??= job.Settings.Find(Time);
        if (asked is null && problem.ChangesWithTime)
        {
            job.Warn("no `time` is given, so this is the instant response, at t = 0; add `time` to the problem to see a later one");
        }

        double[] times = Times(asked ?? [0], job.Settings.Get(HistoryPoints));
        var solution = ComplexFourierSolver.Solve(problem, job.Settings.Find(Order), times, job.Workspace);
        foreach (var (index, rim) in solution.Rims.Index())
        {
            double[][] histories = [.. OfRims.Select(column => column.History(rim))];
            job.Report(RimHistory, FormattableString.Invariant($"{index + 1}"), [times, .. histories]);
            foreach (var (output, history) in RimOutputs.Zip(histories))
            {
                job.Report(output, index + 1, history[^1]);
            }
        }

        foreach (var (name, point) in survey.Probes)
        {
            job.Report(ProbeHistory, name, [times, .. solution.History(point.InPlane, job.Workspace)]);
        }

        double residual = solution.Rims.Max(rim => rim.Residual), relative = solution.Rims.Max(rim => rim.RelativeResidual);
        job.Report(TractionResidual, residual);
        job.Report(MinGap, NarrowestGap([.. problem.Domain.Boundaries.Select(hole => (Circle)hole.Curve)]));
        job.ReportFit(solution.Unknowns, solution.ConditionNumber, residual);
        ViscoelasticEquation.Fields.Report(job, survey, solution, [.. solution.Rims.Select(rim => rim.Points)], times[^1]);
        problem.Domain.WarnOfUnused(job, OwnSettings.OrderKey);
        if (relative > DoubtfulResidual)
        {
            job.Warn($"the tractions are off by {Prose.Number(relative)} of the load: raise `order`, or widen the narrowest gap");
        }
    }

    private static double[] Times(IReadOnlyList<double> asked, int count) => asked is [> 0 and var end]
        ? [.. Enumerable.Range(0, count - 1).Select(i => end * i / (count - 1)).Append(end).Distinct()]
        : [.. asked.Order().Distinct()];

    private static double NarrowestGap(Circle[] holes) => holes
        .SelectMany((hole, k) => holes.Take(k).Select(other => (hole.Centre - other.Centre).Length - hole.Radius - other.Radius))
        .DefaultIfEmpty(double.NaN).Min();
}

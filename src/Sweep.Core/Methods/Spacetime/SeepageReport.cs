using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Seepage;
using Sweep.Modeling.Methods;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Spacetime;

/// <summary>The columns and series that describe a dam, and the record of one job's run.</summary>
internal sealed class SeepageReport(Job job, SeepageProblem problem, SeepageSolver solver, SeepageSettings settings)
{
    private const int ProfilePoints = 101, SectionPoints = 32;
    private const double DoubtfulLeak = 0.05;

    private static readonly (string Name, string Meaning)[] Quantities = [("h", "The head"), ("dh_dx", "∂h/∂x"), ("dh_dy", "∂h/∂y")];

    private static readonly FieldReport Fields = new(Quantities);

    private static readonly Output[] OfDam =
    [
        new("exit_height", "The y at which the water table meets the downstream face."),
        new("entry_height", "The y at which it meets the upstream face."),
        new("discharge", "The flow through the dam for unit length of crest: -conductivity × ∫ ∂h/∂x dy."),
    ];

    private static readonly Output[] OfProbe =
    [
        .. Quantities.Select(quantity => ProbeOutput(quantity.Name, $"{quantity.Meaning}, at each probe; null above the water table.")),
        ProbeOutput("surface", "The y of the water table at each probe's x; null beyond its ends."),
    ];

    private static readonly Series Profile = new("water_table", "The last water table: its y against x.", ["x", "height"]);

    private static readonly Series History = new("history", "The dam against time.", ["t", .. OfDam.Select(output => output.Name)])
    {
        When = IsTransient,
    };

    private static readonly Series ProbeHistory =
        new("<probe>_history", "Each probe against time.", ["t", "h", "dh_dx", "dh_dy", "surface"])
        {
            ForEach = SeepageEquation.Probes,
            When = IsTransient,
        };

    private readonly List<double[]> history = [];
    private readonly List<double[][]> probes = [];

    public static IReadOnlyList<Output> Outputs { get; } =
        [.. OfDam, .. CommonOutputs.OfFit, CommonOutputs.MaxError, CommonOutputs.RmsError, .. OfProbe];

    public static IReadOnlyList<Series> Series { get; } = [Profile, History, ProbeHistory, .. Fields.Series];

    /// <summary>The latest state that was recorded.</summary>
    public DamState? Last { get; private set; }

    public static bool IsTransient(Outline outline) => outline.Has(SeepageEquation.EndTime);

    public void Record(DamState state)
    {
        job.Cancellation.ThrowIfCancellationRequested();
        var (time, table, head, _) = Last = state;
        Matrix values = head.Tabulate(PointSet.Of([.. problem.Probes.Select(probe => probe.Point)]), withGradient: true, job.Workspace);
        history.Add([time, table.HeightAt(1), table.HeightAt(0), Discharge(state)]);
        probes.Add([.. problem.Probes.Select((probe, i) => table.Covers(probe.Point, 10 * settings.Tolerance)
            ? new[] { time, values[i, 0], values[i, 1], values[i, 2], table.Above(probe.Point.X) }
            : [time, double.NaN, double.NaN, double.NaN, table.Above(probe.Point.X)])]);
    }

    /// <summary>Stores the histories and the last table, as far as the run came.</summary>
    public void StoreSeries()
    {
        static double[][] Columns(IEnumerable<double[]> rows, Series series) =>
            [.. series.Columns.Select((_, column) => rows.Select(row => row[column]).ToArray())];
        if (!problem.IsSteady)
        {
            job.Report(History, Columns(history, History));
            foreach (var (index, probe) in problem.Probes.Index())
            {
                job.Report(ProbeHistory, probe.Name, Columns(probes.Select(rows => rows[index]), ProbeHistory));
            }
        }

        if (Last is not null)
        {
            var table = PointSet.Of([.. Enumerable.Range(0, ProfilePoints).Select(i => Last.Table.At(i / (ProfilePoints - 1.0)))]);
            job.Report(Profile, table.X.ToArray(), table.Y.ToArray());
        }
    }

    /// <summary>Sets the columns and stores the fields, for a run that has reached its end.</summary>
    public void Finish()
    {
        var (time, table, head, conditionNumber) = Last!;
        double[] between = [.. Enumerable.Range(0, Nodes.FreshPerGap * settings.Points)
            .Select(i => ChebyshevSeries.Fraction((i + 0.5) / (Nodes.FreshPerGap * settings.Points)))];
        BoundaryRows rows = solver.Rows(table, time, between);
        var fit = new Fit(head.Expansion, solver.Slabs[^1].Rank, conditionNumber, [new(rows, rows)], job.Workspace);
        PointSet surface = rows.Nodes.Slice(0, between.Length);
        double[] excess = head.Values(surface, job.Workspace);
        Vectors.Axpy(-1, surface.Y.Span, excess);
        job.ReportFit(fit.Unknowns, conditionNumber, Math.Max(fit.Residual, Vectors.LargestMagnitude(excess)));
        Fields.Report(job, problem.SurveyOf(Region.Inside(new Polygon(problem.Outline(table.HeightAt)))), head, fit.FreshPoints, time);
        foreach (var (output, value) in OfDam.Zip(history[^1].Skip(1)))
        {
            job.Report(output, value);
        }

        foreach (var (probe, row) in problem.Probes.Zip(probes[^1]))
        {
            foreach (var (output, value) in OfProbe.Zip(row.Skip(1)))
            {
                job.Report(output, probe.Name, value);
            }
        }

        WarnOfLeak(head, rows.Nodes, between.Length, table.HeightAt(0.5) - problem.Dam.Base);
        if (double.IsNaN(history[^1][^1]))
        {
            job.Warn("the line at `discharge_at` does not reach the water table");
        }
    }

    private static Output ProbeOutput(string quantity, string meaning) =>
        new($"<probe>_{quantity}", meaning) { ForEach = SeepageEquation.Probes, Optional = true };

    /// <summary>A small misfit along a long table can add up to much of the flow, and the discharge is then as wrong.</summary>
    private void WarnOfLeak(State head, Nodes sides, int perSide, double depth)
    {
        Matrix values = head.Tabulate(sides, withGradient: true, job.Workspace);
        double Outflow(int i) => sides.NormalSlope(values, i);
        double[] flows = [.. Enumerable.Range(1, sides.Count - 1)
            .Select(i => i % perSide == 0 ? 0 : (Outflow(i - 1) + Outflow(i)) / 2 * (sides[i] - sides[i - 1]).Length)];
        double through = Math.Max(flows.Skip(perSide).Sum(Math.Abs) / 2, 1e-4 * depth);
        if (Math.Abs(flows.Take(perSide).Sum()) / through is > DoubtfulLeak and var part)
        {
            job.Warn($"{Percent.Of(part, decimals: 0)} of the flow crosses the water table, so the fit is rough: raise `order`");
        }
    }

    /// <summary>The flow across a straight line from the base to the table.</summary>
    private double Discharge(DamState state)
    {
        var (foot, top) = problem.DischargeAt is { } x
            ? (new Point(x, problem.Dam.Base), new Point(x, state.Table.Above(x)))
            : (problem.Dam.At(0.5, problem.Dam.Base), state.Table.At(0.5));
        if (double.IsNaN(top.Y))
        {
            return double.NaN;
        }

        var (rule, half) = (GaussLegendre.Rule(SectionPoints), (top - foot) / 2);
        var line = PointSet.Of([.. Enumerable.Range(0, SectionPoints).Select(i => foot + (1 + rule.Nodes[i]) * half)]);
        Matrix values = state.Head.Tabulate(line, withGradient: true, job.Workspace);
        return -problem.Conductivity * Enumerable.Range(0, SectionPoints)
            .Sum(i => rule.Weights[i] * half.TurnedRight.Dot(new(values[i, 1], values[i, 2])));
    }
}

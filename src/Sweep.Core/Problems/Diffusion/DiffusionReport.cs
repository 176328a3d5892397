using Sweep.Core.Geometry;
using Sweep.Core.Problems.Laplace;
using Sweep.Core.Problems.Space;
using Sweep.Modeling;
using Sweep.Modeling.Methods;
using Sweep.Numerics;

namespace Sweep.Core.Problems.Diffusion;

/// <summary>The solution at one time. It need only live until the call that it is passed to returns.</summary>
/// <param name="Time">One of the problem's <see cref="DiffusionProblem.Times"/>.</param>
/// <param name="Solution">It evaluates u and its derivatives along the axes.</param>
/// <param name="FreshPoints">The points between the boundary's nodes.</param>
/// <param name="Unknowns">How many one solve has.</param>
/// <param name="ConditionNumber">The largest estimate among the matrices that this time needed.</param>
/// <param name="Residual">The largest misfit of the boundary conditions at the fresh points.</param>
internal sealed record Snapshot(
    double Time, IFieldSolution Solution, IReadOnlyList<PointSet> FreshPoints, int Unknowns, double ConditionNumber, double Residual);

/// <summary>The columns and series that all methods for diffusion share, and the record of one job's run.</summary>
internal sealed class DiffusionReport
{
    private static readonly FieldReport Fields = LaplaceEquation.Fields;

    private static readonly Output TimeReached = new("time_reached", "Where the run ended, or the last of `times` before it broke down.");

    private static readonly Series History =
        new("history", "Against time: the boundary residual, and the errors if there is `exact`.", ["t", "boundary_residual"])
        {
            When = outline => !outline.Has(Survey.ExactScalar),
        };

    private static readonly Series ProbeHistory =
        new("<probe>_history", "u and its gradient at each probe, from t = 0; null outside the region.", ["t", "u", "du_dx", "du_dy"])
        {
            ForEach = Survey.ProbesKey,
            When = outline => !SurfaceForms.Keys.Any(outline.Mentions),
        };

    private readonly Job job;
    private readonly DiffusionProblem problem;
    private readonly List<double[]> history = [];
    private readonly List<(double Time, Matrix Values)> probes = [];

    private DiffusionReport(Job job, DiffusionProblem problem) => (this.job, this.problem) = (job, problem);

    /// <summary>The columns to list in a method.</summary>
    public static IReadOnlyList<Output> Outputs { get; } = [.. CommonOutputs.OfFit, TimeReached, .. Fields.Outputs];

    /// <summary>The series to list in a method.</summary>
    public static IReadOnlyList<Series> Series { get; } =
    [
        History,
        History with { Columns = [.. History.Columns, "max_error", "rms_error"], When = outline => outline.Has(Survey.ExactScalar) },
        ProbeHistory,
        ProbeHistory with { Columns = [.. ProbeHistory.Columns, "du_dz"], When = outline => SurfaceForms.Keys.Any(outline.Mentions) },
        .. Fields.Series,
    ];

    /// <summary>
    /// Runs a solver, which hands over a snapshot at each of the problem's times in turn. If it throws a <see cref="ProblemException"/>
    /// after the first, the run has broken down: the histories are kept, the columns of the solution stay null, and the row says why.
    /// </summary>
    /// <returns>Whether the run reached its end.</returns>
    public static bool Run(Job job, DiffusionProblem problem, Action<Action<Snapshot>> solve)
    {
        var report = new DiffusionReport(job, problem);
        job.Workspace.Require(problem.Times.Count, 8L * problem.Survey.Probes.Count + 16);
        Matrix start = report.NewProbeValues();
        KnownField.Of(problem.Initial).AddTo(problem.Survey.ProbePoints, start, job.Workspace, problem.StartTime);
        report.AddProbes(problem.StartTime, start, problem.SurveyAt(problem.StartTime).Region);
        try
        {
            solve(report.Record);
        }
        catch (ProblemException fault) when (report.history.Count > 0)
        {
            job.Warn($"the run broke down after t = {Prose.Number(report.history[^1][0])}, where its histories end: {fault.Message}");
        }

        report.StoreHistories();
        return report.history.Count == problem.Times.Count;
    }

    private Matrix NewProbeValues()
    {
        int count = problem.Survey.Probes.Count, quantities = 1 + problem.Region.Dimensions;
        return new Matrix(new double[count * quantities], count, quantities);
    }

    private void Record(Snapshot snapshot)
    {
        var (time, solution, fresh, unknowns, conditionNumber, residual) = snapshot;
        var survey = problem.SurveyAt(time);
        job.Cancellation.ThrowIfCancellationRequested();
        if (!double.IsFinite(residual))
        {
            throw new ProblemException($"the solution is not finite at t = {Prose.Number(time)}", "Check the data, or try other settings.");
        }

        Matrix values = NewProbeValues();
        if (values.Rows > 0)
        {
            solution.Evaluate(problem.Survey.ProbePoints, values, job.Workspace);
        }

        double[] row = survey.Exact.Count > 0 && survey.Errors(solution, fresh, job.Workspace, time) is var (max, rms)
            ? [time, residual, max, rms]
            : [time, residual];
        if (history.Count + 1 == problem.Times.Count)
        {
            Fields.Report(job, survey, solution, fresh, time);
        }

        history.Add(row);
        AddProbes(time, values, survey.Region);
        job.ReportFit(unknowns, conditionNumber, residual);
        job.Report(TimeReached, time);
    }

    private void AddProbes(double time, Matrix values, IRegion region)
    {
        for (int probe = 0; problem.IsMoving && probe < values.Rows; probe++)
        {
            bool isOutside = region.Excluder(problem.Survey.Probes[probe].Point) is not null;
            for (int quantity = 0; isOutside && quantity < values.Columns; quantity++)
            {
                values[probe, quantity] = double.NaN;
            }
        }

        probes.Add((time, values));
    }

    private void StoreHistories()
    {
        if (problem.IsBackward)
        {
            history.Reverse();
            probes.Reverse();
        }

        job.Report(History, [.. history[0].Select((_, column) => history.Select(row => row[column]).ToArray())]);
        foreach (var (index, probe) in problem.Survey.Probes.Index())
        {
            double[] Column(int quantity) => [.. probes.Select(row => row.Values[index, quantity])];
            var quantities = Enumerable.Range(0, 1 + problem.Region.Dimensions).Select(Column);
            job.Report(ProbeHistory, probe.Name, [[.. probes.Select(row => row.Time)], .. quantities]);
        }
    }
}

using System.Diagnostics;
using Sweep.Modeling;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;
using Sweep.Modeling.Models;
using Sweep.Modeling.Tables;
using Sweep.Numerics;

namespace Sweep.Worker;

/// <summary>What became of one job.</summary>
/// <param name="Status">One of <see cref="JobStatus"/>.</param>
/// <param name="Message">The reason for a failure, or the method's warnings.</param>
/// <param name="Seconds">How long it took.</param>
/// <param name="Outputs">What the method reported, in the order of <see cref="Model.MethodOutputs"/>; empty if it failed.</param>
/// <param name="Series">Its series.</param>
internal sealed record JobOutcome(string Status, string? Message, double Seconds, Value[] Outputs, (string Name, Table Rows)[] Series)
{
    /// <summary>The bytes that the job asked for in vain, if that is why it failed.</summary>
    public double? MemoryWanted { get; init; }

    public long Cells => Outputs.Length + Series.Sum(series => (long)series.Rows.RowCount * series.Rows.Columns.Count);

    public static JobOutcome Unsolved(string status, string message, double seconds) => new(status, message, seconds, [], []);

    public static JobOutcome TimedOut(TimeSpan limit, double seconds) =>
        Unsolved(JobStatus.Timeout, $"stopped at the timeout of {Duration.Format(limit)}", seconds);
}

/// <summary>Solves single jobs of a model, and turns whatever happens into a row.</summary>
internal sealed class JobSolver(Model model, TimeSpan? timeout, long memoryLimit)
{
    /// <summary>One job's series travel in one message, which brokers limit to 128 MB; as text, a value takes 11 bytes.</summary>
    private const long MostSeriesValues = 10_000_000;

    private readonly Dictionary<PreparedMethod, int[]> columnsOf = [];

    /// <summary>Null if <paramref name="stop"/> cut the job short, so that it is still to be solved.</summary>
    /// <param name="points">A table whose columns are the parameters.</param>
    /// <param name="row">The job's row in it.</param>
    /// <param name="number">The job's number.</param>
    /// <param name="stop">Set when the worker leaves or the study is cancelled.</param>
    public JobOutcome? Solve(Table points, int row, double number, CancellationToken stop)
    {
        long started = Stopwatch.GetTimestamp();
        double Seconds() => Stopwatch.GetElapsedTime(started).TotalSeconds;
        using var clock = timeout is null ? null : CancellationTokenSource.CreateLinkedTokenSource(stop);
        clock?.CancelAfter(timeout!.Value);
        using var workspace = new Workspace(memoryLimit, clock?.Token ?? stop);
        try
        {
            var prepared = model.MethodAt(points, row)!;
            var job = prepared.JobAt(ParameterValues.OfRow(points, row), workspace);
            prepared.Method.Solve(job);
            return Collect(prepared, job, number) with { Seconds = Seconds() };
        }
        catch (Exception) when (workspace.Cancellation.IsCancellationRequested)
        {
            return stop.IsCancellationRequested ? null : JobOutcome.TimedOut(timeout!.Value, Seconds());
        }
        catch (MemoryLimitException error)
        {
            return JobOutcome.Unsolved(JobStatus.Failed, error.Message, Seconds()) with { MemoryWanted = error.BytesWanted };
        }
        catch (Exception error)
        {
            string reason = error is ProblemException
                ? error.Message
                : $"the method broke down with {error.GetType().Name}: {error.Message}";
            return JobOutcome.Unsolved(JobStatus.Failed, reason, Seconds());
        }
    }

    private JobOutcome Collect(PreparedMethod prepared, Job job, double number)
    {
        string status = JobStatus.Ok;
        string? message = job.Warnings.Count == 0 ? null : string.Join(RowMessage.Separator, job.Warnings);
        var outputs = new Value[model.MethodOutputs.Count];
        Array.Fill(outputs, new Value(double.NaN));
        int[] columns = ColumnsOf(prepared);
        for (int k = 0; k < columns.Length; k++)
        {
            var output = prepared.Outputs[k];
            bool reported = job.Outputs.TryGetValue(output.Name, out var value);
            if (reported && (output.Type == ColumnType.Text ? value.IsWord : double.IsFinite(value.Number)))
            {
                if (columns[k] >= 0)
                {
                    outputs[columns[k]] = value;
                }
            }
            else if (!output.Optional || double.IsInfinity(value.Number))
            {
                (status, message) = (JobStatus.NonFinite, RowMessage.WithNonFinite(message, output.Name));
            }
        }

        var outcome = new JobOutcome(status, message, 0, outputs, job.Series.Count == 0 ? [] : SeriesTables(prepared, job, number));
        return outcome.Cells <= MostSeriesValues ? outcome : throw new ProblemException(
            $"the job's series have {Prose.Count(outcome.Cells, "value")}, past the limit of {Prose.Count(MostSeriesValues, "value")}",
            "Use fewer field points or times.");
    }

    /// <summary>The place of each of a method's outputs among the model's; -1 where a parameter has taken its name.</summary>
    private int[] ColumnsOf(PreparedMethod prepared)
    {
        if (!columnsOf.TryGetValue(prepared, out int[]? columns))
        {
            List<string> names = [.. model.MethodOutputs.Select(output => output.Name)];
            columnsOf[prepared] = columns = [.. prepared.Outputs.Select(output => names.IndexOf(output.Name))];
        }

        return columns;
    }

    private (string, Table)[] SeriesTables(PreparedMethod prepared, Job job, double number) =>
    [
        .. prepared.Series.Where(declared => job.Series.ContainsKey(declared.Name))
            .Select(declared => (declared.Name, SeriesTable(declared, job.Series[declared.Name], number))),
    ];

    private Table SeriesTable(Series declared, IReadOnlyList<double[]> values, double number)
    {
        int length = values.Count == 0 ? 0 : values[0].Length;
        if (values.Count != declared.Columns.Count || values.Any(column => column.Length != length))
        {
            throw new InvalidOperationException($"the series `{declared.Name}` needs {declared.Columns.Count} columns of one length");
        }

        Column[] columns =
        [
            new(ResultColumns.Job, [.. Enumerable.Repeat(number, length)]),
            .. declared.Columns.Zip(values, (name, column) => new Column(new ColumnInfo(name, ColumnType.Real), column)),
        ];
        return new Table(columns, length).Conform(model.SeriesSchemas[declared.Name]);
    }
}

using System.Diagnostics;
using Sweep.Modeling.Models;
using Sweep.Modeling.Tables;

namespace Sweep.Worker;

/// <summary>
/// Solves the jobs of a batch in order, on a thread of its own, for about a second. The jobs that it does not reach are handed back, so
/// costly jobs spread over all workers however cheap the coordinator took them to be.
/// </summary>
/// <param name="model">The study's model.</param>
/// <param name="batch"><c>job</c> and the parameters.</param>
/// <param name="timeout">The time allowed for one job.</param>
/// <param name="worker">The worker's name, for its column.</param>
internal sealed class BatchRun(Model model, Table batch, TimeSpan? timeout, string worker)
{
    public static readonly TimeSpan Budget = TimeSpan.FromSeconds(1);

    /// <summary>Keeps an answer to a few megabytes.</summary>
    private const long MostCells = 1 << 19;

    /// <summary>How long a method gets to notice its cancellation.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1.5);

    private readonly Table points = batch.Conform(model.Parameters.Select(parameter => parameter.Column));
    private readonly Lock gate = new();
    private readonly List<JobOutcome> outcomes = [];
    private readonly Stopwatch sinceStart = new();
    private long jobStarted;
    private bool abandoned;

    /// <summary>True if a method ignored its cancellation, and its thread was left running.</summary>
    public bool LeftAThread => abandoned;

    /// <summary>The job in hand, once it is certain to be the last.</summary>
    public long? LastJob
    {
        get
        {
            lock (gate)
            {
                return sinceStart.Elapsed > Budget && model.Methods.Count > 0
                    ? (long)batch.Jobs[Math.Min(outcomes.Count, batch.RowCount - 1)]
                    : null;
            }
        }
    }

    /// <summary>The last job solved, if it alone took longer than a batch should.</summary>
    public long? LongJobDone
    {
        get
        {
            lock (gate)
            {
                return outcomes is [.., var last] && last.Seconds > Budget.TotalSeconds ? (long)batch.Jobs[outcomes.Count - 1] : null;
            }
        }
    }

    /// <summary>The bytes that the last job was refused, if it was.</summary>
    public double? MemoryWanted => outcomes.LastOrDefault()?.MemoryWanted;

    /// <summary>Works until the time is used up.</summary>
    /// <param name="memoryLimit">The memory for one job.</param>
    /// <param name="couldHave">
    /// Stop after a job that was refused no more than this, which <see cref="RetryLastAsync"/> may then give it.
    /// </param>
    /// <param name="stop">Drops the job in hand, and keeps those before it.</param>
    public Task SolveAsync(long memoryLimit, long couldHave, CancellationToken stop)
    {
        sinceStart.Start();
        long cells = 0;
        bool GoOn(JobOutcome last) => (cells += last.Cells) < MostCells && sinceStart.Elapsed < Budget && !(last.MemoryWanted <= couldHave);
        return model.Methods.Count == 0 ? Task.CompletedTask : WatchAsync(new JobSolver(model, timeout, memoryLimit), GoOn, stop);
    }

    public Task RetryLastAsync(long memoryLimit, CancellationToken stop)
    {
        DropLast();
        return WatchAsync(new JobSolver(model, timeout, memoryLimit), _ => false, stop);
    }

    /// <summary>Forgets the last outcome, so that its job is handed back.</summary>
    public void DropLast()
    {
        lock (gate)
        {
            outcomes.RemoveAt(outcomes.Count - 1);
        }
    }

    /// <summary>The answered jobs, with the columns of <see cref="Model.AnswerSchema"/>.</summary>
    public ResultSet Results()
    {
        long started = Stopwatch.GetTimestamp();
        bool formulasOnly = model.Methods.Count == 0;
        var rows = (formulasOnly ? batch : batch.Take([.. Enumerable.Range(0, outcomes.Count)]))
            .Conform(model.Schema.Where(column => column != ResultColumns.JobKey));
        var (status, messages) = (rows[ResultColumns.Status.Name].Texts, rows[ResultColumns.Message.Name].Texts);
        double[] seconds = rows[ResultColumns.Seconds.Name].Numbers;
        Array.Fill(status, JobStatus.Ok);
        Array.Fill(rows[ResultColumns.Worker.Name].Texts, worker);
        Column[] outputs = [.. model.MethodOutputs.Select(output => rows[output.Name])];
        foreach (var (row, outcome) in outcomes.Index())
        {
            (status[row], messages[row], seconds[row]) = (outcome.Status, outcome.Message, outcome.Seconds);
            for (int k = 0; k < outputs.Length; k++)
            {
                outputs[k][row] = outcome.Outputs is [] ? new Modeling.Value(double.NaN) : outcome.Outputs[k];
            }
        }

        model.Derived.Apply(rows);
        if (formulasOnly)
        {
            // The formulas run over the whole batch at once, so each job gets an equal share of the time.
            Array.Fill(seconds, Stopwatch.GetElapsedTime(started).TotalSeconds / rows.RowCount);
        }

        return new ResultSet(
            rows.Conform(model.AnswerSchema),
            outcomes.SelectMany(outcome => outcome.Series).GroupBy(series => series.Name, series => series.Rows)
                .ToDictionary(group => group.Key, group => Table.Concat([.. group])));
    }

    /// <summary>A thread cannot be killed, so one whose method will not stop is left behind, and its job recorded without it.</summary>
    private async Task WatchAsync(JobSolver solver, Func<JobOutcome, bool> goOn, CancellationToken stop)
    {
        jobStarted = Stopwatch.GetTimestamp();
        var solving = Task.Factory.StartNew(
            () => Loop(solver, goOn, stop), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        var sinceStop = new Stopwatch();
        while (await Task.WhenAny(solving, Task.Delay(250, CancellationToken.None)) != solving)
        {
            if (stop.IsCancellationRequested)
            {
                sinceStop.Start();
            }

            lock (gate)
            {
                var spent = Stopwatch.GetElapsedTime(jobStarted);
                bool overdue = spent > timeout + Grace && outcomes.Count < batch.RowCount;
                if (overdue)
                {
                    outcomes.Add(JobOutcome.TimedOut(timeout!.Value, spent.TotalSeconds));
                }

                if (abandoned = overdue || sinceStop.Elapsed > Grace)
                {
                    return;
                }
            }
        }

        await solving;
    }

    private void Loop(JobSolver solver, Func<JobOutcome, bool> goOn, CancellationToken stop)
    {
        double[] jobs = batch.Jobs;
        for (int row = outcomes.Count; row < jobs.Length && !stop.IsCancellationRequested; row++)
        {
            var outcome = solver.Solve(points, row, jobs[row], stop);
            lock (gate)
            {
                if (abandoned || outcome is null)
                {
                    return;
                }

                outcomes.Add(outcome);
                jobStarted = Stopwatch.GetTimestamp();
                if (!goOn(outcome))
                {
                    return;
                }
            }
        }
    }
}

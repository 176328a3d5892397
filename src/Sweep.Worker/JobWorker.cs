using System.Collections.Concurrent;
using System.Diagnostics;
using MassTransit;
using Serilog;
using Sweep.Messaging;
using Sweep.Modeling.Methods;
using Sweep.Modeling.Tables;

namespace Sweep.Worker;

/// <summary>How a worker runs.</summary>
/// <param name="Slots">How many jobs at once, each on one thread.</param>
/// <param name="MemoryLimit">The bytes that their matrices may take together.</param>
internal sealed record WorkerOptions(int Slots, long MemoryLimit);

/// <summary>Turns batches into answers. It keeps nothing between batches that a restart would miss.</summary>
internal sealed class JobWorker : IConsumer<JobBatch>, IAsyncDisposable
{
    /// <summary>A batch that gets no slot within this time goes back, for another worker to take.</summary>
    private static readonly TimeSpan SlotWait = TimeSpan.FromSeconds(2);

    /// <summary>Keeps a worker that hands a batch straight back from snatching it again and again.</summary>
    private static readonly TimeSpan RefusalPause = TimeSpan.FromSeconds(0.5);

    private readonly SweepBus bus;
    private readonly WorkerOptions options;
    private readonly ILogger log;
    private readonly ModelCache models;
    private readonly Slots slots;
    private readonly WorkerPresence presence;
    private readonly CancellationTokenSource gone = new();
    private readonly ConcurrentDictionary<Task, bool> working = new();
    private readonly ConcurrentDictionary<RunId, bool> seen = new();
    private Endpoint? batches;

    private JobWorker(SweepBus bus, MethodCatalogue catalogue, WorkerOptions options, ILogger log)
    {
        (this.bus, this.options, this.log) = (bus, options, log.ForContext("Worker", Name));
        (models, slots) = (new ModelCache(catalogue), new Slots(options.Slots));
        presence = new WorkerPresence(bus, options.Slots, models.Revisions);
    }

    public static string Name => SweepBus.ProcessName;

    /// <summary>For how long it has had nothing in hand.</summary>
    public TimeSpan Unemployed => presence.Unemployed;

    public static async Task<JobWorker> StartAsync(
        SweepBus bus, MethodCatalogue catalogue, WorkerOptions options, ILogger log, CancellationToken cancel)
    {
        var worker = new JobWorker(bus, catalogue, options, log);
        await worker.presence.StartAsync(cancel);
        worker.batches = await bus.ConsumeBatchesAsync(worker, options.Slots, cancel);
        return worker;
    }

    /// <summary>The batch is acknowledged when this returns, which is after the broker has confirmed the answer.</summary>
    public async Task Consume(ConsumeContext<JobBatch> context)
    {
        var batch = context.Message;
        if (batch is not { Run: { Study: not null, StudyId: not null }, Model: not null, Revisions: not null, Points: not null }
            || !SweepBus.IsAddress(batch.Run.Aggregator) || batch.Timeout <= TimeSpan.Zero || batch.Timeout > TimeSpan.FromDays(49))
        {
            throw new InvalidDataException("The batch is malformed.");
        }

        var work = AnswerAsync(batch, context.ReceiveContext.Redelivered);
        working[work] = true;
        _ = work.ContinueWith(done => working.TryRemove(done, out _), TaskScheduler.Default);

        // If the channel closes (a broker restart, its consumer timeout), the work goes on and is answered over the next one.
        // Waiting for it here would keep MassTransit from opening that channel, and leave this worker deaf.
        await work.WaitAsync(context.CancellationToken);
    }

    /// <summary>Stops the jobs in hand, sends what is finished, hands the rest back, and leaves; all within a few seconds.</summary>
    public async ValueTask DisposeAsync()
    {
        var closing = batches?.DisposeAsync().AsTask() ?? Task.CompletedTask;
        presence.StopAll();
        await closing;
        await SweepBus.StopWithinAsync(Task.WhenAll(working.Keys), TimeSpan.FromSeconds(1));
        await gone.CancelAsync();
        await presence.DisposeAsync();
    }

    private async Task AnswerAsync(JobBatch batch, bool redelivered)
    {
        var answer = new BatchAnswer(batch.Id, batch.Run, Name, BatchOutcome.Worked);
        if (redelivered)
        {
            // It may have killed a worker, or still be running on one. Only the coordinator can tell.
            await bus.SendAsync(answer with { Outcome = BatchOutcome.Redelivered }, gone.Token);
            return;
        }

        var (model, refusal) = models.For(batch);
        if (model is null)
        {
            Announce(batch, 0, refusal);
            await Task.Delay(RefusalPause, gone.Token);
            await bus.SendAsync(answer with { Outcome = BatchOutcome.Declined, Reason = refusal }, gone.Token);
            return;
        }

        var points = TableCodec.Decode(batch.Points, [ResultColumns.Job, .. model.Parameters.Select(parameter => parameter.Column)]).Rows;
        long first = points.RowCount > 0 ? (long)points.Jobs[0] : throw new InvalidDataException("The batch has no job.");
        Announce(batch, first, refusal: null);

        // While this worker was cut off, its long job may have been given up for lost. A copy must not fill a second slot.
        if (presence.LongJobsOf(batch.Run) is [_, ..] inHand && points.Jobs is var jobs
            && (points = points.Where(row => !inHand.Contains((long)jobs[row]))).RowCount == 0)
        {
            await Task.Delay(RefusalPause, gone.Token);
            await bus.SendAsync(answer, gone.Token);
            return;
        }

        using var hold = presence.Hold(batch, new BatchRun(model, points, batch.Timeout, Name));
        await bus.SendAsync(await SolveAsync(batch, hold) is var (results, seconds)
            ? answer with { Results = TableCodec.Encode(results), Seconds = seconds }
            : answer, gone.Token);
    }

    private async Task<(ResultSet, double Seconds)?> SolveAsync(JobBatch batch, WorkerPresence.Holding hold)
    {
        var (run, clock) = (hold.Run, new Stopwatch());
        long share = batch.Alone ? options.MemoryLimit : options.MemoryLimit / options.Slots;
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(hold.Stop);
        patience.CancelAfter(batch.Alone ? Timeout.InfiniteTimeSpan : SlotWait);
        using (var slot = await slots.TakeAsync(batch.Alone, patience.Token))
        {
            if (slot is null)
            {
                return null;
            }

            await hold.StartAsync(announce: batch.Alone);
            clock.Start();
            await run.SolveAsync(share, couldHave: share < options.MemoryLimit ? options.MemoryLimit : 0, hold.Stop);
        }

        // Whether a job fits must not depend on the number of slots, so one that outgrows its share gets the whole worker.
        if (share < options.MemoryLimit && run.MemoryWanted <= options.MemoryLimit)
        {
            using var all = await slots.TakeAsync(all: true, hold.Stop);
            await run.RetryLastAsync(options.MemoryLimit, hold.Stop);
        }

        var results = run.Results();
        Report(batch, run, results.Rows);
        return (results, clock.Elapsed.TotalSeconds);
    }

    private void Announce(JobBatch batch, long job, string? refusal)
    {
        if (!seen.TryAdd(batch.Run, true))
        {
            return;
        }

        if (refusal is null)
        {
            log.Information("Working on {Study:l}, from job {Job}", batch.Run.Study, job);
        }
        else
        {
            log.Warning("This worker leaves {Study:l} to others: {Reason:l}", batch.Run.Study, refusal);
        }
    }

    private void Report(JobBatch batch, BatchRun run, Table rows)
    {
        const int MostLogged = 5;
        var (jobs, status, messages) = (rows.Jobs, rows[ResultColumns.Status.Name].Texts, rows[ResultColumns.Message.Name].Texts);
        log.Debug("Solved {Count} jobs of {Study:l}, from job {Job}", rows.RowCount, batch.Run.Study, (long)jobs.FirstOrDefault());
        foreach (int row in Enumerable.Range(0, rows.RowCount).Where(row => status[row] != JobStatus.Ok).Take(MostLogged))
        {
            log.Information(
                "Job {Job} of {Study:l} is {Status:l}: {Reason:l}", (long)jobs[row], batch.Run.Study, status[row], messages[row]);
        }

        if (run.LeftAThread)
        {
            log.Warning(
                "A job of {Study:l} ignored its cancellation; it keeps a core busy until it ends or this worker does", batch.Run.Study);
        }
    }
}

using System.Collections.Concurrent;
using System.Diagnostics;
using MassTransit;
using Sweep.Messaging;

namespace Sweep.Worker;

/// <summary>Knows what a worker has in hand. It says so once a second, and stops the batches of runs that have ended.</summary>
internal sealed class WorkerPresence(SweepBus bus, int slots, string[] revisions)
    : IConsumer<RollCall>, IConsumer<RunsEnded>, IAsyncDisposable
{
    /// <summary>A copy of a job may be in the queue just as the job ends. By this time the coordinator has the answer.</summary>
    private static readonly TimeSpan Afterglow = TimeSpan.FromSeconds(10);

    private readonly ConcurrentDictionary<(RunId Run, long Job), bool> justDone = new();
    private readonly Guid instance = Guid.NewGuid();
    private readonly ConcurrentDictionary<Holding, bool> held = new();
    private readonly ConcurrentDictionary<(string Aggregator, string Study), long> currentRuns = new();
    private readonly CancellationTokenSource leaving = new();
    private readonly PeriodicTimer timer = new(WorkerPulse.Interval);
    private Endpoint? listening;
    private long lastChange = Stopwatch.GetTimestamp();

    public TimeSpan Unemployed => held.IsEmpty ? Stopwatch.GetElapsedTime(lastChange) : TimeSpan.Zero;

    public async Task StartAsync(CancellationToken cancel)
    {
        listening = await bus.ListenAsync(this, cancel);
        _ = KeepPulsingAsync();
    }

    /// <summary>Lists a batch in the pulses until the result is disposed of.</summary>
    public Holding Hold(JobBatch batch, BatchRun run)
    {
        var holding = new Holding(this, batch, run);
        (held[holding], lastChange) = (true, Stopwatch.GetTimestamp());
        if (batch.Run.Started < currentRuns.GetValueOrDefault((batch.Run.Aggregator, batch.Run.Study)))
        {
            holding.Cancel();
        }

        return holding;
    }

    /// <summary>The jobs of a study that have kept a slot for longer than a batch should, or have just done so.</summary>
    public long[] LongJobsOf(RunId run) =>
    [
        .. held.Keys.Where(holding => holding.Batch.Run with { Started = run.Started } == run)
            .Select(holding => holding.Run.LastJob).OfType<long>(),
        .. held.Keys.Where(holding => holding.Batch.Run == run).Select(holding => holding.Run.LongJobDone).OfType<long>(),
        .. justDone.Keys.Where(done => done.Run == run).Select(done => done.Job),
    ];

    /// <summary>Stops every batch, and any that still arrives.</summary>
    public void StopAll() => leaving.Cancel();

    public Task Consume(ConsumeContext<RollCall> context) => PulseAsync();

    public Task Consume(ConsumeContext<RunsEnded> context)
    {
        if (context.Message is { Current: { Aggregator: not null, Study: not null } current, Abort: var abort })
        {
            currentRuns[(current.Aggregator, current.Study)] = current.Started;
            foreach (var holding in held.Keys)
            {
                var run = holding.Batch.Run;
                if ((run.Aggregator, run.Study) == (current.Aggregator, current.Study) && run.Started < current.Started
                    && (abort || run.StudyId != current.StudyId))
                {
                    holding.Cancel();
                }
            }
        }

        return Task.CompletedTask;
    }

    public async ValueTask DisposeAsync()
    {
        timer.Dispose();
        await Task.WhenAll(PulseAsync(), listening?.DisposeAsync().AsTask() ?? Task.CompletedTask);
    }

    private async Task RememberAsync(RunId run, long job)
    {
        justDone[(run, job)] = true;
        await Task.Delay(Afterglow);
        justDone.TryRemove((run, job), out _);
    }

    private async Task KeepPulsingAsync()
    {
        do
        {
            await PulseAsync();
        }
        while (await timer.WaitForNextTickAsync());
    }

    private Task<bool> PulseAsync() => bus.BroadcastAsync(new WorkerPulse(
        instance,
        JobWorker.Name,
        leaving.IsCancellationRequested ? 0 : slots,
        [.. held.Keys.Select(holding => new HeldBatch(holding.Batch.Id, holding.Batch.Run, holding.Started, holding.Run.LastJob))],
        held.Count < slots ? Stopwatch.GetElapsedTime(lastChange) : TimeSpan.Zero,
        revisions));

    /// <summary>A batch in hand.</summary>
    internal sealed class Holding(WorkerPresence presence, JobBatch batch, BatchRun run) : IDisposable
    {
        private readonly CancellationTokenSource stop = CancellationTokenSource.CreateLinkedTokenSource(presence.leaving.Token);

        public JobBatch Batch => batch;

        public BatchRun Run => run;

        public CancellationToken Stop => stop.Token;

        public bool Started { get; private set; }

        /// <param name="announce">Whether the coordinator must know before the job starts, since the job may kill this process.</param>
        public Task StartAsync(bool announce)
        {
            Started = true;
            return announce ? presence.PulseAsync() : Task.CompletedTask;
        }

        public void Cancel()
        {
            lock (stop)
            {
                if (presence.held.ContainsKey(this))
                {
                    stop.Cancel();
                }
            }
        }

        public void Dispose()
        {
            if (run.LongJobDone is { } job)
            {
                _ = presence.RememberAsync(batch.Run, job);
            }

            lock (stop)
            {
                presence.held.TryRemove(this, out _);
                presence.lastChange = Stopwatch.GetTimestamp();
                stop.Dispose();
            }
        }
    }
}

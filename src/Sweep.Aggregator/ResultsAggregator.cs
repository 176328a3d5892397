using System.Collections.Concurrent;
using System.Diagnostics;
using MassTransit;
using Sweep.Coordinator;
using Sweep.Messaging;

namespace Sweep.Aggregator;

/// <summary>
/// An aggregator's presence on the bus: it passes answers to their studies, listens to the workers, and reports progress.
/// </summary>
internal sealed class ResultsAggregator(SweepBus bus, string address) : IAsyncDisposable
{
    /// <summary>How long an aborted run waits for the rows that its workers had finished.</summary>
    public static readonly TimeSpan LastAnswersTime = TimeSpan.FromMilliseconds(400);

    private readonly ConcurrentDictionary<string, StudyRun> runs = new();
    private readonly PeriodicTimer timer = new(WorkerPulse.Interval);
    private readonly ConcurrentDictionary<string, StudyProgress> remembered = new();
    private readonly List<Endpoint> endpoints = [];
    private bool takesSubmissions;

    public string Address => address;

    public WorkerRoster Roster { get; } = new(TimeProvider.System);

    /// <summary>Every study that this aggregator has, running or not, by name.</summary>
    public IReadOnlyList<StudyProgress> Studies =>
    [
        .. runs.Values.Select(run => run.Progress).Concat(remembered.Values)
            .DistinctBy(study => study.Name).OrderBy(study => study.Name, StringComparer.Ordinal),
    ];

    public AggregatorPulse Pulse => new(address, SweepBus.ProcessName, Stopwatch.GetTimestamp(), takesSubmissions, [.. Studies]);

    /// <summary>The running study of this name, or the last that ran in this process.</summary>
    public StudyRun? Find(string study) => runs.GetValueOrDefault(study);

    /// <summary>Lists a study that ended before this process began.</summary>
    public void Remember(StudyProgress outcome) => remembered[outcome.Name] = outcome;

    public Task OpenForSubmissionsAsync()
    {
        takesSubmissions = true;
        return PulseAsync();
    }

    /// <summary>
    /// Makes a study known. One that a restart resumes must be added before <see cref="StartAsync"/>, or its answers are dropped.
    /// </summary>
    public void Add(StudyRun run)
    {
        var earlier = Find(run.Study.Name);
        runs[run.Study.Name] = run;
        if (earlier is not null)
        {
            run.Inherit(earlier);
        }
    }

    public async Task StartAsync(CancellationToken cancel)
    {
        endpoints.AddRange(await Task.WhenAll(
            bus.ListenAsync(new Listener(this), cancel), bus.ConsumeAnswersAsync(new AnswerConsumer(this), address, cancel)));
        _ = KeepPulsingAsync();
        await bus.BroadcastAsync(new RollCall());
        if (bus.Broker is not null)
        {
            // The workers' replies tell which long jobs are still being solved for an earlier run.
            await Task.Delay(TimeSpan.FromMilliseconds(200), cancel);
        }
    }

    /// <summary>Runs a study that has been added.</summary>
    public async Task RunAsync(StudyRun run, CancellationToken interrupt)
    {
        await bus.BroadcastAsync(new RunsEnded(run.Id, Abort: !run.TakesEarlierAnswers));
        try
        {
            await run.RunAsync(bus, Roster, interrupt);
        }
        finally
        {
            await PulseAsync();
        }
    }

    /// <summary>Tells the workers to drop the jobs of a run, and of those before it.</summary>
    public Task AbortAsync(RunId run) => bus.BroadcastAsync(new RunsEnded(run with { Started = run.Started + 1 }, Abort: true));

    public async ValueTask DisposeAsync()
    {
        timer.Dispose();
        await Task.WhenAll(endpoints.Select(endpoint => endpoint.DisposeAsync().AsTask()));
    }

    private async Task KeepPulsingAsync()
    {
        do
        {
            await PulseAsync();
        }
        while (await timer.WaitForNextTickAsync());
    }

    private Task<bool> PulseAsync() => bus.BroadcastAsync(Pulse);

    /// <summary>A worker that joined late, or missed a broadcast, learns here that it works in vain.</summary>
    private Task HearAsync(WorkerPulse pulse)
    {
        if (!Roster.Hear(pulse))
        {
            return Task.CompletedTask;
        }

        bool IsOver(RunId held) => !runs.TryGetValue(held.Study, out var run) || run.Id.StudyId != held.StudyId
            || run.Progress.State is StudyState.Finished or StudyState.Cancelled;
        var over = pulse.Held.Select(held => held.Run).Where(run => run.Aggregator == address && IsOver(run));
        return Task.WhenAll(over.Distinct().Select(AbortAsync));
    }

    private sealed class AnswerConsumer(ResultsAggregator aggregator) : IConsumer<BatchAnswer>
    {
        /// <summary>The answer is acknowledged when this returns. One that throws is moved to the queue's <c>_error</c> twin.</summary>
        public Task Consume(ConsumeContext<BatchAnswer> context) =>
            context.Message is not { Run: { Study: not null, StudyId: not null } asked } answer
                ? throw new InvalidDataException("The answer is malformed.")
            : aggregator.runs.TryGetValue(asked.Study, out var run) ? run.AcceptAsync(answer).WaitAsync(context.CancellationToken)
            : Task.CompletedTask;
    }

    private sealed class Listener(ResultsAggregator aggregator)
        : IConsumer<WorkerPulse>, IConsumer<AggregatorPulse>, IConsumer<RollCall>, IConsumer<Cancellation>
    {
        public Task Consume(ConsumeContext<WorkerPulse> context) => aggregator.HearAsync(context.Message);

        public async Task Consume(ConsumeContext<Cancellation> context)
        {
            if (context.Message is { Study: { } name } && context.Message.Aggregator == aggregator.Address
                && aggregator.Find(name) is { } run)
            {
                // The workers stop first, and get a moment to send the jobs that they have finished.
                run.HoldBack();
                await aggregator.AbortAsync(run.Id);
                await Task.Delay(LastAnswersTime);
                run.Cancel();
            }
        }

        public Task Consume(ConsumeContext<AggregatorPulse> context)
        {
            if (context.Message.Address == aggregator.Address)
            {
                aggregator.Roster.HearEcho();
            }

            return Task.CompletedTask;
        }

        public Task Consume(ConsumeContext<RollCall> context) => aggregator.PulseAsync();
    }
}

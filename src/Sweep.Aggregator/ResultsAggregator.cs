using System.Collections.Concurrent;
using MassTransit;
using Sweep.Coordinator;
using Sweep.Messaging;

namespace Sweep.Aggregator;

/// <summary>An aggregator's presence on the bus: it passes answers to their studies, listens to the workers, and reports progress.</summary>
internal sealed class ResultsAggregator(SweepBus bus, string address) : IAsyncDisposable
{
    private readonly ConcurrentDictionary<string, StudyRun> runs = new();
    private readonly PeriodicTimer timer = new(WorkerPulse.Interval);
    private readonly List<Endpoint> endpoints = [];

    public string Address => address;

    public WorkerRoster Roster { get; } = new(TimeProvider.System);

    /// <summary>Makes a study known. One that a restart resumes must be added before <see cref="StartAsync"/>, or its answers are dropped.</summary>
    public void Add(StudyRun run) => runs[run.Study.Name] = run;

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
        await run.RunAsync(bus, Roster, interrupt);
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

    private Task<bool> PulseAsync() =>
        bus.BroadcastAsync(new AggregatorPulse(address, [.. runs.Values.Select(run => run.Progress).OrderBy(study => study.Name, StringComparer.Ordinal)]));

    /// <summary>A worker that joined late, or missed a broadcast, learns here that it works in vain.</summary>
    private Task HearAsync(WorkerPulse pulse)
    {
        Roster.Hear(pulse);
        bool IsOver(RunId held) => !runs.TryGetValue(held.Study, out var run) || run.Id.StudyId != held.StudyId
            || run.Progress.State is StudyState.Finished or StudyState.Cancelled;
        return Task.WhenAll(pulse.Held.Select(held => held.Run).Where(run => run.Aggregator == address && IsOver(run)).Distinct().Select(AbortAsync));
    }

    private sealed class AnswerConsumer(ResultsAggregator aggregator) : IConsumer<BatchAnswer>
    {
        /// <summary>The answer is acknowledged when this returns. One that throws is moved to the queue's <c>_error</c> twin.</summary>
        public Task Consume(ConsumeContext<BatchAnswer> context) =>
            context.Message is not { Run: { Study: not null, StudyId: not null } asked } answer ? throw new InvalidDataException("The answer is malformed.")
            : aggregator.runs.TryGetValue(asked.Study, out var run) ? run.AcceptAsync(answer).WaitAsync(context.CancellationToken)
            : Task.CompletedTask;
    }

    private sealed class Listener(ResultsAggregator aggregator) : IConsumer<WorkerPulse>, IConsumer<AggregatorPulse>, IConsumer<RollCall>
    {
        public Task Consume(ConsumeContext<WorkerPulse> context) =>
            context.Message is { Name: not null, Held: not null, Revisions: not null, Slots: >= 0 and <= 65536 } pulse
            && Array.TrueForAll(pulse.Held, held => held is { Run.Study: not null })
                ? aggregator.HearAsync(pulse)
                : Task.CompletedTask;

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

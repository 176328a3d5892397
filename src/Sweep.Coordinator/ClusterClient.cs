using System.Collections.Concurrent;
using System.Diagnostics;
using MassTransit;
using Sweep.Messaging;

namespace Sweep.Coordinator;

/// <summary>Watches the aggregators and workers on a broker, for <c>submit</c>, <c>status</c> and <c>cancel</c>.</summary>
internal sealed class ClusterClient : IConsumer<AggregatorPulse>, IConsumer<WorkerPulse>, IConsumer<Receipt>, IAsyncDisposable
{
    private static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(50);

    private readonly SweepBus bus;
    private readonly ConcurrentDictionary<string, (AggregatorPulse Pulse, long At)> aggregators = new();
    private readonly ConcurrentDictionary<Guid, Receipt> receipts = new();
    private Endpoint? listening;

    private ClusterClient(SweepBus bus) => this.bus = bus;

    public WorkerRoster Workers { get; } = new(TimeProvider.System);

    /// <summary>The last word of each aggregator that has been heard.</summary>
    public IReadOnlyList<AggregatorPulse> Aggregators =>
        [.. aggregators.Values.Select(heard => heard.Pulse).OrderBy(pulse => pulse.Address, StringComparer.Ordinal)];

    /// <summary>Starts to listen, and asks everyone to speak.</summary>
    public static async Task<ClusterClient> StartAsync(SweepBus bus, CancellationToken cancel)
    {
        var client = new ClusterClient(bus);
        client.listening = await bus.ListenAsync(client, cancel);
        await bus.BroadcastAsync(new RollCall());
        return client;
    }

    /// <summary>Waits until a condition holds. False if the time runs out first.</summary>
    public static async Task<bool> UntilAsync(Func<bool> condition, TimeSpan limit, CancellationToken cancel)
    {
        for (var clock = Stopwatch.StartNew(); !condition(); await Task.Delay(Poll, cancel))
        {
            if (clock.Elapsed >= limit)
            {
                return false;
            }
        }

        return true;
    }

    public TimeSpan SilenceOf(string aggregator) => Stopwatch.GetElapsedTime(aggregators[aggregator].At);

    public StudyProgress? Find(string aggregator, string study) =>
        Array.Find(aggregators[aggregator].Pulse.Studies, known => known.Name == study);

    /// <summary>Repeats a submission until it is answered. Null if its aggregator stays silent for <paramref name="patience"/>.</summary>
    public async Task<Receipt?> SubmitAsync(Submission submission, TimeSpan patience, CancellationToken cancel)
    {
        // The aggregator reads a megabyte of cases in well under a second.
        var wait = TimeSpan.FromSeconds(5 + ((submission.Cases?.Length ?? 0) >> 20));
        do
        {
            foreach (var piece in submission.InPieces())
            {
                await bus.BroadcastAsync(piece, patience);
            }
        }
        while (!await UntilAsync(() => receipts.ContainsKey(submission.Id), wait, cancel)
            && SilenceOf(submission.Aggregator) < patience);

        return receipts.GetValueOrDefault(submission.Id);
    }

    /// <summary>Repeats a cancellation until the study is over. Null if its aggregator falls silent first.</summary>
    public async Task<StudyProgress?> CancelAsync(string aggregator, string study, CancellationToken cancel)
    {
        bool IsOver() => Find(aggregator, study) is { IsOver: true };
        do
        {
            await bus.BroadcastAsync(new Cancellation(aggregator, study));
        }
        while (!await UntilAsync(IsOver, TimeSpan.FromSeconds(2), cancel) && SilenceOf(aggregator) < 2 * WorkerRoster.Silence);

        return IsOver() ? Find(aggregator, study) : null;
    }

    public Task Consume(ConsumeContext<AggregatorPulse> context)
    {
        Hear(context.Message);
        return Task.CompletedTask;
    }

    public Task Consume(ConsumeContext<WorkerPulse> context)
    {
        Workers.Hear(context.Message);
        return Task.CompletedTask;
    }

    public Task Consume(ConsumeContext<Receipt> context)
    {
        Hear(context.Message.Pulse);
        receipts.TryAdd(context.Message.Id, context.Message);
        return Task.CompletedTask;
    }

    public ValueTask DisposeAsync() => listening?.DisposeAsync() ?? ValueTask.CompletedTask;

    private void Hear(AggregatorPulse? pulse)
    {
        if (pulse is { Studies: not null, Name: not null } && SweepBus.IsAddress(pulse.Address)
            && Array.TrueForAll(pulse.Studies, study => study is { Name: not null, Jobs: > 0 }))
        {
            // Two pulses may be delivered at once, and the older must not have the last word.
            var heard = (pulse, Stopwatch.GetTimestamp());
            aggregators.AddOrUpdate(
                pulse.Address, heard, (_, known) => known.Pulse.Name == pulse.Name && known.Pulse.Sent > pulse.Sent ? known : heard);
        }
    }
}

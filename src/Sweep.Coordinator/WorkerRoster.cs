using System.Collections.Concurrent;
using Sweep.Messaging;

namespace Sweep.Coordinator;

/// <summary>A worker's latest pulse, and when it was heard.</summary>
internal sealed record HeardWorker(WorkerPulse Pulse, TimeSpan At);

/// <summary>
/// The workers that have been heard of late. Times are those of <see cref="Now"/>; no clock of another machine is trusted.
/// </summary>
internal sealed class WorkerRoster(TimeProvider time)
{
    /// <summary>A worker that is silent for this long no longer counts.</summary>
    public static readonly TimeSpan Silence = 5 * WorkerPulse.Interval;

    private readonly ConcurrentDictionary<Guid, HeardWorker> workers = new();
    private readonly long origin = time.GetTimestamp();
    private TimeSpan lastEcho, hearingSince;

    public TimeSpan Now => time.GetElapsedTime(origin);

    /// <summary>
    /// Since when this process has heard its own pulses without a gap. A worker's silence means something only from then on:
    /// before, it was the broker or this process that was away.
    /// </summary>
    public TimeSpan HearingSince => IsHearing ? hearingSince : Now;

    public bool IsHearing => Now - lastEcho <= 3 * WorkerPulse.Interval;

    public void HearEcho()
    {
        hearingSince = HearingSince;
        lastEcho = Now;
    }

    /// <summary>False if the pulse is malformed, and so passed over.</summary>
    public bool Hear(WorkerPulse pulse)
    {
        bool isSound = pulse is { Name: not null, Held: not null, Revisions: not null, Slots: >= 0 and <= 65536 }
            && Array.TrueForAll(pulse.Held, held => held is { Run.Study: not null });
        if (isSound)
        {
            workers[pulse.Instance] = new HeardWorker(pulse, Now);
        }

        return isSound;
    }

    public IReadOnlyList<HeardWorker> Living()
    {
        foreach (var silent in workers.Where(worker => Now - worker.Value.At > Silence))
        {
            workers.TryRemove(silent);
        }

        return [.. workers.Values.Where(worker => worker.Pulse.Slots > 0 || worker.Pulse.Held.Length > 0)];
    }
}

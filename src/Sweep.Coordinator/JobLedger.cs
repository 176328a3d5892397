using Sweep.Messaging;

namespace Sweep.Coordinator;

/// <summary>
/// Decides which jobs to send next, and when a batch is lost. Each unanswered job is either unsent or under a lease; a wrong guess
/// costs a duplicate, which the aggregator drops, and never a job. It does no I/O and serves one thread.
/// </summary>
/// <param name="jobs">The jobs are numbered from 0 to one below this.</param>
/// <param name="missing">How many of them have no row yet.</param>
/// <param name="isAnswered">Whether a job has a row.</param>
/// <param name="sizer">Chooses the batches' sizes.</param>
/// <param name="roster">The workers, and the clock.</param>
internal sealed class JobLedger(long jobs, long missing, Func<long, bool> isAnswered, BatchSizer sizer, WorkerRoster roster)
{
    public const int DeathsBeforeAlone = 2;
    public const int DeathsBeforeCrashed = 5;

    /// <summary>A batch that a worker died with is cut into this many, so three cuts isolate one job of the largest batch.</summary>
    private const int Pieces = 64;

    /// <summary>After a redelivery, the time for a worker that only lost its channel to say that it still has the batch.</summary>
    private static readonly TimeSpan RedeliveryGrace = 3 * WorkerPulse.Interval;

    /// <summary>The time after which a silent worker is taken for dead without the broker's word, as when it is frozen.</summary>
    private static readonly TimeSpan SilenceGrace = 15 * WorkerPulse.Interval;

    private readonly Dictionary<Guid, Lease> leases = [];
    private readonly PriorityQueue<long, long> handedBack = new();
    private readonly List<(long[] Jobs, int Deaths)> suspects = [];

    /// <summary>
    /// Lone batches given up for dead, with their job: if one is heard of again, its worker lives and the job is innocent.
    /// </summary>
    private readonly Dictionary<Guid, (long Job, TimeSpan Since)> mourned = [];

    private readonly HashSet<long> adopted = [];
    private readonly HashSet<long> acquitted = [];
    private TimeSpan idleGrace = 8 * WorkerPulse.Interval;
    private long cursor, unsent = missing;

    /// <summary>The next batch to send, or null if <paramref name="window"/> batches are under way or no job is left.</summary>
    public Lease? Next(int window)
    {
        if (leases.Count >= window)
        {
            return null;
        }

        // Two lone jobs could meet on one worker, and the death of one would count against the other.
        suspects.RemoveAll(suspect => suspect.Jobs.All(isAnswered));
        bool loneIsOut = suspects.Count > 0 && leases.Values.Any(lease => lease.Alone);
        int index = suspects.FindIndex(suspect => !loneIsOut || suspect.Deaths < DeathsBeforeAlone || suspect.Jobs.Length > 1);
        if (index >= 0)
        {
            var (suspected, deaths) = suspects[index];
            suspects.RemoveAt(index);
            return Grant(Guid.NewGuid(), suspected, deaths);
        }

        int size = sizer.Next(unsent + handedBack.Count, window);
        var batch = new List<long>(size);
        while (batch.Count < size && handedBack.TryDequeue(out long job, out _))
        {
            if (!isAnswered(job))
            {
                batch.Add(job);
            }
        }

        for (; batch.Count < size && cursor < jobs; cursor++)
        {
            if (!isAnswered(cursor) && !adopted.Remove(cursor))
            {
                batch.Add(cursor);
                unsent--;
            }
        }

        return batch.Count == 0 ? null : Grant(Guid.NewGuid(), [.. batch], deaths: 0);
    }

    /// <summary>Takes note of an answer, after its rows have been taken in.</summary>
    public void Settle(BatchAnswer answer, int rows)
    {
        sizer.Observe(rows, answer.Seconds);
        if (answer.Outcome == BatchOutcome.Redelivered)
        {
            leases.GetValueOrDefault(answer.Batch)?.Redelivered ??= roster.Now;
        }
        else if (leases.Remove(answer.Batch, out var lease))
        {
            Return(lease.Jobs, lease.Deaths);
        }
    }

    /// <summary>Waits for a job that a worker is solving for an earlier run of this study, instead of sending it again.</summary>
    public void Adopt(Guid batch, long job)
    {
        if (job >= cursor && job < jobs && !isAnswered(job) && !leases.ContainsKey(batch) && adopted.Add(job))
        {
            Grant(batch, [job], deaths: 0).LastHeld = roster.Now;
        }
    }

    /// <summary>
    /// Compares the leases with what the workers say, and takes back those that are lost. Returns the jobs that kill workers.
    /// </summary>
    public List<long> Review(IReadOnlyList<HeardWorker> workers)
    {
        foreach (var worker in workers)
        {
            Array.ForEach(worker.Pulse.Held, held => Renew(held, worker));
        }

        // A worker that has waited this long with a free slot shows that the queue is empty.
        bool queueIsEmpty = workers.Any(worker => worker.Pulse.Idle > idleGrace);
        var (now, crashed, vanished) = (roster.Now, new List<long>(), false);
        foreach (var lease in leases.Values.ToList())
        {
            var unheard = now - new[] { lease.Sent, lease.LastHeld ?? default, lease.Redelivered ?? default, roster.HearingSince }.Max();
            bool wasTaken = lease.LastHeld is not null || lease.Redelivered is not null;
            bool isLost = lease.Redelivered is not null ? unheard > RedeliveryGrace
                : wasTaken ? unheard > SilenceGrace
                : queueIsEmpty && unheard > idleGrace;
            if (isLost)
            {
                leases.Remove(lease.Id);
                bool solverLives = workers.Any(worker => worker.Pulse.Instance == lease.Solver && worker.At > lease.LastHeld);
                if (wasTaken && !solverLives && (!lease.Alone || lease.Solver is not null))
                {
                    Blame(lease, crashed);
                }
                else
                {
                    vanished |= !wasTaken;
                    Return(lease.Jobs, lease.Deaths);
                }
            }
        }

        // Should the idle worker merely be deaf, the queue must not fill with copies.
        idleGrace = vanished ? TimeSpan.FromSeconds(Math.Min(2 * idleGrace.TotalSeconds, 600)) : idleGrace;
        return crashed;
    }

    private void Renew(HeldBatch held, HeardWorker worker)
    {
        if (mourned.TryGetValue(held.Id, out var lost) && worker.At > lost.Since)
        {
            mourned.Remove(held.Id);
            acquitted.Add(lost.Job);
        }

        if (!leases.TryGetValue(held.Id, out var lease))
        {
            return;
        }

        lease.LastHeld = worker.At;
        lease.Solver = held.Started ? worker.Pulse.Instance : lease.Solver;
        if (held.LastJob is { } last && last < lease.Jobs[^1] && last >= lease.Jobs[0])
        {
            // The jobs behind a long one need not wait for it to end before they are handed back.
            Return([.. lease.Jobs.Where(job => job > last)], deaths: 0);
            lease.Jobs = [.. lease.Jobs.Where(job => job <= last)];
        }
    }

    private void Blame(Lease lease, List<long> crashed)
    {
        long[] open = [.. lease.Jobs.Where(job => !isAnswered(job))];
        if (!lease.Alone)
        {
            int deaths = Math.Min(lease.Deaths + 1, DeathsBeforeAlone);
            suspects.AddRange(open.Chunk(open.Length / Pieces + 1).Select(piece => (piece, deaths)));
        }
        else if (open is [var job])
        {
            mourned[lease.Id] = (job, roster.Now);
            int deaths = acquitted.Remove(job) ? DeathsBeforeAlone : lease.Deaths + 1;
            if (deaths < DeathsBeforeCrashed)
            {
                suspects.Add((open, deaths));
            }
            else
            {
                crashed.Add(job);
            }
        }
    }

    private void Return(long[] returned, int deaths)
    {
        long[] open = Array.FindAll(returned, job => !isAnswered(job));
        if (deaths > 0 && open.Length > 0)
        {
            suspects.Add((open, deaths));
            return;
        }

        foreach (long job in open.Where(job => !adopted.Remove(job)))
        {
            handedBack.Enqueue(job, job);
        }
    }

    private Lease Grant(Guid id, long[] batch, int deaths) => leases[id] = new Lease(id, batch, deaths, roster.Now);
}

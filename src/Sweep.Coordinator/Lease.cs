namespace Sweep.Coordinator;

/// <summary>A batch that is on its way, in the queue or in a worker's hands. Times are those of <see cref="WorkerRoster.Now"/>.</summary>
internal sealed class Lease(Guid id, long[] jobs, int deaths, TimeSpan sent)
{
    public Guid Id { get; } = id;

    /// <summary>In ascending order, which is the order in which the worker solves them.</summary>
    public long[] Jobs { get; set; } = jobs;

    /// <summary>How many workers have died with these jobs in hand.</summary>
    public int Deaths { get; } = deaths;

    public TimeSpan Sent { get; } = sent;

    /// <summary>When a worker last said that it has the batch.</summary>
    public TimeSpan? LastHeld { get; set; }

    /// <summary>The worker that said it has begun to solve the batch.</summary>
    public Guid? Solver { get; set; }

    /// <summary>When the broker gave the batch out a second time.</summary>
    public TimeSpan? Redelivered { get; set; }

    /// <summary>After two deaths a job runs with nothing beside it, so that the next ones can be no other job's doing.</summary>
    public bool Alone => Deaths >= JobLedger.DeathsBeforeAlone && Jobs.Length == 1;
}

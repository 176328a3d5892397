namespace Sweep.Messaging;

/// <summary>One attempt to finish a study: from a start of its coordinator until it ends or dies.</summary>
/// <param name="Aggregator">The address of the aggregator that stores the study.</param>
/// <param name="Study">The study's name.</param>
/// <param name="StudyId">Says what each job number means; an answer counts only under the id that it was asked under.</param>
/// <param name="Started">When the run began, in ticks. It orders the runs of one study.</param>
internal sealed record RunId(string Aggregator, string Study, string StudyId, long Started);

/// <summary>Points for a worker to solve, with all that it needs to do so.</summary>
/// <param name="Id">Names the coordinator's lease on these jobs.</param>
/// <param name="Run">Who asks.</param>
/// <param name="Model">The model, as JSON.</param>
/// <param name="Revisions">The methods that the worker must have, such as <c>laplace/mfs@1</c>.</param>
/// <param name="Timeout">The time allowed for one job.</param>
/// <param name="Alone">The job is suspected of killing workers, so nothing else may run beside it.</param>
/// <param name="Points"><c>job</c> and the parameters, as <see cref="TableCodec"/> writes them.</param>
internal sealed record JobBatch(Guid Id, RunId Run, string Model, string[] Revisions, TimeSpan? Timeout, bool Alone, byte[] Points);

internal enum BatchOutcome
{
    /// <summary>The worker is done with the batch. Any job without a row in the answer is handed back.</summary>
    Worked,

    /// <summary>The broker delivered the batch a second time, so the worker that had it may be dead. Nothing was solved.</summary>
    Redelivered,

    /// <summary>This worker cannot solve the batch; another may.</summary>
    Declined,
}

/// <summary>A worker's one reply to a batch. Rows and hand-back travel together, so no crash can part them.</summary>
/// <param name="Batch">The batch's id.</param>
/// <param name="Run">The batch's run.</param>
/// <param name="Worker">The worker's name.</param>
/// <param name="Outcome">What became of the batch.</param>
/// <param name="Reason">Why it was declined.</param>
/// <param name="Seconds">The time spent on the jobs answered.</param>
/// <param name="Results">Their rows and series, as <see cref="TableCodec"/> writes them; null if there are none.</param>
internal sealed record BatchAnswer(
    Guid Batch, RunId Run, string Worker, BatchOutcome Outcome, string? Reason = null, double Seconds = 0, byte[]? Results = null);

namespace Sweep.Messaging;

// Broadcasts reach whoever listens at the time, and may be lost. Each is repeated for as long as it matters.

/// <summary>Asks every worker and aggregator for a pulse now.</summary>
internal sealed record RollCall;

/// <summary>A batch that a worker has in hand.</summary>
/// <param name="Id">The batch's id.</param>
/// <param name="Run">The batch's run.</param>
/// <param name="Started">False while it waits for a slot.</param>
/// <param name="LastJob">Set once the batch's time is used up: the worker will finish this job and hand back those after it.</param>
internal sealed record HeldBatch(Guid Id, RunId Run, bool Started, long? LastJob);

/// <summary>Each worker says this once a second.</summary>
/// <param name="Instance">New with each start of the process.</param>
/// <param name="Name">Host and process id.</param>
/// <param name="Slots">How many jobs it solves at once; 0 when it is leaving.</param>
/// <param name="Held">The batches in hand.</param>
/// <param name="Idle">For how long it has had a free slot and been sent nothing.</param>
/// <param name="Revisions">The methods that it can run.</param>
internal sealed record WorkerPulse(Guid Instance, string Name, int Slots, HeldBatch[] Held, TimeSpan Idle, string[] Revisions)
{
    public static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);
}

/// <summary>Tells workers that a study's runs before <paramref name="Current"/> are over, and their batches not worth starting.</summary>
/// <param name="Current">The run that counts.</param>
/// <param name="Abort">Whether to drop the jobs in hand as well; otherwise the current run waits for their answers.</param>
internal sealed record RunsEnded(RunId Current, bool Abort);

/// <summary>The numbers are stored in <c>submission.json</c>, so they never change.</summary>
internal enum StudyState
{
    Preparing = 0,
    Running = 1,
    Merging = 2,
    Finished = 3,
    Cancelled = 4,
    Interrupted = 5,
    Broken = 6,
}

/// <summary>What a finished study came to.</summary>
/// <param name="AllWell">Whether every job is <c>ok</c> and every expectation passed.</param>
/// <param name="Findings">A few lines on failures and expectations.</param>
internal sealed record Verdict(bool AllWell, string[] Findings);

/// <summary>How far a study is.</summary>
/// <param name="Name">The study's name.</param>
/// <param name="StudyId">See <see cref="RunId"/>.</param>
/// <param name="State">What the aggregator is doing with it.</param>
/// <param name="Jobs">How many jobs it has.</param>
/// <param name="Done">How many have a row.</param>
/// <param name="Failed">How many of those are not <c>ok</c>.</param>
/// <param name="Reused">How many had a row when the run began.</param>
/// <param name="Rate">Jobs a second, of late.</param>
/// <param name="Note">Why it waits or broke, for the user.</param>
/// <param name="Folder">Where the results are, on the aggregator's machine.</param>
internal sealed record StudyProgress(
    string Name, string StudyId, StudyState State, long Jobs, long Done, long Failed, long Reused, double Rate, string? Note, string Folder)
{
    /// <summary>Set once the study is finished.</summary>
    public Verdict? Verdict { get; init; }

    public string StateName => State.ToString().ToLowerInvariant();

    public bool IsOver => State >= StudyState.Finished;

    public TimeSpan? TimeLeft =>
        State == StudyState.Running && Rate > 0 && Done < Jobs ? TimeSpan.FromSeconds(Math.Min((Jobs - Done) / Rate, 1e10)) : null;
}

/// <summary>Each aggregator says this once a second.</summary>
/// <param name="Address">Where its answers go.</param>
/// <param name="Name">Host and process id.</param>
/// <param name="Sent">A reading of its own steady clock, which orders its pulses.</param>
/// <param name="TakesSubmissions">True for <c>sweep aggregator</c>, false for <c>sweep run</c>.</param>
/// <param name="Studies">Its studies.</param>
internal sealed record AggregatorPulse(string Address, string Name, long Sent, bool TakesSubmissions, StudyProgress[] Studies);

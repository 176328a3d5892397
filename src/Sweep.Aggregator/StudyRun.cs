using System.Threading.Channels;
using Serilog;
using Sweep.Coordinator;
using Sweep.Messaging;
using Sweep.Modeling.Tables;
using Sweep.Results;
using Sweep.Studies;

namespace Sweep.Aggregator;

/// <summary>A row that is not <c>ok</c>, and when it came in.</summary>
internal sealed record FailedJob(DateTime At, long Job, string? Status, string? Message);

/// <summary>Judges a study whose results are whole, while its folder is still locked.</summary>
internal delegate Task<Verdict> Conclusion(Study study, ResultsFolder folder);

/// <summary>
/// Takes one study from whatever its folder holds to one row for each job. A single loop takes the answers, so the coordinator's ledger
/// and the set of stored jobs need no lock.
/// </summary>
/// <param name="study">The study.</param>
/// <param name="folder">Its folder, locked by the caller.</param>
/// <param name="mode">What to do with the rows that are there.</param>
/// <param name="address">The aggregator's address.</param>
/// <param name="log">Takes the warnings.</param>
/// <param name="limit">How many of the first jobs to solve; null for all.</param>
internal sealed class StudyRun(Study study, FolderLock folder, StartMode mode, string address, ILogger log, long? limit = null)
{
    private const int FailuresKept = 20, MostMerges = 3;
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(100);

    /// <summary>Answers, and a null for each tick.</summary>
    private readonly Channel<(BatchAnswer Answer, TaskCompletionSource Durable)?> inbox =
        Channel.CreateUnbounded<(BatchAnswer, TaskCompletionSource)?>(new UnboundedChannelOptions { SingleReader = true });

    private readonly ProgressMeter meter = new();
    private readonly TaskCompletionSource prepared = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile bool cancelled, heldBack;

    public Study Study => study;

    /// <summary>Called once the old rows are reused or retired, before any job is sent.</summary>
    public Func<Task>? WhenPrepared { get; init; }

    public Conclusion? Conclude { get; init; }

    /// <summary>How long to send nothing, so that waiting answers and running jobs are heard of, and not solved again.</summary>
    public TimeSpan ListenFirst { get; set; }

    /// <summary>Completes after <see cref="WhenPrepared"/>.</summary>
    public Task Prepared => prepared.Task;

    /// <summary>The progress as it was then.</summary>
    public StudyProgress? AtStart { get; private set; }

    public IReadOnlyList<FailedJob> RecentFailures { get; private set; } = [];

    /// <summary>What the user was last told of rows that were retired or lost.</summary>
    public string[] Warnings { get; private set; } = [];

    public bool IsCancelled => cancelled;

    public ResultsFolder Folder => folder.Folder;

    public RunId Id { get; } = new(address, study.Name, study.Id, DateTime.UtcNow.Ticks);

    /// <summary>Whether jobs that workers still solve for an earlier run are of use to this one.</summary>
    public bool TakesEarlierAnswers => mode == StartMode.Resume;

    public StudyProgress Progress { get; private set; } =
        new(study.Name, study.Id, StudyState.Preparing, Math.Min(study.Design.Count, limit ?? long.MaxValue), 0, 0, 0, 0, null,
            Path.GetFullPath(folder.Folder.Root));

    /// <summary>
    /// Completes once the answer is durable, or of no use. After disk trouble it never does, so the broker keeps the answer.
    /// </summary>
    /// <exception cref="InvalidDataException">The answer is malformed.</exception>
    public Task AcceptAsync(BatchAnswer answer)
    {
        var durable = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        bool isWanted = answer.Run.StudyId == study.Id && (TakesEarlierAnswers || answer.Run == Id);
        return !isWanted ? Task.CompletedTask
            : inbox.Writer.TryWrite((answer, durable)) || Progress.State is StudyState.Broken or StudyState.Interrupted ? durable.Task
            : Task.CompletedTask;
    }

    /// <summary>Takes over the answers that an interrupted run of the same folder was given and never read.</summary>
    public void Inherit(StudyRun earlier)
    {
        while (earlier.Progress.IsOver && earlier.inbox.Reader.TryRead(out var left))
        {
            if (left is var (answer, durable))
            {
                AcceptAsync(answer).ContinueWith(durable.SetFromTask, TaskScheduler.Default);
            }
        }
    }

    /// <summary>Stops the study, and merges the rows that it has.</summary>
    public void Cancel() => cancelled = true;

    /// <summary>Sends no more batches, but goes on storing answers.</summary>
    public void HoldBack() => heldBack = true;

    /// <summary>Runs until the study is finished, cancelled or interrupted; <see cref="Progress"/> then says which.</summary>
    /// <param name="bus">The bus.</param>
    /// <param name="roster">The workers.</param>
    /// <param name="interrupt">Stores the answers in hand and leaves the parts as they are, for a later run.</param>
    /// <exception cref="StoreException">The disk is full, or the like.</exception>
    public async Task RunAsync(SweepBus bus, WorkerRoster roster, CancellationToken interrupt)
    {
        try
        {
            var store = await OpenAsync(interrupt);
            CountStored(store);
            await (WhenPrepared?.Invoke() ?? Task.CompletedTask);
            log.Information("{Study:l} has {Done} of its {Jobs} jobs stored", study.Name, Progress.Done, Progress.Jobs);
            AtStart = Progress;
            prepared.SetResult();
            if (!await SolveAndMergeAsync(store, bus, roster, interrupt))
            {
                Progress = Progress with { State = StudyState.Interrupted, Note = null };
                return;
            }

            inbox.Writer.Complete();
            await foreach (var late in inbox.Reader.ReadAllAsync(CancellationToken.None))
            {
                late?.Durable.SetResult();
            }

            Progress = Progress.Done < Progress.Jobs ? Progress with { State = StudyState.Cancelled }
                : Progress with { Verdict = Conclude is null ? null : await Conclude(study, Folder), State = StudyState.Finished };
        }
        catch (OperationCanceledException) when (interrupt.IsCancellationRequested)
        {
            Progress = Progress with { State = StudyState.Interrupted };
            prepared.TrySetCanceled(interrupt);
        }
        catch (Exception error)
        {
            var trouble = StoreException.IsDiskTrouble(error) ? StoreException.ForDisk(Folder.Root, error) : error;
            Progress = Progress with { State = StudyState.Broken, Note = trouble.Message };
            prepared.TrySetException(trouble);
            System.Runtime.ExceptionServices.ExceptionDispatchInfo.Throw(trouble);
        }
    }

    private Task<ResultStore> OpenAsync(CancellationToken interrupt)
    {
        var (model, footer) = (study.Model, new Footer(study.Name, study.Id, study.Design.Count, study.Source.Text));
        var layout = new StoreLayout(footer, model.Schema, model.SeriesSchemas, study.Keys.Of, study.Source.Cases)
        {
            SeriesOfEveryJob = model.SeriesOfEveryJob,
            StudyFolder = study.Source.Folder,
        };
        return ResultStore.OpenAsync(
            folder, layout, mode, Warn, (store, edit) => new RowReuse(study, store, edit, mode).RunAsync(Warn, interrupt));
    }

    private void Warn(string warning)
    {
        Warnings = [.. Warnings.Append(warning).TakeLast(FailuresKept)];
        log.Warning("{Study:l}: {Warning:l}", study.Name, warning);
    }

    private void CountStored(ResultStore store)
    {
        long stored = store.Stored.CountBelow(Progress.Jobs), reused = Math.Min(stored, AtStart?.Reused ?? stored);
        Progress = Progress with { Done = stored, Reused = reused, Failed = store.Failures, State = StudyState.Running };
    }

    /// <summary>False if it is interrupted first. Rows that the merge finds missing are solved again.</summary>
    private async Task<bool> SolveAndMergeAsync(ResultStore store, SweepBus bus, WorkerRoster roster, CancellationToken interrupt)
    {
        for (int attempt = 0; attempt < MostMerges; attempt++)
        {
            await CollectAsync(store, bus, roster, interrupt);
            if (Progress.Done < Progress.Jobs && !cancelled)
            {
                return false;
            }

            Progress = Progress with { State = StudyState.Merging, Note = null };
            if (await store.MergeAsync())
            {
                return true;
            }

            CountStored(store);
        }

        throw new IOException($"stored rows were lost or damaged {MostMerges} times in one run");
    }

    private async Task CollectAsync(ResultStore store, SweepBus bus, WorkerRoster roster, CancellationToken interrupt)
    {
        var (buffer, began) = (new PartBuffer(study, store), roster.Now);
        await using var coordinator =
            new StudyCoordinator(study, Id, Progress.Jobs, Progress.Jobs - Progress.Done, buffer.Has, bus, roster);
        await using var ticks = new Timer(_ => inbox.Writer.TryWrite(null), null, TimeSpan.Zero, Tick);
        while (Progress.Done < Progress.Jobs && !cancelled && (!interrupt.IsCancellationRequested || inbox.Reader.TryPeek(out _)))
        {
            if (await inbox.Reader.ReadAsync(CancellationToken.None) is var (answer, durable))
            {
                Take(answer, durable, buffer, coordinator);
            }
            else
            {
                coordinator.Review().ForEach(job => Count(buffer.Add(Crashed(job), new TaskCompletionSource())));
                Progress = Progress with { Note = coordinator.Note };
            }

            if (!heldBack && !interrupt.IsCancellationRequested && roster.Now - began >= ListenFirst)
            {
                coordinator.Advance();
            }

            await buffer.WriteIfDueAsync();
        }

        await buffer.DrainAsync();
    }

    private void Take(BatchAnswer answer, TaskCompletionSource durable, PartBuffer buffer, StudyCoordinator coordinator)
    {
        try
        {
            var results = AnswerReader.Read(answer, study);
            var fresh = buffer.Add(results, durable);
            coordinator.Settle(answer, results.Rows.RowCount);
            if (fresh.RowCount > 0)
            {
                meter.Add(fresh.RowCount, answer.Seconds);
                Count(fresh);
            }
        }
        catch (InvalidDataException malformed)
        {
            durable.SetException(malformed);
        }
    }

    private void Count(Table fresh)
    {
        var (jobs, status, messages) = (fresh.Jobs, fresh[ResultColumns.Status.Name].Texts, fresh[ResultColumns.Message.Name].Texts);
        int[] failed = [.. Enumerable.Range(0, fresh.RowCount).Where(row => status[row] != JobStatus.Ok)];
        var latest = failed.TakeLast(FailuresKept)
            .Select(row => new FailedJob(DateTime.UtcNow, (long)jobs[row], status[row], messages[row]));
        RecentFailures = [.. RecentFailures.Concat(latest).TakeLast(FailuresKept)];
        long wanted = Progress.Jobs;
        Progress = Progress with
        {
            Done = Progress.Done + jobs.Count(job => job < wanted),
            Failed = Progress.Failed + failed.Length,
            Rate = meter.Rate,
        };
    }

    private ResultSet Crashed(long job)
    {
        log.Warning("Job {Job} of {Study:l} kills the workers that take it; it is recorded as crashed", job, study.Name);
        var row = Table.OfNulls(study.Model.AnswerSchema, 1);
        row.Jobs[0] = job;
        row[ResultColumns.Status.Name].Texts[0] = JobStatus.Crashed;
        row[ResultColumns.Message.Name].Texts[0] =
            $"its worker died on each of {JobLedger.DeathsBeforeCrashed} deliveries. Look at the workers' logs and memory.";
        return new ResultSet(row);
    }
}

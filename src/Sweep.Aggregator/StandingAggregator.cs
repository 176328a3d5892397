using System.Collections.Concurrent;
using System.Text;
using System.Text.Json;
using MassTransit;
using Serilog;
using Sweep.Messaging;
using Sweep.Modeling;
using Sweep.Modeling.Methods;
using Sweep.Results;
using Sweep.Studies;

namespace Sweep.Aggregator;

/// <summary>
/// The long-lived aggregator. It takes submissions, runs each study in a folder of its own below the root, and after a restart goes on
/// with those that are unfinished. The coordinator of a submitted study runs here, so the machine that submitted it may leave.
/// </summary>
internal sealed class StandingAggregator : IConsumer<Submission>, IAsyncDisposable
{
    private readonly SweepBus bus;
    private readonly FolderLock rootLock;
    private readonly MethodCatalogue catalogue;
    private readonly Conclusion conclude;
    private readonly ILogger log;
    private readonly ConcurrentDictionary<string, Hosted> hosted = new(StringComparer.OrdinalIgnoreCase);
    private readonly ConcurrentDictionary<Guid, Lazy<Task<Receipt>>> submissions = new();
    private readonly SubmissionPieces pieces = new();
    private readonly SemaphoreSlim admitting = new(1);
    private readonly CancellationTokenSource stopping = new();
    private readonly TaskCompletionSource trouble = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private Endpoint? listening;

    private StandingAggregator(
        SweepBus bus, string root, FolderLock rootLock, string address, MethodCatalogue catalogue, Conclusion conclude, ILogger log)
    {
        (this.bus, Root, this.rootLock, this.catalogue, this.conclude, this.log) = (bus, root, rootLock, catalogue, conclude, log);
        Presence = new ResultsAggregator(bus, address);
    }

    public string Root { get; }

    /// <summary>The studies' progress and the workers.</summary>
    public ResultsAggregator Presence { get; }

    /// <summary>Faults when the disk fails a study. The process should then leave, so that the broker keeps the answers.</summary>
    public Task Trouble => trouble.Task;

    /// <summary>Makes this process the root's one aggregator. No study's folder starts with a dot.</summary>
    /// <exception cref="StoreException">Another has it.</exception>
    public static FolderLock LockRoot(string root) => FolderLock.Take(new ResultsFolder(Path.Combine(root, ".aggregator")), shownAs: root);

    public static async Task<StandingAggregator> StartAsync(
        SweepBus bus, string root, FolderLock rootLock, MethodCatalogue catalogue, Conclusion conclude, ILogger log,
        CancellationToken cancel)
    {
        var standing = new StandingAggregator(bus, root, rootLock, await rootLock.IdentityAsync(), catalogue, conclude, log);
        var unfinished = new List<(StudyRun Run, FolderLock Held)>();
        foreach (string folder in ResultsFolder.FoldersIn(root))
        {
            unfinished.AddRange(await standing.RecallAsync(new ResultsFolder(folder)));
        }

        await standing.Presence.StartAsync(cancel);
        unfinished.ForEach(study => standing.Host(study.Run, study.Held));
        standing.listening = await bus.ListenAsync(standing, cancel);
        await standing.Presence.OpenForSubmissionsAsync();
        return standing;
    }

    public async Task Consume(ConsumeContext<Submission> context)
    {
        var submission = context.Message.Aggregator == Presence.Address ? pieces.Add(context.Message) : null;
        if (submission is not null)
        {
            var receipt = await submissions.GetOrAdd(submission.Id, _ => new(() => AnswerAsync(submission))).Value;
            await bus.BroadcastAsync(receipt with { Pulse = Presence.Pulse });
        }
    }

    /// <summary>Stores the answers in hand. The workers go on with what they have, and their answers wait on the broker.</summary>
    public async ValueTask DisposeAsync()
    {
        await stopping.CancelAsync();
        await SweepBus.StopWithinAsync(Task.WhenAll(hosted.Values.Select(study => study.Running)), TimeSpan.FromSeconds(4));
        await Task.WhenAll(Presence.DisposeAsync().AsTask(), listening?.DisposeAsync().AsTask() ?? Task.CompletedTask);
        rootLock.Dispose();
    }

    private async Task<IEnumerable<(StudyRun, FolderLock)>> RecallAsync(ResultsFolder folder)
    {
        try
        {
            var record = SubmissionRecord.Read(folder);
            if (record?.Outcome is { } outcome)
            {
                Presence.Remember(outcome with { Folder = Path.GetFullPath(folder.Root) });
            }
            else if (record is not null)
            {
                var study = StudyReader.Read(record.Source, catalogue);
                log.Information("Resuming {Study:l}", study.Name);
                var (run, held) = await PrepareAsync(study, folder, record.RetryFailed ? StartMode.RetryFailed : StartMode.Resume);
                run.ListenFirst = 2 * WorkerPulse.Interval;
                return [(run, held)];
            }
        }
        catch (Exception error) when (error is JsonException or StudyException or StoreException)
        {
            log.Warning("The study in {Folder:l} is not resumed; submit it again. {Reason:l}", folder.Root, error.Message);
        }

        return [];
    }

    private async Task<Receipt> AnswerAsync(Submission submission)
    {
        try
        {
            if (JsonSerializer.Deserialize<StudySource>(submission.Source ?? "") is not { Path: not null, Text: not null } source
                || !Enum.TryParse(submission.Mode, out StartMode mode))
            {
                throw new JsonException("The submission is malformed.");
            }

            string? cases = submission.Cases is { } bytes ? Encoding.UTF8.GetString(bytes) : source.Cases;
            var study = StudyReader.Read(source with { Cases = cases }, catalogue);
            var (run, wasRunning) = study.Id == submission.StudyId ? await AdmitAsync(study, mode)
                : throw new ProblemException(
                    "the aggregator has another revision of the study's method", "Give all roles the same release and plugins.");
            await run.Prepared;
            return new Receipt(submission.Id, wasRunning ? run.Progress : run.AtStart, wasRunning)
            {
                Warnings = wasRunning ? [] : run.Warnings,
            };
        }
        catch (Exception error)
        {
            log.Warning("A submission is refused: {Reason:l}", error.Message);
            bool isStudys = error is JsonException or StudyException or ProblemException or WrongFolderException;
            return new Receipt(submission.Id, null, Refusal: error.Message, IsTrouble: !isStudys);
        }
    }

    private async Task<(StudyRun Run, bool WasRunning)> AdmitAsync(Study study, StartMode mode)
    {
        await admitting.WaitAsync(stopping.Token);
        try
        {
            // The name may be any text; the folder is always directly below the root.
            string name = ResultsFolder.NameFor(study.Name);
            if (hosted.TryGetValue(name, out var earlier))
            {
                if (earlier.Run.Progress.State < StudyState.Merging && !earlier.Run.IsCancelled)
                {
                    if (earlier.Run.Study.Id != study.Id || earlier.Run.Study.Name != study.Name || mode != StartMode.Resume)
                    {
                        throw new ProblemException(
                            $"{(earlier.Run.Study.Id == study.Id ? "the" : "a different")} study named {Prose.Quote(study.Name)} "
                            + "is still running",
                            "Wait for it, stop it with `sweep cancel`, or give this one another `name`.");
                    }

                    if (earlier.Run.Study.Source.Text == study.Source.Text)
                    {
                        return (earlier.Run, true);
                    }

                    // The same jobs with another timeout or other expectations: the run starts again from what is stored.
                    await earlier.Stop.CancelAsync();
                }

                await earlier.Running;
            }

            var (run, held) = await PrepareAsync(study, new ResultsFolder(Path.Combine(Root, name)), mode);
            Host(run, held);
            return (run, false);
        }
        finally
        {
            admitting.Release();
        }
    }

    private async Task<(StudyRun, FolderLock)> PrepareAsync(Study study, ResultsFolder folder, StartMode mode)
    {
        var held = await ResultStore.ClaimAsync(folder);
        var record = new SubmissionRecord(study.Source, mode == StartMode.RetryFailed, null);

        // Recorded only once the old rows are dealt with, so that a restart neither skips `--fresh` nor does it twice.
        var run = new StudyRun(study, held, mode, Presence.Address, log)
        {
            WhenPrepared = () => record.WriteAsync(folder),
            Conclude = conclude,
        };
        Presence.Add(run);
        return (run, held);
    }

    private void Host(StudyRun run, FolderLock held)
    {
        var stop = CancellationTokenSource.CreateLinkedTokenSource(stopping.Token);
        hosted[Path.GetFileName(run.Folder.Root)] = new Hosted(run, stop, Task.Run(async () =>
        {
            try
            {
                await Presence.RunAsync(run, stop.Token);
                if (run.Progress is { State: StudyState.Finished or StudyState.Cancelled } outcome)
                {
                    await new SubmissionRecord(run.Study.Source, false, outcome).WriteAsync(run.Folder);
                    log.Information(
                        "{Study:l} is {State:l}: {Done} of {Jobs} jobs, {Failed} failed",
                        outcome.Name, outcome.StateName, outcome.Done, outcome.Jobs, outcome.Failed);
                }
            }
            catch (Exception error) when (StoreException.IsDiskTrouble(error.InnerException ?? error))
            {
                trouble.TrySetException(error as StoreException ?? StoreException.ForDisk(run.Folder.Root, error));
            }
            catch (Exception error)
            {
                log.Error("{Study:l} broke off: {Reason:l}", run.Study.Name, error.Message);
            }
            finally
            {
                held.Dispose();
            }
        }));
    }

    private sealed record Hosted(StudyRun Run, CancellationTokenSource Stop, Task Running);
}

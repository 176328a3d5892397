using System.Diagnostics;
using Serilog;
using Sweep.Aggregator;
using Sweep.Analysis.Summary;
using Sweep.Cli.Presentation;
using Sweep.Messaging;
using Sweep.Modeling.Methods;
using Sweep.Results;
using Sweep.Studies;
using Sweep.Worker;

namespace Sweep.Cli.Hosting;

/// <summary>What <c>sweep run</c> does for one study: it starts the roles in this process, shows the progress, and sums up.</summary>
/// <param name="bus">The bus.</param>
/// <param name="local">The worker to start here; null to leave the solving to those on the broker.</param>
/// <param name="log">The log.</param>
internal sealed class StudyRunner(SweepBus bus, (MethodCatalogue Catalogue, WorkerOptions Options)? local, ILogger log)
{
    private static readonly TimeSpan Redraw = TimeSpan.FromMilliseconds(100);

    /// <summary>How many of the first jobs to solve; null for all.</summary>
    public long? Limit { get; init; }

    public bool WritesReport { get; init; }

    /// <summary>Returns the exit code.</summary>
    public async Task<int> RunAsync(Study study, ResultsFolder folder, StartMode mode, CancellationToken interrupt)
    {
        var clock = Stopwatch.StartNew();
        using var held = await ResultStore.ClaimAsync(folder);
        string address = await held.IdentityAsync();
        SubmissionRecord.Withdraw(folder);
        RunSummary? summary = null;
        var run = new StudyRun(study, held, mode, address, log, Limit)
        {
            Conclude = async (_, _) => Conclusions.VerdictOf(summary = await Conclusions.SummarizeAsync(study, folder)),
        };
        int slots = await SolveAsync(run, address, interrupt);

        var progress = run.Progress;
        if (summary is null)
        {
            Terminal.Line(FormattableString.Invariant(
                $"{study.Name}: {progress.StateName} with {progress.Done:N0} of {progress.Jobs:N0} jobs stored in {folder.Root}."));
            Terminal.Line(
                $"To finish the rest, run it again{(mode is StartMode.Fresh or StartMode.FreshPoints ? " without --fresh" : "")}.");
            return ExitCode.Interrupted;
        }

        await bus.DeleteAnswerQueueAsync(address);
        SummaryView.Print(study, summary, progress, clock.Elapsed, slots);
        Terminal.Line();
        SummaryView.ListCarried(study);
        Terminal.Line($"Results: {folder.Results}");
        if (WritesReport && await Conclusions.TryReportAsync(study, folder, summary, log))
        {
            Terminal.Line($"Report: {folder.Report}");
        }

        return summary.AllWell ? ExitCode.AllWell : ExitCode.Failures;
    }

    /// <summary>Returns the number of slots that were at work.</summary>
    private async Task<int> SolveAsync(StudyRun run, string address, CancellationToken interrupt)
    {
        using var view = new ProgressView(log);
        var aggregator = new ResultsAggregator(bus, address);
        aggregator.Add(run);
        var worker = local is var (catalogue, options) ? await JobWorker.StartAsync(bus, catalogue, options, log, interrupt) : null;
        try
        {
            await aggregator.StartAsync(interrupt);
            using var stopStoring = new CancellationTokenSource();
            var running = Task.Run(() => aggregator.RunAsync(run, stopStoring.Token), CancellationToken.None);
            while (await Task.WhenAny(running, Task.Delay(Redraw, CancellationToken.None)) != running && !interrupt.IsCancellationRequested)
            {
                view.Update(run.Progress);
            }

            if (!running.IsCompleted)
            {
                // The workers stop first, so that the jobs that they have finished are stored too.
                run.HoldBack();
                await aggregator.AbortAsync(run.Id);
                await Task.WhenAny(running, Task.Delay(ResultsAggregator.LastAnswersTime, CancellationToken.None));
                await stopStoring.CancelAsync();
            }

            await running;
            view.Update(run.Progress);
            return Math.Max(1, local?.Options.Slots ?? aggregator.Roster.Living().Sum(heard => heard.Pulse.Slots));
        }
        finally
        {
            await Task.WhenAll(worker?.DisposeAsync().AsTask() ?? Task.CompletedTask, aggregator.DisposeAsync().AsTask());
        }
    }
}

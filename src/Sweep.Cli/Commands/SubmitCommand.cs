using System.CommandLine;
using System.Text;
using System.Text.Json;
using Sweep.Cli.Presentation;
using Sweep.Coordinator;
using Sweep.Messaging;
using Sweep.Modeling;
using Sweep.Results;
using Sweep.Studies;

namespace Sweep.Cli.Commands;

internal sealed class SubmitCommand : SweepCommand
{
    private readonly StudyFiles files = new();

    private readonly Option<bool> wait = new("--wait")
    {
        Description = "Show the progress until the study ends. Ctrl-C ends only the waiting.",
    };

    private readonly StartOptions start = new();
    private readonly MethodOptions methods = new();
    private readonly BrokerOptions broker = new(BrokerOptions.StartingTime);

    public SubmitCommand()
        : base(
            "submit",
            "Hands studies to the aggregator on a broker, which has the jobs that it lacks solved. This machine may then leave.") =>
        Add([.. files.All, .. broker.All, wait, .. start.All, .. methods.All, .. LogOptions]);

    protected override bool StopsInOrder => true;

    protected override async Task<int> RunAsync(Call call)
    {
        var studies = files.Load(call, methods.Catalogue(call));
        await using var bus = await broker.ConnectAsync(call);
        await using var cluster = await ClusterClient.StartAsync(bus, call.Interrupt);
        await AwaitAggregatorAsync(call, cluster, bus);

        var taken = new List<(string Aggregator, Study Study)>();
        foreach (var study in studies)
        {
            // Of several aggregators, the one that has the study's rows.
            var aggregator = cluster.Aggregators.Where(pulse => pulse.TakesSubmissions)
                .MaxBy(pulse => pulse.Studies.Any(known => known.Name == study.Name))!;
            await SubmitAsync(call, cluster, aggregator, study, start.Read(call, files));
            taken.Add((aggregator.Address, study));
        }

        if (!call.Get(wait))
        {
            if (!await ClusterClient.UntilAsync(() => cluster.Workers.Living().Count > 0, WorkerPulse.Interval, call.Interrupt))
            {
                call.Log.Warning("No worker is on this broker. The jobs wait until one is started with `sweep worker`");
            }

            return ExitCode.AllWell;
        }

        int code = ExitCode.AllWell;
        foreach (var (aggregator, study) in taken)
        {
            code = Math.Max(code, await FollowAsync(call, cluster, aggregator, study));
        }

        return code;
    }

    private static async Task<int> FollowAsync(Call call, ClusterClient cluster, string aggregator, Study study)
    {
        StudyProgress? progress = null;
        using (var view = new ProgressView(call.Log))
        {
            // An aggregator that stops or loses its disk goes on from where it was when it is started again, so the wait goes on too.
            while (progress?.State is not (StudyState.Finished or StudyState.Cancelled or StudyState.Broken))
            {
                await Task.Delay(TimeSpan.FromMilliseconds(100), call.Interrupt);
                progress = cluster.Find(aggregator, study.Name) ?? progress;
                if (progress is not null && progress.StudyId != study.Id)
                {
                    throw new UsageException($"another study has since been submitted under the name {Prose.Quote(study.Name)}.");
                }

                if (progress is not null)
                {
                    const string Silent = "the aggregator is silent, or the broker is away. The study goes on when it is back";
                    view.Update(cluster.SilenceOf(aggregator) > WorkerRoster.Silence ? progress with { Note = Silent } : progress);
                }
            }
        }

        Terminal.Heading($"{study.Name}: {ProgressView.Describe(progress)}");
        Array.ForEach(progress.Verdict?.Findings ?? [], line => Terminal.Line(line));
        Terminal.Line($"Results, on the aggregator's machine: {progress.Folder}");
        return progress.State switch
        {
            StudyState.Broken => throw new BrokerException($"the aggregator broke off: {progress.Note}"),
            StudyState.Cancelled => ExitCode.Interrupted,
            _ => progress.Verdict?.AllWell == true ? ExitCode.AllWell : ExitCode.Failures,
        };
    }

    private static async Task SubmitAsync(Call call, ClusterClient cluster, AggregatorPulse aggregator, Study study, StartMode mode)
    {
        string source = JsonSerializer.Serialize(study.Source with { Cases = null });
        var submission = new Submission(Guid.NewGuid(), aggregator.Address, source, study.Id, mode.ToString())
        {
            Cases = study.Source.Cases is { } cases ? Encoding.UTF8.GetBytes(cases) : null,
        };
        var receipt = await cluster.SubmitAsync(submission, BrokerOptions.StartingTime, call.Interrupt)
            ?? throw new BrokerException(
                $"the aggregator {aggregator.Name} fell silent before it took {study.Name}. Start it, and submit again.");
        if (receipt.Study is not { } progress)
        {
            string refusal = $"the aggregator refuses {study.Source.Path}: {receipt.Refusal}";
            throw receipt.IsTrouble ? new BrokerException(refusal) : new UsageException(refusal);
        }

        Array.ForEach(receipt.Warnings ?? [], warning => call.Log.Warning("{Study:l}: {Warning:l}", study.Name, warning));
        string sent = receipt.WasRunning
            ? "it is running already, so nothing more is published"
            : $"{Prose.Count(progress.Jobs - progress.Done, "job")} to publish";
        string stored = FormattableString.Invariant($"{progress.Done:N0} of {Prose.Count(progress.Jobs, "job")} stored");
        Terminal.Line($"Submitted {study.Name} to the aggregator {aggregator.Name}: {stored}; {sent}.");
        SummaryView.ListCarried(study);
    }

    private async Task AwaitAggregatorAsync(Call call, ClusterClient cluster, SweepBus bus)
    {
        bool IsThere() => cluster.Aggregators.Any(pulse => pulse.TakesSubmissions);
        if (await ClusterClient.UntilAsync(IsThere, 3 * WorkerPulse.Interval, call.Interrupt))
        {
            return;
        }

        call.Log.Warning("No aggregator is on this broker; waiting {Patience:l} for one", Duration.Format(broker.Patience(call)));
        if (!await ClusterClient.UntilAsync(IsThere, broker.Patience(call), call.Interrupt))
        {
            throw new BrokerException(
                $"no aggregator is on the broker at {bus.Broker}, so nothing was submitted. "
                + "Start `sweep aggregator`, or use `sweep run --broker`.");
        }
    }
}

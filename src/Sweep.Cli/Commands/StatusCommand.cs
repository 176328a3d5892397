using System.CommandLine;
using System.Text.Json.Nodes;
using Sweep.Cli.Presentation;
using Sweep.Coordinator;
using Sweep.Messaging;
using Sweep.Modeling;

namespace Sweep.Cli.Commands;

internal sealed class StatusCommand : SweepCommand
{
    private const int WorkersShown = 20;

    private readonly Option<bool> json = new("--json") { Description = "Print JSON." };
    private readonly BrokerOptions broker = new(TimeSpan.Zero);

    public StatusCommand()
        : base("status", "Shows the progress of the studies on a broker, and its workers.") => Add([.. broker.All, json]);

    protected override async Task<int> RunAsync(Call call)
    {
        await using var bus = await broker.ConnectAsync(call);
        await using var cluster = await ClusterClient.StartAsync(bus, call.Interrupt);

        // Everyone speaks once in each interval, even if the roll call was lost.
        await Task.Delay(1.2 * WorkerPulse.Interval);
        await ClusterClient.UntilAsync(() => cluster.Aggregators.Count > 0, 2 * WorkerPulse.Interval, call.Interrupt);
        StudyProgress[] studies = [.. cluster.Aggregators.SelectMany(pulse => pulse.Studies)];
        WorkerPulse[] workers =
            [.. cluster.Workers.Living().Select(heard => heard.Pulse).OrderBy(pulse => pulse.Name, StringComparer.Ordinal)];
        if (call.Get(json))
        {
            Terminal.Json(new JsonObject
            {
                ["aggregators"] = new JsonArray([.. cluster.Aggregators.Select(pulse => JsonValue.Create(pulse.Name))]),
                ["studies"] = new JsonArray([.. studies.Select(ToJson)]),
                ["workers"] = new JsonArray([.. workers.Select(ToJson)]),
            });
        }
        else
        {
            Print(studies, workers);
        }

        return cluster.Aggregators.Count > 0 ? ExitCode.AllWell
            : throw new BrokerException($"no aggregator is on the broker at {bus.Broker}, so no study is known. Start `sweep aggregator`.");
    }

    private static void Print(StudyProgress[] studies, WorkerPulse[] workers)
    {
        Terminal.Heading(studies.Length == 0 ? "No study" : "Studies");
        foreach (var study in studies)
        {
            Terminal.Line($"  {study.Name}: {ProgressView.Describe(study)}{(study.Note is null ? "" : $" ({study.Note})")}");
        }

        string slots = Prose.Count(workers.Sum(pulse => pulse.Slots), "slot");
        Terminal.Heading(workers.Length == 0 ? "No worker" : $"{Prose.Count(workers.Length, "worker")}, {slots}");
        foreach (var worker in workers.Take(WorkersShown))
        {
            Terminal.Line($"  {worker.Name}: {worker.Held.Length} of {Prose.Count(worker.Slots, "slot")} busy");
        }

        if (workers.Length > WorkersShown)
        {
            Terminal.Line("  ... --json lists them all");
        }
    }

    private static JsonObject ToJson(WorkerPulse worker) =>
        new() { ["name"] = worker.Name, ["slots"] = worker.Slots, ["busy"] = worker.Held.Length };

    private static JsonObject ToJson(StudyProgress study) => new()
    {
        ["name"] = study.Name,
        ["state"] = study.StateName,
        ["jobs"] = study.Jobs,
        ["done"] = study.Done,
        ["failed"] = study.Failed,
        ["rate"] = study.Rate,
        ["seconds_left"] = study.TimeLeft?.TotalSeconds,
        ["note"] = study.Note,
        ["folder"] = study.Folder,
    };
}

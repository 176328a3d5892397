using System.CommandLine;
using Sweep.Cli.Presentation;
using Sweep.Coordinator;
using Sweep.Messaging;
using Sweep.Modeling;
using Sweep.Modeling.Documents;

namespace Sweep.Cli.Commands;

internal sealed class CancelCommand : SweepCommand
{
    private readonly Argument<string> name = new("NAME") { Description = "The study's name, as `sweep status` shows it." };
    private readonly BrokerOptions broker = new(TimeSpan.Zero);

    public CancelCommand()
        : base("cancel", "Stops a study on a broker and keeps its rows. Submitting it again solves the rest.") =>
        Add([name, .. broker.All]);

    protected override async Task<int> RunAsync(Call call)
    {
        string wanted = call.Get(name);
        await using var bus = await broker.ConnectAsync(call);
        await using var cluster = await ClusterClient.StartAsync(bus, call.Interrupt);
        var holders = () => cluster.Aggregators.Where(pulse => cluster.Find(pulse.Address, wanted) is not null).ToList();
        bool IsRunning() => holders().Exists(pulse => cluster.Find(pulse.Address, wanted) is { IsOver: false });
        await ClusterClient.UntilAsync(IsRunning, 3 * WorkerPulse.Interval, call.Interrupt);
        if (cluster.Aggregators.Count == 0)
        {
            throw new BrokerException(
                $"no aggregator is on the broker at {bus.Broker}, so nothing was cancelled. Start it, and cancel again.");
        }

        if (holders().Count == 0)
        {
            string[] known = [.. cluster.Aggregators.SelectMany(pulse => pulse.Studies).Select(study => study.Name)];
            string mend = new Mistakes().Suggest(wanted, known, "This broker has none.");
            throw new UsageException($"no study is named {Prose.Quote(wanted)}. {mend}");
        }

        foreach (var aggregator in holders())
        {
            var study = await cluster.CancelAsync(aggregator.Address, wanted, call.Interrupt)
                ?? throw new BrokerException(
                    $"the aggregator {aggregator.Name} fell silent before it had stopped the study. Start it, and cancel again.");
            string kept = $"{Prose.Count(study.Done, "row")} of {Prose.Count(study.Jobs, "job")} kept";
            Terminal.Line($"{study.Name} is {study.StateName}: {kept} in {study.Folder}");
        }

        return ExitCode.AllWell;
    }
}

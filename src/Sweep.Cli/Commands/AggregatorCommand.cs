using System.CommandLine;
using Serilog.Events;
using Sweep.Aggregator;
using Sweep.Cli.Hosting;
using Sweep.Cli.Web;

namespace Sweep.Cli.Commands;

internal sealed class AggregatorCommand : SweepCommand
{
    private readonly Option<string> root = new("--root")
    {
        Description = "Each study is stored in DIR/<name>.",
        HelpName = "DIR",
        Required = true,
    };

    private readonly Option<string> listen = new("--listen")
    {
        Description = $"Where to serve /healthz and /metrics: PORT, HOST:PORT or http://HOST:PORT. Default: {ListenAddress.Usual}.",
        HelpName = "ADDRESS",
    };

    private readonly Option<bool> noReport = ReportCommand.SkipOption();
    private readonly MethodOptions methods = new();
    private readonly BrokerOptions broker = new(BrokerOptions.StartingTime);

    public AggregatorCommand()
        : base("aggregator", "Stores every study that is submitted to a broker. It runs until stopped, and resumes after a restart.") =>
        Add([.. broker.All, root, listen, noReport, .. methods.All, .. LogOptions]);

    protected override bool StopsInOrder => true;

    protected override bool IsService => true;

    protected override LogEventLevel LogLevel => LogEventLevel.Information;

    protected override async Task<int> RunAsync(Call call)
    {
        var catalogue = methods.Catalogue(call);
        string folder = call.Get(root) is { Length: > 0 } named && !File.Exists(named)
            ? named
            : throw new UsageException("--root must name a folder.");
        var address = call.Get(listen) is { } text ? ListenAddress.Parse(text) : null;
        using var rootLock = StandingAggregator.LockRoot(folder);

        // Before the broker, so that a supervisor can tell an aggregator that waits from one that is dead.
        var pages = new AggregatorPages();
        await using var server = await WebServer.StartAsync(address, pages.At, call.Log);
        await using var bus = await broker.ConnectAsync(call);
        await using var aggregator = await StandingAggregator.StartAsync(
            bus,
            folder,
            rootLock,
            catalogue,
            async (study, results) =>
            {
                var summary = await Conclusions.SummarizeAsync(study, results);
                if (!call.Get(noReport))
                {
                    await Conclusions.TryReportAsync(study, results, summary, call.Log);
                }

                return Conclusions.VerdictOf(summary);
            },
            call.Log,
            call.Interrupt);
        pages.Aggregator = aggregator.Presence;
        call.Log.Information(
            "The aggregator is ready on {Broker:l}, storing in {Root:l}", bus.Broker?.ToString(), Path.GetFullPath(folder));

        await Task.WhenAny(aggregator.Trouble, Task.Delay(Timeout.Infinite, call.Interrupt));
        return aggregator.Trouble.Exception?.InnerException is { } trouble ? Report(trouble) : call.ServiceExitCode;
    }
}

using System.CommandLine;
using Serilog.Events;
using Sweep.Coordinator;
using Sweep.Modeling;
using Sweep.Worker;

namespace Sweep.Cli.Commands;

internal sealed class WorkerCommand : SweepCommand
{
    private static readonly TimeSpan UsualIdleTime = TimeSpan.FromSeconds(30);

    private readonly Option<string> idleExit = new("--idle-exit")
    {
        Description = "Leave after this long with no work (30s if no time is given), so that a batch allocation can end.",
        HelpName = "TIME",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly SolverOptions solver = new();
    private readonly MethodOptions methods = new();
    private readonly BrokerOptions broker = new(BrokerOptions.StartingTime);

    public WorkerCommand()
        : base("worker", "Solves jobs from a broker. It needs no study file and no shared disk.") =>
        Add([.. broker.All, .. solver.All, idleExit, .. methods.All, .. LogOptions]);

    protected override bool StopsInOrder => true;

    protected override bool IsService => true;

    protected override LogEventLevel LogLevel => LogEventLevel.Information;

    protected override async Task<int> RunAsync(Call call)
    {
        var (catalogue, options) = (methods.Catalogue(call, solver.Launcher(call, broker.Find(call))), solver.Read(call));
        var idleTime = call.Parsed.GetResult(idleExit) is null ? TimeSpan.MaxValue : call.Time(idleExit) ?? UsualIdleTime;
        await using var bus = await broker.ConnectAsync(call);
        await using (var worker = await JobWorker.StartAsync(bus, catalogue, options, call.Log, call.Interrupt))
        {
            call.Log.Information(
                "Worker {Worker:l} is ready with {Slots} slots and {MemoryLimitMb} MB on {Broker:l}",
                JobWorker.Name, options.Slots, options.MemoryLimit >> 20, bus.Broker?.ToString());
            await ClusterClient.UntilAsync(
                () => call.Interrupt.IsCancellationRequested || worker.Unemployed > idleTime, TimeSpan.MaxValue, default);
        }

        string reason = call.Interrupt.IsCancellationRequested
            ? "has handed its work back"
            : $"has been idle for {Duration.Format(idleTime)}";
        call.Log.Information("Worker {Worker:l} {Reason:l} and leaves", JobWorker.Name, reason);
        return call.ServiceExitCode;
    }
}

using Serilog.Events;
using Sweep.Messaging;
using Sweep.Worker;

namespace Sweep.Cli.Commands;

internal sealed class WorkerCommand : SweepCommand
{
    private readonly SolverOptions solver = new();
    private readonly BrokerOptions broker = new();

    public WorkerCommand()
        : base("worker", "Solves jobs from a broker. It needs no study file and no shared disk.") => Add([.. broker.All, .. solver.All]);

    protected override bool StopsInOrder => true;

    protected override LogEventLevel LogLevel => LogEventLevel.Information;

    protected override async Task<int> RunAsync(Call call)
    {
        var (address, options) = (broker.Require(call), solver.Read(call));
        await using var bus = await SweepBus.StartAsync(address, TimeSpan.Zero, call.Log, call.Interrupt);
        await using (await JobWorker.StartAsync(bus, MethodOptions.Catalogue(), options, call.Log, call.Interrupt))
        {
            call.Log.Information("Worker {Worker:l} is ready with {Slots} slots on {Broker:l}", JobWorker.Name, options.Slots, address.ToString());
            await Task.Delay(Timeout.Infinite, call.Interrupt).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        call.Log.Information("Worker {Worker:l} has handed its work back and leaves", JobWorker.Name);
        return ExitCode.AllWell;
    }
}

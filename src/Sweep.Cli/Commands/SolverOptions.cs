using System.CommandLine;
using Sweep.Cli.Hosting;
using Sweep.Worker;

namespace Sweep.Cli.Commands;

/// <summary>The options of a process that solves jobs.</summary>
internal sealed class SolverOptions
{
    private const int MostSlots = 4096;

    private readonly Option<int?> slots = new("--slots") { Description = "How many jobs to solve at once. Default: one for each core.", HelpName = "N" };

    public IEnumerable<Option> All => [slots];

    public WorkerOptions Read(Call call) => (call.Get(slots) ?? Machine.Cores) is >= 1 and <= MostSlots and var count
        ? new WorkerOptions(count, Machine.MemoryForJobs)
        : throw new UsageException($"--slots takes a whole number from 1 to {MostSlots}.");
}

using System.CommandLine;
using System.Globalization;
using Sweep.Cli.Hosting;
using Sweep.Messaging;
using Sweep.Modeling;
using Sweep.Worker;
using Sweep.Worker.Programs;

namespace Sweep.Cli.Commands;

/// <summary>The options of a process that solves jobs.</summary>
internal sealed class SolverOptions
{
    private const int MostSlots = 4096;

    private readonly Option<int?> slots = new("--slots")
    {
        Description = "How many jobs to solve at once. Default: one for each core.",
        HelpName = "N",
    };

    private readonly Option<string> memoryLimit = new("--memory-limit")
    {
        Description = "The most that the jobs' matrices may take together, such as 500MB or 8GB. Default: from the machine or its cgroup.",
        HelpName = "SIZE",
    };

    private readonly Option<bool> allowCommands = new("--allow-commands")
    {
        Description = "Let studies run programs here. On a worker, anyone who can use the broker can then run anything as this user.",
    };

    public IEnumerable<Option> All => [slots, memoryLimit, allowCommands];

    public ProgramLauncher? Launcher(Call call, BrokerAddress? broker) =>
        call.Get(allowCommands) ? new ProgramLauncher(broker?.Password) : null;

    public WorkerOptions Read(Call call) => (call.Get(slots) ?? Machine.Cores) is >= 1 and <= MostSlots and var count
        ? new WorkerOptions(count, call.Get(memoryLimit) is { } size ? Bytes(size) : Machine.MemoryForJobs)
        : throw new UsageException($"--slots takes a whole number from 1 to {MostSlots}.");

    /// <summary>Units go by 1024, as in Slurm and Docker.</summary>
    private static long Bytes(string size)
    {
        string number = size.ToUpperInvariant().TrimEnd('B').TrimEnd('I');
        int power = number.Length == 0 ? 0 : "KMGT".IndexOf(number[^1], StringComparison.Ordinal) + 1;
        return double.TryParse(power > 0 ? number[..^1] : number, NumberStyles.Float, CultureInfo.InvariantCulture, out double count)
            && count * Math.Pow(1024, power) is >= 1024 and < 1e18 and var bytes
                ? (long)bytes
                : throw new UsageException($"--memory-limit cannot be {Prose.Quote(size)}. Write, say, 500MB or 8GB.");
    }
}

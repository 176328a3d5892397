namespace Sweep.Cli.Hosting;

/// <summary>
/// What this process may use. The runtime reads both from the CPU affinity and the cgroup, so Slurm and containers are obeyed.
/// </summary>
internal static class Machine
{
    public static int Cores => Environment.ProcessorCount;

    /// <summary>For matrices; the rest is left to the runtime and to messages.</summary>
    public static long MemoryForJobs => GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 4 * 3;
}

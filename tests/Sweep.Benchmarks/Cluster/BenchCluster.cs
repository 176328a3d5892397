using System.Globalization;
using Sweep.Testing;

namespace Sweep.Benchmarks;

/// <summary>An aggregator and some workers, as real processes on a virtual host of their own.</summary>
internal sealed class BenchCluster : IAsyncDisposable
{
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(15);

    private readonly Launch launch;

    private BenchCluster(PrivateBroker broker) => launch = new Launch(Folder.Root).With("SWEEP_BROKER", broker.TakeVirtualHost());

    public TemporaryFolder Folder { get; } = new();

    public ChildProcess Aggregator { get; private set; }

    public List<ChildProcess> Workers { get; } = [];

    public static async Task<BenchCluster> StartAsync(PrivateBroker broker, int workers, int slots)
    {
        var cluster = new BenchCluster(broker);
        cluster.Aggregator = cluster.Start("aggregator", "--root", "root");
        string count = slots.ToString(CultureInfo.InvariantCulture);
        cluster.Workers.AddRange(Enumerable.Range(0, workers).Select(_ => cluster.Start("worker", "--slots", count)));
        await Task.WhenAll(cluster.Workers.Append(cluster.Aggregator).Select(role => role.WaitForLineAsync("is ready")));
        return cluster;
    }

    /// <summary>The most memory that a living process has held, in MB; 0 once it has ended.</summary>
    public static long PeakMegabytes(ChildProcess process) => Status(process, "VmHWM:") / 1024;

    /// <summary>Waits for a process to end well, and returns its peak memory as last seen.</summary>
    public static async Task<long> PeakUntilExitAsync(ChildProcess process)
    {
        long peak = 0;
        for (; !process.HasExited; await Task.Delay(20))
        {
            peak = Math.Max(peak, PeakMegabytes(process));
        }

        await process.ExpectExitAsync(0);
        return peak;
    }

    public ChildProcess Start(params string[] arguments) => SweepTool.Start(launch, [.. arguments, "--plugin", TrialPlugin.File]);

    /// <summary>Submits a study and waits for it.</summary>
    public async Task<StoredStudy> RunAsync(string name, string text)
    {
        await using var submit = Start("submit", Folder.Write(name + ".yaml", text), "--wait");
        await submit.ExpectExitAsync(0, Patience);
        return new StoredStudy(Folder["root/" + name]);
    }

    public async ValueTask DisposeAsync()
    {
        foreach (var role in Workers.Append(Aggregator))
        {
            await role.DisposeAsync();
        }

        Folder.Dispose();
    }

    private static long Status(ChildProcess process, string field)
    {
        try
        {
            string line = File.ReadLines($"/proc/{process.Id}/status")
                .FirstOrDefault(line => line.StartsWith(field, StringComparison.Ordinal));
            return line is null ? 0 : long.Parse(line[field.Length..^2], CultureInfo.InvariantCulture);
        }
        catch (IOException)
        {
            return 0;
        }
    }
}

using System.Diagnostics;
using Sweep.Testing;

namespace Sweep.Benchmarks;

/// <summary>A whole <c>sweep run</c> of jobs that cost nothing. It fails if a row is wrong or the run is too slow.</summary>
internal static class ThroughputBenchmark
{
    public const int Jobs = 1_000_000;
    private const int Runs = 3, RequiredRate = 100_000;

    public static async Task<int> RunAsync()
    {
        Console.WriteLine("| Transport | Best of three, s | Jobs a second |\n|---|--:|--:|");
        double local = await BestSecondsAsync(broker: null);
        Console.WriteLine($"| In memory | {local:0.00} | {Jobs / local:N0} |");

        await using var broker = await PrivateBroker.StartAsync();
        double remote = await BestSecondsAsync(broker.TakeVirtualHost());
        Console.WriteLine($"| RabbitMQ | {remote:0.00} | {Jobs / remote:N0} |");
        return Jobs / local >= RequiredRate ? 0 : 1;
    }

    /// <summary>With a broker, one worker of two slots is up before the clock starts.</summary>
    public static async Task<double> BestSecondsAsync(string broker)
    {
        using var folder = new TemporaryFolder();
        var launch = new Launch(folder.Root).With("SWEEP_BROKER", broker);
        await using var worker = broker is null ? null : SweepTool.Start(launch, "worker", "--slots", "2");
        await (worker?.WaitForLineAsync("is ready") ?? Task.CompletedTask);
        double best = double.MaxValue;
        for (int run = 0; run < Runs; run++)
        {
            var clock = Stopwatch.StartNew();
            await SweepTool.RunAsync(launch, 0, "run", Repository.Study("throughput"), "--out", $"run{run}");
            best = Math.Min(best, clock.Elapsed.TotalSeconds);

            var stored = new StoredStudy(folder[$"run{run}"]);
            stored.ExpectComplete(Jobs);
            stored.ExpectAll("abs(a - (job // 1000) / 999) < 1e-15 and abs(b - (job % 1000) / 999) < 1e-15");
            stored.ExpectAll("status = 'ok' and abs(f - (a*a + b)) < 1e-15");
        }

        return best;
    }
}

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

    /// <summary>Times this build and another in turns, in memory. It fails if this one is more than 5% slower.</summary>
    /// <param name="peer">The path of the other build's executable.</param>
    public static async Task<int> CompareAsync(string peer)
    {
        const int Pairs = 15;
        async Task<double> SecondsAsync(string tool)
        {
            using var folder = new TemporaryFolder();
            var clock = Stopwatch.StartNew();
            await using var run =
                new ChildProcess(tool, ["run", Repository.Study("throughput")], SweepTool.Isolated(new Launch(folder.Root)));
            await run.ExpectExitAsync(0);
            return clock.Elapsed.TotalSeconds;
        }

        var pairs = new List<(double Ours, double Theirs)>();
        while (pairs.Count < Pairs)
        {
            pairs.Add((await SecondsAsync(Repository.Tool), await SecondsAsync(Path.GetFullPath(peer))));
        }

        double Median(Func<(double Ours, double Theirs), double> figure) => pairs.Select(figure).Order().ElementAt(Pairs / 2);
        double ratio = Median(pair => pair.Ours / pair.Theirs);
        Console.WriteLine($"| This build, s | The other, s | Ratio, median of {Pairs} pairs |\n|--:|--:|--:|");
        Console.WriteLine($"| {Median(pair => pair.Ours):0.00} | {Median(pair => pair.Theirs):0.00} | {ratio:0.000} |");
        return ratio <= 1.05 ? 0 : 1;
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

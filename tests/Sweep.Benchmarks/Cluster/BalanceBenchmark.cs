using System.Diagnostics;
using System.Globalization;
using Sweep.Testing;

namespace Sweep.Benchmarks;

/// <summary>
/// 64 jobs of very uneven cost on two workers of one slot. The jobs sleep, so that the figure is the scheduler's and not the cores'.
/// It fails if the workers idle for more than 10% of the time beyond what the longest job forces.
/// </summary>
internal static class BalanceBenchmark
{
    private const int Slots = 2;

    public static async Task<int> RunAsync()
    {
        // Costs rise by equal ratios from 5 ms to 4 s.
        double[] rising = [.. Enumerable.Range(0, 64).Select(job => 0.005 * Math.Pow(800, job / 63.0))], shuffled = [.. rising];
        new Random(1).Shuffle(shuffled);
        (string Name, double[] Costs)[] cases =
        [
            ("5 ms to 4 s, rising", rising),
            ("5 ms to 4 s, falling", [.. rising.Reverse()]),
            ("5 ms to 4 s, shuffled", shuffled),
            ("56 of 1 ms, then 8 of 5 s", [.. Enumerable.Range(0, 64).Select(job => job < 56 ? 0.001 : 5)]),
            ("One of 20 s among 63 of 0.2 s", [.. Enumerable.Range(0, 64).Select(job => job == 9 ? 20 : 0.2)]),
        ];

        await using var broker = await PrivateBroker.StartAsync();
        await using var cluster = await BenchCluster.StartAsync(broker, workers: Slots, slots: 1);
        await cluster.RunAsync("warm", Study([0.1, 0.1, 0.1, 0.1]));
        Console.WriteLine("| Jobs | Least possible, s | Taken, s | Idle beyond that |\n|---|--:|--:|--:|");
        double worst = 0;
        foreach (var (index, (name, costs)) in cases.Index())
        {
            // From the aggregator's taking the study to its last row, which leaves out the start of `sweep submit`.
            var running = cluster.RunAsync($"case{index}", Study(costs));
            await cluster.Aggregator.WaitForLineAsync($"case{index} has 0");
            var clock = Stopwatch.StartNew();
            await cluster.Aggregator.WaitForLineAsync($"case{index} is finished", BenchCluster.Patience);
            double taken = clock.Elapsed.TotalSeconds;

            double[] spent = (await running).Column<double>("seconds");
            double least = Math.Max(spent.Sum() / Slots, spent.Max());
            worst = Math.Max(worst, 1 - least / taken);
            Console.WriteLine($"| {name} | {least:0.0} | {taken:0.0} | {1 - least / taken:P1} |");
        }

        return worst < 0.1 ? 0 : 1;
    }

    private static string Study(double[] costs) => $$"""
        parameters: {seconds_asleep: [{{string.Join(", ", costs.Select(cost => cost.ToString(CultureInfo.InvariantCulture)))}}]}
        method: {name: trial, x: 1, seconds: seconds_asleep}
        """;
}

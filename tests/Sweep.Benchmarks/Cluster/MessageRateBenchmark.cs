using System.Diagnostics;
using Sweep.Testing;

namespace Sweep.Benchmarks;

/// <summary>
/// How many batches a second one aggregator and one broker turn over. Many slots are simulated by jobs that sleep for 0.6 s, which is
/// long enough that each travels alone.
/// </summary>
internal static class MessageRateBenchmark
{
    private const double JobSeconds = 0.6;
    private const int Rounds = 20;

    public static async Task<int> RunAsync()
    {
        await using var broker = await PrivateBroker.StartAsync(virtualHosts: 3);
        Console.WriteLine("| Slots | Batches a second | Slots busy | Aggregator's CPU for a batch, ms | Aggregator, MB |");
        Console.WriteLine("|--:|--:|--:|--:|--:|");
        foreach (int slots in new[] { 100, 400, 1000 })
        {
            await using var cluster = await BenchCluster.StartAsync(broker, workers: 2, slots / 2);
            string Study(int jobs) => $$"""
                parameters: {x: {from: 1, to: {{jobs}}, step: 1} }
                method: {name: trial, seconds: {{JobSeconds}} }
                """;
            await cluster.RunAsync("warm", Study(4 * slots));

            using var aggregator = Process.GetProcessById(cluster.Aggregator.Id);
            var before = aggregator.TotalProcessorTime;
            int jobs = Rounds * slots;
            var running = cluster.RunAsync("rate", Study(jobs));
            await cluster.Aggregator.WaitForLineAsync("rate has 0");
            var clock = Stopwatch.StartNew();
            await cluster.Aggregator.WaitForLineAsync("rate is finished", BenchCluster.Patience);
            double rate = jobs / clock.Elapsed.TotalSeconds;

            aggregator.Refresh();
            double cost = (aggregator.TotalProcessorTime - before).TotalMilliseconds / jobs;
            (await running).ExpectComplete(jobs);
            var megabytes = BenchCluster.PeakMegabytes(cluster.Aggregator);
            Console.WriteLine($"| {slots} | {rate:N0} | {rate * JobSeconds / slots:P0} | {cost:0.00} | {megabytes} |");
        }

        return 0;
    }
}

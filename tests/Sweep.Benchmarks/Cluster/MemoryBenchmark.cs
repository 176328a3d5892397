using System.Diagnostics;
using Sweep.Testing;

namespace Sweep.Benchmarks;

/// <summary>The peak memory of each role at 1 and 10 million jobs. It fails above 500 MB.</summary>
internal static class MemoryBenchmark
{
    private const int MostMegabytes = 500;

    public static async Task<int> RunAsync()
    {
        await using var broker = await PrivateBroker.StartAsync(virtualHosts: 2);
        Console.WriteLine("| Jobs | `submit`, MB | `aggregator`, MB | `worker`, MB | Through RabbitMQ, s | Local `run`, MB | Local, s |");
        Console.WriteLine("|--:|--:|--:|--:|--:|--:|--:|");
        long highest = 0;
        foreach (int thousands in new[] { 1000, 10_000 })
        {
            await using var cluster = await BenchCluster.StartAsync(broker, workers: 1, slots: 2);
            string study = cluster.Folder.Write("large.yaml", $$"""
                parameters: {a: {from: 0, to: 1, count: {{thousands}}}, b: {from: 0, to: 1, count: 1000} }
                outputs: {f: a*a + b}
                """);
            var clock = Stopwatch.StartNew();
            await using var submit = cluster.Start("submit", study, "--wait");
            long submitting = await BenchCluster.PeakUntilExitAsync(submit);
            double remote = clock.Elapsed.TotalSeconds;
            (long aggregating, long working) = (BenchCluster.PeakMegabytes(cluster.Aggregator), BenchCluster.PeakMegabytes(cluster.Workers[0]));

            clock.Restart();
            await using var run = SweepTool.Start(new Launch(cluster.Folder.Root), "run", study);
            long running = await BenchCluster.PeakUntilExitAsync(run);
            Console.WriteLine($"| {thousands * 1000:N0} | {submitting} | {aggregating} | {working} | {remote:0.0} | {running} | {clock.Elapsed.TotalSeconds:0.0} |");

            new StoredStudy(cluster.Folder["root/large"]).ExpectComplete(thousands * 1000);
            new StoredStudy(cluster.Folder["results/large"]).ExpectComplete(thousands * 1000);
            highest = new[] { highest, submitting, aggregating, working, running }.Max();
        }

        return highest < MostMegabytes ? 0 : 1;
    }
}

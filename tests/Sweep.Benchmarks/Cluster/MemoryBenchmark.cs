using System.Diagnostics;
using Sweep.Testing;

namespace Sweep.Benchmarks;

/// <summary>
/// Each role at 1 and 10 million jobs, and then <see cref="StoreBenchmark"/>. It fails above 500 MB, or if the larger takes over 11 times
/// as long.
/// </summary>
internal static class MemoryBenchmark
{
    public const int MostMegabytes = 500, MostGrowth = 11;

    /// <param name="parts">Some of <c>roles</c>, <c>reorder</c>, <c>studies</c> and <c>opening</c>; none for all.</param>
    public static async Task<int> RunAsync(string[] parts)
    {
        (string Name, Func<Task<bool>> Run)[] all =
        [
            ("roles", RolesAsync), ("reorder", StoreBenchmark.ReorderAsync), ("studies", StoreBenchmark.ManyStudiesAsync),
            ("opening", StoreBenchmark.OpeningAsync),
        ];
        bool isMet = parts.All(all.Select(part => part.Name).Contains);
        foreach (var (_, run) in all.Where(part => parts is [] || parts.Contains(part.Name)))
        {
            isMet &= await run();
            Console.WriteLine();
        }

        return isMet ? 0 : 1;
    }

    private static async Task<bool> RolesAsync()
    {
        await using var broker = await PrivateBroker.StartAsync(virtualHosts: 2);
        Console.WriteLine("| Jobs | `submit`, MB | `aggregator`, MB | `worker`, MB | Through RabbitMQ, s | Local `run`, MB | Local, s |");
        Console.WriteLine("|--:|--:|--:|--:|--:|--:|--:|");
        long highest = 0;
        List<(double Remote, double Local)> seconds = [];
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
            long aggregating = BenchCluster.PeakMegabytes(cluster.Aggregator), working = BenchCluster.PeakMegabytes(cluster.Workers[0]);

            clock.Restart();
            await using var run = SweepTool.Start(new Launch(cluster.Folder.Root), "run", study);
            long running = await BenchCluster.PeakUntilExitAsync(run);
            double local = clock.Elapsed.TotalSeconds;
            seconds.Add((remote, local));
            Console.WriteLine(
                $"| {thousands * 1000:N0} | {submitting} | {aggregating} | {working} | {remote:0.0} | {running} | {local:0.0} |");

            new StoredStudy(cluster.Folder["root/large"]).ExpectComplete(thousands * 1000);
            new StoredStudy(cluster.Folder["results/large"]).ExpectComplete(thousands * 1000);
            highest = new[] { highest, submitting, aggregating, working, running }.Max();
        }

        double growth = Math.Max(seconds[1].Remote / seconds[0].Remote, seconds[1].Local / seconds[0].Local);
        return highest < MostMegabytes && growth <= MostGrowth;
    }
}

using System.Diagnostics;
using Sweep.Testing;

namespace Sweep.Benchmarks;

/// <summary>The memory and time that stored results cost. Each part returns whether it meets its bound.</summary>
internal static class StoreBenchmark
{
    /// <summary>1,000 jobs with 350 MB of series are solved, and then reused in another order.</summary>
    public static async Task<bool> ReorderAsync()
    {
        const string A = "a: {from: 1, to: 2, count: 100}", B = "b: {from: 1, to: 2, count: 10}";
        using var folder = new TemporaryFolder();
        Console.WriteLine("| Run | Peak, MB | Time, s |\n|---|--:|--:|");
        long highest = 0;
        foreach (var (label, parameters) in new[] { ("Solved", $"{A}, {B}"), ("Reused, with the parameters swapped", $"{B}, {A}") })
        {
            folder.Write("map.yaml", $$"""
                parameters: { {{parameters}} }
                problem: {equation: laplace, outer: {circle: {radius: 1}, dirichlet: a*x + b}, fields: {map: {grid: {count: 101} } } }
                method: {name: mfs, sources: 16}
                """);
            var (megabytes, seconds) = await MeasureAsync(folder, "run", "map.yaml", "--no-report");
            Console.WriteLine($"| {label} | {megabytes} | {seconds:0.0} |");
            highest = Math.Max(highest, megabytes);
        }

        string series = DuckDb.Quote(folder["results/map/series/map.parquet"]), rows = new StoredStudy(folder["results/map"]).Rows;
        DuckDb.ExpectNone($"from {series} join {rows} using (job) where abs(u - a*x - b) > 2e-3", "A series is with the wrong job");
        return highest < MemoryBenchmark.MostMegabytes;
    }

    /// <summary>One <c>sweep run</c> of a folder. Five times the studies may take a quarter more memory.</summary>
    public static async Task<bool> ManyStudiesAsync()
    {
        Console.WriteLine("| Studies | Peak, MB | Time, s |\n|--:|--:|--:|");
        var peaks = new List<long>();
        foreach (int count in new[] { 100, 500 })
        {
            using var folder = new TemporaryFolder();
            for (int study = 0; study < count; study++)
            {
                folder.Write($"studies/s{study}.yaml", $"{{parameters: {{a: [1, 2, 3]}}, outputs: {{f: a + {study}}}}}");
            }

            var (megabytes, seconds) = await MeasureAsync(folder, "run", "studies");
            Console.WriteLine($"| {count} | {megabytes} | {seconds:0.0} |");
            new StoredStudy(folder[$"results/s{count - 1}"]).ExpectAll($"f = a + {count - 1}");
            peaks.Add(megabytes);
        }

        return peaks[1] <= 1.25 * peaks[0];
    }

    /// <summary>Ten times the rows may take eleven times as long.</summary>
    public static async Task<bool> OpeningAsync()
    {
        Console.WriteLine("| Rows | File, MB | `show`, s | `show`, MB | `run` again, s | `run` again, MB |\n|--:|--:|--:|--:|--:|--:|");
        var figures = new List<(double Show, double Resume, long Megabytes)>();
        foreach (int thousands in new[] { 10_000, 100_000 })
        {
            using var folder = new TemporaryFolder();
            folder.Write("large.yaml", $$"""
                parameters: {a: {from: 0, to: 1, count: {{thousands}}}, b: {from: 0, to: 1, count: 1000} }
                outputs: {f: a*a + b}
                """);
            await MeasureAsync(folder, "run", "large.yaml", "--no-report");
            var show = await MeasureAsync(folder, "show", "results/large");
            var resume = await MeasureAsync(folder, "run", "large.yaml", "--no-report");
            long size = new FileInfo(folder["results/large/results.parquet"]).Length >> 20;
            Console.WriteLine(
                $"| {thousands * 1000:N0} | {size:N0} | {show.Seconds:0.0} | {show.Megabytes} "
                + $"| {resume.Seconds:0.0} | {resume.Megabytes} |");
            figures.Add((show.Seconds, resume.Seconds, Math.Max(show.Megabytes, resume.Megabytes)));
        }

        return Math.Max(figures[1].Show / figures[0].Show, figures[1].Resume / figures[0].Resume) <= MemoryBenchmark.MostGrowth
            && figures[1].Megabytes < MemoryBenchmark.MostMegabytes;
    }

    private static async Task<(long Megabytes, double Seconds)> MeasureAsync(TemporaryFolder folder, params string[] arguments)
    {
        var clock = Stopwatch.StartNew();
        await using var sweep = SweepTool.Start(new Launch(folder.Root), arguments);
        return (await BenchCluster.PeakUntilExitAsync(sweep), clock.Elapsed.TotalSeconds);
    }
}

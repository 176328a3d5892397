using System.Diagnostics;
using Sweep.Testing;

namespace Sweep.Benchmarks;

/// <summary>Whole runs by the packed and installed tool, and what the report adds. It fails if a small study takes 1.5 s.</summary>
internal static class StartBenchmark
{
    private const double LongestSeconds = 1.5;
    private const int Runs = 5;

    public static async Task<int> RunAsync()
    {
        using var folder = new TemporaryFolder();
        string tool = await InstalledTool.InstallAsync(folder);
        Console.WriteLine("| Study | Median of five, s | With `--no-report`, s | Report, MB |\n|---|--:|--:|--:|");
        double small = await RowAsync("source-distance");
        await RowAsync("throughput");
        return small < LongestSeconds ? 0 : 1;

        async Task<double> RowAsync(string study)
        {
            double bare = await MedianAsync(study, "--no-report"), whole = await MedianAsync(study);
            Console.WriteLine($"| {study} | {whole:0.00} | {bare:0.00} | {new FileInfo(folder["out/report.html"]).Length / 1e6:0.0} |");
            return whole;
        }

        async Task<double> MedianAsync(string study, params string[] flags)
        {
            var times = new double[Runs];
            foreach (int run in Enumerable.Range(0, Runs))
            {
                Directory.CreateDirectory(folder["out"]).Delete(recursive: true);
                var clock = Stopwatch.StartNew();
                await using var sweep = new ChildProcess(
                    tool, ["run", Repository.Study(study), "--out", "out", .. flags], SweepTool.Isolated(new Launch(folder.Root)));
                await sweep.ExpectExitAsync(0);
                times[run] = clock.Elapsed.TotalSeconds;
            }

            return times.Order().ElementAt(Runs / 2);
        }
    }
}

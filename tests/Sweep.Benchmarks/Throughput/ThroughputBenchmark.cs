using System.Diagnostics;
using Sweep.Testing;

namespace Sweep.Benchmarks;

/// <summary>A whole <c>sweep run</c> of jobs that cost nothing. It fails if a row is wrong or the run is too slow.</summary>
internal static class ThroughputBenchmark
{
    private const int Jobs = 1_000_000, Runs = 5, RequiredRate = 100_000;

    public static int Run(string[] arguments)
    {
        if (arguments.Length > 0)
        {
            Console.Error.WriteLine("The throughput benchmark takes no arguments.");
            return 2;
        }

        Console.WriteLine($"{Jobs:N0} jobs on {Environment.ProcessorCount} cores\n");
        Console.WriteLine("| Run | Seconds | Jobs a second |\n|---|--:|--:|");
        double best = 0;
        for (int run = 1; run <= Runs; run++)
        {
            double seconds = TimeAsync().GetAwaiter().GetResult();
            best = Math.Max(best, Jobs / seconds);
            Console.WriteLine($"| {run} | {seconds:0.00} | {Jobs / seconds:N0} |");
        }

        Console.WriteLine($"\nBest: {best:N0} jobs a second; the target is {RequiredRate:N0}.");
        return best >= RequiredRate ? 0 : 1;
    }

    private static async Task<double> TimeAsync()
    {
        using var folder = new TemporaryFolder();
        var clock = Stopwatch.StartNew();
        await SweepTool.RunAsync(new Launch(folder.Root), 0, "run", Repository.Study("throughput"));
        double seconds = clock.Elapsed.TotalSeconds;

        var stored = new StoredStudy(folder["results/throughput"]);
        stored.ExpectComplete(Jobs);
        stored.ExpectAll("abs(a - (job // 1000) / 999) < 1e-15 and abs(b - (job % 1000) / 999) < 1e-15");
        stored.ExpectAll("status = 'ok' and abs(f - (a*a + b)) < 1e-15");
        return seconds;
    }
}

using System.Diagnostics;
using Sweep.Testing;

namespace Sweep.Benchmarks;

/// <summary>
/// A whole <c>sweep run --slots 1</c>, from start-up to report, beside the bare loop of a NumPy script on one thread. It fails if the
/// answers differ or Sweep is less than three times as fast.
/// </summary>
internal static class NumPyBenchmark
{
    private const double PeerSeconds = 20, RequiredSpeed = 3;

    /// <summary>Runs the workloads whose names start with one of these, or all.</summary>
    public static async Task<int> RunAsync(string[] names)
    {
        Console.WriteLine("| Work | Jobs | NumPy, s | Sweep, s | Speed ratio |\n|---|--:|--:|--:|--:|");
        bool passed = true;
        foreach (var work in Workload.All.Where(work => names.Length == 0
            || names.Any(name => work.Name.StartsWith(name, StringComparison.Ordinal))))
        {
            using var folder = new TemporaryFolder();
            double[] printed = await Python.RunAsync(
                Python.In(folder), "solve", work.Peer, work.Size, work.Swept.First, work.Swept.Last, PeerSeconds, "peer.csv");
            var (jobs, theirs) = ((int)printed[0], printed[1]);
            double ours = await SecondsAsync(folder, work.Study(jobs), slots: 1);

            var stored = new StoredStudy(folder["slots-1"]);
            stored.ExpectComplete(jobs);
            DuckDb.ExpectNone(
                $"from {stored.Rows} ours join {DuckDb.Quote(folder["peer.csv"])} peer using (job) where ({work.Agreement}) is not true",
                $"The answers to {work.Name} differ");
            Console.WriteLine($"| {work.Title} | {jobs:N0} | {theirs:0.0} | {ours:0.00} | {theirs / ours:0.0} |");
            passed &= theirs / ours >= RequiredSpeed;
        }

        return passed ? 0 : 1;
    }

    /// <summary>Times a whole run into the new folder <c>slots-N</c>.</summary>
    public static async Task<double> SecondsAsync(TemporaryFolder folder, string study, int slots)
    {
        string file = folder.Write("study.yaml", study);
        var clock = Stopwatch.StartNew();
        await using var run = SweepTool.Start(new Launch(folder.Root), "run", file, "--slots", $"{slots}", "--out", $"slots-{slots}");
        await run.ExpectExitAsync(0, Python.Patience);
        return clock.Elapsed.TotalSeconds;
    }
}

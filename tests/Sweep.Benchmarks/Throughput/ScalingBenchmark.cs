using Sweep.Testing;

namespace Sweep.Benchmarks;

/// <summary>Two slots against one, on a minute of solving. It fails if a value differs or the gain is below 1.8.</summary>
internal static class ScalingBenchmark
{
    private const double RequiredGain = 1.8;

    public static async Task<int> RunAsync()
    {
        Console.WriteLine("| Work | Jobs | One slot, s | Two slots, s | Gain |\n|---|--:|--:|--:|--:|");
        bool passed = true;
        foreach (var (name, jobs) in new[] { ("laplace-512", 3600), ("sloshing-10", 1000) })
        {
            using var folder = new TemporaryFolder();
            var work = Workload.All.Single(work => work.Name == name);
            double one = await NumPyBenchmark.SecondsAsync(folder, work.Study(jobs), slots: 1);
            double two = await NumPyBenchmark.SecondsAsync(folder, work.Study(jobs), slots: 2);
            new StoredStudy(folder["slots-2"]).ExpectSameAs(new StoredStudy(folder["slots-1"]));
            Console.WriteLine($"| {work.Title} | {jobs:N0} | {one:0.0} | {two:0.0} | {one / two:0.00} |");
            passed &= one / two >= RequiredGain;
        }

        return passed ? 0 : 1;
    }
}

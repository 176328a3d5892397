using Sweep.Testing;

namespace Sweep.Benchmarks;

/// <summary>
/// A million jobs that cost nothing, through RabbitMQ into durable Parquet, beside Celery and Dask storing nothing. Each side has two
/// workers that are up before the clock starts. It fails if Sweep is less than 1.5 times as fast as Celery batched by hand.
/// </summary>
internal static class CeleryBenchmark
{
    private const double RequiredSpeed = 1.5;
    private const int Jobs = ThroughputBenchmark.Jobs, Batch = 1000, UnbatchedJobs = 2000, Runs = 3;

    public static async Task<int> RunAsync()
    {
        await using var broker = await PrivateBroker.StartAsync(virtualHosts: 2);
        double ours = Jobs / await ThroughputBenchmark.BestSecondsAsync(broker.TakeVirtualHost());
        Console.WriteLine($"| Runner | Jobs a second, best of three | Sweep's speed ratio |\n|---|--:|--:|\n| Sweep | {ours:N0} | |");

        using var folder = new TemporaryFolder();
        var launch = Python.In(folder).With("CELERY_BROKER_URL", broker.TakeVirtualHost()).With("C_FORCE_ROOT", "1");
        double batched;
        await using (Python.Start(launch, "celery", "-A", "celery_peer", "worker", "--concurrency", 2, "--without-mingle"))
        {
            batched = await RaceAsync($"Celery, {Batch:N0} jobs a task", "celery_peer", Jobs, Batch);
            await RaceAsync("Celery, a task for each job", "celery_peer", UnbatchedJobs, 1);
        }

        await RaceAsync("Dask, a task for each job", "dask_peer", UnbatchedJobs);
        return batched >= RequiredSpeed ? 0 : 1;

        async Task<double> RaceAsync(string title, string module, int jobs, params object[] more)
        {
            double best = 0;
            for (int run = 0; run < Runs; run++)
            {
                best = Math.Max(best, jobs / (await Python.RunAsync(launch, module, [jobs, .. more]))[0]);
            }

            Console.WriteLine($"| {title} | {best:N0} | {ours / best:N1} |");
            return ours / best;
        }
    }
}

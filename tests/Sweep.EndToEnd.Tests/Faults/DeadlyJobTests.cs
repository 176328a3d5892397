using System.Diagnostics;
using Xunit.Abstractions;

namespace Sweep.EndToEnd.Tests.Faults;

public sealed class DeadlyJobTests(SharedBrokerFaultTest.Share share, ITestOutputHelper output) : SharedBrokerFaultTest(share, output)
{
    [BrokerFact]
    public async Task JobThatKillsItsWorker_AloneIsCrashed()
    {
        // Job 0 fills one slot, so the deadly job is reached on the other, in a batch of cheap ones.
        const int Deadly = 100;
        Cluster.WriteStudy(Study, 200, $"if(a == 0, {Long}, 0)", $"kill: a == {Deadly}");
        var (worker, run, life) = (Cluster.StartWorker(slots: 2), Cluster.StartRun(Study), Stopwatch.StartNew());

        await run.WaitUntilAsync(
            () =>
            {
                if (worker.HasExited)
                {
                    (worker, life) = (Cluster.StartWorker(slots: 2), Stopwatch.StartNew());
                }
                else if (life.Elapsed.TotalSeconds > 10 && Cluster.Attempts(Study, Deadly).Length > 0)
                {
                    // The neighbour ends only on a worker that lives for a while, as a long job would.
                    Cluster.Wake();
                }

                return run.HasExited;
            },
            "an end",
            TimeSpan.FromMinutes(5));

        await run.ExpectExitAsync(1);
        run.ExpectError($"Job {Deadly} of study kills the workers");
        Stored.ExpectAll($"status = if(job = {Deadly}, 'crashed', 'ok')");
        Stored.ExpectSameAs(await Cluster.RunQuietlyAsync(Study), where: $"job <> {Deadly}");
        Assert.True(Cluster.Attempts(Study, 0).Length > 1, "The neighbour never died with the deadly job.");
    }
}

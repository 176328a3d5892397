using Xunit.Abstractions;

namespace Sweep.EndToEnd.Tests.Faults;

public sealed class WorkerFaultTests(SharedBrokerFaultTest.Share share, ITestOutputHelper output) : SharedBrokerFaultTest(share, output)
{
    [BrokerFact]
    public async Task KilledInMidBatch_AnotherSolvesTheBatch()
    {
        var (victim, run) = (Cluster.StartWorker(), Cluster.StartRun(Study));
        await StalledAsync(victim);

        await KillAsync(victim);
        Cluster.StartWorker();

        await FinishAsync(run);
        Assert.Equal(2, Cluster.Attempts(Study, Stall).Length);
    }

    [BrokerFact]
    public async Task TerminatedAgainAndAgain_EachLeavesPromptlyAndTheJobIsNotBlamed()
    {
        var run = Cluster.StartRun(Study);
        for (int round = 0; round < 6; round++)
        {
            var worker = Cluster.StartWorker();
            await StalledAsync(worker);
            worker.Send(Signal.Terminate);
            await worker.ExpectExitAsync(0, TimeSpan.FromSeconds(10));
            worker.ExpectError("has handed its work back");
        }

        Cluster.StartWorker();
        await FinishAsync(run);
    }

    [BrokerFact]
    public async Task OfAnotherRevision_AddsNoRowAndTheUserIsTold()
    {
        var (stranger, run) = (Cluster.StartWorker(revision: 2), Cluster.StartRun(Study));

        Assert.Contains("trial@1", await run.WaitForLineAsync($":{stranger.Id} declines the study"));
        await stranger.WaitForLineAsync("same release and plugins");
        Assert.False(Stored.HasParts);

        Cluster.StartWorker();
        await FinishAsync(run);
        Stored.ExpectAll("edition = 1");
    }
}

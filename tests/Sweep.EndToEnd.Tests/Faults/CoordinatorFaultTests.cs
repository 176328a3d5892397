using Xunit.Abstractions;

namespace Sweep.EndToEnd.Tests.Faults;

public sealed class CoordinatorFaultTests(SharedBrokerFaultTest.Share share, ITestOutputHelper output)
    : SharedBrokerFaultTest(share, output)
{
    [BrokerFact]
    public async Task RunKilledWhilePublishing_GoesOnAndWaitsForTheJobInHand()
    {
        var (worker, first) = (Cluster.StartWorker(), Cluster.StartRun(Study));
        await StalledAsync(worker);
        await KillAsync(first);

        var second = Cluster.StartRun(Study);
        await second.WaitForLineAsync($"/{Jobs} jobs");

        await FinishAsync(second);
    }

    /// <summary>The coordinator of a submitted study lives in the aggregator, so both processes die.</summary>
    [BrokerFact]
    public async Task SubmitAndItsCoordinatorKilledWhilePublishing_TheStudyEndsUnasked()
    {
        var (worker, aggregator) = (Cluster.StartWorker(), await StartAggregatorAsync());
        var submit = Cluster.Submit(Study, "--wait");
        await StalledAsync(worker);
        await KillAsync(submit);
        await KillAsync(aggregator);

        Cluster.Wake();
        await Cluster.StartAggregator().WaitForLineAsync("study is finished");

        await FinishAsync(Cluster.Submit(Study, "--wait"));
        Assert.Single(Cluster.Attempts(Study, Stall));
    }
}

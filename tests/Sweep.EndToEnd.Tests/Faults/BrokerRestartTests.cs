using Xunit.Abstractions;

namespace Sweep.EndToEnd.Tests.Faults;

public sealed class BrokerRestartTests(ITestOutputHelper output) : FaultTest(output)
{
    /// <summary>Five lost deliveries would make the job <c>crashed</c>, were they counted against it.</summary>
    [BrokerFact]
    public async Task KilledAgainAndAgain_NothingIsLostAndTheLongJobIsNotBlamed()
    {
        await using var broker = await PrivateBroker.StartAsync();
        Cluster.Broker = broker.TakeVirtualHost();
        var (worker, aggregator) = (Cluster.StartWorker(slots: 2), await StartAggregatorAsync());
        var submit = Cluster.Submit(Study, "--wait");
        await StalledAsync(worker);
        await submit.WaitForLineAsync("Submitted");

        for (int round = 0; round < 5; round++)
        {
            await broker.RestartAsync();

            // Once a new study has gone through, the worker and the aggregator are both back.
            Cluster.WriteStudy($"after{round}", 3);
            await Cluster.Submit($"after{round}", "--wait").ExpectExitAsync(0);
        }

        await FinishAsync(submit);
        Assert.Single(Cluster.Attempts(Study, Stall));
        Assert.False(aggregator.HasExited);
    }
}

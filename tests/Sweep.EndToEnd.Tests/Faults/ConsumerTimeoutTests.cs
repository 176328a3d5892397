using Xunit.Abstractions;

namespace Sweep.EndToEnd.Tests.Faults;

public sealed class ConsumerTimeoutTests(ITestOutputHelper output) : FaultTest(output)
{
    [BrokerFact]
    public async Task JobThatOutlastsIt_IsSolvedOnceAndTheWorkerTakesLaterWork()
    {
        var timeout = TimeSpan.FromSeconds(4);
        await using var broker = await PrivateBroker.StartAsync(
            1, $"consumer_timeout = {timeout.TotalMilliseconds}");
        Cluster.Broker = broker.TakeVirtualHost();
        var (worker, run) = (Cluster.StartWorker(), Cluster.StartRun(Study));
        await StalledAsync(worker);

        await worker.WaitUntilAsync(() => broker.Log.Contains("delivery acknowledgement"), "the broker's timeout");
        await Task.Delay(4 * timeout);

        await FinishAsync(run);
        Assert.Single(Cluster.Attempts(Study, Stall));
        await ExpectLaterWorkIsTakenAsync();
    }
}

using Xunit.Abstractions;

namespace Sweep.EndToEnd.Tests.Faults;

public sealed class NetworkFaultTests(SharedBrokerFaultTest.Share share, ITestOutputHelper output) : SharedBrokerFaultTest(share, output)
{
    [BrokerFact]
    public async Task FrozenWorker_LosesItsJobAndWorksOnWhenItWakes()
    {
        var (frozen, run) = (Cluster.StartWorker(), Cluster.StartRun(Study));
        await StalledAsync(frozen);
        frozen.Send(Signal.Stop);
        var other = Cluster.StartWorker();
        await StalledAsync(other);

        frozen.Send(Signal.Continue);

        await FinishAsync(run);
        await KillAsync(other);
        await ExpectLaterWorkIsTakenAsync();
    }

    [BrokerTheory]
    [InlineData("worker")]
    [InlineData("run")]
    public async Task CutConnection_IsMadeAgain(string victim)
    {
        using var proxy = new TcpProxy(Cluster.Broker);
        var worker = Cluster.StartWorker(broker: victim == "worker" ? proxy.Url : null);
        var run = Cluster.StartRun(Study, victim == "run" ? proxy.Url : null);
        await StalledAsync(worker);

        // The job ends during the cut, so that its answer has nowhere to go.
        proxy.Cut();
        Cluster.Wake();
        await run.WaitForLineAsync(victim == "run" ? "the connection to the broker is lost" : "no worker is on this broker");
        proxy.Restore();

        await FinishAsync(run);
    }
}

using Xunit.Abstractions;

namespace Sweep.EndToEnd.Tests.Faults;

/// <summary>Gives each test a virtual host on a broker that is not itself the victim.</summary>
public abstract class SharedBrokerFaultTest(SharedBrokerFaultTest.Share share, ITestOutputHelper output)
    : FaultTest(output), IClassFixture<SharedBrokerFaultTest.Share>
{
    public override async Task InitializeAsync()
    {
        await base.InitializeAsync();
        Cluster.Broker = await share.Broker.TakeVirtualHostAsync();
    }

    /// <summary>The classes of a collection would run in turn. These run at once, and the last to end stops the broker.</summary>
    public sealed class Share : IAsyncLifetime
    {
        private static readonly Lock Gate = new();
        private static SharedBroker current;
        private static int users;

        public Share()
        {
            lock (Gate)
            {
                Broker = current = users++ == 0 ? new SharedBroker() : current;
            }
        }

        public SharedBroker Broker { get; }

        public Task InitializeAsync() => Task.CompletedTask;

        public Task DisposeAsync()
        {
            lock (Gate)
            {
                return --users == 0 ? Broker.DisposeAsync() : Task.CompletedTask;
            }
        }
    }
}

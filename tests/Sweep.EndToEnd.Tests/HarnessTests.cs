using System.Net;
using System.Net.NetworkInformation;

namespace Sweep.EndToEnd.Tests;

/// <summary>The other tests are worth only as much as the harness's own checks.</summary>
public sealed class HarnessTests : ToolTest
{
    [Theory]
    [InlineData("from rows where job < 2")]
    [InlineData("from rows order by job desc")]
    [InlineData("select * replace (least(job, 1) as job) from rows")]
    [InlineData("select * replace (x + 1e-15 as x) from rows")]
    [InlineData("select * replace (nullif(x, 1) as x) from rows")]
    [InlineData("select * replace (x::float as x) from rows")]
    public void Comparison_NoticesLostRepeatedMovedAndChangedRows(string change)
    {
        var reference = Store("reference", "from rows");
        Store("same", "select * replace (2.0 as seconds) from rows").ExpectSameAs(reference);

        Assert.Throws<CheckFailedException>(() => Store("changed", change).ExpectSameAs(reference));
    }

    [Fact]
    public void Completeness_NoticesNaN() => Assert.Throws<CheckFailedException>(
        () => Store("nan", "select * replace ('nan'::double as x) from rows").ExpectComplete(3));

    [BrokerFact]
    public async Task Broker_ListensOnLoopback_SurvivesKill9_AndLeavesNothingBehind()
    {
        IReadOnlyList<int> ports;
        await using (var broker = await PrivateBroker.StartAsync(1, "consumer_timeout = 600000"))
        {
            ports = broker.Ports;
            Assert.Equal(ports.Order(), Listeners(ports).Select(end => end.Port).Distinct().Order());
            Assert.All(Listeners(ports), end => Assert.True(IPAddress.IsLoopback(end.Address), $"{end} is not on loopback"));
            await broker.KillAsync();
            Assert.Empty(Listeners([broker.Port]));

            await broker.RestartAsync();

            var worker = (await StartWorkersAsync(broker.TakeVirtualHost(), 1))[0];
            worker.Send(Signal.Stop);
            worker.Send(Signal.Terminate);
            worker.Send(Signal.Continue);
            await worker.ExpectExitAsync(0);
        }

        Assert.Empty(Listeners(ports));
    }

    private static IEnumerable<IPEndPoint> Listeners(IReadOnlyList<int> ports) =>
        IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners().Where(end => ports.Contains(end.Port));

    private StoredStudy Store(string name, string query)
    {
        Directory.CreateDirectory(Folder[name]);
        const string Rows = "select range as job, range::double as x, 1.0 as seconds, 'here' as worker from range(3)";
        DuckDb.Rows($"copy (with rows as ({Rows}) {query}) to {Stored(name).Rows}");
        return Stored(name);
    }
}

using Sweep.EndToEnd.Tests.Cluster;

namespace Sweep.EndToEnd.Tests.Data;

[Collection(ClusterBroker.Studies)]
public sealed class LargeCasesTests(ClusterBroker broker) : ClusterTest(broker)
{
    private const string Study = "{design: {kind: cases, file: c.csv}, outputs: {f: a + b}}";

    [BrokerFact]
    public async Task MillionRows_TravelToTheAggregatorWhole()
    {
        await File.WriteAllLinesAsync(
            Folder["c.csv"], Enumerable.Range(0, 1_000_000).Select(row => $"case{row},{row}.25,-{row},{row:D8}").Prepend("name,a,b,id"));
        await StartClusterAsync();

        await SubmitAsync(0, Study, "--wait");

        Stored().ExpectComplete(1_000_000);
        Stored().ExpectAll("f = 0.25 and b = -job and name = 'case' || job and id = lpad(job::varchar, 8, '0')");
    }

    [Fact]
    public async Task FilePastTheLimit_IsRefusedUnread()
    {
        using (var sparse = File.Create(Folder["c.csv"]))
        {
            sparse.SetLength(40L << 30);
        }

        (await RunStudyAsync(2, Study)).ExpectError("c.csv", "limit of 256 MB", "split the rows");
    }
}

namespace Sweep.EndToEnd.Tests;

[Collection(SharedBroker.Name)]
public sealed class HeadlineTests(SharedBroker broker) : ToolTest
{
    [BrokerTheory]
    [InlineData("source-distance", 3 * 17, null)]
    [InlineData("blob-epsilon", 2 * 15, null)]
    [InlineData("dissipation-factor", 8, "elevation.parquet")]
    [InlineData("fourier-order", 5 * 40, null)]
    public async Task HeadlineStudy_PassesLocally_AndTwoWorkersGiveTheSameValues(string name, int jobs, string? series)
    {
        var local = await RunAsync(0, "run", Repository.Study(name));
        string url = await broker.TakeVirtualHostAsync();
        var workers = await StartWorkersAsync(url, 2);

        var remote = await RunAsync(0, "run", Repository.Study(name), "--broker", url, "--out", "remote");

        Assert.All([local, remote], run => Assert.Matches(@"Expectations: (\d+) of \1 passed", run.Output));
        Stored("remote").ExpectComplete(jobs);
        Stored("remote").ExpectSameAs(Stored($"results/{name}"));
        Stored("remote").ExpectAll($"status = 'ok' and split_part(worker, ':', -1) in ('{workers[0].Id}', '{workers[1].Id}')");
        if (series is not null)
        {
            Assert.Equal(jobs, DuckDb.Count($"(select distinct job from {DuckDb.Quote(Folder[$"remote/series/{series}"])})"));
        }
    }
}

using Xunit.Abstractions;

namespace Sweep.EndToEnd.Tests.Faults;

public sealed class AggregatorFaultTests(SharedBrokerFaultTest.Share share, ITestOutputHelper output) : SharedBrokerFaultTest(share, output)
{
    [BrokerFact]
    public async Task KilledBetweenWritingAndAcknowledging_StoresTheAnswerOnce()
    {
        using var proxy = new TcpProxy(Cluster.Broker);
        var (worker, victim) = (Cluster.StartWorker(), await StartAggregatorAsync(proxy.Url));
        var submit = Cluster.Submit(Study, "--wait");
        await StalledAsync(worker);
        await submit.WaitForLineAsync("Submitted");

        proxy.Withhold();
        Cluster.Wake();
        await victim.WaitUntilAsync(() => Stored.HasParts && DuckDb.Count($"{Stored.Parts} where job = {Stall}") == 1, "the job's part");
        await KillAsync(victim);
        Cluster.StartAggregator();

        await FinishAsync(submit);
        Assert.Single(Cluster.Attempts(Study, Stall));
    }

    [BrokerFact]
    public async Task KilledWhileMerging_MergesAgain()
    {
        var (worker, victim) = (Cluster.StartWorker(), await StartAggregatorAsync());
        var submit = Cluster.Submit(Study, "--wait");
        await StalledAsync(worker);
        await victim.WaitUntilAsync(() => Stored.HasParts, "a part");

        // A pipe that passes for a part of a last series holds the merge still: after the true series, and before the rows.
        string obstacle = Directory.CreateDirectory(Path.Combine(Stored.Folder, "series", ".parts", "zzz")).FullName;
        await using var pipe = new ChildProcess("mkfifo", ["part-00000001.parquet"], new Launch(obstacle));
        await pipe.ExpectExitAsync(0);
        Cluster.Wake();
        await victim.WaitUntilAsync(() => Stored.Series.Length > 0, "a merged series");
        await KillAsync(victim);
        Assert.False(File.Exists(Stored.ResultsFile));
        Directory.Delete(obstacle, recursive: true);

        await KillAsync(worker);
        Cluster.StartAggregator();
        await FinishAsync(submit);
    }

    [BrokerFact]
    public async Task SecondWriter_IsRefusedByNameUntilTheFirstIsKilled()
    {
        var (worker, first) = (Cluster.StartWorker(), await StartAggregatorAsync());
        await Cluster.Submit(Study).ExpectExitAsync(0);
        await StalledAsync(worker);

        foreach (var second in new[] { Cluster.StartAggregator(), Cluster.Start("run", "study.yaml") })
        {
            await second.ExpectExitAsync(3);
            second.ExpectError($"is being written by sweep, process {first.Id} on ");
        }

        await KillAsync(first);
        await FinishAsync(Cluster.Start("run", "study.yaml"));
    }
}

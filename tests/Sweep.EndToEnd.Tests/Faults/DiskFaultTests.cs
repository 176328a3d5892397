using Xunit.Abstractions;

namespace Sweep.EndToEnd.Tests.Faults;

public sealed class DiskFaultTests(SharedBrokerFaultTest.Share share, ITestOutputHelper output) : SharedBrokerFaultTest(share, output)
{
    [SmallDiskFact]
    public async Task FullDisk_StopsARunThatLaterResumes()
    {
        await using var disk = await SmallDisk.MountAsync(Cluster.Folder["results"]);
        var first = await StartStalledRunAsync();

        await disk.FillAsync();
        Cluster.Wake();
        await ExpectDiskTroubleAsync(first);
        await ExpectDiskTroubleAsync(Cluster.Start("run", "study.yaml"));
        disk.Free();

        await FinishAsync(Cluster.Start("run", "study.yaml"));
        Assert.Single(Cluster.Attempts(Study, 0));
    }

    [SmallDiskFact]
    public async Task FullDisk_StopsAnAggregatorAndTheBrokerKeepsTheAnswers()
    {
        await using var disk = await SmallDisk.MountAsync(Cluster.Folder["results"]);
        var (worker, first) = (Cluster.StartWorker(), await StartAggregatorAsync());
        await Cluster.Submit(Study).ExpectExitAsync(0);
        await StalledAsync(worker);

        await disk.FillAsync();
        Cluster.Wake();
        await ExpectDiskTroubleAsync(first);
        await ExpectDiskTroubleAsync(Cluster.StartAggregator());
        disk.Free();

        await Cluster.StartAggregator().WaitForLineAsync("study is finished");
        Stored.ExpectSameAs(await Cluster.RunQuietlyAsync(Study));
    }

    [BrokerTheory]
    [InlineData("parts")]
    [InlineData("series/.parts/wave")]
    public async Task TruncatedPart_IsSetAsideAndSolvedAgain(string folder)
    {
        await KillAsync(await StartStalledRunAsync());
        string part = Path.Combine(Stored.Folder, folder, "part-00000001.parquet");
        byte[] half = File.ReadAllBytes(part)[..(int)(new FileInfo(part).Length / 2)];
        File.WriteAllBytes(part, half);

        var second = Cluster.Start("run", "study.yaml");

        await FinishAsync(second);
        second.ExpectError("part-00000001.parquet is damaged", "set aside", "solved again");
        string[] aside = Directory.GetFiles(Path.Combine(Stored.Folder, "damaged"), "*", SearchOption.AllDirectories);
        Assert.Contains(half, aside.Select(File.ReadAllBytes));
    }

    private static async Task ExpectDiskTroubleAsync(ChildProcess writer)
    {
        await writer.ExpectExitAsync(3);
        writer.ExpectError("No space left on device", "Free some disk space");
        Assert.DoesNotContain("   at ", writer.Error);
    }

    private async Task<ChildProcess> StartStalledRunAsync()
    {
        var run = Cluster.Start("run", "study.yaml", "--slots", "1");
        await StalledAsync(run);
        await run.WaitUntilAsync(() => Stored.HasParts && DuckDb.Count($"{Stored.Parts} where job = 0") == 1, "the first job's part");
        return run;
    }
}

namespace Sweep.EndToEnd.Tests.Cluster;

[Collection(ClusterBroker.Studies)]
public sealed class RoleTests(ClusterBroker broker) : ClusterTest(broker)
{
    [BrokerFact]
    public async Task Aggregator_MayStartLast()
    {
        Worker();
        var submit = Start("submit", Folder.Write("study.yaml", SampleStudies.Squares), "--broker", Url, "--wait", "--patience", "2m");
        await submit.WaitForLineAsync("No aggregator");

        Aggregator();

        await submit.ExpectExitAsync(0);
        Stored().ExpectComplete(3);
    }

    [BrokerFact]
    public async Task Workers_JoinAndLeave_DuringAStudy()
    {
        var aggregator = await ReadyAsync(Aggregator());
        var waiting = await FollowAsync(Sleepers(60));
        await waiting.WaitForLineAsync("no worker is on this broker");

        var first = Worker();
        await AwaitMetricAsync(aggregator, "jobs_done.* [1-9]");
        await StopAsync(first);
        Worker();
        await waiting.ExpectExitAsync(0);

        Stored().ExpectComplete(60);
        Stored().ExpectAll("square = a * a");
        Assert.Equal(2, Stored().Column<string>("worker").Distinct().Count());
    }

    [BrokerFact]
    public async Task IdleExit_SolvesWhatWaits_AndLeaves()
    {
        var aggregator = await ReadyAsync(Aggregator());
        await SubmitAsync(0, SampleStudies.Squares);

        var worker = Worker("--idle-exit", "5s");

        await worker.ExpectExitAsync(0);
        worker.ExpectError("has been idle");
        await aggregator.WaitForLineAsync("study is finished");
        Stored().ExpectComplete(3);
    }

    [BrokerFact]
    public async Task Slots_FollowTheCpuAffinity()
    {
        string core = File.ReadLines("/proc/self/status").Single(line => line.StartsWith("Cpus_allowed_list", StringComparison.Ordinal))
            .Split(':', ',', '-')[1].Trim();
        var launch = SweepTool.Isolated(Here).With("DOTNET_PROCESSOR_COUNT", null);

        await using var worker = new ChildProcess("taskset", ["--cpu-list", core, Repository.Tool, "worker", "--broker", Url], launch);

        Assert.Contains("with 1 slot", await worker.WaitForLineAsync("is ready"), StringComparison.Ordinal);
    }
}

using System.Text.Json.Nodes;

namespace Sweep.EndToEnd.Tests.Cluster;

[Collection(ClusterBroker.Studies)]
public sealed class SubmissionTests(ClusterBroker broker) : ClusterTest(broker)
{
    [BrokerFact]
    public async Task Submit_Leaves_AndALaterWorkerSolvesTheStudy()
    {
        var aggregator = await ReadyAsync(Aggregator());
        (await SubmitAsync(0, SampleStudies.Squares)).ExpectError("No worker");
        File.Delete(Folder["study.yaml"]);

        Worker();
        await aggregator.WaitForLineAsync("study is finished");

        Assert.Equal([1, 4, 9], Stored().Column<double>("square::double"));
        var (text, json) = (RunAsync(0, "status", "--broker", Url), RunAsync(0, "status", "--broker", Url, "--json"));
        (await text).ExpectOutput("study: 3/3 jobs", "finished", "1 worker, 1 slot");
        var status = JsonNode.Parse((await json).Output)!;
        var study = Assert.Single(status["studies"]!.AsArray())!;
        Assert.Equal(("finished", 3, 0), ((string)study["state"]!, (int)study["done"]!, (int)study["failed"]!));
        Assert.Equal(1, (int)Assert.Single(status["workers"]!.AsArray())!["slots"]!);
    }

    [BrokerFact]
    public async Task Wait_ExitsWithTheVerdict()
    {
        await StartClusterAsync();
        Task<ChildProcess> WaitAsync(int code, string name, string study) =>
            RunAsync(code, ["submit", Folder.Write(name + ".yaml", study), "--broker", Url, "--wait", .. Plugin]);

        await Task.WhenAll(
            WaitAsync(1, "rows", SampleStudies.Logarithms),
            WaitAsync(1, "expectation", SampleStudies.Squares + "expect: [{check: square < 5}]"),
            WaitAsync(2, "mistake", SampleStudies.Squares + "nonsense: 1"),
            WaitAsync(1, "slow", Sleepers(2, seconds: "600") + "timeout: 1s"));

        Assert.Equal(["nonfinite", "nonfinite", "ok"], Stored("results/rows").Column<string>("status"));
        Stored("results/expectation").ExpectAll("status = 'ok'");
        Assert.Equal(["timeout", "timeout"], Stored("results/slow").Column<string>("status"));
    }

    [BrokerFact]
    public async Task Resubmission_PublishesWhatIsMissing_AndFreshEverything()
    {
        await StartClusterAsync();
        await SubmitAsync(0, SampleStudies.Squares, "--wait");
        string longer = SampleStudies.Squares.Replace("3]", "3, 4, 5]", StringComparison.Ordinal);

        (await SubmitAsync(0, longer, "--wait")).ExpectOutput("3 of 5 jobs stored; 2 jobs to publish");
        (await SubmitAsync(0, longer, "--wait", "--fresh")).ExpectOutput("0 of 5 jobs stored; 5 jobs to publish");

        Assert.Equal([1, 4, 9, 16, 25], Stored().Column<double>("square::double"));
        Assert.NotEmpty(Directory.GetFiles(Folder["results/study/retired"], "*.parquet", SearchOption.AllDirectories));
    }

    [BrokerFact]
    public async Task Cancel_KeepsTheRows_AndAnotherWorkerSolvesOnlyTheRest()
    {
        const int Jobs = 60;
        var aggregator = await ReadyAsync(Aggregator());
        var waiting = await FollowAsync(Sleepers(Jobs));

        // The first worker leaves early, so that the study cannot finish however long `cancel` takes to start.
        var first = Worker();
        await AwaitMetricAsync(aggregator, "jobs_done.* [1-9]");
        await StopAsync(first);
        (await RunAsync(0, "cancel", "study", "--broker", Url)).ExpectOutput("study is cancelled");
        await waiting.ExpectExitAsync(130);
        long kept = DuckDb.Count(Stored().Rows);
        Assert.InRange(kept, 1, Jobs - 1);

        Worker();
        (await SubmitAsync(0, Sleepers(Jobs), "--wait")).ExpectOutput($"{kept} of {Jobs} jobs stored");

        Stored().ExpectComplete(Jobs);
        Assert.Equal(kept, DuckDb.Count($"{Stored().Rows} where worker like '%:{first.Id}'"));
    }

    [BrokerFact]
    public async Task SmallStudy_FinishesWhileAHugeOneRuns()
    {
        var aggregator = await StartClusterAsync();
        await SubmitAsync(0, "name: huge\n" + Sleepers(100_000));
        await AwaitMetricAsync(aggregator, "jobs_done.*huge.* [1-9]");

        await SubmitAsync(0, SampleStudies.Squares, "--wait");

        Stored().ExpectComplete(3);
        await AwaitMetricAsync(aggregator, "study=\"huge\",state=\"running\"} 1");
    }

    [BrokerFact]
    public async Task TwoStudiesUnderOneName_NeverMix()
    {
        string other = Sleepers(3, x: "10*a");
        await ReadyAsync(Aggregator());
        await SubmitAsync(0, Sleepers(3));
        (await SubmitAsync(2, other)).ExpectError("a different study", "still running");
        await RunAsync(0, "cancel", "study", "--broker", Url);

        // The first study's batches are still on the queue when the worker arrives.
        var waiting = await FollowAsync(other);
        Worker();
        await waiting.ExpectExitAsync(0);

        Assert.Equal([100, 400, 900], Stored().Column<double>("square"));
    }

    [BrokerFact]
    public async Task MemoryLimit_FailsTheLargeJob_AndRetryFailedSolvesItOnALargerWorker()
    {
        const string Study = """
            parameters:
              points: [16, 600]
            problem:
              equation: laplace
              outer: {circle: {radius: 1}, dirichlet: x}
            method: {name: mfs, sources: points}
            """;
        var small = Worker("--memory-limit", "1MB");
        await ReadyAsync(Aggregator());
        await SubmitAsync(1, Study, "--wait");
        Assert.Equal(["ok", "failed"], Stored().Column<string>("status"));
        Stored().ExpectAll("job = 0 or message ilike '%memory%'");

        await StopAsync(small);
        Worker();

        (await SubmitAsync(0, Study, "--wait", "--retry-failed")).ExpectOutput("1 job to publish");
        Stored().ExpectAll($"status = 'ok' and (job = 0) = (worker like '%:{small.Id}')");
    }
}

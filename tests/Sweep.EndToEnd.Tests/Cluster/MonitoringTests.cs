using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;

namespace Sweep.EndToEnd.Tests.Cluster;

[Collection(ClusterBroker.Operations)]
public sealed class MonitoringTests(ClusterBroker broker) : ClusterTest(broker)
{
    [BrokerFact]
    public async Task Metrics_CountJobsAndWorkers_AndEscapeTheName()
    {
        var aggregator = await StartClusterAsync();
        await SubmitAsync(1, "name: 'a \"b\" \\ c'\n" + SampleStudies.Logarithms, "--wait");
        await AwaitMetricAsync(aggregator, "sweep_workers 1\n");

        string[] lines = (await FetchAsync(aggregator, "/metrics")).Body.Split('\n');

        string study = @"study=""a \""b\"" \\ c""";
        Assert.Contains("sweep_slots 1", lines);
        Assert.Contains($"sweep_study_jobs{{{study}}} 3", lines);
        Assert.Contains($"sweep_study_jobs_done{{{study}}} 3", lines);
        Assert.Contains($"sweep_study_jobs_failed{{{study}}} 2", lines);
        Assert.Contains($"sweep_study_jobs_per_second{{{study}}} 0", lines);
        Assert.Contains($"sweep_study_state{{{study},state=\"finished\"}} 1", lines);
        Assert.Equal((HttpStatusCode.OK, "ok\n"), await FetchAsync(aggregator, "/healthz"));
        Assert.Equal((HttpStatusCode.OK, ""), await FetchAsync(aggregator, "/healthz", "HEAD"));
        Assert.Equal(HttpStatusCode.MethodNotAllowed, (await FetchAsync(aggregator, "/metrics", "POST")).Status);
        Assert.Equal(HttpStatusCode.NotFound, (await FetchAsync(aggregator, "/nothing")).Status);

        var links = Regex.Matches((await FetchAsync(aggregator, "/")).Body, "href=\"(studies/[^\"]*/)results.parquet\"");
        string folder = "/" + Assert.Single(links).Groups[1].Value;
        Assert.StartsWith("PAR1", (await FetchAsync(aggregator, folder + "results.parquet")).Body, StringComparison.Ordinal);
        Assert.Equal(HttpStatusCode.NotFound, (await FetchAsync(aggregator, folder + ".sweep/submission.json")).Status);
    }

    [BrokerFact]
    public async Task Health_IsServedBeforeTheBrokerIsUp_WhateverTheEnvironmentSays()
    {
        using ReservedPort closed = new(), unwanted = new();
        await using var aggregator = SweepTool.Start(
            Here.With("ASPNETCORE_URLS", $"http://127.0.0.1:{unwanted.Number}").With("ASPNETCORE_PREFERHOSTINGURLS", "true"),
            ["aggregator", "--broker", $"amqp://127.0.0.1:{closed.Number}", "--root", "results", "--patience", "5m",
                "--listen", "http://localhost:0"]);

        var (status, reason) = await FetchAsync(aggregator, "/healthz");

        Assert.Equal(HttpStatusCode.ServiceUnavailable, status);
        Assert.Contains("not yet connected", reason, StringComparison.Ordinal);
        Assert.DoesNotContain($":{unwanted.Number}", aggregator.Error, StringComparison.Ordinal);
        await StopAsync(aggregator);
    }

    [BrokerFact]
    public async Task TakenPort_IsAnErrorOnlyIfItWasAskedFor()
    {
        using TcpListener asked = new(IPAddress.Loopback, 0), usual = new(IPAddress.Loopback, 8080);
        asked.Start();

        // If this fails, another program holds the port, and may let go of it at any time.
        bool holdsUsual = Record.Exception(usual.Start) is null;
        string[] command = ["aggregator", "--broker", Url, "--root", "results"];

        (await RunAsync(2, [.. command, "--listen", $"{asked.LocalEndpoint}"])).ExpectError($"cannot listen on {asked.LocalEndpoint}");
        (await RunAsync(2, [.. command, "--listen", "70000"])).ExpectError("HOST:PORT");
        var aggregator = await ReadyAsync(Start(command));

        Assert.True(!holdsUsual || aggregator.Error.Contains("8080 is taken", StringComparison.Ordinal), aggregator.Error);
        await AwaitMetricAsync(aggregator, "sweep_broker_up 1");
    }
}

using System.Diagnostics;
using System.Net;
using System.Text.RegularExpressions;

namespace Sweep.EndToEnd.Tests.Cluster;

/// <summary>Starts the roles on a virtual host of the test's own. Options come last.</summary>
public abstract class ClusterTest(ClusterBroker broker) : ToolTest
{
    private static readonly HttpClient Http = new(new SocketsHttpHandler { UseProxy = false });

    private readonly Lazy<string> url = new(broker.TakeVirtualHost);

    protected ClusterBroker Broker => broker;

    protected string Url => url.Value;

    protected static string[] Plugin => ["--plugin", TrialPlugin.File];

    /// <summary>A study whose jobs sleep, and so take their time without taking a core.</summary>
    protected static string Sleepers(int jobs, string seconds = "0.1", string x = "a") => $$"""
        parameters:
          a: {from: 1, to: {{jobs}}, step: 1}
        method: {name: trial, x: {{x}}, seconds: {{seconds}}}

        """;

    protected static Task<ChildProcess> ReadyAsync(ChildProcess role) => SaysAsync(role, "is ready");

    protected static async Task<ChildProcess> SaysAsync(ChildProcess role, string text)
    {
        await role.WaitForLineAsync(text);
        return role;
    }

    protected static Task StopAsync(ChildProcess role)
    {
        role.Send(Signal.Terminate);
        return role.ExpectExitAsync(0);
    }

    protected static async Task<string> SiteAsync(ChildProcess aggregator)
    {
        string line = await aggregator.WaitForLineAsync("Serving ");
        return line[line.IndexOf("http://127.0.0.1:", StringComparison.Ordinal)..].Split('"')[0];
    }

    protected static async Task<(HttpStatusCode Status, string Body)> FetchAsync(
        ChildProcess aggregator, string path, string method = "GET")
    {
        using var request = new HttpRequestMessage(new HttpMethod(method), await SiteAsync(aggregator) + path);
        using var response = await Http.SendAsync(request);
        return (response.StatusCode, await response.Content.ReadAsStringAsync());
    }

    /// <summary>Waits until a line of <c>/metrics</c> matches a regular expression.</summary>
    protected static async Task AwaitMetricAsync(ChildProcess aggregator, string pattern)
    {
        var clock = Stopwatch.StartNew();
        while ((await FetchAsync(aggregator, "/metrics")).Body is var text && !Regex.IsMatch(text, pattern))
        {
            Assert.True(clock.Elapsed < TimeSpan.FromMinutes(2), $"No metric matches {pattern}:\n{text}\n{aggregator}");
            await Task.Delay(100);
        }
    }

    protected ChildProcess Aggregator(params string[] options) =>
        Start(["aggregator", "--broker", Url, "--root", "results", "--listen", "0", .. Plugin, .. options]);

    protected ChildProcess Worker(params string[] options) => Start(["worker", "--broker", Url, "--slots", "1", .. Plugin, .. options]);

    /// <summary>Starts an aggregator and a worker, and returns the aggregator.</summary>
    protected async Task<ChildProcess> StartClusterAsync() => (await Task.WhenAll(ReadyAsync(Aggregator()), ReadyAsync(Worker())))[0];

    protected Task<ChildProcess> SubmitAsync(int exitCode, string study, params string[] options) =>
        RunAsync(exitCode, ["submit", Folder.Write("study.yaml", study), "--broker", Url, .. Plugin, .. options]);

    /// <summary>Returns once the study is submitted, with the process that waits for it.</summary>
    protected Task<ChildProcess> FollowAsync(string study) =>
        SaysAsync(Start(["submit", Folder.Write("study.yaml", study), "--broker", Url, "--wait", .. Plugin]), "Submitted");
}

using System.Text.Json;
using System.Xml.Linq;
using Microsoft.Playwright;
using Sweep.EndToEnd.Tests.Cluster;

namespace Sweep.EndToEnd.Tests.Pages;

[Collection(ClusterBroker.Operations)]
public sealed class BrowserTests(ClusterBroker broker, Browser browser) : ClusterTest(broker)
{
    private const string Markup = "</script><b id=planted>x</b> &lt;";

    /// <summary>The word reaches a legend, and by way of the program's complaint a failure message.</summary>
    private const string MarkedUp = $$"""
        name: '{{Markup}}'
        description: '{{Markup}}'
        parameters:
          word: ['{{Markup}}', plain]
          a: [1, 2, 3]
        method:
          name: command
          run: [sh, -c, 'if [ "$1" = 3 ]; then echo "$2" >&2; exit 1; fi; echo "{\"f\": $1}"', sh, '{a}', '{word}']
          outputs: [f]
        """;

    [BrowserFact]
    public async Task Report_DrawsEveryChartOffline_AndSavesSvg()
    {
        await RunStudyAsync(0, """
            parameters:
              points: [16, 24, 32]
              source_distance: [0.1, 0.3, 1, 3, 10]
            problem:
              equation: laplace
              outer: {circle: {radius: 1}, dirichlet: exp(x)*cos(y)}
              exact: exp(x)*cos(y)
              probes: {inside: [0.3, 0.2]}
              fields:
                map: {grid: {count: 15}}
                ring: {circle: {radius: 0.5}}
            method: {name: mfs}
            """);

        var (page, complaints) = await browser.OpenAsync(new Uri(Folder["results/study/report.html"]).AbsoluteUri);
        await page.WaitForSelectorAsync("body[data-drawn]");

        ILocator Chart(string title) => page.Locator("figure").Filter(new() { Has = page.Locator($"h3:text-is('{title}')") });
        Task<string> Read(string title, string path) =>
            Chart(title).Locator(".chart").EvaluateAsync<string>($"chart => String(chart.{path})");
        Assert.Empty(await page.Locator("figure:not(:has(.trace, .hm, .contour)) h3").AllInnerTextsAsync());
        Assert.Equal("log", await Read("max_error against source_distance", "layout.xaxis.type"));
        Assert.Equal("log", await Read("max_error against source_distance", "layout.yaxis.type"));
        Assert.Equal("heatmap", await Read("max_error over source_distance and points", "data[0].type"));
        Assert.Equal("null", await Read("map: u", "data[0].z[0][0]"));
        Assert.Equal("angle (degrees)", await Read("ring: u", "layout.xaxis.title.text"));
        Assert.Matches("nodes .*sources .*probes", await Read("The domain", "data.map(trace => trace.name)"));

        foreach (string title in new[] { "max_error against source_distance", "max_error over source_distance and points" })
        {
            var download = await page.RunAndWaitForDownloadAsync(() => Chart(title).Locator("button").ClickAsync());
            var picture = XDocument.Load(await download.PathAsync()).Root!;
            Assert.EndsWith(".svg", download.SuggestedFilename, StringComparison.Ordinal);
            Assert.Equal("svg", picture.Name.LocalName);
            Assert.Contains("source_distance", picture.Value, StringComparison.Ordinal);
        }

        Assert.Empty(complaints);
        await page.CloseAsync();
    }

    [BrowserAndBrokerFact]
    public async Task LivePageAndReport_FollowAStudy_AndShowMarkupAsText()
    {
        var roles = await Task.WhenAll(ReadyAsync(Aggregator()), ReadyAsync(Worker("--allow-commands")));
        var (page, complaints) = await browser.OpenAsync(await SiteAsync(roles[0]) + "/");

        await SubmitAsync(1, MarkedUp, "--wait");

        var link = page.GetByRole(AriaRole.Link, new() { Name = "report.html" });
        await link.WaitForAsync();
        Assert.Contains(Markup, await page.Locator("table").First.InnerTextAsync(), StringComparison.Ordinal);
        Assert.Contains(await page.Locator("table").Last.Locator("td:last-child").AllInnerTextsAsync(), IsMarkup);
        Assert.Equal(0, await page.Locator("#planted").CountAsync());

        await link.ClickAsync();
        await page.WaitForSelectorAsync("body[data-drawn]");
        Assert.Equal(Markup, await page.TitleAsync());
        Assert.Equal(Markup, await page.Locator("h1").InnerTextAsync());
        Assert.Contains(await page.Locator(".legendtext").AllTextContentsAsync(), IsMarkup);
        Assert.Contains(await page.Locator("table").Last.Locator("td:last-child").AllInnerTextsAsync(), IsMarkup);
        Assert.Equal(0, await page.Locator("#planted").CountAsync());
        Assert.Empty(complaints);

        // The policy refuses even the server that the report came from.
        var fetched = await page.EvaluateAsync<JsonElement>("fetch('/healthz').then(() => true, () => false)");
        Assert.False(fetched.GetBoolean());
        await page.CloseAsync();
    }

    private static bool IsMarkup(string text) => text.Contains(Markup, StringComparison.Ordinal);
}

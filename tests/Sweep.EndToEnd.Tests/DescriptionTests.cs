using System.Text.Json.Nodes;

namespace Sweep.EndToEnd.Tests;

/// <summary><c>sweep check</c> and <c>sweep methods</c>.</summary>
public sealed class DescriptionTests : ToolTest
{
    [Fact]
    public async Task Check_PrintsTheJobsAndColumnsAndWritesNothing()
    {
        string study = Folder.Write("study.yaml", SampleStudies.Squares);

        var check = await RunAsync(0, "check", study);

        check.ExpectOutput("3 jobs", "job, a, square, status, message, seconds, worker, job_key");
        Assert.Equal([study], Directory.GetFileSystemEntries(Folder.Root));
    }

    [Fact]
    public async Task CheckJson_ForetellsWhatARunStores()
    {
        await RunStudyAsync(0, SampleStudies.Tanks(2));

        var json = JsonNode.Parse((await RunAsync(0, "check", "study.yaml", "--json")).Output)!;

        Assert.Equal(2, (int)json["jobs"]!);
        Assert.Equal(NamesIn(Stored().ResultsFile), Texts(json["columns"]!));
        Assert.Equal(NamesIn(Folder["results/study/series/elevation.parquet"]), Texts(json["series"]!["elevation"]!));
    }

    [Fact]
    public async Task Methods_AreTheSameAsTextAndAsJson()
    {
        var text = await RunAsync(0, "methods");
        var json = JsonNode.Parse((await RunAsync(0, "methods", "--json")).Output)!.AsArray();

        string[] names = [.. json.Select(method => $"{(string?)method!["equation"] ?? "(none)"} {method["method"]}")];
        Assert.Distinct(names);
        string[] headline = ["laplace mfs", "stokes regularized-sources", "sloshing multiscale-trefftz", "torsion null-field"];
        Assert.Empty(headline.Except(names));
        Assert.All(names, name => Assert.Matches(name.Replace("(none)", @"\(none\)").Replace(" ", " +") + " ", text.Output));
    }

    [Fact]
    public async Task OneMethod_ShowsItsSettingsAndOutputs()
    {
        var text = await RunAsync(0, "methods", "multiscale-trefftz");
        var json = JsonNode.Parse((await RunAsync(0, "methods", "multiscale-trefftz", "--json")).Output)!;

        text.ExpectOutput("dissipation_factor", "left_max", "elevation");
        var method = Assert.Single(json.AsArray())!;
        Assert.Equal("sloshing", (string?)method["equation"]);
        Assert.Contains(method["settings"]!.AsArray(), setting => (string?)setting!["name"] == "dissipation_factor");
        Assert.Contains(method["outputs"]!.AsArray(), output => (string?)output!["name"] == "left_max");
    }

    private static IEnumerable<string> NamesIn(string file) => DuckDb.Schema(file).Select(column => column.Split(' ')[0]);

    private static IEnumerable<string> Texts(JsonNode list) => list.AsArray().GetValues<string>();
}

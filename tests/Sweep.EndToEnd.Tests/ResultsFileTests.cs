namespace Sweep.EndToEnd.Tests;

/// <summary>What another program finds in a results folder.</summary>
public sealed class ResultsFileTests : ToolTest
{
    private const string Mixed = """
        # Šarler's "mixed" study
        parameters:
          count: [1, 2]
          length: [0.5]
          shape: [round, "carré"]
        outputs:
          total: count*length
          is_long: count*length > 0.7
          is_round: shape == "round"
        """;

    [Fact]
    public async Task Columns_HaveTheirTypes_AndTheLastParameterVariesFastest()
    {
        await RunStudyAsync(0, Mixed);

        Assert.Equal(
            [
                "job BIGINT", "count BIGINT", "length DOUBLE", "shape VARCHAR", "total DOUBLE", "is_long BOOLEAN",
                "is_round BOOLEAN", "status VARCHAR", "message VARCHAR", "seconds DOUBLE", "worker VARCHAR", "job_key VARCHAR",
            ],
            DuckDb.Schema(Stored().ResultsFile));
        Stored().ExpectComplete(4);
        Assert.Equal([1, 1, 2, 2], Stored().Column<long>("count"));
        Assert.Equal(["round", "carré", "round", "carré"], Stored().Column<string>("shape"));
        Assert.Equal([0.5, 0.5, 1, 1], Stored().Column<double>("total"));
        Assert.Equal([false, false, true, true], Stored().Column<bool>("is_long"));
        Stored().ExpectAll("status = 'ok' and message is null and seconds >= 0 and worker <> ''");
        Assert.Equal(4, Stored().Column<string>("job_key").Distinct().Count());
    }

    [Fact]
    public async Task Footer_HasTheVersionsAndTheStudy()
    {
        await RunStudyAsync(0, Mixed);

        var footer = DuckDb.Footer(Stored().ResultsFile);
        Assert.Equal("1", footer["sweep.format_version"]);
        Assert.Equal(Repository.Version, footer["sweep.version"]);
        Assert.Equal(Mixed, footer["sweep.study"]);
        Assert.Equal(Mixed, File.ReadAllText(Folder["results/study/study.yaml"]));
    }

    [Fact]
    public async Task EveryJobFails_ColumnsKeepTheirTypesAndHoldNulls()
    {
        static string Study(string depths) => $$"""
            parameters:
              depth: {{depths}}
            problem: {equation: sloshing, tank: {width: 0.9, depth: depth}, forcing: 0.01*sin(t), end_time: 0.1}
            method: {name: multiscale-trefftz}
            outputs:
              range: left_max - left_min
            """;

        await RunStudyAsync(0, Study("[0.5, 0.6]"), "--out", "sound");
        await RunStudyAsync(1, Study("[-0.5, -0.6]"));

        Stored().ExpectComplete(2);
        string[] schema = DuckDb.Schema(Stored().ResultsFile);
        Assert.Equal(DuckDb.Schema(Stored("sound").ResultsFile), schema);
        Assert.Contains("left_max DOUBLE", schema);
        Assert.Contains("unknowns BIGINT", schema);
        Stored().ExpectAll("status = 'failed' and message like '%depth%' and depth < 0");
        Stored().ExpectAll("left_max is null and unknowns is null and \"range\" is null");
        Assert.Equal(0, DuckDb.Count(DuckDb.Quote(Folder["results/study/series/elevation.parquet"])));
    }

    [Fact]
    public async Task FolderWithSomeoneElsesFiles_IsRefusedUntouched()
    {
        string[] theirs = [Folder.Write("thesis/chapter.tex", "Mine."), Folder.Write("thesis/results.parquet", "Mine.")];

        var run = await RunStudyAsync(2, SampleStudies.Squares, "--out", "thesis", "--fresh");

        run.ExpectError("thesis holds files that Sweep did not write");
        Assert.Equal(theirs, Directory.GetFileSystemEntries(Folder["thesis"]).Order(StringComparer.Ordinal));
        Assert.All(theirs, file => Assert.Equal("Mine.", File.ReadAllText(file)));
    }
}

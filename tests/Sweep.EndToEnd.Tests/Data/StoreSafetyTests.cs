using System.Text.RegularExpressions;

namespace Sweep.EndToEnd.Tests.Data;

/// <summary>A results folder loses nothing in silence, and keeps what is the user's.</summary>
public sealed class StoreSafetyTests : ToolTest
{
    [Fact]
    public async Task UsersFiles_OutlastEditsAndAreNotTakenForDamage()
    {
        await RunStudyAsync(0, Levels("[1, 2]"));
        string[] own = [Folder.Write("results/study/series/notes.txt", "mine"), Folder.Write("results/study/cases.csv", "mine")];
        DuckDb.Rows($"copy (select 1 as job) to {DuckDb.Quote(Folder["results/study/series/mine.parquet"])}");
        File.Copy(Folder["results/study/series/m.parquet"], Folder["results/study/series/backup.parquet"]);

        var edited = await RunStudyAsync(0, Levels("[1, 2, 3]"));
        await RunStudyAsync(0, Levels("[3]"), "--fresh");

        edited.ExpectOutput("2 reused");
        Assert.DoesNotContain("warning", edited.Error);
        Assert.All(own, path => Assert.Equal("mine", File.ReadAllText(path)));
        Assert.Equal(["backup.parquet", "m.parquet", "mine.parquet"], Stored().Series);
    }

    [Fact]
    public async Task UsersFileUnderTheNameOfAFolder_IsRenamed_AndAdviceSuitsAShell()
    {
        const string Place = "Bob's $HOME";
        await RunStudyAsync(0, Levels("[1, 2]"), "--out", Place);
        Folder.Write($"{Place}/retired", "mine");

        var edited = await RunStudyAsync(0, Levels("[1]"), "--out", Place);

        Assert.Equal("mine", await File.ReadAllTextAsync(Folder[$"{Place}/retired.kept"]));
        string argument = Regex.Match(edited.Error, "`sweep show (.*?)`").Groups[1].Value;
        await using var shell = new ChildProcess("sh", ["-c", $"ls {argument}"], Here);
        await shell.ExpectExitAsync(0);
        shell.ExpectOutput("results.parquet");
    }

    [Fact]
    public async Task Export_RefusesToOverwriteAStudyOrWhatItReads()
    {
        string[] inputs =
        [
            Folder.Write("in/s.json", """
                {"design": {"kind": "cases", "file": "../data/c.csv"}, "method": {"name": "command", "run": ["cat", "deck.json"]}}
                """),
            Folder.Write("data/c.csv", "a\n1\n"), Folder.Write("in/deck.json", "[1]"), Folder["results/s/cases.csv"], Folder["link.csv"],
        ];
        File.CreateSymbolicLink(inputs[^1], inputs[1]);
        await RunAsync(0, "run", "in/s.json", "--allow-commands");
        string[] before = [.. inputs.Select(File.ReadAllText)];

        foreach (var refused in await Task.WhenAll(inputs.Select(path => RunAsync(2, "export", "results/s", "--out", path))))
        {
            refused.ExpectError("--out cannot be");
        }

        Assert.Equal(before, inputs.Select(File.ReadAllText));
        await RunAsync(0, "export", "results/s", "--out", "rows.csv");
        await RunAsync(0, "export", "results/s", "--out", "rows.csv");
    }

    [Fact]
    public async Task ZeroedBlock_CostsOnlyItsRowGroup()
    {
        const string Study = "{parameters: {a: {uniform: [1, 2]}}, design: {kind: random, samples: 100000}, outputs: {f: 2*a}}";
        await RunStudyAsync(0, Study, "--no-report");
        long offset = DuckDb.Column<long>(
            $"select data_page_offset from parquet_metadata({Stored().Rows}) where row_group_id = 1 and path_in_schema = 'f'")[0];
        using (var file = File.OpenHandle(Stored().ResultsFile, access: FileAccess.Write))
        {
            RandomAccess.Write(file, new byte[4096], offset + 20_000);
        }

        string exported = Folder.Write("out/rows.csv", "an earlier export");
        (await RunAsync(3, "export", "results/study", "--out", exported)).ExpectError("is damaged");
        Assert.Equal("an earlier export", await File.ReadAllTextAsync(Assert.Single(Directory.GetFiles(Folder["out"]))));
        var again = await RunStudyAsync(0, Study, "--no-report");

        again.ExpectError("results.parquet is damaged", "solved again");
        Assert.Matches(@"\d\d,\d{3} reused", again.Output);
        Stored().ExpectComplete(100_000);
        Stored().ExpectAll("f = 2*a");
    }

    [Fact]
    public async Task MissingSeries_IsSolvedAgain_AndAStaleOneIsNotJoinedToNewRows()
    {
        await RunStudyAsync(0, Levels("[1, 2]"));
        File.Delete(Folder["results/study/series/m.parquet"]);

        (await RunStudyAsync(0, Levels("[1, 2, 3]"))).ExpectError("m.parquet is missing");
        Assert.Equal([1, 2, 3], DuckDb.Column<double>($"select round(u, 3) from {DuckDb.Quote(Folder["results/study/series/m.parquet"])}"));

        File.Delete(Stored().ResultsFile);
        await RunStudyAsync(0, Levels("[10, 20]").Replace("{m:", "{n:", StringComparison.Ordinal));
        Assert.Equal(["n.parquet"], Stored().Series);
        (await RunAsync(2, "show", "results/study", "--series", "m")).ExpectError("no series is named `m`");
    }

    [Fact]
    public async Task PartThatVanishesDuringARun_IsSolvedAgain_AndReadersWorkMeanwhile()
    {
        Folder.Write("study.yaml", """
            parameters: {a: [1, 2, 3]}
            method:
              name: command
              run: [sh, -c, 'until [ -e "$SWEEP_STUDY_DIR/go$0" ]; do sleep 0.05; done; echo y = $0', "{a}"]
              outputs: [y]
            """);
        var run = Start("run", "study.yaml", "--allow-commands", "--slots", "3");
        await run.WaitUntilAsync(() => File.Exists(Folder["results/study/study.yaml"]), "its folder");
        await ReadInEveryWayAsync(rows: 0);

        Folder.Write("go1", "");
        await run.WaitUntilAsync(() => Stored().HasParts, "a part");
        await ReadInEveryWayAsync(rows: 1);
        File.Delete(Folder["results/study/parts/part-00000001.parquet"]);
        Folder.Write("go2", "");
        Folder.Write("go3", "");

        await run.ExpectExitAsync(0);
        run.ExpectError("1 row went missing");
        Stored().ExpectComplete(3);
        Stored().ExpectAll("y = a");
    }

    [Fact]
    public async Task FreshWithSet_SolvesOnePointAgain_AndSaysWhereTheOtherRowsWent()
    {
        await RunStudyAsync(0, Levels("[1, 2, 3, 4]"));

        var narrowed = await RunAsync(0, "run", "study.yaml", "--set", "a=2", "--fresh");

        narrowed.ExpectError("1 row is retired by --fresh", "To have them back");
        string place = Regex.Match(narrowed.Error, @"3 rows are .*? retired to (\S+)\. ").Groups[1].Value;
        Assert.Equal([1, 3, 4], Stored(place).Column<long>("a"));
        Assert.DoesNotContain("reused", narrowed.Output);
        (await RunAsync(0, "run", "study.yaml")).ExpectOutput("4 reused");
    }

    [Fact]
    public async Task TextStatistics_NeverHideARowFromAFilter()
    {
        string[] words = ["a", "B", "Zebra", "_x", "é", "ﬁ", "😀", "z"];
        await RunStudyAsync(0, $"{{parameters: {{w: [{string.Join(", ", words)}]}}, outputs: {{same: w}}}}");

        Assert.All(words, word => Assert.Equal(1, DuckDb.Count($"{Stored().Rows} where w = '{word}'")));
        DuckDb.ExpectNone(
            $"from parquet_metadata({Stored().Rows}), {Stored().Rows} where path_in_schema = 'w' "
            + "and (w < stats_min_value or w > stats_max_value or w < stats_min or w > stats_max)",
            "A word lies outside its statistics");
    }

    /// <summary>u = a everywhere, with a series of one point.</summary>
    private static string Levels(string values) => $$"""
        parameters: {a: {{values}}}
        problem: {equation: laplace, outer: {circle: {radius: 1}, dirichlet: a}, fields: {m: [[0, 0]]} }
        method: {name: mfs, sources: 16}
        """;

    private async Task ReadInEveryWayAsync(int rows)
    {
        string[] commands = ["export", "show", "analyze", "report"];
        var readers = await Task.WhenAll(commands.Select(command => RunAsync(0, command, "results/study")));
        Assert.Equal(1 + rows, readers[0].Output.Trim().Split('\n').Length);
        Assert.All(readers, reader => reader.ExpectError($"{rows} of"));
    }
}

using System.Globalization;
using System.Text.RegularExpressions;

namespace Sweep.EndToEnd.Tests;

/// <summary>What users install and keep: the tool's package, its help, the library and stored results.</summary>
public sealed class ReleaseTests : ToolTest
{
    [Fact]
    public async Task InstalledTool_RunsAStarterOutsideTheCheckout()
    {
        string tool = await InstalledTool.InstallAsync(Folder);
        await using var shell = new ChildProcess(
            "sh", ["-c", "\"$0\" --version && \"$0\" new laplace > s.yaml && \"$0\" run s.yaml --out out", tool], SweepTool.Isolated(Here));

        await shell.ExpectExitAsync(0);

        Assert.StartsWith(Repository.Version, shell.Output, StringComparison.Ordinal);
        Stored("out").ExpectAll("status = 'ok'");
    }

    [Fact]
    public async Task EveryCommand_HasExamplesThatUseItsOwnOptions()
    {
        string overview = (await RunAsync(0, "--help")).Output;
        string[] commands = [.. Regex.Matches(overview.Split("Commands:")[1].Split("Examples:")[0], @"(?m)^  (\w+)").Select(Word)];
        Assert.Contains("cancel", commands);
        foreach (string command in commands)
        {
            string[] parts = (await RunAsync(0, command, "--help")).Output.Split("Examples:");
            Assert.All(parts[1].Trim().Split('\n'), line => Assert.StartsWith($"sweep {command}", line.Trim(), StringComparison.Ordinal));
            Assert.All(Regex.Matches(parts[1], "(--[a-z-]+)").Select(Word), flag => Assert.Matches($@"  {flag}\b", parts[0]));
        }
    }

    [Fact]
    public async Task ProgramInTheManual_FindsTheHeatLossOfAnEccentricPipe()
    {
        string project = Path.Combine(Repository.Root, "tests", "Sweep.SampleProgram");
        string manual = await File.ReadAllTextAsync(Path.Combine(Repository.Root, "docs", "library.md"));
        Assert.Contains(await File.ReadAllTextAsync(Path.Combine(project, "Program.cs")), manual, StringComparison.Ordinal);

        string built = Repository.Tool.Replace("src/Sweep.Cli", "tests/Sweep.SampleProgram").Replace("Sweep.Cli", "Sweep.SampleProgram");
        await using var program = new ChildProcess(built, [], SweepTool.Isolated(Here));
        await program.ExpectExitAsync(0);

        double loss = double.Parse(Word(Regex.Match(program.Output, @"Heat loss: (\S+)")), CultureInfo.InvariantCulture);
        Assert.Equal(Math.Tau / Math.Acosh((1 + 0.25 * 0.25 - 0.4 * 0.4) / (2 * 0.25)), loss, 1e-9);
    }

    [Fact]
    public async Task Tutorial_RunsAndGrowsAsItSays()
    {
        string study = await File.ReadAllTextAsync(Path.Combine(Repository.Root, "docs", "examples", "pipe.yaml"));
        Assert.Contains(study, await File.ReadAllTextAsync(Path.Combine(Repository.Root, "docs", "tutorial.md")), StringComparison.Ordinal);

        await RunStudyAsync(0, study, "--out", "pipe");
        Stored("pipe").ExpectComplete(32);

        string compared = study.Replace("name: mfs", "name: solver").Replace("  points: [", "  solver: [mfs, null-field]\n  points: [");
        await RunStudyAsync(0, compared, "--out", "pipe");
        Stored("pipe").ExpectComplete(64);
    }

    /// <summary>The folders were written by the first release. Never write them again: add others for a new format.</summary>
    [Theory]
    [InlineData("finished", 6)]
    [InlineData("unfinished", 4)]
    public async Task FormatOne_OpensAndResumes(string name, int stored)
    {
        CopyFixture(name);

        Assert.Equal(1 + stored, (await RunAsync(0, "export", "old")).Output.Trim().Split('\n').Length);
        Assert.Equal(1 + 3 * stored, (await RunAsync(0, "export", "old", "--series", "along")).Output.Trim().Split('\n').Length);
        await RunAsync(0, "report", "old");

        await RunStudyAsync(0, await File.ReadAllTextAsync(Folder["old/study.yaml"]), "--out", "old");

        Stored("old").ExpectComplete(6);
        Stored("old").ExpectAll("abs(torsional_rigidity - modulus * pi() * (1 - bore^4) / 2) < 1e-12");
        Assert.Equal(
            stored, Stored("old").Column<string>("worker").Count(worker => worker.StartsWith("fixture:", StringComparison.Ordinal)));
    }

    [Fact]
    public async Task FormatOneWithWholeDoubles_KeepsEachRowAndGetsAColumnOfDoubles()
    {
        CopyFixture("typed");
        double[] answers = Stored("old").Column<double>("y");
        await RunAsync(0, "report", "old");

        (await RunAsync(0, "run", "old/study.yaml", "--out", "old", "--allow-commands")).ExpectOutput("3 reused");

        Assert.Equal([1.0, 5.0, 5.0], Stored("old").Column<double>("stiffness"));
        Assert.Equal(answers, Stored("old").Column<double>("y"));
        await RunAsync(0, "run", "old/study.yaml", "--out", "new", "--allow-commands");
        Assert.Equal(Stored("old").Column<string>("got || job_key"), Stored("new").Column<string>("got || job_key"));
    }

    [Fact]
    public async Task FormatOneWithDatesTakenForNumbers_OpensAsItIsAndIsSolvedAgainAsMeant()
    {
        CopyFixture("worded");
        (await RunAsync(0, "export", "old", "--columns", "day")).ExpectOutput("2017", "2001");
        await RunAsync(0, "report", "old");

        (await RunAsync(0, "run", "old/study.yaml", "--out", "old", "--allow-commands")).ExpectError("4 rows are", "retired");

        Assert.Equal(["2024-03-04 1.10", "2024-03-04 1.1"], Stored("old").Column<string>("day || ' ' || version")[..2]);
        await RunAsync(0, "report", Assert.Single(Directory.GetDirectories(Folder["old/retired"])));
    }

    /// <summary>The job without singular terms rightly has no coefficients. The first release lost the field of job 1.</summary>
    [Fact]
    public async Task FormatOneWithGapsInItsSeries_SolvesOnlyTheJobThatLostItsField()
    {
        CopyFixture("gaps");

        var run = await RunAsync(0, "run", "old/study.yaml", "--out", "old");

        run.ExpectError("middle.parquet lacks some jobs");
        Assert.Equal([true, false, true], Stored("old").Column<bool>("worker like 'fixture:%'"));
        string middle = DuckDb.Quote(Folder["old/series/middle.parquet"]);
        Assert.Equal([5, 5, 5], DuckDb.Column<double>($"select round(u, 2) from {middle} order by job"));
    }

    private static string Word(Match match) => match.Groups[1].Value;

    private void CopyFixture(string name)
    {
        string source = Path.Combine(Repository.Root, "tests", "Fixtures", "format-1", name);
        foreach (string file in Directory.GetFiles(source, "*", SearchOption.AllDirectories))
        {
            string copy = Path.Combine(Folder["old"], Path.GetRelativePath(source, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(file, copy);
        }
    }
}

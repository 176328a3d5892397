namespace Sweep.EndToEnd.Tests;

public sealed class ExitCodeTests : ToolTest
{
    [Fact]
    public async Task ExpectationHolds_Is0()
    {
        var run = await RunStudyAsync(0, SampleStudies.Squares + "expect: [{where: a == 3, check: square == 9}]");

        run.ExpectOutput("3 ok", "Expectations: 1 of 1 passed", "results/study/results.parquet");
    }

    [Theory]
    [InlineData("{where: a > 1, check: square < 5}", "fails in 1 of 2 rows, first in job 2: square = 9")]
    [InlineData("{where: a == 4, check: square == 16}", "no row matches")]
    public async Task ExpectationFailsOrMatchesNothing_Is1AndTheRowsAreKept(string expectation, string verdict)
    {
        var run = await RunStudyAsync(1, SampleStudies.Squares + $"expect: [{expectation}]");

        run.ExpectOutput("Expectations: 0 of 1 passed", "FAILED, line 5", verdict);
        Assert.Equal([1, 4, 9], Stored().Column<double>("square::double"));
    }

    [Fact]
    public async Task OneOfSeveralStudiesFails_Is1AndTheOthersStillRun()
    {
        Folder.Write("studies/a.yaml", SampleStudies.Logarithms);
        Folder.Write("studies/more/b.yaml", SampleStudies.Squares);

        var run = await RunAsync(1, "run", "studies", "--out", "all");

        run.ExpectOutput("1 of 2 studies passed");
        Stored("all/a").ExpectComplete(3);
        Stored("all/b").ExpectComplete(3);
    }

    [Theory]
    [InlineData("run")]
    [InlineData("check")]
    public async Task MisspeltKey_Is2WithTheLineAndTheNearestName(string command)
    {
        Folder.Write("study.yaml", SampleStudies.Squares + "desing: zip");

        var run = await RunAsync(2, command, "study.yaml");

        run.ExpectError("study.yaml:5:1:", "`design`");
        ExpectOnlyAnError(run);
    }

    [Theory]
    [InlineData("rnu study.yaml", "sweep run")]
    [InlineData("run", "--help")]
    [InlineData("run absent.yaml", "absent.yaml")]
    [InlineData("run study.yaml --slots 0", "--slots")]
    [InlineData("run study.yaml --frsh", "--fresh")]
    [InlineData("run study.yaml --broker nonsense", "amqp://")]
    [InlineData("worker", "SWEEP_BROKER")]
    [InlineData("methods slosing", "sloshing")]
    public async Task BadUsage_Is2WithAMend(string commandLine, string mend)
    {
        Folder.Write("study.yaml", SampleStudies.Squares);

        var run = await RunAsync(2, commandLine.Split(' '));

        run.ExpectError(mend);
        ExpectOnlyAnError(run);
    }

    [Fact]
    public async Task UnreachableBroker_Is3AndHidesThePassword()
    {
        using var closed = new ReservedPort();
        var launch = Here.With("SWEEP_BROKER", $"amqp://user:hush-hush@127.0.0.1:{closed.Number}");

        var run = await SweepTool.RunAsync(launch, 3, "run", Folder.Write("study.yaml", SampleStudies.Squares));

        run.ExpectError($"127.0.0.1:{closed.Number}", "unreachable");
        Assert.DoesNotContain("hush-hush", run.Error, StringComparison.Ordinal);
        ExpectOnlyAnError(run);
    }

    [Fact]
    public async Task FolderCannotBeMade_Is3()
    {
        Folder.Write("plain-file", "");

        var run = await RunStudyAsync(3, SampleStudies.Squares, "--out", "plain-file/below");

        run.ExpectError("plain-file");
        ExpectOnlyAnError(run);
    }

    private void ExpectOnlyAnError(ChildProcess run)
    {
        Assert.Equal("", run.Output);
        Assert.StartsWith("error: ", run.Error, StringComparison.Ordinal);
        Assert.DoesNotMatch(@"Exception|\n\s+at ", run.Error);
        Assert.False(Directory.Exists(Folder["results"]));
    }
}

namespace Sweep.EndToEnd.Tests;

public sealed class ProgressTests : ToolTest
{
    [Fact]
    public async Task OffATerminal_ProgressIsPlainLinesOnStandardError()
    {
        var run = await RunStudyAsync(0, SampleStudies.Tanks(4));

        Assert.All(run.Error.TrimEnd().Split('\n'), line => Assert.Matches(@"^study: \d/4 jobs \(\d+%\)", line));
        run.ExpectError("4/4 jobs (100%)");
        Assert.DoesNotContain("/4 jobs", run.Output, StringComparison.Ordinal);
        Assert.DoesNotMatch("[\e\r█░]", run.Output + run.Error);
    }

    [Fact]
    public async Task OnATerminal_ABarIsRedrawnInPlace()
    {
        await using var run = SweepTool.StartOnTerminal(Here, "run", Folder.Write("study.yaml", SampleStudies.Tanks(4)));

        await run.ExpectExitAsync(0);
        run.ExpectOutput($"\r\e[K{new string('█', 20)} 4/4 jobs (100%)", "4 ok");
        Assert.DoesNotMatch(@"[█░][^\r\n]*\r?\n", run.Output);
        Assert.DoesNotMatch(@"study: \d/4 jobs", run.Output);
    }
}

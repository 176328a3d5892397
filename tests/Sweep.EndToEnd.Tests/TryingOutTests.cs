namespace Sweep.EndToEnd.Tests;

public sealed class TryingOutTests : ToolTest
{
    private const string Study = """
        parameters:
          a: {from: 1, to: 100, step: 1}
          b: 2  # a constant
        outputs: {f: "a*max(b, 0)"}
        expect: [{where: a == 100, check: f == 100*b}]
        """;

    [Fact]
    public async Task Limit_SolvesTheFirstJobsAndTheFullRunReusesThem()
    {
        (await RunStudyAsync(0, Study, "--limit", "7")).ExpectOutput("7 jobs in", "Estimate for all 100 jobs");
        Assert.Equal([2, 4, 6, 8, 10, 12, 14], Stored().Column<double>("f"));

        (await RunStudyAsync(0, Study)).ExpectOutput("7 reused, 93 solved now", "1 of 1 passed");
        Stored().ExpectComplete(100);
    }

    [Fact]
    public async Task Set_OverridesAParameterAndTheStoredStudyRunsAsItIs()
    {
        await RunStudyAsync(0, Study, "--set", "a=[99, 100]", "--set", "b=1/2");
        Assert.Equal([49.5, 50], Stored().Column<double>("f"));

        (await RunAsync(0, "run", "results/study/study.yaml")).ExpectOutput("2 reused, 0 solved now");
        (await RunStudyAsync(2, Study, "--set", "c=1", "--set", "b=0,5"))
            .ExpectError("--set c=1: nothing uses", "--set b=0,5:", "decimal point");
    }
}

using Sweep.Results;

namespace Sweep.Runner.Tests;

public sealed class EditingTests : IDisposable
{
    private readonly Bench bench = new();

    public void Dispose() => bench.Dispose();

    [Fact]
    public async Task AddedAndReorderedValues_SolveOnlyWhatIsNew()
    {
        await bench.RunAsync("{parameters: {x: [1, 2, 0.5]}, method: probe}");

        AssertSame([4], await bench.RunAsync("{method: {name: Probe}, parameters: {x: [5e-1, 4, 2, 2]}} # respelt"));
        var (rows, ramp) = (await bench.RowsAsync(), await bench.SeriesAsync("ramp"));
        Assert.Equal([0.25, 16, 4, 4], rows["square"].Numbers);
        Assert.Equal([0, 0, 0, 1, 1, 1, 2, 2, 2, 3, 3, 3], ramp.Jobs);
        Assert.Equal([0, 0.5, 1, 0, 4, 8, 0, 2, 4, 0, 2, 4], ramp["value"].Numbers);
        AssertSame([1], await bench.RetiredAsync());
    }

    [Fact]
    public async Task ChangedModel_RetiresTheRowsAndTakesThemBackLater()
    {
        const string Plain = "{parameters: {x: [1, 2]}, method: probe}";
        await bench.RunAsync(Plain);

        AssertSame([1, 2], await bench.RunAsync("{parameters: {x: [1, 2]}, method: {name: probe, offset: 10}}"));
        AssertSame([11, 14], (await bench.RowsAsync())["square"].Numbers);
        Assert.Empty(await bench.RunAsync(Plain));
        AssertSame([1, 4], (await bench.RowsAsync())["square"].Numbers);
        AssertSame([1, 2], await bench.RetiredAsync());
    }

    [Fact]
    public async Task NewRevisionOfTheMethod_ReusesNothing()
    {
        await bench.RunAsync("{parameters: {x: [1, 2]}, method: probe}");
        bench.Method = new ProbeMethod(revision: 2);

        AssertSame([1, 2], await bench.RunAsync("{parameters: {x: [1, 2]}, method: probe}"));
    }

    [Fact]
    public async Task EditedOutputs_AreRecomputedWithTheirStatus()
    {
        await bench.RunAsync("{parameters: {x: [0, 2, 100]}, method: probe, outputs: {f: 1/square}}");
        AssertSame(["not finite: f", null, "not finite: inverse"], (await bench.RowsAsync())["message"].Texts);

        Assert.Empty(await bench.RunAsync("{parameters: {x: [0, 2, 100]}, method: probe, outputs: {f: 1/(square - 4), g: x + 1}}"));
        var rows = await bench.RowsAsync();
        Assert.Equal(["ok", "nonfinite", "nonfinite"], rows["status"].Texts);
        Assert.Equal([null, "not finite: f", "not finite: inverse"], rows["message"].Texts);
        Assert.Equal([-0.25, double.NaN, 1 / 9996.0], rows["f"].Numbers);
        Assert.Equal([1, 3, 101], rows["g"].Numbers);
        Assert.Empty(await bench.RetiredAsync());
    }

    [Fact]
    public async Task EditedExpectation_SolvesNothingAndUpdatesTheFooter()
    {
        const string Edited = "{parameters: {x: [1, 2]}, method: probe, expect: [{check: square > 0}]}";
        await bench.RunAsync("{parameters: {x: [1, 2]}, method: probe}");

        Assert.Empty(await bench.RunAsync(Edited));
        Assert.Equal(Edited, (await StoredResults.OpenAsync(bench.Folder)).Footer.StudyText);
    }

    [Fact]
    public async Task RetryFailed_SolvesOnlyThoseAndKeepsTheOldRows()
    {
        const string Study = "{parameters: {x: [-2, 1, -3]}, method: probe}";
        await bench.RunAsync(Study);
        bench.Method.RefusesNegatives = false;

        Assert.Empty(await bench.RunAsync(Study));
        AssertSame([-3, -2], await bench.RunAsync(Study, StartMode.RetryFailed));
        AssertSame([4, 1, 9], (await bench.RowsAsync())["square"].Numbers);
        AssertSame([-3, -2], await bench.RetiredAsync());
    }

    [Fact]
    public async Task Fresh_SolvesAllAndNeverTakesTheOldRowsBack()
    {
        await bench.RunAsync("{parameters: {x: [1, 2]}, method: probe}");

        AssertSame([1], await bench.RunAsync("{parameters: {x: [1]}, method: probe}", StartMode.Fresh));
        AssertSame([2], await bench.RunAsync("{parameters: {x: [1, 2]}, method: probe}"));
        AssertSame([1, 2], await bench.RetiredAsync());
    }
}

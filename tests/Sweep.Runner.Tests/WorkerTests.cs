using Sweep.Worker;

namespace Sweep.Runner.Tests;

public sealed class WorkerTests : IDisposable
{
    private readonly Bench bench = new();

    public void Dispose() => bench.Dispose();

    [Fact]
    public async Task EachKindOfEnd_GetsItsStatusAndLeavesTheOthersAlone()
    {
        await bench.RunAsync("""
            parameters: {x: [-1, 3, 100, 7, 8]}
            method: {name: probe, wait: "if(x == 7, 1000, 0)", size: "if(x == 8, 1e5, 0)"}
            outputs: {root: sqrt(square), big: square > 10}
            timeout: 2s
            """);

        var rows = await bench.RowsAsync();
        Assert.Equal(["failed", "ok", "nonfinite", "timeout", "failed"], rows["status"].Texts);
        Assert.Equal([double.NaN, 3, 100, double.NaN, double.NaN], rows["root"].Numbers);
        Assert.Equal([double.NaN, 0, 1, double.NaN, double.NaN], rows["big"].Numbers);
        Assert.Equal(
            ["x is negative. Raise it.", null, "not finite: inverse", "stopped at the timeout of 2 s"], rows["message"].Texts[..4]);
        Assert.Contains("100000 x 100000", rows["message"].Texts[4], StringComparison.Ordinal);
        AssertSame([1, 1, 1, 2, 2, 2], (await bench.SeriesAsync("ramp")).Jobs);
    }

    [Fact]
    public async Task MethodThatIgnoresItsTimeout_IsLeftBehind()
    {
        await bench.RunAsync("{parameters: {x: [1, 2]}, method: {name: probe, hang: 'if(x == 1, 600, 0)'}, timeout: 1s}");

        AssertSame(["timeout", "ok"], (await bench.RowsAsync())["status"].Texts);
        Assert.Contains(bench.Warnings, warning => warning.Contains("ignored its cancellation", StringComparison.Ordinal));
    }

    [Fact]
    public async Task JobLargerThanItsShareOfMemory_GetsTheWholeWorker()
    {
        // 8 MB is more than a quarter of 10 MB, and 32 MB more than all of it.
        bench.Worker = new WorkerOptions(Slots: 4, MemoryLimit: 10_000_000);
        await bench.RunAsync("{parameters: {size: [10, 1000, 2000, 1001]}, method: {name: probe, x: 1}}");

        AssertSame(["ok", "ok", "failed", "ok"], (await bench.RowsAsync())["status"].Texts);
    }

    [Fact]
    public async Task CostlyJobsAmongCheapOnes_AreHandedBackAndStoredOnce()
    {
        await bench.RunAsync(
            "{parameters: {x: {from: 101, to: 3100, step: 1}}, method: {name: probe, wait: 'if(x > 1000 and x < 1007, 0.6, 0)'}}");

        var rows = await bench.RowsAsync();
        Assert.Equal(Enumerable.Range(0, 3000).Select(job => (double)job), rows.Jobs);
        Assert.Equal(Enumerable.Range(101, 3000).Select(x => (double)x * x), rows["square"].Numbers);
        Assert.Equal(9000, (await bench.SeriesAsync("ramp")).RowCount);
    }
}

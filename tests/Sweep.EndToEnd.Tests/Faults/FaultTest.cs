using Xunit.Abstractions;

// The tests of faults mostly wait, so more of them can run at once than there are cores.
[assembly: CollectionBehavior(MaxParallelThreads = 4)]

namespace Sweep.EndToEnd.Tests.Faults;

/// <summary>
/// A fault strikes at a known moment, however slow the machine: the study stalls at one job until the test wakes it.
/// A test that fails shows what every process wrote.
/// </summary>
public abstract class FaultTest(ITestOutputHelper output) : IAsyncLifetime
{
    protected const string Study = "study";
    protected const int Jobs = 60;

    /// <summary>Late enough to have jobs before it in its batch, and rows stored.</summary>
    protected const int Stall = 25;

    /// <summary>More seconds than any test lasts.</summary>
    protected const int Long = 3600;

    protected TrialCluster Cluster { get; } = new();

    protected StoredStudy Stored => Cluster.Stored(Study);

    public virtual Task InitializeAsync()
    {
        Cluster.WriteStudy(Study, Jobs, $"if(a == {Stall}, {Long}, 0)");
        return Task.CompletedTask;
    }

    public virtual async Task DisposeAsync()
    {
        await Cluster.DisposeAsync();
        output.WriteLine(string.Join("\n\n", Cluster.Started));
    }

    protected static async Task KillAsync(ChildProcess process)
    {
        process.Send(Signal.Kill);
        await process.ExpectExitAsync(137);
    }

    /// <summary>Waits until this process is in the job that stalls.</summary>
    protected Task StalledAsync(ChildProcess solver) =>
        solver.WaitUntilAsync(() => Cluster.Attempts(Study, Stall).Contains(solver.Id), $"an attempt at job {Stall}");

    protected async Task<ChildProcess> StartAggregatorAsync(string broker = null)
    {
        var aggregator = Cluster.StartAggregator(broker);
        await aggregator.WaitForLineAsync("is ready");
        return aggregator;
    }

    /// <summary>Lets the study go on, and requires that it ends well with just the results of a quiet run.</summary>
    protected async Task FinishAsync(ChildProcess waiting, string study = Study)
    {
        Cluster.Wake();
        await waiting.ExpectExitAsync(0);
        Cluster.Stored(study).ExpectSameAs(await Cluster.RunQuietlyAsync(study));
    }

    /// <summary>Requires that the workers which are left are not deaf.</summary>
    protected Task ExpectLaterWorkIsTakenAsync()
    {
        Cluster.WriteStudy("later", 5);
        return FinishAsync(Cluster.StartRun("later"), "later");
    }
}

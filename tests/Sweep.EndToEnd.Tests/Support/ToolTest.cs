namespace Sweep.EndToEnd.Tests;

/// <summary>Gives each test an empty working folder, and ends the processes that it started.</summary>
public abstract class ToolTest : IAsyncLifetime
{
    private readonly List<ChildProcess> started = [];

    protected TemporaryFolder Folder { get; } = new();

    protected Launch Here => new(Folder.Root);

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        await Task.WhenAll(started.Select(process => process.DisposeAsync().AsTask()));
        Folder.Dispose();
    }

    protected StoredStudy Stored(string folder = "results/study") => new(Folder[folder]);

    protected ChildProcess Start(params string[] arguments) => Own(SweepTool.Start(Here, arguments));

    protected Task<ChildProcess> RunAsync(int exitCode, params string[] arguments) =>
        SweepTool.RunAsync(Here, exitCode, arguments);

    /// <summary>Writes <c>study.yaml</c> and runs it.</summary>
    protected Task<ChildProcess> RunStudyAsync(int exitCode, string study, params string[] options)
    {
        Folder.Write("study.yaml", study);
        return RunAsync(exitCode, ["run", "study.yaml", .. options]);
    }

    /// <summary>Starts workers of one slot, in a folder that holds no study, and waits until they are ready.</summary>
    protected async Task<ChildProcess[]> StartWorkersAsync(string broker, int count)
    {
        var elsewhere = new Launch(Directory.CreateDirectory(Folder["workers"]).FullName);
        string[] command = ["worker", "--broker", broker, "--slots", "1"];
        ChildProcess[] workers = [.. Enumerable.Range(0, count).Select(_ => Own(SweepTool.Start(elsewhere, command)))];
        await Task.WhenAll(workers.Select(worker => worker.WaitForLineAsync("is ready")));
        return workers;
    }

    private ChildProcess Own(ChildProcess process)
    {
        started.Add(process);
        return process;
    }
}

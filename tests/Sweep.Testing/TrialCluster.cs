namespace Sweep.Testing;

/// <summary>
/// Starts the roles with <see cref="TrialPlugin"/>, all in one temporary folder, and ends them on disposal.
/// The aggregator and <c>run</c> both store a study in <c>results/&lt;name&gt;</c>.
/// </summary>
public sealed class TrialCluster : IAsyncDisposable
{
    private readonly List<ChildProcess> started = [];

    public TemporaryFolder Folder { get; } = new();

    /// <summary>The URL that the roles connect to, unless they are given another.</summary>
    public string Broker { get; set; } = "";

    /// <summary>Every process so far, running or not.</summary>
    public IReadOnlyList<ChildProcess> Started => started;

    /// <summary>Writes <c>&lt;name&gt;.yaml</c>, whose parameter <c>a</c> is the job's number.</summary>
    /// <param name="name">The study's name.</param>
    /// <param name="jobs">How many jobs it has.</param>
    /// <param name="seconds">A formula of <c>a</c> for each job's sleep, which <see cref="Wake"/> ends.</param>
    /// <param name="settings">Further settings of the method, each a line of YAML.</param>
    public void WriteStudy(string name, int jobs, string seconds = "0", params string[] settings) => Folder.Write($"{name}.yaml", $$"""
        parameters:
          a: {from: 0, to: {{jobs - 1}}, count: {{jobs}}}
        method:
          name: trial
          x: a
          seconds: {{seconds}}
          wake: wake
          log: log/{{name}}
          {{string.Join("\n  ", settings)}}

        """);

    /// <summary>Ends the sleep of every job, now and later.</summary>
    public void Wake() => Folder.Write("wake", "");

    /// <summary>The process of each attempt at a job so far.</summary>
    public int[] Attempts(string study, int job) =>
        [.. TrialPlugin.Attempts(Folder[$"log/{study}"]).Where(attempt => attempt.X == job).Select(attempt => attempt.Process)];

    public StoredStudy Stored(string study) => new(Folder[$"results/{study}"]);

    public ChildProcess Start(params string[] arguments) => Start(new Launch(Folder.Root), arguments);

    public ChildProcess StartWorker(int slots = 1, string? broker = null, int revision = 1) => Start(
        new Launch(Folder.Root).With(TrialPlugin.RevisionVariable, $"{revision}"),
        ["worker", "--broker", broker ?? Broker, "--slots", $"{slots}"]);

    public ChildProcess StartAggregator(string? broker = null) =>
        Start("aggregator", "--broker", broker ?? Broker, "--root", "results", "--listen", "0");

    public ChildProcess StartRun(string study, string? broker = null) => Start("run", $"{study}.yaml", "--broker", broker ?? Broker);

    public ChildProcess Submit(string study, params string[] options) => Start(["submit", $"{study}.yaml", "--broker", Broker, .. options]);

    /// <summary>Solves a study in one process that nothing disturbs.</summary>
    public async Task<StoredStudy> RunQuietlyAsync(string study)
    {
        var launch = new Launch(Folder.Root).With(TrialPlugin.QuietVariable, "1");
        await Start(launch, ["run", $"{study}.yaml", "--out", $"quiet/{study}"]).ExpectExitAsync(0);
        return new StoredStudy(Folder[$"quiet/{study}"]);
    }

    public async ValueTask DisposeAsync()
    {
        await StopAllAsync();
        Folder.Dispose();
    }

    public Task StopAllAsync() => Task.WhenAll(started.Select(process => process.DisposeAsync().AsTask()));

    private ChildProcess Start(Launch launch, string[] arguments)
    {
        var process = SweepTool.Start(launch, [.. arguments, "--plugin", TrialPlugin.File]);
        lock (started)
        {
            started.Add(process);
        }

        return process;
    }
}

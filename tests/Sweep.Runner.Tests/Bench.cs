using System.Collections.Concurrent;
using Serilog;
using Serilog.Core;
using Serilog.Events;
using Sweep.Aggregator;
using Sweep.Messaging;
using Sweep.Modeling.Tables;
using Sweep.Results;
using Sweep.Results.Files;
using Sweep.Studies;
using Sweep.Worker;

namespace Sweep.Runner.Tests;

/// <summary>The three roles in this process, on the in-memory transport, with a temporary results folder.</summary>
internal sealed class Bench : IDisposable
{
    public ProbeMethod Method { get; set; } = new();

    public WorkerOptions Worker { get; set; } = new(Slots: 2, MemoryLimit: 1 << 30);

    public ResultsFolder Folder { get; } = new(Directory.CreateTempSubdirectory("sweep-").FullName);

    public ConcurrentBag<string> Warnings { get; } = [];

    public static Study Read(string text) => StudyReader.Read(new StudySource("study.yaml", text), new ProbeMethod().Catalogue);

    public static async Task<Table> RowsOf(ResultsFolder folder) =>
        Table.Concat(await (await StoredResults.OpenAsync(folder)).ReadAsync().ToListAsync());

    /// <summary>Runs a study, and returns the values of x that were solved for it.</summary>
    public async Task<double[]> RunAsync(string text, StartMode mode = StartMode.Resume, string? cases = null)
    {
        Method.Solved.Clear();
        var study = StudyReader.Read(new StudySource("study.yaml", text) { Cases = cases }, Method.Catalogue);
        await using var log = new LoggerConfiguration().MinimumLevel.Warning().WriteTo.Sink(new Collector(Warnings)).CreateLogger();
        using var limit = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        using var held = await ResultStore.ClaimAsync(Folder);
        await using var bus = await SweepBus.StartAsync(null, TimeSpan.Zero, log, limit.Token);
        await using var worker = await JobWorker.StartAsync(bus, Method.Catalogue, Worker, log, limit.Token);
        await using var aggregator = new ResultsAggregator(bus, "a1");
        var run = new StudyRun(study, held, mode, aggregator.Address, log);
        aggregator.Add(run);
        await aggregator.StartAsync(limit.Token);
        await aggregator.RunAsync(run, limit.Token);
        Assert.Equal(StudyState.Finished, run.Progress.State);
        return [.. Method.Solved.Order()];
    }

    public Task<Table> RowsAsync() => RowsOf(Folder);

    public async Task<Table> SeriesAsync(string name) =>
        Table.Concat(await OrderedMerge.ReadAsync(await (await StoredResults.OpenAsync(Folder)).SeriesFilesAsync(name)).ToListAsync());

    /// <summary>The values of x in all the rows below <c>retired/</c>.</summary>
    public async Task<double[]> RetiredAsync()
    {
        var values = new List<double>();
        string[] files = Directory.Exists(Folder.Retired)
            ? Directory.GetFiles(Folder.Retired, "results.parquet", SearchOption.AllDirectories)
            : [];
        foreach (string file in files)
        {
            values.AddRange((await RowsOf(new ResultsFolder(Path.GetDirectoryName(file))))["x"].Numbers);
        }

        return [.. values.Order()];
    }

    public void Dispose() => Directory.Delete(Folder.Root, recursive: true);

    private sealed class Collector(ConcurrentBag<string> lines) : ILogEventSink
    {
        public void Emit(LogEvent logEvent) => lines.Add(logEvent.RenderMessage(System.Globalization.CultureInfo.InvariantCulture));
    }
}

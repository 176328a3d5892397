namespace Sweep.EndToEnd.Tests;

[Collection(SharedBroker.Name)]
public sealed class ResumeTests(SharedBroker broker, ResumeTests.Undisturbed undisturbed)
    : ToolTest, IClassFixture<ResumeTests.Undisturbed>
{
    /// <summary>Several seconds of work for one slot, so that most is still to do when the first part is stored.</summary>
    private const int Jobs = 60;

    private static readonly string Study = SampleStudies.Tanks(Jobs);

    [Theory]
    [InlineData(Signal.Interrupt, 130)]
    [InlineData(Signal.Kill, 137)]
    public Task Locally_TheSameCommandFinishesTheRest(Signal signal, int exitCode) =>
        CheckAsync(signal, exitCode, "--slots", "1");

    [BrokerTheory]
    [InlineData(Signal.Interrupt, 130)]
    [InlineData(Signal.Kill, 137)]
    public async Task OnABroker_TheSameCommandFinishesTheRest(Signal signal, int exitCode)
    {
        string url = await broker.TakeVirtualHostAsync();
        await StartWorkersAsync(url, 1);
        await CheckAsync(signal, exitCode, "--broker", url);
    }

    [Fact]
    public async Task SecondRun_SolvesNothing()
    {
        await RunStudyAsync(0, SampleStudies.Tanks(3));
        var first = DuckDb.Rows($"from {Stored().Rows}");

        var second = await RunAsync(0, "run", "study.yaml");

        second.ExpectOutput("3 reused, 0 solved now");
        Assert.Equal(first, DuckDb.Rows($"from {Stored().Rows}"));
    }

    [BrokerFact]
    public async Task SecondRunOnABroker_NeedsNoWorker()
    {
        await RunStudyAsync(0, SampleStudies.Squares);

        var second = await RunAsync(0, "run", "study.yaml", "--broker", await broker.TakeVirtualHostAsync());

        second.ExpectOutput("3 reused, 0 solved now");
    }

    private async Task CheckAsync(Signal signal, int exitCode, params string[] options)
    {
        string[] command = ["run", Folder.Write("study.yaml", Study), .. options];
        var first = Start(command);
        await first.WaitUntilAsync(() => Stored().HasParts, "a stored part");
        first.Send(signal);
        await first.ExpectExitAsync(exitCode);
        var kept = DuckDb.Rows($"from {Stored().Parts} order by job");
        Assert.InRange(kept.Count, 1, Jobs - 1);
        if (signal == Signal.Interrupt)
        {
            first.ExpectOutput($"interrupted with {kept.Count} of {Jobs} jobs stored", "run it again");
        }

        var second = await RunAsync(0, command);

        second.ExpectOutput($"{kept.Count} reused, {Jobs - kept.Count} solved now");
        Stored().ExpectSameAs(undisturbed.Results);

        // A row that was solved again would have another `seconds`.
        Assert.Equal(kept, DuckDb.Rows($"from {Stored().Rows} where job in ({string.Join(", ", kept.Select(row => row[0]))})"));
    }

    /// <summary>The same study, run once to its end.</summary>
    public sealed class Undisturbed : IAsyncLifetime, IDisposable
    {
        private readonly TemporaryFolder folder = new();

        public StoredStudy Results => new(folder["results/study"]);

        public Task InitializeAsync() => SweepTool.RunAsync(new Launch(folder.Root), 0, "run", folder.Write("study.yaml", Study));

        public Task DisposeAsync() => Task.CompletedTask;

        public void Dispose() => folder.Dispose();
    }
}

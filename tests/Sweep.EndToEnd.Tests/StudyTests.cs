namespace Sweep.EndToEnd.Tests;

/// <summary>The studies that ship with Sweep. Their own <c>expect</c> lists hold the published values.</summary>
public sealed class StudyTests : ToolTest
{
    [Fact]
    public async Task EveryStudy_Passes()
    {
        int studies = Directory.GetFiles(Repository.Studies, "*.yaml", SearchOption.AllDirectories).Length;

        var run = Start("run", Repository.Studies);

        // The whole takes as long as the machine needs. Each study prints a summary, so only silence is a hang.
        while (!run.HasExited)
        {
            int printed = run.Output.Length;
            await run.WaitUntilAsync(() => run.HasExited || run.Output.Length > printed, "another summary", TimeSpan.FromMinutes(4));
        }

        await run.ExpectExitAsync(0);
        run.ExpectOutput($"{studies} of {studies} studies passed");
        string[] folders = Directory.GetDirectories(Folder["results"]);
        Assert.Equal(studies, folders.Length);
        foreach (var stored in folders.Select(folder => new StoredStudy(folder)))
        {
            stored.ExpectComplete(long.Parse(DuckDb.Footer(stored.ResultsFile)["sweep.jobs"], provider: null));
        }
    }
}

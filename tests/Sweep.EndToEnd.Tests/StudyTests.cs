namespace Sweep.EndToEnd.Tests;

/// <summary>The studies that ship with Sweep. Their own <c>expect</c> lists hold the published values.</summary>
public sealed class StudyTests : ToolTest
{
    [Fact]
    public async Task EveryStudy_Passes()
    {
        int studies = Directory.GetFiles(Repository.Studies, "*.yaml", SearchOption.AllDirectories).Length;

        var run = Start("run", Repository.Studies);

        await run.ExpectExitAsync(0, TimeSpan.FromMinutes(6));
        run.ExpectOutput($"{studies} of {studies} studies passed");
        string[] folders = Directory.GetDirectories(Folder["results"]);
        Assert.Equal(studies, folders.Length);
        foreach (var stored in folders.Select(folder => new StoredStudy(folder)))
        {
            stored.ExpectComplete(long.Parse(DuckDb.Footer(stored.ResultsFile)["sweep.jobs"], provider: null));
        }
    }
}

namespace Sweep.EndToEnd.Tests.Pages;

public sealed class ReportFileTests : ToolTest
{
    private string Report => Folder["results/study/report.html"];

    [Fact]
    public async Task Report_CanBeSkipped_AndMadeLaterOfAnUnfinishedStudy()
    {
        await RunStudyAsync(0, SampleStudies.Squares, "--limit", "2", "--no-report");
        Assert.False(File.Exists(Report));

        await RunAsync(0, "report", "results/study");

        Assert.Contains("Unfinished: 2 of 3 jobs", await File.ReadAllTextAsync(Report), StringComparison.Ordinal);
    }

    [Fact]
    public async Task UnwritableReport_CostsOnlyAWarning()
    {
        await RunStudyAsync(0, SampleStudies.Squares, "--limit", "2", "--no-report");
        Directory.CreateDirectory(Report);

        var run = await RunAsync(0, "run", "study.yaml");

        Assert.Contains("The results are safe", run.Error, StringComparison.Ordinal);
        Assert.Contains("3 ok", run.Output, StringComparison.Ordinal);
    }
}

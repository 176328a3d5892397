using System.CommandLine;
using Sweep.Analysis;
using Sweep.Analysis.Report;
using Sweep.Analysis.Rows;
using Sweep.Analysis.Summary;
using Sweep.Cli.Presentation;

namespace Sweep.Cli.Commands;

internal sealed class ReportCommand : SweepCommand
{
    private readonly Argument<string> folder = new("DIR") { Description = "A results folder, finished or not, or its results.parquet." };
    private readonly MethodOptions methods = new();

    public ReportCommand()
        : base("report", "Writes DIR/report.html: the findings and charts, in one file that works offline.") =>
        Add([folder, .. methods.All]);

    /// <summary>For the commands that write a report unasked.</summary>
    public static Option<bool> SkipOption() => new("--no-report") { Description = "Do not write report.html." };

    protected override async Task<int> RunAsync(Call call)
    {
        var source = await RowSource.OpenAsync(call.Get(folder));
        var (study, results) = await StoredStudy.LoadAsync(source.Stored.Folder, methods.Catalogue(call));
        await StudyReport.WriteAsync(study, results, await RunSummary.OfAsync(study, results));
        Terminal.Line($"Report: {results.Folder.Report}");
        return ExitCode.AllWell;
    }
}

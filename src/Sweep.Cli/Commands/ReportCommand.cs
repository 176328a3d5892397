using System.CommandLine;
using Sweep.Analysis;
using Sweep.Analysis.Report;
using Sweep.Analysis.Summary;
using Sweep.Cli.Presentation;
using Sweep.Results;

namespace Sweep.Cli.Commands;

internal sealed class ReportCommand : SweepCommand
{
    private readonly FolderArgument folder = new();
    private readonly MethodOptions methods = new();

    public ReportCommand()
        : base("report", "Writes DIR/report.html: the findings and charts, in one file that works offline.") =>
        Add([folder, .. methods.All]);

    /// <summary>For the commands that write a report unasked.</summary>
    public static Option<bool> SkipOption() => new("--no-report") { Description = "Do not write report.html." };

    protected override async Task<int> RunAsync(Call call)
    {
        using var stored = await StoredStudy.LoadAsync(ResultsFolder.At(call.Get(folder)), methods.Catalogue(call), withSeries: true);
        var (study, results) = stored;
        await FolderArgument.WarnIfUnfinishedAsync(results);
        await StudyReport.WriteAsync(
            study, results, await RunSummary.OfAsync(study, results), warning => StatusLine.Say("warning", warning));
        Terminal.Line($"Report: {results.Folder.Report}");
        return ExitCode.AllWell;
    }
}

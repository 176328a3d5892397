using System.CommandLine;
using Sweep.Analysis;
using Sweep.Analysis.Rows;
using Sweep.Cli.Presentation;

namespace Sweep.Cli.Commands;

internal sealed class AnalyzeCommand : SweepCommand
{
    private readonly Argument<string> folder = new("DIR") { Description = "A results folder, finished or not, or its results.parquet." };
    private readonly Option<bool> json = new("--json") { Description = "Print JSON, with every series and every digit." };
    private readonly MethodOptions methods = new();

    public AnalyzeCommand()
        : base("analyze", "Says how the results converge, which settings are best and which parameters matter.") =>
        Add([folder, json, .. methods.All]);

    protected override async Task<int> RunAsync(Call call)
    {
        var source = await RowSource.OpenAsync(call.Get(folder));
        var (study, results) = await StoredStudy.LoadAsync(source.Stored.Folder, methods.Catalogue(call));
        var findings = await Findings.OfAsync(study, results);
        if (call.Get(json))
        {
            Terminal.Json(FindingsJson.Of(findings));
        }
        else
        {
            FindingsView.Print(study.Name, findings);
        }

        return ExitCode.AllWell;
    }
}

using System.CommandLine;
using Sweep.Analysis;
using Sweep.Cli.Presentation;
using Sweep.Results;

namespace Sweep.Cli.Commands;

internal sealed class AnalyzeCommand : SweepCommand
{
    private readonly FolderArgument folder = new();
    private readonly Option<bool> json = new("--json") { Description = "Print JSON, with every series and every digit." };
    private readonly MethodOptions methods = new();

    public AnalyzeCommand()
        : base("analyze", "Says how the results converge, which settings are best and which parameters matter.") =>
        Add([folder, json, .. methods.All]);

    protected override async Task<int> RunAsync(Call call)
    {
        using var stored = await StoredStudy.LoadAsync(ResultsFolder.At(call.Get(folder)), methods.Catalogue(call));
        var (study, results) = stored;
        await FolderArgument.WarnIfUnfinishedAsync(results);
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

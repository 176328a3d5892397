using System.CommandLine;
using System.Text.Json.Nodes;
using Sweep.Cli.Presentation;
using Sweep.Modeling;
using Sweep.Modeling.Tables;
using Sweep.Studies;

namespace Sweep.Cli.Commands;

internal sealed class CheckCommand : SweepCommand
{
    private readonly StudyFiles files = new();
    private readonly Option<bool> json = new("--json") { Description = "Print JSON: one object, or a list for several studies." };
    private readonly MethodOptions methods = new();

    public CheckCommand()
        : base("check", "Validates a study without running it, and prints its job count and columns.") =>
        Add([.. files.All, json, .. methods.All]);

    protected override Task<int> RunAsync(Call call)
    {
        var studies = files.Load(call, methods.Catalogue(call));
        if (call.Get(json))
        {
            Terminal.Json(files.AreSeveral(call) ? new JsonArray([.. studies.Select(Describe)]) : Describe(studies[0]));
            return Task.FromResult(ExitCode.AllWell);
        }

        foreach (var study in studies)
        {
            Terminal.Heading($"{study.Name} is valid: {Prose.Count(study.Design.Count, "job")}");
            Terminal.Line($"  columns: {string.Join(", ", study.Model.Schema.Select(column => column.Name))}");
            foreach (var (name, schema) in study.Model.SeriesSchemas)
            {
                Terminal.Line($"  series {name}: {string.Join(", ", schema.Select(column => column.Name))}");
            }

            SummaryView.ListCarried(study);
        }

        return Task.FromResult(ExitCode.AllWell);
    }

    private static JsonObject Describe(Study study) => new()
    {
        ["name"] = study.Name,
        ["jobs"] = study.Design.Count,
        ["columns"] = Names(study.Model.Schema),
        ["types"] = new JsonObject(
            study.Model.Schema.Select(column => KeyValuePair.Create(column.Name, (JsonNode?)MethodsView.TypeName(column.Type)))),
        ["series"] = new JsonObject(
            study.Model.SeriesSchemas.Select(series => KeyValuePair.Create(series.Key, (JsonNode?)Names(series.Value)))),
    };

    private static JsonArray Names(IEnumerable<ColumnInfo> columns) => [.. columns.Select(column => JsonValue.Create(column.Name))];
}

using System.Text.Json.Nodes;
using Sweep.Analysis.Convergence;
using Sweep.Analysis.Sensitivity;
using Sweep.Analysis.Tuning;
using Sweep.Modeling.Forms;

namespace Sweep.Analysis;

/// <summary>The findings as <c>sweep analyze --json</c> gives them. Every key is always there, with null for "none".</summary>
internal static class FindingsJson
{
    public static JsonObject Of(Findings findings) => new()
    {
        ["convergence"] = new JsonArray([.. findings.Convergence.Select(Of)]),
        ["sensitivity"] = new JsonArray([.. findings.Sensitivity.SelectMany(result => result.Influences.Select(each => Of(result, each)))]),
        ["tuning"] = new JsonArray([.. findings.Tuning.Select(Of)]),
        ["headlines"] = new JsonArray([.. findings.Headlines.Select(line => JsonValue.Create(line))]),
        ["notes"] = new JsonArray([.. findings.Notes.Select(line => JsonValue.Create(line))]),
    };

    private static JsonObject Of(ConvergenceSeries series) => new()
    {
        ["parameter"] = series.Parameter,
        ["output"] = series.Output,
        ["series"] = Of(series.Series),
        ["kind"] = ChoiceForm.WordFor(series.Kind),
        ["order"] = series.Order,
        ["rate"] = series.Rate,
        ["extrapolated"] = series.Extrapolated,
        ["gci"] = series.Gci,
        ["exact"] = series.Exact,
        ["levels"] = series.Levels.Count,
        ["round_off_from"] = series.RoundOffFrom,
        ["tolerance"] = series.Tolerance,
        ["cheapest"] = series.Cheapest?.Setting,
        ["remark"] = series.Remark,
    };

    private static JsonObject Of(SensitivityResult result, Influence influence) => new()
    {
        ["output"] = result.Output,
        ["parameter"] = influence.Parameter,
        ["series"] = Of(result.Series),
        ["method"] = ChoiceForm.WordFor(result.Method),
        ["first_order"] = influence.FirstOrder,
        ["first_order_interval"] = Of(influence.FirstOrderInterval),
        ["total"] = influence.Total,
        ["total_interval"] = Of(influence.TotalInterval),
        ["mu"] = influence.Mu,
        ["mu_star"] = influence.MuStar,
        ["sigma"] = influence.Sigma,
        ["correlation"] = influence.Correlation,
        ["used"] = result.Used,
        ["dropped"] = result.Dropped,
        ["remark"] = result.Remark,
    };

    private static JsonObject Of(TuningResult result) => new()
    {
        ["parameter"] = result.Parameter,
        ["output"] = result.Output,
        ["series"] = Of(result.Series),
        ["best"] = result.Best.Setting,
        ["error"] = result.Best.Error,
        ["from"] = result.From,
        ["to"] = result.To,
        ["at_edge"] = result.IsAtEdge,
    };

    private static JsonArray? Of(Interval? interval) => interval is var (low, high) ? new JsonArray(low, high) : null;

    private static JsonObject Of(IReadOnlyList<Setting> series) => new(series.Select(setting => KeyValuePair.Create(
        setting.Name, setting.Value.Word is { } word ? (JsonNode?)word : Figures.Finite(setting.Value.Number))));
}

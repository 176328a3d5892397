using Spectre.Console;
using Sweep.Analysis;
using Sweep.Analysis.Sensitivity;
using Sweep.Modeling;
using Sweep.Modeling.Forms;
using static Sweep.Analysis.Figures;

namespace Sweep.Cli.Presentation;

/// <summary>A study's findings, as sentences and tables.</summary>
internal static class FindingsView
{
    private const int RowsShown = 30;

    public static void PrintHeadlines(Findings findings)
    {
        if (findings.Headlines is [_, ..] lines)
        {
            Terminal.Line();
            lines.ToList().ForEach(line => Terminal.Line(line));
        }
    }

    public static void Print(string name, Findings findings)
    {
        Terminal.Heading(name);
        if (findings.Headlines.Count == 0)
        {
            Terminal.Line("The design suggests no analysis. Add `analysis: {convergence: {parameter: NAME, output: NAME}}` or");
            Terminal.Line("`analysis: {sensitivity: {outputs: [NAME]}}` to the study and run it again; nothing is solved twice.");
        }

        PrintHeadlines(findings);
        foreach (var group in findings.Convergence.GroupBy(series => $"Convergence of {series.Output} in {series.Parameter}"))
        {
            Print(group.Key, ["series", "kind", "order", "rate", "extrapolated", "GCI", "round-off from", "cheapest", "remark"], group
                .Select(each => new[]
                {
                    Setting.Describe(each.Series), ChoiceForm.WordFor(each.Kind), Text(each.Order), Text(each.Rate, 4),
                    Text(each.Extrapolated, each.Exact == 0 ? 2 : 10), each.Gci is null ? "" : Text(100 * each.Gci, 2) + "%",
                    Text(each.RoundOffFrom, 6), Text(each.Cheapest?.Setting, 6), each.Remark,
                }));
        }

        foreach (var group in findings.Tuning.GroupBy(result => $"Best {result.Parameter}, by {result.Output}"))
        {
            Print(group.Key, ["series", "best", "error", "within a factor of 10", "remark"], group.Select(each => new[]
            {
                Setting.Describe(each.Series), Prose.Number(each.Best.Setting), Text(each.Best.Error),
                $"{Prose.Number(each.From)} to {Prose.Number(each.To)}", each.IsAtEdge ? "at the end of the range" : "",
            }));
        }

        foreach (var group in findings.Sensitivity.GroupBy(result => $"Sensitivity of {result.Output}"))
        {
            Print(group.Key, ["series", "parameter", "first order", "total", "μ*", "σ", "rank correlation", "remark"], group
                .SelectMany(result => result.Influences.OrderByDescending(each => each.Weight).Select((each, index) => new[]
                {
                    Setting.Describe(result.Series), each.Parameter, Share(each.FirstOrder, each.FirstOrderInterval),
                    Share(each.Total, each.TotalInterval), Text(each.MuStar), Text(each.Sigma), Share(each.Correlation, null),
                    index == 0 ? result.Remark : "",
                })));
        }
    }

    private static string Share(double? value, Interval? interval) =>
        FormattableString.Invariant($"{value:0.000;-0.000;0.000}")
        + (interval is var (low, high) ? $" [{Share(low, null)}, {Share(high, null)}]" : "");

    /// <summary>Prints the first rows, without the columns that are empty in them.</summary>
    private static void Print(string title, string[] headings, IEnumerable<string[]> rows)
    {
        string[][] all = [.. rows], shown = [.. all.Take(RowsShown)];
        int[] columns = [.. Enumerable.Range(0, headings.Length).Where(column => shown.Any(row => row[column] != ""))];
        if (columns.Length == 0)
        {
            return;
        }

        string[] Cut(string[] row) => Array.ConvertAll(columns, column => row[column]);
        Terminal.Line();
        Terminal.Line(title + ":");
        Terminal.Grid(Cut(headings), shown.Select(Cut));
        if (all.Length > RowsShown)
        {
            Terminal.Line($"  ({Prose.Count(all.Length - RowsShown, "more row")}; --json gives all)", Color.Grey);
        }
    }
}

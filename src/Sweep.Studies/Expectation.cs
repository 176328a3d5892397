using Sweep.Modeling.Documents;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Formulas;

namespace Sweep.Studies;

/// <summary>One entry of <c>expect</c>: each row that meets <paramref name="Where"/> must pass <paramref name="Check"/>.</summary>
/// <param name="Where">Null for all rows.</param>
/// <param name="Check">The condition to pass.</param>
/// <param name="Text">The entry as the user wrote it, on one line.</param>
/// <param name="Line">Its line in the study file.</param>
internal sealed record Expectation(Formula? Where, Formula Check, string Text, int Line)
{
    private static readonly Key<string> WhereKey = new("where", Form.Text, "Which rows to check. All, if left out.");
    private static readonly Key<string> CheckKey = new("check", Form.Text, "A condition on the row's columns.") { Required = true };

    public static Form Written { get; } = Form.List(Form.Mapping([WhereKey, CheckKey], section => section));

    public static List<Expectation> ReadAll(Entry? section, FormulaScope columns, Reading reading)
    {
        var expectations = new List<Expectation>();
        if (section is null || reading.Below("expect", () => Written.ReadUntyped(section.Value, reading))?.Canonical is not ListNode list)
        {
            return expectations;
        }

        foreach (var item in list.Items.Cast<MappingNode>())
        {
            var (where, check) = (item.Find(WhereKey.Name)?.Value as ScalarNode, (ScalarNode)item.Find(CheckKey.Name)!.Value);
            var filter = where is null ? null : Condition.Read(where, columns, reading);
            if (Condition.Read(check, columns, reading) is { } condition)
            {
                string text = where is null ? check.Text.Trim() : $"{check.Text.Trim()} where {where.Text.Trim()}";
                expectations.Add(new Expectation(filter, condition, text, item.Location.Line));
            }
        }

        return expectations;
    }
}

/// <summary>Reads formulas that must be true or false.</summary>
internal static class Condition
{
    public static Formula? Read(Node node, FormulaScope scope, Reading reading)
    {
        var read = scope.Read(node, reading.Mistakes, name => reading.UsedParameters.Add(name));

        // A lone name may be a flag held as 0 or 1; any other number is a comparison left unfinished.
        if (read is var (formula, type)
            && (type == FormulaType.Word || (type == FormulaType.Number && !Formula.IsName(formula.ToString()))))
        {
            reading.Mistakes.Add(
                node.Location, $"{node.Kind} is not a condition", "Compare it with something, as in `a < 1` or `near(a, 1, 1e-6)`.");
            return null;
        }

        return read?.Formula;
    }
}

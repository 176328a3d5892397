using Sweep.Modeling;
using Sweep.Modeling.Documents;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Formulas;
using Sweep.Studies.Designs.Sampling;
using Sweep.Studies.Parameters;

namespace Sweep.Studies.Designs;

/// <summary>Reads a study's <c>where</c>, and finds the points that it keeps.</summary>
internal static class WhereReader
{
    /// <summary>Null if there is none, or after a mistake.</summary>
    public static Formula? Read(Entry? where, ParameterSet parameters, List<string> named, Mistakes mistakes)
    {
        var scope = new FormulaScope([.. parameters.All.Select(definition => definition.Parameter)]);
        if (where is null || where.Value.IsEmpty || scope.Read(where.Value, mistakes, named.Add) is not var (condition, type))
        {
            return null;
        }

        if (type == FormulaType.Word)
        {
            mistakes.Add(where.Value.Location, $"`where` takes a condition, but {where.Value.Kind} gives a word", "Compare it with `==`.");
            return null;
        }

        return condition;
    }

    /// <summary>Null after a mistake.</summary>
    public static Selection? Select(
        Formula condition, Node written, ParameterSet parameters, IReadOnlyList<Factor> factors, Mistakes mistakes)
    {
        var needed = condition.Names.ToHashSet();
        foreach (var derived in parameters.Derived.Reverse().Where(derived => needed.Contains(derived.Name)))
        {
            needed.UnionWith(derived.Formula.Names);
        }

        Factor[] named = [.. factors.Where(factor => factor.Columns.Any(column => needed.Contains(column.Name)))];
        if (Design.Size(named) is > Limits.Jobs and var size)
        {
            string cause = $"`where` would test {Prose.Number(size)} points, past the limit of {Prose.Count(Limits.Jobs, "point")}";
            mistakes.Add(written.Location, cause, "Use fewer values.");
            return null;
        }

        var kept = ConditionScan.Run(condition, named, [.. parameters.Derived.Where(derived => needed.Contains(derived.Name))]);
        var selection = new Selection(condition, factors, named, kept);
        if (selection.Count == 0)
        {
            string cause = $"`where` keeps nothing: {written.Kind} holds at none of the {Prose.Count((long)Design.Size(factors), "point")}";
            string ranges = string.Concat(parameters.All.OfType<ListedParameter>().Where(listed => needed.Contains(listed.Name)).Take(6)
                .Select(listed => $"; `{listed.Name}` runs from {listed.Axis[0]} to {listed.Axis[listed.Axis.Count - 1]}"));
            mistakes.Add(written.Location, cause + ranges, "Loosen the condition, or change the values.");
            return null;
        }

        if (factors is [.., SampleFactor sampling] && !selection.KeepsWhole(sampling.BlockSize))
        {
            mistakes.Add(
                written.Location,
                $"`where` drops some of the {sampling.BlockSize} jobs of a sample, and sensitivities need them all",
                "Narrow the distributions, or derive a parameter that meets the condition.");
            return null;
        }

        return selection;
    }
}

using Sweep.Modeling;
using Sweep.Modeling.Documents;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Formulas;
using Sweep.Modeling.Models;
using Sweep.Modeling.Tables;

namespace Sweep.Studies.Parameters;

/// <summary>The parameters of a study, in the order written.</summary>
/// <param name="All">Every parameter. One with a mistake has a stand-in, so that the rest of the study can still be checked.</param>
/// <param name="Derived">The derived ones, each after those that it uses.</param>
internal sealed record ParameterSet(IReadOnlyList<ParameterDefinition> All, IReadOnlyList<DerivedParameter> Derived);

/// <summary>Reads the <c>parameters</c> section.</summary>
internal sealed class ParameterReader(Mistakes mistakes)
{
    private readonly Dictionary<string, ParameterDefinition> defined = [];
    private readonly List<(Entry Entry, Formula Formula)> formulas = [];

    public static ParameterSet Read(Entry? section, Mistakes mistakes)
    {
        if (section is null || section.Value.IsEmpty)
        {
            return new ParameterSet([], []);
        }

        if (section.Value is not MappingNode mapping)
        {
            mistakes.Add(section.Location, $"`parameters` takes names with their values, but this is {section.Value.Kind}", "Write `name: [1, 2, 5]`.");
            return new ParameterSet([], []);
        }

        if (mapping.Entries.Count > Limits.Parameters)
        {
            mistakes.Add(section.Location, $"{Prose.Count(mapping.Entries.Count, "parameter")} are past the limit of {Limits.Parameters}", "Use fewer.");
        }

        return new ParameterReader(mistakes).Read([.. mapping.Entries.Take(Limits.Parameters)]);
    }

    private static ListedParameter StandIn(Entry entry) => new(entry.Key, new ListAxis([new Value(1)]), entry.Location);

    private ParameterSet Read(IReadOnlyList<Entry> written)
    {
        Entry[] entries = [.. written.Where(entry => NameIsFree(entry, written))];
        foreach (var entry in entries)
        {
            if (entry.Value is ScalarNode { IsEmpty: false } scalar)
            {
                ReadSingle(entry, scalar, [.. entries.Select(other => other.Key)]);
            }
            else
            {
                defined[entry.Key] = ReadAxis(entry) is { } axis ? new ListedParameter(entry.Key, axis, entry.Location) : StandIn(entry);
            }
        }

        var ordered = DependencyOrder.Sort(formulas, mistakes);
        ordered.ForEach(entry => defined[entry.Key] = Derive(entry, entries));
        return new ParameterSet(
            [.. entries.Select(entry => defined.GetValueOrDefault(entry.Key) ?? StandIn(entry))],
            [.. ordered.Select(entry => defined[entry.Key]).OfType<DerivedParameter>()]);
    }

    private Axis? ReadAxis(Entry entry)
    {
        if (entry.Value is ListNode list)
        {
            return AxisReader.ReadList(entry.Key, list, mistakes);
        }

        if (entry.Value.IsEmpty)
        {
            mistakes.Add(entry.Location, $"`{entry.Key}` has no values", "Give a number, a list such as `[1, 2, 5]`, or `{from, to, count}`.");
            return null;
        }

        var reading = new Reading([], mistakes);
        return reading.Below(entry.Key, () => AxisReader.Range.Read(entry.Value, reading))?.At(ParameterValues.None);
    }

    /// <summary>A single value is a word if it looks like one and names no parameter; otherwise it is a formula.</summary>
    private void ReadSingle(Entry entry, ScalarNode scalar, string[] names)
    {
        string text = scalar.Text.Trim();
        bool looksLikeWord = text.Length > 0 && char.IsLetter(text[0]) && text.All(c => char.IsLetterOrDigit(c) || c is '_' or '-' or '.');
        bool isFormula = Formula.TryParse(text, out var parsed) && (parsed!.Names.Count == 0 || parsed.Names.Any(names.Contains));
        if (looksLikeWord && !isFormula)
        {
            defined[entry.Key] = new ListedParameter(entry.Key, new ListAxis([new Value(text)]), entry.Location);
        }
        else if (FormulaScope.Parse(scalar, mistakes) is { } formula)
        {
            formulas.Add((entry, formula));
        }
    }

    private ParameterDefinition Derive(Entry entry, Entry[] all)
    {
        var scope = new FormulaScope([.. all.Select(other => (defined.GetValueOrDefault(other.Key) ?? StandIn(other)).Parameter)]);
        if (scope.Read(entry.Value, mistakes) is not var (formula, type))
        {
            return StandIn(entry);
        }

        if (formula.Names.Count > 0)
        {
            return new DerivedParameter(new Parameter(entry.Key, ColumnFormula.ColumnTypeOf(type), []), formula, entry.Location);
        }

        var constant = formula.Evaluate([]);
        if (constant.IsWord || double.IsFinite(constant.Number))
        {
            return new ListedParameter(entry.Key, new ListAxis([constant]), entry.Location);
        }

        mistakes.Add(entry.Location, $"`{entry.Key}` is not a finite number", "Change its formula.");
        return StandIn(entry);
    }

    private bool NameIsFree(Entry entry, IReadOnlyList<Entry> all)
    {
        int before = mistakes.Count;
        var first = all.First(other => other.Key.Equals(entry.Key, StringComparison.OrdinalIgnoreCase));
        if (!Formula.IsName(entry.Key))
        {
            mistakes.Add(entry.Location, $"{Prose.Quote(entry.Key)} cannot name a parameter", PlainName.Mend);
        }
        else if (ResultColumns.IsReserved(entry.Key))
        {
            mistakes.Add(entry.Location, $"the parameter `{entry.Key}` is named like a column that all results have", "Rename it.");
        }
        else if (!ReferenceEquals(first, entry))
        {
            mistakes.Add(MappingForm.GivenTwice(entry, first));
        }

        return mistakes.Count == before;
    }
}

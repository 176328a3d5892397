using System.Text.RegularExpressions;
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
/// <param name="HasStandIns">Whether there was a mistake.</param>
internal sealed record ParameterSet(
    IReadOnlyList<ParameterDefinition> All, IReadOnlyList<DerivedParameter> Derived, bool HasStandIns = false)
{
    /// <summary>The formulas that define parameters, whether or not they are sound.</summary>
    public IReadOnlyList<(string Name, Formula Formula)> Formulas { get; init; } = [];
}

/// <summary>Reads the <c>parameters</c> section.</summary>
internal sealed partial class ParameterReader(IReadOnlyList<CaseParameter> columns, ParameterUse use, Mistakes mistakes)
{
    private static readonly Key<string> FormulaKey = new("formula", Form.Text, "A formula of other parameters.") { Required = true };
    private static readonly Form<bool> Rounding =
        Form.Mapping([FormulaKey, AxisReader.Integer], section => section.Get(AxisReader.Integer));

    private readonly HashSet<string> rounded = [];
    private readonly Dictionary<string, ParameterDefinition> defined = [];
    private readonly List<(Entry Entry, Formula Formula)> formulas = [];

    /// <summary>
    /// How <c>parameters</c> is written, for editors. The reader tells the mappings apart by their keys, as a form cannot.
    /// </summary>
    public static Form Written { get; } = Form.Named(Form.Either(
        Shape(Form.Text), Shape(Form.List(Form.Text, 1)), Shape(AxisReader.Range), Shape(AxisReader.WordList), Shape(Distribution.Written),
        Shape(Rounding)));

    /// <summary>The parameters of the section, followed by the columns of a cases file.</summary>
    public static ParameterSet Read(Entry? section, IReadOnlyList<CaseParameter> columns, ParameterUse use, Mistakes mistakes)
    {
        if (section is null || section.Value.IsEmpty)
        {
            return new ParameterSet(columns, []);
        }

        if (section.Value is not MappingNode mapping)
        {
            string cause = $"`parameters` takes names with their values, but this is {section.Value.Kind}";
            mistakes.Add(section.Location, cause, "Write `name: [1, 2, 5]`.");
            return new ParameterSet(columns, [], HasStandIns: true);
        }

        if (mapping.Entries.Count > Limits.Parameters)
        {
            string cause = $"{Prose.Count(mapping.Entries.Count, "parameter")} are past the limit of {Limits.Parameters}";
            mistakes.Add(section.Location, cause, "Use fewer.");
        }

        return new ParameterReader(columns, use, mistakes).Read([.. mapping.Entries.Take(Limits.Parameters)]);
    }

    private static Form<bool> Shape<T>(Form<T> form) => form.Select(_ => true);

    /// <summary>Whether a mapping has one of these keys, even misspelt.</summary>
    private static bool Has(Node node, IEnumerable<Key> keys) =>
        node is MappingNode mapping && mapping.Entries.Any(entry => Spelling.Nearest(entry.Key, keys.Select(key => key.Name)) is not null);

    private static ListedParameter StandIn(Entry entry) => new(entry.Key, new NumberAxis(1), entry.Location);

    /// <summary>What starts like a number and goes on with letters or marks: <c>316L</c>, <c>1.2.3</c>, <c>10%</c>.</summary>
    [GeneratedRegex(@"^[0-9][0-9.]*(?<rest>[\w.:%-]*)$")]
    private static partial Regex Code();

    private ParameterSet Read(IReadOnlyList<Entry> written)
    {
        int before = mistakes.Count;
        Entry[] entries = [.. written.Where(entry => NameIsFree(entry, written))];
        string[] names = [.. entries.Select(entry => entry.Key), .. columns.Select(column => column.Name)];
        foreach (var entry in entries)
        {
            if (entry.Value is ScalarNode { IsEmpty: false } scalar)
            {
                ReadSingle(entry, scalar, names);
            }
            else if (entry.Value is MappingNode mapping && mapping.Find(FormulaKey.Name) is { } formula)
            {
                ReadFormula(entry, formula.Value);
            }
            else if (Has(entry.Value, Distribution.Keys))
            {
                defined[entry.Key] = ReadAs(Distribution.Written, entry) is { } read
                    ? new SampledParameter(entry.Key, read.At(ParameterValues.None), entry.Location)
                    : StandIn(entry);
            }
            else
            {
                defined[entry.Key] = ReadAxis(entry) is { } axis ? new ListedParameter(entry.Key, axis, entry.Location) : StandIn(entry);
            }
        }

        var ordered = DependencyOrder.Sort(formulas, mistakes);
        ordered.ForEach(entry => defined[entry.Key] = Derive(entry, entries));
        return new ParameterSet(
            [.. entries.Select(entry => defined.GetValueOrDefault(entry.Key) ?? StandIn(entry)), .. columns],
            [.. ordered.Select(entry => defined[entry.Key]).OfType<DerivedParameter>()],
            HasStandIns: mistakes.Count > before)
        {
            Formulas = [.. formulas.Select(each => (each.Entry.Key, each.Formula))],
        };
    }

    private Swept<T>? ReadAs<T>(Form<T> form, Entry entry)
    {
        var reading = new Reading([], mistakes);
        return reading.Below(entry.Key, () => form.Read(entry.Value, reading));
    }

    private void ReadFormula(Entry entry, Node text)
    {
        if (ReadAs(Rounding, entry) is { } rounds && FormulaScope.Parse(text, mistakes) is { } formula)
        {
            formulas.Add((entry with { Value = text }, formula));
            rounded.UnionWith(rounds.At(ParameterValues.None) ? [entry.Key] : []);
        }
    }

    private Axis? ReadAxis(Entry entry)
    {
        if (entry.Value is ListNode list)
        {
            return AxisReader.ReadList(entry.Key, list, use, mistakes);
        }

        if (entry.Value.IsEmpty)
        {
            mistakes.Add(
                entry.Location, $"`{entry.Key}` has no values", "Give a number, a list such as `[1, 2, 5]`, or `{from, to, count}`.");
            return null;
        }

        return Has(entry.Value, [AxisReader.Words])
            ? ReadAs(AxisReader.WordList, entry)?.At(ParameterValues.None)
            : AxisReader.ReadRange(entry, use, mistakes);
    }

    /// <summary>A single value is a word if it looks like one and names no parameter; otherwise it is a formula.</summary>
    private void ReadSingle(Entry entry, ScalarNode scalar, string[] names)
    {
        string text = scalar.Text.Trim();
        bool looksLikeWord = text.Length > 0 && char.IsLetter(text[0]) && text.All(c => char.IsLetterOrDigit(c) || c is '_' or '-' or '.');
        bool isFormula = Formula.TryParse(text, out var parsed) && (parsed!.Names.Count == 0 || parsed.Names.Any(names.Contains));
        if (looksLikeWord && !isFormula)
        {
            // Any short word is near some short name, as `on` is to `n`.
            if (!scalar.Quoted && Spelling.Nearest(text, names.Where(name => name != entry.Key)) is { } nearest
                && (text.Length > 3 || nearest.Equals(text, StringComparison.OrdinalIgnoreCase)))
            {
                mistakes.Add(
                    scalar.Location, $"unknown name {scalar.Kind}", $"Did you mean `{nearest}`? If it is a word, write `[{text}]`.");
            }

            defined[entry.Key] = new ListedParameter(entry.Key, new WordAxis(text), entry.Location);
        }
        else if (IsLabel(entry.Key, scalar, parsed, names))
        {
            defined[entry.Key] = new ListedParameter(entry.Key, new WordAxis(text), entry.Location);
        }
        else if (FormulaScope.Parse(scalar, mistakes) is { } formula)
        {
            formulas.Add((entry, formula));
        }
    }

    private bool IsLabel(string name, ScalarNode scalar, Formula? parsed, string[] names)
    {
        // `2a` is a product that lacks its sign, if there is an `a`.
        bool IsFactor(string rest) => Formula.TryParse(rest, out var factor) && factor.Names.All(names.Contains);
        double? number = AxisReader.Constant(scalar.Text);
        bool isCode = parsed is null && Code().Match(scalar.Text) is { Success: true } code && !IsFactor(code.Groups["rest"].Value);
        return (number is not null || isCode || Dates.IsOne(scalar.Text)) && AxisReader.AreLabels(name, [scalar], [number], use, mistakes);
    }

    private ParameterDefinition Derive(Entry entry, Entry[] all)
    {
        var known = all.Select(other => defined.GetValueOrDefault(other.Key) ?? StandIn(other))
            .Concat(columns).ToDictionary(other => other.Name);
        var scope = new FormulaScope([.. known.Values.Select(other => other.Parameter)]);
        if (scope.Read(entry.Value, mistakes) is not var (formula, type))
        {
            return StandIn(entry);
        }

        if (rounded.Contains(entry.Key))
        {
            if (scope.Read(new ScalarNode($"round({formula})", entry.Value.Location), mistakes) is not { } whole)
            {
                return StandIn(entry);
            }

            (formula, type) = whole;
        }

        bool HoldsDoubles() => !rounded.Contains(entry.Key)
            && DerivedValues.GivesDoubles(((ScalarNode)entry.Value).Text, name => known[name]) && !use.IsCount(entry.Key);
        if (formula.Names.Count > 0)
        {
            var range = DerivedValues.RangeOf(formula, name => DerivedValues.RangeOf(known[name]));
            bool isWhole = type == FormulaType.Number && range is not null && !HoldsDoubles();
            var words = DerivedValues.WordsOf(formula, name => known[name].Parameter.Words);
            var parameter = new Parameter(entry.Key, isWhole ? ColumnType.Integer : ColumnFormula.ColumnTypeOf(type), words);
            return new DerivedParameter(parameter, formula, entry.Location) { Range = range };
        }

        var constant = formula.Evaluate([]);
        if (constant.IsWord || double.IsFinite(constant.Number))
        {
            Axis axis = constant.Word is { } word ? new WordAxis(word) : new NumberAxis(constant.Number);
            return new ListedParameter(entry.Key, axis.Bounds is not null && HoldsDoubles() ? axis.AsDoubles() : axis, entry.Location);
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
        else if (columns.FirstOrDefault(column => column.Name.Equals(entry.Key, StringComparison.OrdinalIgnoreCase)) is { } column)
        {
            string cause = $"`{entry.Key}` is given twice, here and as a column of the cases file (line {column.Location.Line})";
            mistakes.Add(entry.Location, cause, "Keep one.");
        }
        else if (!ReferenceEquals(first, entry))
        {
            mistakes.Add(MappingForm.GivenTwice(entry, first));
        }

        return mistakes.Count == before;
    }
}

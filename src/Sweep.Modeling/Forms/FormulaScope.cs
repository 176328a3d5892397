using Sweep.Modeling.Documents;
using Sweep.Modeling.Formulas;
using Sweep.Modeling.Tables;

namespace Sweep.Modeling.Forms;

/// <summary>The names that a formula may use. Reading through it turns every fault of a formula into a located mistake.</summary>
internal sealed class FormulaScope(IReadOnlyList<Parameter> names)
{
    public static FormulaScope Empty { get; } = new([]);

    /// <summary>Parses a formula without looking at its names.</summary>
    public static Formula? Parse(Node node, Mistakes mistakes)
    {
        if (node is not ScalarNode { IsEmpty: false } scalar)
        {
            mistakes.Add(node.Location, $"a number or a formula belongs here, but this is {node.Kind}", "Write one, such as `2*pi`.");
            return null;
        }

        if (!mistakes.ByFirstRules && Dates.IsOne(scalar.Text.AsSpan().Trim()))
        {
            mistakes.Add(
                node.Location, $"a number or a formula belongs here, but {node.Kind} is a date",
                "Write a number. For arithmetic, put spaces around the signs.");
            return null;
        }

        try
        {
            return Formula.Parse(scalar.Text);
        }
        catch (FormulaException fault)
        {
            mistakes.Add(Locate(fault, scalar));
            return null;
        }
    }

    /// <param name="node">The formula's text.</param>
    /// <param name="mistakes">Where faults go.</param>
    /// <param name="mentioned">
    /// Told of each name, even in a faulty formula, so that one slip does not also make a parameter "unused".
    /// </param>
    public (Formula Formula, FormulaType Type)? Read(Node node, Mistakes mistakes, Action<string>? mentioned = null)
    {
        if (Parse(node, mistakes) is not { } formula)
        {
            return null;
        }

        int before = mistakes.Count;
        foreach (string name in formula.Names)
        {
            mentioned?.Invoke(name);
            if (Find(name) is null)
            {
                string mend = mistakes.Suggest(name, [.. names.Select(known => known.Name)], "Declare it under `parameters`.");
                mistakes.Add(node.Location, $"unknown name {Prose.Quote(name)} in {node.Kind}", mend);
            }
        }

        foreach (var (name, word) in formula.ComparedWords)
        {
            if (Find(name) is { Words.Count: > 0 } parameter && !parameter.Words.Contains(word))
            {
                mistakes.Add(node.Location, $"`{name}` is never {Prose.Quote(word)}", mistakes.Suggest(word, parameter.Words));
            }
        }

        try
        {
            return mistakes.Count > before ? null : (formula, formula.Check(name => TypeOf(Find(name)!.Type)));
        }
        catch (FormulaException fault)
        {
            var mistake = Locate(fault, (ScalarNode)node);
            mistakes.Add(mistake with { Mend = NoteOnDates(formula) + mistake.Mend });
            return null;
        }
    }

    /// <summary>A sentence that says why a name of a formula is a word, if it holds dates; otherwise nothing.</summary>
    public string NoteOnDates(Formula formula) =>
        formula.Names.Select(Find).FirstOrDefault(named => named?.Words is [var first, ..] && Dates.IsOne(first)) is { } dates
            ? $"`{dates.Name}` holds dates, such as {Prose.Quote(dates.Words[0])}, and a date is never a number. "
            : "";

    private static FormulaType TypeOf(ColumnType type) =>
        type switch { ColumnType.Text => FormulaType.Word, ColumnType.Boolean => FormulaType.Truth, _ => FormulaType.Number };

    public static Mistake Locate(FormulaException fault, ScalarNode node) => new(
        node.Location with { Column = node.Location.Column + fault.Position + (node.Quoted ? 1 : 0) },
        $"{fault.Cause.TrimEnd('.')}, in {node.Kind}",
        fault.Mend);

    private Parameter? Find(string name) => names.FirstOrDefault(known => known.Name == name);
}

using Sweep.Modeling.Documents;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Formulas;
using Sweep.Modeling.Tables;

namespace Sweep.Modeling.Models;

/// <summary>
/// The study's <c>outputs</c>: formulas of the parameters and the method's columns. They see only what is stored, so a worker and a
/// later recomputation from the results give the same values.
/// </summary>
internal sealed class DerivedOutputs
{
    public const int Most = 1024;

    private readonly List<(ColumnInfo Column, Formula Formula)> inOrderOfUse = [];

    /// <summary>The columns, in the order written.</summary>
    public IReadOnlyList<ColumnInfo> Columns { get; private set; } = [];

    /// <summary>The formulas in their standard spelling.</summary>
    public string Identity =>
        string.Join('\n', inOrderOfUse.Select(output => $"{output.Column.Name}={output.Formula}").Order(StringComparer.Ordinal));

    /// <param name="section">The <c>outputs</c> entry, if any.</param>
    /// <param name="known">The parameters and the method's columns.</param>
    /// <param name="reading">Takes the mistakes, and the parameters used.</param>
    /// <param name="checkNames">False when a mistake has hidden the method's columns, so that any name may be one of them.</param>
    public static DerivedOutputs Read(Entry? section, IReadOnlyList<Parameter> known, Reading reading, bool checkNames)
    {
        var outputs = new DerivedOutputs();
        if (section is null || section.Value.IsEmpty)
        {
            return outputs;
        }

        if (section.Value is not MappingNode { Entries.Count: <= Most } mapping)
        {
            reading.Mistakes.Add(
                section.Location, $"`outputs` takes up to {Most} names, each with a formula", "Write `outputs: {name: formula}`.");
            return outputs;
        }

        var definitions = new List<(Entry Entry, Formula Formula)>();
        foreach (var entry in mapping.Entries)
        {
            if (NameIsFree(entry, mapping, known, reading) && FormulaScope.Parse(entry.Value, reading.Mistakes) is { } formula)
            {
                definitions.Add((entry, formula));
            }
        }

        List<Parameter> inScope = [.. known];
        bool canBeOrdered = checkNames && definitions.Count == mapping.Entries.Count;
        foreach (var entry in canBeOrdered ? DependencyOrder.Sort(definitions, reading.Mistakes) : [])
        {
            var read = new FormulaScope(inScope).Read(entry.Value, reading.Mistakes, name => reading.UsedParameters.Add(name));
            inScope.Add(new Parameter(entry.Key, ColumnFormula.ColumnTypeOf(read?.Type ?? FormulaType.Number), []));
            if (read is var (formula, _))
            {
                outputs.inOrderOfUse.Add((inScope[^1].Column, formula));
            }
        }

        var computed = outputs.inOrderOfUse.Select(output => output.Column);
        outputs.Columns = [.. mapping.Entries.SelectMany(entry => computed.Where(column => column.Name == entry.Key))];
        return outputs;
    }

    /// <summary>Fills these columns of a table that has all of the results' columns, and settles each row's status and message.</summary>
    public void Apply(Table rows)
    {
        string?[] status = rows[ResultColumns.Status.Name].Texts, messages = rows[ResultColumns.Message.Name].Texts;
        foreach (var (info, formula) in inOrderOfUse)
        {
            var column = rows[info.Name];
            formula.Fill(rows, column);
            for (int row = 0; row < rows.RowCount; row++)
            {
                if (!JobStatus.IsSolved(status[row]))
                {
                    column[row] = new Value(double.NaN);
                }
                else if (column.IsText ? column.IsNull(row) : !double.IsFinite(column.Numbers[row]))
                {
                    column[row] = new Value(double.NaN);
                    (status[row], messages[row]) = (JobStatus.NonFinite, RowMessage.WithNonFinite(messages[row], info.Name));
                }
            }
        }
    }

    private static bool NameIsFree(Entry entry, MappingNode mapping, IReadOnlyList<Parameter> known, Reading reading)
    {
        bool IsTwin(string name) => name.Equals(entry.Key, StringComparison.OrdinalIgnoreCase);
        int before = reading.Mistakes.Count;
        if (!Formula.IsName(entry.Key))
        {
            reading.Mistakes.Add(entry.Location, $"{Prose.Quote(entry.Key)} cannot name an output", PlainName.Mend);
        }
        else if (mapping.Entries.First(other => IsTwin(other.Key)) is var first && !ReferenceEquals(first, entry))
        {
            reading.Mistakes.Add(MappingForm.GivenTwice(entry, first));
        }
        else if (ResultColumns.IsReserved(entry.Key) || known.Any(other => IsTwin(other.Name)))
        {
            string other = reading.Parameters.FirstOrDefault(parameter => IsTwin(parameter.Name)) is { } twin
                ? $"the parameter `{twin.Name}`{reading.PlaceOf(twin.Name)}" : "a column that the results have already";
            reading.Mistakes.Add(entry.Location, $"the output `{entry.Key}` is named like {other}", "Rename it.");
        }

        return reading.Mistakes.Count == before;
    }
}

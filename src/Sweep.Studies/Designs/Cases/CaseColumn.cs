using Sweep.Modeling;
using Sweep.Modeling.Documents;
using Sweep.Modeling.Tables;
using Sweep.Studies.Parameters;

namespace Sweep.Studies.Designs.Cases;

/// <summary>One column of a cases file, read as numbers if at least half of its filled cells are.</summary>
internal sealed class CaseColumn
{
    private readonly CsvSheet sheet;
    private readonly CsvNumber?[] numbers;
    private readonly bool isNumeric;

    private CaseColumn(CsvSheet sheet, int index)
    {
        (this.sheet, Index, numbers) = (sheet, index, [.. sheet.Rows.Select(row => CsvNumber.Read(row[index]))]);
        isNumeric = 2 * numbers.Count(number => number is not null) >= sheet.Rows.Count(row => row[index].Length > 0);
    }

    public int Index { get; }

    public string Header => sheet.Header[Index];

    public Location Location => new(sheet.Header.Line, Index + 1);

    /// <summary>The values as a parameter's. A cell with a fault has a stand-in.</summary>
    public Axis Axis => field ??= new ListAxis(
        [.. sheet.Rows.Select((row, at) => isNumeric ? new Value(numbers[at]?.Value ?? 1) : new Value(row[Index]))]);

    /// <summary>The marks that the rest of the file does not show to be decimal.</summary>
    private string DoubtfulMarks { get; set; } = "";

    public static CaseColumn[] Of(CsvSheet sheet)
    {
        CaseColumn[] columns = [.. Enumerable.Range(0, sheet.Header.Cells.Length).Select(index => new CaseColumn(sheet, index))];
        var marks = columns.Where(column => column.isNumeric).SelectMany(column => column.numbers).OfType<CsvNumber>()
            .Where(number => !number.CouldBeThousands).Select(number => number.Mark).ToHashSet();
        bool semicolons = sheet.Separator == ';' && columns.Length > 1;
        bool hasCommas = marks.Contains(',')
            || (semicolons && !marks.Contains('.') && columns.Any(column => column.numbers.Any(n => n?.Mark == ',')));
        Array.ForEach(columns, column => column.DoubtfulMarks = !hasCommas ? "," : marks.Contains('.') ? ",." : ".");
        return columns;
    }

    /// <summary>What keeps the column from being a parameter.</summary>
    public IEnumerable<Mistake> Faults(string path)
    {
        foreach (var (row, number) in sheet.Rows.Zip(numbers))
        {
            string cell = row[Index];
            Mistake Fault(string cause, string mend) =>
                new(new Location(row.Line, Index + 1), $"row {row.Line}, column {Prose.Quote(Header)}: {cause}", mend, path);
            if (cell.Length == 0)
            {
                yield return Fault("the cell is empty", "Fill it in, or remove the row.");
            }
            else if (isNumeric && number is null)
            {
                yield return Fault($"{Prose.Quote(cell)} is not a number", "Write a finite number without a unit, or remove the row.");
            }
            else if (isNumeric && IsDoubtful(number))
            {
                string whole = string.Concat(cell.Split(',', '.'));
                yield return Fault($"`{cell}` could be a decimal or the whole number {whole}", $"Write `{cell}0` or `{whole}`.");
            }
        }
    }

    /// <summary>
    /// The column as it is carried along: numbers if all its filled cells plainly are, and else the text, as for <c>007</c>.
    /// </summary>
    public Column Carried(string name)
    {
        string?[] texts = [.. sheet.Rows.Select(row => row[Index] is [_, ..] cell ? cell : null)];
        bool allNumbers = texts.Zip(numbers)
            .All(cell => cell.First is null || (cell.Second is not null && !IsDoubtful(cell.Second) && !IsLabel(cell.First)));
        var type = !allNumbers ? ColumnType.Text
            : numbers.All(number => Axis.IsWhole(number?.Value ?? 0)) ? ColumnType.Integer
            : ColumnType.Real;
        return allNumbers ? new Column(new ColumnInfo(name, type), Array.ConvertAll(numbers, number => number?.Value ?? double.NaN))
            : new Column(new ColumnInfo(name, type), texts);
    }

    private static bool IsLabel(string cell) => cell.All(char.IsAsciiDigit) && (cell is ['0', _, ..] || cell.Length > 15);

    private bool IsDoubtful(CsvNumber? number) => number is { CouldBeThousands: true, Mark: var mark } && DoubtfulMarks.Contains(mark);
}

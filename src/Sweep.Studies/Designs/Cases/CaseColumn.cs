using Sweep.Modeling;
using Sweep.Modeling.Documents;
using Sweep.Modeling.Tables;
using Sweep.Studies.Parameters;

namespace Sweep.Studies.Designs.Cases;

/// <summary>One column of a cases file. It holds numbers if at least half of its filled cells are, unless they are labels.</summary>
internal sealed class CaseColumn
{
    private readonly CsvSheet sheet;
    private readonly bool byFirstRules;

    /// <summary>NaN for a cell that is no number.</summary>
    private readonly double[] numbers;

    /// <summary>The marks of its numbers, each with whether it could be for thousands.</summary>
    private readonly HashSet<(char Mark, bool CouldBeThousands)> marks = [];

    private readonly int filledCount, numberCount, quotedCount;

    private CaseColumn(CsvSheet sheet, int index, bool byFirstRules)
    {
        (this.sheet, Index, this.byFirstRules, numbers) = (sheet, index, byFirstRules, new double[sheet.RowCount]);
        for (int row = 0; row < numbers.Length; row++)
        {
            var cell = Cell(row);
            var number = byFirstRules && cell is [.., '%'] ? null : CsvNumber.Read(cell);
            numbers[row] = number?.Value ?? double.NaN;
            filledCount += cell.IsEmpty ? 0 : 1;
            numberCount += number is null ? 0 : 1;
            quotedCount += !cell.IsEmpty && sheet.Grid.Written(sheet.FirstRow + row, index)[0] == '"' ? 1 : 0;
            if (number is { Mark: not '\0' } marked)
            {
                marks.Add((marked.Mark, marked.CouldBeThousands));
            }
        }
    }

    public int Index { get; }

    public string Header => sheet.Header[Index];

    public Location Location => new(sheet.HeaderLine, Index + 1);

    public bool IsEmpty => filledCount == 0;

    public bool HasGaps => filledCount < numbers.Length;

    public bool IsMostlyNumbers => 2 * numberCount >= filledCount;

    /// <summary>The marks that the rest of the file does not show to be decimal.</summary>
    private string DoubtfulMarks { get; set; } = "";

    /// <summary>Whether its cells are quoted in a file that does not quote everything, and not for their commas.</summary>
    private bool IsQuoted { get; set; }

    private WrittenValues Written => field ??= new WrittenValues(Header, numbers, Cell, IsQuoted);

    /// <summary>A cell with a fault has a stand-in.</summary>
    private Axis Numbers => field ??=
        new NumberAxis(numberCount == numbers.Length ? numbers : Array.ConvertAll(numbers, number => double.IsNaN(number) ? 1 : number));

    private Axis Words => field ??= new WordAxis(Texts());

    public static CaseColumn[] Of(CsvSheet sheet, bool byFirstRules)
    {
        CaseColumn[] columns = [.. Enumerable.Range(0, sheet.Header.Length).Select(index => new CaseColumn(sheet, index, byFirstRules))];
        var marks = columns.Where(column => column.IsMostlyNumbers).SelectMany(column => column.marks)
            .Where(each => !each.CouldBeThousands).Select(each => each.Mark).ToHashSet();
        bool semicolons = sheet.Grid.Separator == ';' && columns.Length > 1;
        bool hasCommas = marks.Contains(',') || (semicolons && !marks.Contains('.') && columns.Any(column => column.HasMark(',')));
        bool quotesAll = columns.All(column =>
            column.quotedCount == column.filledCount && sheet.Grid.Written(sheet.FirstRow - 1, column.Index) is [] or ['"', ..]);
        foreach (var column in columns)
        {
            column.DoubtfulMarks = !hasCommas ? "," : marks.Contains('.') ? ",." : ".";
            column.IsQuoted = !quotesAll && column.quotedCount == column.filledCount && !column.HasMark(',');
        }

        return columns;
    }

    /// <summary>The values as those of a parameter of this name.</summary>
    public Axis AxisFor(string name, ParameterUse use) => !HoldsNumbers(name, use) ? Words
        : marks.Count > 0 && Numbers.Bounds is not null && !use.IsCount(name) ? Numbers.AsDoubles()
        : Numbers;

    /// <summary>What keeps the column from being that parameter.</summary>
    public IEnumerable<Mistake> Faults(string name, ParameterUse use, string path)
    {
        Mistake Fault(int row, string cause, string mend)
        {
            int line = sheet.Grid.LineOf(sheet.FirstRow + row);
            return new(new Location(line, Index + 1), $"row {line}, column {Prose.Quote(Header)}: {cause}", mend, path);
        }

        bool holdsNumbers = HoldsNumbers(name, use), hasDoubts = holdsNumbers && HasDoubtfulMarks();
        foreach (int row in Enumerable.Range(0, numbers.Length).Where(row => hasDoubts || double.IsNaN(numbers[row])))
        {
            if (Cell(row).IsEmpty)
            {
                yield return Fault(row, "the cell is empty", "Fill it in, or remove the row.");
            }
            else if (holdsNumbers && double.IsNaN(numbers[row]))
            {
                string mend = "Write a finite number without a unit, or remove the row."
                    + (use.HasProgram() && !Written.AreLabels ? " If the column holds words, quote each of its cells." : "");
                yield return Fault(row, $"{Prose.Quote(Cell(row).ToString())} is not a number", mend);
            }
            else if (hasDoubts && CsvNumber.Read(Cell(row)) is { CouldBeThousands: true } number && DoubtfulMarks.Contains(number.Mark))
            {
                string cell = Cell(row).ToString(), whole = string.Concat(cell.Split(',', '.'));
                yield return Fault(row, $"`{cell}` could be a decimal or the whole number {whole}", $"Write `{cell}0` or `{whole}`.");
            }
        }

        if (holdsNumbers && use.HasProgram() && Written.AreLabels && Written.FirstRounded() is >= 0 and var rounded)
        {
            var (cause, mend) = ParameterUse.Rounded(name, Cell(rounded).ToString());
            yield return Fault(rounded, cause, mend);
        }
    }

    /// <summary>The column as it is carried along: numbers if all its filled cells plainly are, and else the text.</summary>
    public Column Carried(string name, ParameterUse use)
    {
        bool areLabels = byFirstRules ? Enumerable.Range(0, numbers.Length).Any(row => IsDigitsThatFirstRulesKept(Cell(row)))
            : !HoldsNumbers(name, use);
        if (numberCount < filledCount || HasDoubtfulMarks() || areLabels)
        {
            return new Column(new ColumnInfo(name, ColumnType.Text), Array.ConvertAll(Texts(), text => text == "" ? null : text));
        }

        bool isWhole = (marks.Count == 0 || byFirstRules) && numbers.All(number => double.IsNaN(number) || Axis.IsWhole(number));
        return new Column(new ColumnInfo(name, isWhole ? ColumnType.Integer : ColumnType.Real), numbers);
    }

    private static bool IsDigitsThatFirstRulesKept(ReadOnlySpan<char> cell) =>
        !cell.ContainsAnyExceptInRange('0', '9') && (cell is ['0', _, ..] || cell.Length > 15);

    private bool HoldsNumbers(string name, ParameterUse use) => IsMostlyNumbers && (!Written.AreLabels || use.IsNumber(name));

    private bool HasMark(char mark) => marks.Any(each => each.Mark == mark);

    private bool HasDoubtfulMarks() => marks.Any(each => each.CouldBeThousands && DoubtfulMarks.Contains(each.Mark));

    private ReadOnlySpan<char> Cell(int row) =>
        byFirstRules ? sheet.Grid.Unquoted(sheet.FirstRow + row, Index) : sheet.Grid[sheet.FirstRow + row, Index];

    /// <summary>The cells. Those that repeat an early one share its string.</summary>
    private string[] Texts()
    {
        const int MostShared = 4096;
        var shared = new HashSet<string>().GetAlternateLookup<ReadOnlySpan<char>>();
        string[] texts = new string[numbers.Length];
        for (int row = 0; row < texts.Length; row++)
        {
            texts[row] = shared.TryGetValue(Cell(row), out string? known) ? known : Cell(row).ToString();
            if (known is null && shared.Set.Count < MostShared)
            {
                shared.Set.Add(texts[row]);
            }
        }

        return texts;
    }
}

using System.Text.RegularExpressions;
using nietras.SeparatedValues;

namespace Sweep.Studies.Designs.Cases;

/// <summary>
/// The cells of a CSV text, without its empty rows and the empty cells that end a row. It keeps where each cell starts and no copy, since
/// ten million strings would take a gigabyte.
/// </summary>
internal sealed class CsvGrid
{
    private readonly string text;

    /// <summary>For each row, where its cells start, and then where one more would.</summary>
    private readonly List<int> starts = [];

    private readonly List<(int FirstStart, int Line)> rows = [];

    /// <exception cref="NotSupportedException">A row has more than 16 million characters.</exception>
    public CsvGrid(string text, char separator, int mostRows = int.MaxValue)
    {
        (this.text, Separator) = (text, separator);
        using var reader = new Sep(separator)
            .Reader(options => options with { HasHeader = false, DisableColCountCheck = true })
            .FromText(WithoutBareQuotes(text, separator));

        // Sep's own line number is one too high for the first row of a file read without a header.
        for (int line = 1, at = 0; rows.Count < mostRows && reader.MoveNext(); line += 1 + reader.Current.Span.Count('\n'))
        {
            Add(reader.Current, at, line);
            at += reader.Current.Span.Length;
            at += text.AsSpan(at).StartsWith("\r\n") ? 2 : 1;
        }
    }

    public char Separator { get; }

    public int RowCount => rows.Count;

    /// <summary>A cell without its padding, its quotes, and the apostrophe that keeps a spreadsheet from running it.</summary>
    public ReadOnlySpan<char> this[int row, int column] => Unquoted(row, column) is var cell
        && cell is ['\'', .. var guarded] && guarded.TrimStart() is ['=' or '+' or '-' or '@', ..] ? guarded : cell;

    public int LineOf(int row) => rows[row].Line;

    public int WidthOf(int row) => (row + 1 < rows.Count ? rows[row + 1].FirstStart : starts.Count) - rows[row].FirstStart - 1;

    public string[] CellsOf(int row) => [.. Enumerable.Range(0, WidthOf(row)).Select(column => this[row, column].ToString())];

    /// <summary>A cell as it is written, but for its padding.</summary>
    public ReadOnlySpan<char> Written(int row, int column)
    {
        int index = rows[row].FirstStart + column;
        return column < WidthOf(row) ? text.AsSpan(starts[index], starts[index + 1] - starts[index] - 1).Trim() : [];
    }

    public ReadOnlySpan<char> Unquoted(int row, int column) =>
        Written(row, column) is var cell && cell is not ['"', .. var inner, '"'] ? cell
        : inner.Contains('"') ? inner.ToString().Replace("\"\"", "\"", StringComparison.Ordinal).AsSpan().Trim()
        : inner.Trim();

    /// <summary>The line and the column of the cell that holds a character of the text, or of the last cell before it.</summary>
    public (int Line, int Column) Find(int offset)
    {
        int row = Math.Max(0, rows.FindLastIndex(each => starts[each.FirstStart] <= offset));
        int line = 1 + text.AsSpan(0, offset).Count('\n'), first = rows[row].FirstStart;
        int column = Enumerable.Range(first, WidthOf(row) + 1).Count(index => starts[index] <= offset) - 1;
        return column >= 0 && (column < WidthOf(row) || line == LineOf(row)) ? (LineOf(row), column) : (line, 0);
    }

    /// <summary>Sep takes the inch mark of <c>6" pipe</c> for an opening quote, so it reads a text where a letter stands for it.</summary>
    private static string WithoutBareQuotes(string text, char separator)
    {
        char[]? mended = null;
        string padding = separator == '\t' ? "[ \u00A0]*" : "[ \t\u00A0]*", between = Regex.Escape(separator.ToString());
        var quotedCellOrMark = new Regex($"""
            "((?<=(^|[{between}\r\n]){padding}")(?>[^"]*(""[^"]*)*)")?
            """, RegexOptions.ExplicitCapture);
        foreach (var match in quotedCellOrMark.EnumerateMatches(text))
        {
            if (match.Length == 1)
            {
                (mended ??= text.ToCharArray())[match.Index] = 'q';
            }
        }

        return mended is null ? text : new string(mended);
    }

    private void Add(SepReader.Row row, int at, int line)
    {
        int width = row.ColCount;
        while (width > 0 && row[width - 1].Span.Trim() is var last && (last is ['"', .. var inner, '"'] ? inner : last).IsWhiteSpace())
        {
            width--;
        }

        if (width > 0)
        {
            rows.Add((starts.Count, line));
            starts.Add(at);
            for (int column = 0; column < width; column++)
            {
                starts.Add(at += row[column].Span.Length + 1);
            }
        }
    }
}

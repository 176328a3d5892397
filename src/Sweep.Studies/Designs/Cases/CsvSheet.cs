using nietras.SeparatedValues;
using Sweep.Modeling;

namespace Sweep.Studies.Designs.Cases;

/// <summary>The trimmed cells of a row that is not empty, without the empty ones at its end.</summary>
internal sealed record CsvRow(int Line, string[] Cells, int StrayQuote)
{
    public string this[int column] => column < Cells.Length ? Cells[column] : "";
}

/// <summary>A CSV file as a spreadsheet or a person wrote it, cut into a header and rows.</summary>
internal sealed record CsvSheet(char Separator, CsvRow Header, IReadOnlyList<CsvRow> Rows)
{
    private const int RowsSearched = 30;

    /// <summary>Whether the last row is labelled as a total, and holds the sum of some column.</summary>
    public bool EndsInTotal => Rows.Count > 2 && Rows[^1].Cells.Any(cell => Spelling.Normalize(cell) is "total" or "sum")
        && Rows[^1].Cells.Index().Any(cell => CsvNumber.Read(cell.Item) is { Value: not 0 and var total }
            && Math.Abs(Rows.Sum(row => CsvNumber.Read(row[cell.Index])?.Value ?? 0) / total - 2) < 1e-6);

    /// <summary>Takes the separator and the header row that give the most names known to the study. Null for an empty file.</summary>
    public static CsvSheet? Read(string text, Func<string, bool> isKnown)
    {
        string opening = new string([.. text.TakeWhile(c => c is not ('\r' or '\n')).Take(100)]).TrimStart('"');
        bool declares = opening.StartsWith("sep=", StringComparison.OrdinalIgnoreCase)
            && opening is [_, _, _, _, ',' or ';' or '\t' or '|', ..];
        IEnumerable<CsvRow> RowsBy(char separator) => Split(text, separator).Skip(declares ? 1 : 0);

        // The first of equals wins, so a single column is not cut at its decimal commas.
        var (separator, header) = (declares ? opening[4..5] : ";\t,")
            .SelectMany(separator => RowsBy(separator).Take(RowsSearched).Select(row => (Separator: separator, Row: row)))
            .OrderByDescending(candidate => candidate.Row.Cells.Count(cell => isKnown(Spelling.Normalize(cell))))
            .ThenByDescending(candidate => candidate.Row.Cells.Count(cell => cell.Any(char.IsLetter) && CsvNumber.Read(cell) is null))
            .FirstOrDefault();
        return header is null ? null : new CsvSheet(separator, header, [.. RowsBy(separator).Where(row => row.Line > header.Line)]);
    }

    private static IEnumerable<CsvRow> Split(string text, char separator)
    {
        using var reader = new Sep(separator)
            .Reader(options => options with { HasHeader = false, DisableColCountCheck = true })
            .FromText(text);

        // Sep's own line number is one too high for the first row of a file read without a header.
        for (int line = 1; reader.MoveNext(); line += 1 + reader.Current.Span.Count('\n'))
        {
            if (Copy(reader.Current, line) is { Cells.Length: > 0 } row)
            {
                yield return row;
            }
        }
    }

    private static CsvRow Copy(SepReader.Row row, int line)
    {
        string[] cells = new string[row.ColCount];
        int stray = -1;
        for (int column = 0; column < cells.Length; column++)
        {
            // A quotation mark that opens no cell would swallow the cells and rows after it.
            string cell = row[column].Span.Trim().ToString();
            bool quoted = cell is ['"', .., '"'];
            bool isStray = !quoted && cell.Contains('"') && (cell.AsSpan().ContainsAny(",;\t\r\n") || cell[0] == '"');
            stray = stray < 0 && isStray ? column : stray;
            cells[column] = quoted ? cell[1..^1].Replace("\"\"", "\"", StringComparison.Ordinal).Trim() : cell;
        }

        return new CsvRow(line, cells[..(Array.FindLastIndex(cells, cell => cell.Length > 0) + 1)], stray);
    }
}

using Sweep.Modeling;
using Sweep.Modeling.Documents;

namespace Sweep.Studies.Designs.Cases;

/// <summary>A CSV file as a spreadsheet or a person wrote it: a header, and the rows below it.</summary>
internal sealed class CsvSheet(CsvGrid grid, int headerRow)
{
    private const int RowsSearched = 30, CharactersSearched = 1 << 20;

    public CsvGrid Grid => grid;

    public string[] Header { get; } = grid.CellsOf(headerRow);

    public int HeaderLine => grid.LineOf(headerRow);

    public int RowCount => grid.RowCount - FirstRow;

    /// <summary>The grid's row of the first case.</summary>
    public int FirstRow => headerRow + 1;

    /// <summary>Takes the separator and the header row that give the most names known to the study. Null for an empty file.</summary>
    public static CsvSheet? Read(string text, Func<string, bool> isKnown, bool byFirstRules)
    {
        string start = text[..Math.Min(text.Length, CharactersSearched)], opening = start.TrimStart('"');
        bool declares = opening.StartsWith("sep=", StringComparison.OrdinalIgnoreCase)
            && opening is [_, _, _, _, ',' or ';' or '\t' or '|', ..];

        // The first of equals wins, so a single column is not cut at its decimal commas.
        var best = (declares ? opening[4..5] : ";\t,")
            .SelectMany(separator => Candidates(new CsvGrid(start, separator, RowsSearched), declares ? 1 : 0))
            .Where(candidate => byFirstRules || !candidate.IsCase)
            .OrderByDescending(candidate => candidate.Cells.Count(isKnown))
            .ThenByDescending(candidate => candidate.Cells.Count(cell => cell.Any(char.IsLetter) && CsvNumber.Read(cell) is null))
            .ThenBy(candidate => candidate.Row).ThenByDescending(candidate => candidate.Cells.Length)
            .FirstOrDefault();
        return best is null ? null : new CsvSheet(new CsvGrid(text, best.Separator), best.Row);
    }

    /// <summary>A warning if what stands above the header is too wide for a title, and so may be the header or cases.</summary>
    public IEnumerable<Mistake> Doubts(string path)
    {
        int Filled(int row) => grid.CellsOf(row).Count(cell => cell != "");
        if (Enumerable.Range(0, headerRow).Count(row => Filled(row) >= Filled(headerRow)) >= (Filled(headerRow) > 1 ? 1 : 2))
        {
            yield return new(
                new(HeaderLine, 1), $"row {HeaderLine} is taken for the header, and the rows above it are passed over",
                "If they are no title, name a column as the study does.", path);
        }
    }

    /// <summary>What keeps the rows from being a table of cases.</summary>
    public IEnumerable<Mistake> Faults(string path)
    {
        for (int row = headerRow; row < grid.RowCount; row++)
        {
            var (line, width) = (grid.LineOf(row), grid.WidthOf(row));
            if (StrayQuoteIn(row) is { } column)
            {
                yield return new(
                    new(line, column + 1), $"row {line} has a stray quotation mark", "Quote the whole cell, and double the mark.", path);
            }
            else if (grid.Written(row, 0) is "```")
            {
                yield return new(new(line, 1), "a Markdown fence was pasted with the cases", "Remove the lines of backquotes.", path);
            }
            else if (width > Header.Length)
            {
                yield return new(
                    new(line, width), $"row {line} has {width} cells, but the header has {Header.Length}",
                    "Name every column, write decimal points, and quote text that holds the separator.", path);
            }
        }

        if (RowCount == 0)
        {
            yield return NoCases(HeaderLine, path);
        }
        else if (EndsInTotal())
        {
            int line = grid.LineOf(grid.RowCount - 1);
            yield return new(new(line, 1), $"row {line} is a total, not a case", "Remove the row.", path);
        }
        else if (Header.Length > Limits.Parameters)
        {
            string cause = $"{Prose.Count(Header.Length, "column")} are past the limit of {Limits.Parameters}";
            yield return new(new(HeaderLine, 1), cause, "Use fewer.", path);
        }
    }

    public static Mistake NoCases(int line, string path) =>
        new(new(line, 1), "the file has no cases", "Write a row of names, then a row for each case.", path);

    private static IEnumerable<Candidate> Candidates(CsvGrid top, int firstRow)
    {
        int widestOfNames = 0;
        for (int row = firstRow; row < top.RowCount; row++)
        {
            string[] cells = top.CellsOf(row);
            bool hasNumber = cells.Any(cell => CsvNumber.Read(cell) is not null);
            yield return new Candidate(top.Separator, row, cells, IsCase: hasNumber && widestOfNames >= cells.Length);
            widestOfNames = Math.Max(widestOfNames, hasNumber ? 0 : cells.Length);
        }
    }

    /// <summary>The column of a cell that opens a quotation and does not end with it.</summary>
    private int? StrayQuoteIn(int row)
    {
        for (int column = 0; column < grid.WidthOf(row); column++)
        {
            if (grid.Written(row, column) is ['"'] or ['"', .., not '"'])
            {
                return column;
            }
        }

        return null;
    }

    /// <summary>Whether the last row is labelled as a total, and holds the sum of some column.</summary>
    private bool EndsInTotal()
    {
        string[] last = grid.CellsOf(grid.RowCount - 1);
        double SumOf(int column) => Enumerable.Range(FirstRow, RowCount).Sum(row => CsvNumber.Read(grid[row, column])?.Value ?? 0);
        return RowCount > 2 && last.Any(cell => Spelling.Normalize(cell) is "total" or "sum") && last.Index().Any(cell =>
            CsvNumber.Read(cell.Item) is { Value: not 0 and var total } && Math.Abs(SumOf(cell.Index) / total - 2) < 1e-6);
    }

    /// <summary>A row that may be the header. It is a case if it has a number, below a row of names that is as wide.</summary>
    private sealed record Candidate(char Separator, int Row, string[] Cells, bool IsCase);
}

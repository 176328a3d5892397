using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Spectre.Console;
using Sweep.Modeling;
using Sweep.Modeling.Tables;
using Table = Sweep.Modeling.Tables.Table;

namespace Sweep.Cli.Presentation;

/// <summary>Standard output. Users' text is always written as text, never as markup or control codes.</summary>
internal static class Terminal
{
    /// <summary>A file or a pipe has no width, and nothing in it should be folded.</summary>
    private const int Unbounded = 10_000;

    public static int Width => Console.IsOutputRedirected || Console.WindowWidth <= 0 ? Unbounded : Console.WindowWidth;

    public static void Line(string text = "") => Console.WriteLine(Prose.Printable(text));

    public static void Line(string text, Color colour) => Styled(text, new Style(colour));

    public static void Heading(string text) => Styled(text, new Style(decoration: Decoration.Bold));

    public static void Json(JsonNode json) =>
        Console.WriteLine(json.ToJsonString(
            new JsonSerializerOptions { WriteIndented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }));

    public static string Cell(Column column, int row) => column.IsNull(row) ? "" : column.Info.Type switch
    {
        ColumnType.Text => column.Texts[row]!,
        ColumnType.Boolean => column.Numbers[row] != 0 ? "true" : "false",
        ColumnType.Integer => ((long)column.Numbers[row]).ToString(System.Globalization.CultureInfo.InvariantCulture),
        _ => Prose.Number(column.Numbers[row]),
    };

    /// <summary>Rows of results, numbers to the right. Columns that do not fit in <paramref name="width"/> are named below.</summary>
    public static void Rows(Table rows, int width)
    {
        var columns = rows.Columns.Select(column =>
        {
            string[] cells = [column.Name, .. Enumerable.Range(0, rows.RowCount).Select(row => Prose.Printable(Cell(column, row)))];
            int widest = cells.Max(cell => cell.Length);
            return Array.ConvertAll(cells, cell => column.IsText ? cell.PadRight(widest) : cell.PadLeft(widest));
        }).ToList();

        int used = 0, shown = Math.Max(1, columns.TakeWhile(cells => (used += cells[0].Length + 2) <= width).Count());
        string LineAt(int index) => string.Concat(columns.Take(shown).Select(cells => "  " + cells[index])).TrimEnd();
        Heading(LineAt(0));
        for (int row = 1; row <= rows.RowCount; row++)
        {
            Line(LineAt(row));
        }

        if (shown < columns.Count)
        {
            string[] rest = [.. rows.Columns.Skip(shown).Select(column => column.Name)];
            Line($"  ({Prose.Count(rest.Length, "more column")}{(rest.Length <= 4 ? ": " + string.Join(", ", rest) : "")})", Color.Grey);
        }
    }

    /// <summary>A table of text whose long cells fold to the terminal's width.</summary>
    public static void Grid(IReadOnlyList<string> headings, IEnumerable<IReadOnlyList<string>> rows)
    {
        var grid = new Grid();
        foreach (var (index, _) in headings.Index())
        {
            grid.AddColumn(new GridColumn { NoWrap = index == 0, Padding = new Padding(2, 0, 0, 0) });
        }

        grid.AddRow([.. headings.Select(heading => new Text(heading, new Style(decoration: Decoration.Bold)))]);
        foreach (var row in rows)
        {
            grid.AddRow([.. row.Select(cell => new Text(Prose.Printable(cell)))]);
        }

        var text = new StringWriter();
        var console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(text),
            Ansi = Console.IsOutputRedirected ? AnsiSupport.No : AnsiSupport.Detect,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        console.Profile.Width = Width == Unbounded ? 160 : Width;
        console.Write(grid);
        foreach (string line in text.ToString().TrimEnd().Split('\n'))
        {
            Console.WriteLine(line.TrimEnd());
        }
    }

    private static void Styled(string text, Style style)
    {
        if (Console.IsOutputRedirected)
        {
            Line(text);
            return;
        }

        AnsiConsole.Write(new Text(Prose.Printable(text), style));
        Console.WriteLine();
    }
}

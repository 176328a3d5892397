using System.Buffers;
using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using Sweep.Modeling.Tables;

namespace Sweep.Analysis.Rows;

/// <summary>Writes rows for other programs, one row a line. A double is the shortest text that reads back as the same bits.</summary>
internal static class RowExport
{
    /// <summary>Some spreadsheets split at semicolons and tabs too.</summary>
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",\"\r\n;\t");

    public static async Task WriteCsvAsync(TextWriter output, IReadOnlyList<ColumnInfo> columns, IAsyncEnumerable<Table> tables)
    {
        await output.WriteAsync(string.Join(',', columns.Select(column => CsvText(column.Name))) + "\n");
        string[] prefixes = [.. columns.Select((_, index) => index == 0 ? "" : ",")];

        // Readers skip an empty line, which is what a lone null would be.
        string absent = columns.Count == 1 ? "\"\"" : "";
        await WriteRowsAsync(tables, (table, row) =>
        {
            WriteCells(output, table, row, prefixes, absent, CsvText);
            output.Write('\n');
        });
    }

    public static async Task WriteJsonAsync(TextWriter output, IReadOnlyList<ColumnInfo> columns, IAsyncEnumerable<Table> tables)
    {
        string[] prefixes = [.. columns.Select((column, index) => $"{(index == 0 ? "{" : ",")}{JsonText(column.Name)}:")];
        string separator = "\n";
        await output.WriteAsync('[');
        await WriteRowsAsync(tables, (table, row) =>
        {
            output.Write(separator);
            WriteCells(output, table, row, prefixes, "null", JsonText);
            output.Write('}');
            separator = ",\n";
        });
        await output.WriteAsync("\n]\n");
    }

    private static async Task WriteRowsAsync(IAsyncEnumerable<Table> tables, Action<Table, int> write)
    {
        await foreach (var table in tables)
        {
            for (int row = 0; row < table.RowCount; row++)
            {
                write(table, row);
            }
        }
    }

    private static void WriteCells(TextWriter output, Table table, int row, string[] prefixes, string absent, Func<string, string> quote)
    {
        for (int index = 0; index < prefixes.Length; index++)
        {
            var column = table.Columns[index];
            output.Write(prefixes[index]);
            output.Write(column.IsNull(row) || (!column.IsText && double.IsInfinity(column.Numbers[row])) ? absent : column.Info.Type switch
            {
                ColumnType.Text => quote(column.Texts[row]!),
                ColumnType.Boolean => column.Numbers[row] != 0 ? "true" : "false",
                ColumnType.Integer => ((long)column.Numbers[row]).ToString(CultureInfo.InvariantCulture),
                _ => Real(column.Numbers[row]),
            });
        }
    }

    /// <summary>With a point even if whole: readers guess a column's type from its first rows.</summary>
    private static string Real(double value) =>
        value.ToString("R", CultureInfo.InvariantCulture) is var text && text.AsSpan().ContainsAny('.', 'E') ? text : text + ".0";

    private static string JsonText(string text) => $"\"{JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";

    /// <summary>Quotes do not keep a spreadsheet from running a formula; a leading apostrophe does.</summary>
    private static string CsvText(string text)
    {
        bool looksLikeFormula = text.AsSpan().TrimStart(' ') is ['\t' or '\r', ..]
            || text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..];
        string safe = looksLikeFormula ? "'" + text : text;
        return safe == "" || safe.AsSpan().ContainsAny(NeedQuotes) ? $"\"{safe.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : safe;
    }
}

using System.Globalization;
using DuckDB.NET.Data;

namespace Sweep.Testing;

/// <summary>Reads Parquet with DuckDB, which shares no code with Sweep's writer.</summary>
public static class DuckDb
{
    /// <summary>A path, or a pattern of paths, as SQL text: <c>select * from {Quote(path)}</c>.</summary>
    public static string Quote(string text) => $"'{text.Replace("'", "''", StringComparison.Ordinal)}'";

    /// <summary>The rows of a query, with null for SQL's null.</summary>
    public static List<object?[]> Rows(string query)
    {
        using var connection = new DuckDBConnection("Data Source=:memory:;autoinstall_known_extensions=false");
        connection.Open();
        using var command = connection.CreateCommand();
        command.CommandText = query;
        using var reader = command.ExecuteReader();
        var rows = new List<object?[]>();
        while (reader.Read())
        {
            rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(index => reader.IsDBNull(index) ? null : reader[index])]);
        }

        return rows;
    }

    /// <summary>The first column of a query.</summary>
    public static T[] Column<T>(string query) => [.. Rows(query).Select(row => (T)row[0]!)];

    /// <summary>The number of rows in <c>select * from {source}</c>.</summary>
    public static long Count(string source) => Column<long>($"select count(*) from {source}")[0];

    /// <summary>Each column of a file as "name TYPE".</summary>
    public static string[] Schema(string file) => [.. Rows($"describe from {Quote(file)}").Select(row => $"{row[0]} {row[1]}")];

    /// <summary>The key-value metadata of a file.</summary>
    public static Dictionary<string, string> Footer(string file) =>
        Rows($"select decode(key), decode(value) from parquet_kv_metadata({Quote(file)})")
            .ToDictionary(row => (string)row[0]!, row => (string)row[1]!);

    /// <summary>Requires that a query has no rows, and shows the first few if it has.</summary>
    public static void ExpectNone(string query, string fault)
    {
        if (Rows($"from ({query}) limit 5") is [_, ..] rows)
        {
            var lines = rows.Select(row => string.Join(" | ", row.Select(Show)));
            throw new CheckFailedException($"{fault}:\n{string.Join('\n', lines)}\nfound by: {query}");
        }
    }

    private static string? Show(object? cell) => cell is null ? "null" : Convert.ToString(cell, CultureInfo.InvariantCulture);
}

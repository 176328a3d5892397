using Sweep.Modeling.Tables;

namespace Sweep.Messaging;

/// <summary>
/// Tables as bytes, column by column: numbers by <see cref="NumberCodec"/>, text as runs of equal values. JSON would refuse NaN and
/// take longer than a cheap job does.
/// </summary>
internal static class TableCodec
{
    /// <summary>No honest message has more, and a false count must not take the memory.</summary>
    private const int MostCells = 1 << 25;

    public static byte[] Encode(ResultSet results)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        Write(writer, results.Rows);
        foreach (var (name, table) in results.Series)
        {
            writer.Write(name);
            Write(writer, table);
        }

        return bytes.ToArray();
    }

    /// <summary>Reads tables that must have just these columns.</summary>
    /// <exception cref="InvalidDataException">The bytes are anything else.</exception>
    public static ResultSet Decode(
        byte[] bytes, IReadOnlyList<ColumnInfo> schema, IReadOnlyDictionary<string, IReadOnlyList<ColumnInfo>>? seriesSchemas = null)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        try
        {
            var rows = Read(reader, schema);
            var series = new Dictionary<string, Table>();
            while (reader.BaseStream.Position < bytes.Length)
            {
                string name = reader.ReadString();
                var columns = seriesSchemas?.GetValueOrDefault(name) ?? throw new InvalidDataException("An unknown series.");
                series.Add(name, Read(reader, columns));
            }

            return new ResultSet(rows, series);
        }
        catch (Exception error) when (error is IOException or FormatException or ArgumentException)
        {
            throw new InvalidDataException("The table in the message is malformed.", error);
        }
    }

    private static void Write(BinaryWriter writer, Table table)
    {
        writer.Write(table.RowCount);
        foreach (var column in table.Columns)
        {
            writer.Write(column.Name);
            NumberCodec.Write(writer, column.Numbers);
            for (int start = 0, end = 0; start < column.Texts.Length; start = end)
            {
                string? text = column.Texts[start];
                while (end < column.Texts.Length && column.Texts[end] == text)
                {
                    end++;
                }

                // The run's length, negative for a run of nulls.
                writer.Write(text is null ? start - end : end - start);
                writer.Write(text is null ? "" : WellFormed(text));
            }
        }
    }

    /// <summary>Text cut between the halves of a surrogate pair has no UTF-8, and the writer would throw.</summary>
    private static string WellFormed(string text) =>
        text.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF') ? string.Concat(text.EnumerateRunes()) : text;

    private static Table Read(BinaryReader reader, IReadOnlyList<ColumnInfo> schema)
    {
        int rows = reader.ReadInt32();
        Require(rows >= 0 && (long)rows * schema.Count <= MostCells);
        var columns = new List<Column>();
        foreach (var info in schema)
        {
            Require(reader.ReadString() == info.Name);
            var column = Column.OfNulls(info, rows);
            NumberCodec.Read(reader, column.Numbers);
            for (int start = 0; start < column.Texts.Length;)
            {
                (int run, string text) = (reader.ReadInt32(), reader.ReadString());
                Require(run is not 0 and > int.MinValue);
                Array.Fill(column.Texts, run > 0 ? text : null, start, Math.Abs(run));
                start += Math.Abs(run);
            }

            columns.Add(column);
        }

        return new Table(columns, rows);
    }

    private static void Require(bool condition)
    {
        if (!condition)
        {
            throw new InvalidDataException("The table in the message does not have the study's columns.");
        }
    }
}

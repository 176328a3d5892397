using System.Buffers;
using System.IO.Compression;
using Parquet;
using Parquet.Schema;
using Sweep.Modeling.Tables;

namespace Sweep.Results.Files;

/// <summary>Writes tables as Parquet, one row group for each.</summary>
internal static class TableWriter
{
    /// <param name="stream">Where to write.</param>
    /// <param name="schema">The file's columns.</param>
    /// <param name="footer">The file's metadata.</param>
    /// <param name="tables">The rows.</param>
    /// <param name="keysOf">
    /// Computes <c>job_key</c>, which the tables then need not hold: a string for each row would cost more than the rest.
    /// </param>
    public static async Task WriteAsync(
        Stream stream, IReadOnlyList<ColumnInfo> schema, Footer footer, IAsyncEnumerable<Table> tables, Func<Table, UInt128[]>? keysOf)
    {
        DataField[] fields = [.. schema.Select(FieldFor)];
        var options = new ParquetOptions { CompressionMethod = CompressionMethod.Snappy, CompressionLevel = CompressionLevel.Fastest };
        foreach (var column in schema.Where(column => column.Type == ColumnType.Text && column != ResultColumns.JobKey))
        {
            options.ColumnEncodingHints[column.Name] = EncodingHint.Dictionary;
        }

        await using var writer = await ParquetWriter.CreateAsync(new ParquetSchema(fields), stream, options);
        writer.CustomMetadata = footer.ToMetadata();
        await foreach (var table in tables.Where(table => table.RowCount > 0))
        {
            using var group = writer.CreateRowGroup();
            foreach (var field in fields)
            {
                if (keysOf is not null && field.Name == ResultColumns.JobKey.Name)
                {
                    await WriteKeysAsync(group, field, keysOf(table));
                    continue;
                }

                var column = table[field.Name];
                await (column.Info.Type switch
                {
                    ColumnType.Text => WriteAsync(group, field, column.Texts, text => text is not null, text => text.AsMemory()),
                    ColumnType.Integer => WriteAsync(group, field, column.Numbers, double.IsFinite, number => (long)number),
                    ColumnType.Boolean => WriteAsync(group, field, column.Numbers, double.IsFinite, number => number != 0),
                    _ => WriteAsync(group, field, column.Numbers, double.IsFinite, number => number),
                });
            }
        }
    }

    private static async Task WriteKeysAsync(ParquetRowGroupWriter group, DataField field, UInt128[] keys)
    {
        char[] digits = ArrayPool<char>.Shared.Rent(keys.Length * KeyText.Length);
        int written = 0;
        await WriteAsync<UInt128, ReadOnlyMemory<char>>(group, field, keys, _ => true, key =>
        {
            var text = digits.AsMemory(written++ * KeyText.Length, KeyText.Length);
            KeyText.Format(key, text.Span);
            return text;
        });
        ArrayPool<char>.Shared.Return(digits);
    }

    private static DataField FieldFor(ColumnInfo column) => new(
        column.Name,
        column.Type switch
        {
            ColumnType.Text => typeof(string),
            ColumnType.Integer => typeof(long),
            ColumnType.Boolean => typeof(bool),
            _ => typeof(double),
        },
        isNullable: true);

    /// <summary>Parquet holds the values that are present, and beside them a "definition level" for each row: 1 present, 0 null.</summary>
    private static async Task WriteAsync<TCell, TStored>(
        ParquetRowGroupWriter group, DataField field, TCell[] cells, Func<TCell, bool> isPresent, Func<TCell, TStored> convert)
        where TStored : struct
    {
        var values = ArrayPool<TStored>.Shared.Rent(cells.Length);
        int[] levels = ArrayPool<int>.Shared.Rent(cells.Length);
        int present = 0;
        for (int row = 0; row < cells.Length; row++)
        {
            levels[row] = isPresent(cells[row]) ? 1 : 0;
            if (levels[row] == 1)
            {
                values[present++] = convert(cells[row]);
            }
        }

        await group.WriteAllPartsAsync<TStored>(field, values.AsMemory(0, present), levels.AsMemory(0, cells.Length), null, default);
        ArrayPool<TStored>.Shared.Return(values, clearArray: typeof(TStored) == typeof(ReadOnlyMemory<char>));
        ArrayPool<int>.Shared.Return(levels);
    }
}

using System.Buffers;
using System.IO.Compression;
using System.Runtime.CompilerServices;
using Parquet;
using Parquet.Schema;
using Sweep.Modeling.Tables;

namespace Sweep.Results.Files;

/// <summary>The columns of a file to be written, and its rows: a table for each row group.</summary>
internal sealed record TableSource(IReadOnlyList<ColumnInfo> Schema, IAsyncEnumerable<Table> Tables)
{
    /// <summary>Computes <c>job_key</c>, which the tables then need not hold: a string for each row is too costly.</summary>
    public Func<Table, UInt128[]>? KeysOf { get; init; }
}

/// <summary>Writes tables as Parquet, with their checksums.</summary>
internal static class TableWriter
{
    /// <summary>Returns the file's checksum.</summary>
    /// <param name="stream">Where to write.</param>
    /// <param name="source">What to write.</param>
    /// <param name="footer">What the file says of its study.</param>
    /// <param name="seriesName">The series that it holds; null for rows.</param>
    /// <param name="series">For rows, the checksums of their series.</param>
    public static async Task<string> WriteAsync(
        Stream stream, TableSource source, Footer footer, string? seriesName, IReadOnlyDictionary<string, string> series)
    {
        DataField[] fields = [.. source.Schema.Select(FieldFor)];
        var options = new ParquetOptions { CompressionMethod = CompressionMethod.Snappy, CompressionLevel = CompressionLevel.Fastest };
        foreach (var column in source.Schema.Where(column => column.Type == ColumnType.Text && column != ResultColumns.JobKey))
        {
            options.ColumnEncodingHints[column.Name] = EncodingHint.Dictionary;
        }

        using var pending = new PendingBytes(stream);
        await using (var writer = await ParquetWriter.CreateAsync(new ParquetSchema(fields), pending, options))
        {
            pending.PassOn();
            var groups = new List<string>();
            await foreach (var table in source.Tables.Where(table => table.RowCount > 0))
            {
                await WriteGroupAsync(writer, fields, table, source.KeysOf);
                groups.Add(Checksum.Of(pending.Bytes));
                pending.PassOn();
            }

            var metadata = footer.ToMetadata();
            new FileChecks(Checksum.Blank, groups, seriesName, series).AddTo(metadata);
            writer.CustomMetadata = metadata;
        }

        string checksum = Checksum.Seal(pending.Bytes, FileChecks.Label);
        pending.PassOn();
        return checksum;
    }

    private static async Task WriteGroupAsync(ParquetWriter writer, DataField[] fields, Table table, Func<Table, UInt128[]>? keysOf)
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

        DropMisorderedBounds(MetadataOf(group));
    }

    /// <summary>
    /// Parquet.Net finds the least and greatest text by UTF-16, and readers skip row groups by comparing UTF-8. The two orders differ only
    /// from U+E000 up, so bounds without such a character are right. The others are left out.
    /// </summary>
    private static void DropMisorderedBounds(Parquet.Meta.RowGroup group)
    {
        static bool IsInDoubt(byte[]? text) => text.AsSpan().ContainsAnyInRange((byte)0xEE, byte.MaxValue);
        foreach (var column in group.Columns)
        {
            if (column.MetaData is { Type: Parquet.Meta.Type.BYTE_ARRAY, Statistics: { } bounds }
                && (IsInDoubt(bounds.MinValue) || IsInDoubt(bounds.MaxValue)))
            {
                bounds.Min = bounds.Max = bounds.MinValue = bounds.MaxValue = null;
            }
        }
    }

    /// <summary>Parquet.Net has no option for statistics, and no public way to them.</summary>
    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_owGroup")]
    private static extern ref Parquet.Meta.RowGroup MetadataOf(ParquetRowGroupWriter group);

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

    /// <summary>Holds what the library writes until its checksum is taken. The library sees positions in the whole file.</summary>
    private sealed class PendingBytes(Stream file) : MemoryStream
    {
        public Span<byte> Bytes => GetBuffer().AsSpan(0, (int)Length);

        public override long Position
        {
            get => file.Position + Length;
            set => throw new NotSupportedException();
        }

        public void PassOn()
        {
            file.Write(Bytes);
            SetLength(0);
        }
    }
}

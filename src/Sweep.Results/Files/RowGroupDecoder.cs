using System.Buffers;
using Parquet;
using Parquet.Schema;
using Sweep.Modeling.Tables;

namespace Sweep.Results.Files;

/// <summary>A parsed footer, which turns the bytes of its row groups into tables.</summary>
internal sealed class RowGroupDecoder
{
    private readonly FileWindow window;
    private readonly ParquetReader reader;
    private readonly DataField[] fields;

    private RowGroupDecoder(FileWindow window, ParquetReader reader)
    {
        (this.window, this.reader, fields) = (window, reader, reader.Schema.DataFields);
        Schema = [.. fields.Select(field => new ColumnInfo(field.Name, TypeOf(field)))];
    }

    public IReadOnlyList<ColumnInfo> Schema { get; }

    public IReadOnlyDictionary<string, string> Metadata => reader.CustomMetadata;

    public int GroupCount => reader.RowGroupCount;

    /// <param name="ending">The footer, with the eight bytes that follow it.</param>
    /// <param name="fileLength">The length of the whole file.</param>
    public static async Task<RowGroupDecoder> ParseAsync(byte[] ending, long fileLength)
    {
        var window = new FileWindow(fileLength);
        window.Show(fileLength - ending.Length, ending);
        var reader = await ParquetReader.CreateAsync(window);
        window.Show(0, default);
        return new RowGroupDecoder(window, reader);
    }

    public RowGroup Describe(TableFile file, int index)
    {
        var group = reader.RowGroups[index];
        var jobs = group.GetStatistics(fields.Single(field => field.Name == ResultColumns.Job.Name));
        var chunks = group.RowGroup.Columns.ConvertAll(column => column.MetaData!);
        long start = chunks.Min(chunk => Math.Min(chunk.DataPageOffset, chunk.DictionaryPageOffset ?? long.MaxValue));
        int length = checked((int)chunks.Sum(chunk => chunk.TotalCompressedSize));
        return new RowGroup(
            file, index, group.RowCount, jobs?.MinValue as long? ?? 0, jobs?.MaxValue as long? ?? file.Footer.Jobs - 1, start, length);
    }

    /// <param name="group">The row group.</param>
    /// <param name="bytes">All its bytes.</param>
    /// <param name="columns">The columns wanted beside <c>job</c>; null for all.</param>
    public async Task<Table> DecodeAsync(RowGroup group, ReadOnlyMemory<byte> bytes, IReadOnlyCollection<string>? columns)
    {
        window.Show(group.Offset, bytes);
        var (source, read) = (reader.RowGroups[group.Index], new List<Column>());
        foreach (var (field, info) in fields.Zip(Schema))
        {
            if (columns is null || columns.Contains(info.Name) || info == ResultColumns.Job)
            {
                read.Add(info.Type switch
                {
                    ColumnType.Text =>
                        new Column(info, await ReadAsync<ReadOnlyMemory<char>, string?>(source, field, null, SharingRepeats())),
                    ColumnType.Integer => new Column(info, await ReadAsync<long, double>(source, field, double.NaN, value => value)),
                    ColumnType.Boolean =>
                        new Column(info, await ReadAsync<bool, double>(source, field, double.NaN, value => value ? 1 : 0)),
                    _ => new Column(info, await ReadAsync<double, double>(source, field, double.NaN, value => value)),
                });
            }
        }

        window.Show(0, default);
        return new Table(read, (int)group.Rows);
    }

    /// <summary>A run of equal words, as in <c>status</c>, becomes one string.</summary>
    private static Func<ReadOnlyMemory<char>, string?> SharingRepeats()
    {
        string last = "";
        return text => text.Span.SequenceEqual(last) ? last : last = text.ToString();
    }

    private static async Task<TCell[]> ReadAsync<TStored, TCell>(
        ParquetRowGroupReader group, DataField field, TCell absent, Func<TStored, TCell> convert)
        where TStored : struct
    {
        int rows = (int)group.RowCount;
        var values = ArrayPool<TStored>.Shared.Rent(rows);
        int[] levels = ArrayPool<int>.Shared.Rent(rows);
        await group.ReadRawAsync(field, values.AsMemory(0, rows), levels.AsMemory(0, rows), null, default);
        var cells = new TCell[rows];
        for (int row = 0, next = 0; row < rows; row++)
        {
            cells[row] = levels[row] == 0 ? absent : convert(values[next++]);
        }

        ArrayPool<TStored>.Shared.Return(values, clearArray: typeof(TCell) == typeof(string));
        ArrayPool<int>.Shared.Return(levels);
        return cells;
    }

    private static ColumnType TypeOf(DataField field) =>
        field.ClrType == typeof(double) ? ColumnType.Real
        : field.ClrType == typeof(long) ? ColumnType.Integer
        : field.ClrType == typeof(bool) ? ColumnType.Boolean
        : ColumnType.Text;
}

using System.Buffers;
using Parquet;
using Parquet.Schema;
using Sweep.Modeling.Tables;

namespace Sweep.Results.Files;

/// <summary>One row group of a file, and the range of jobs in it. No job's rows are spread over two groups of one file.</summary>
internal sealed record RowGroup(TableFile File, int Index, long Rows, long FirstJob, long LastJob)
{
    /// <param name="columns">The columns wanted; null for all.</param>
    public Task<Table> ReadAsync(IReadOnlyCollection<string>? columns = null) => File.ReadAsync(Index, columns);
}

/// <summary>A Parquet file that Sweep wrote. It holds no handle, so a folder may have any number of them.</summary>
internal sealed class TableFile
{
    private TableFile(string path, Footer footer, IReadOnlyList<ColumnInfo> schema) => (Path, Footer, Schema) = (path, footer, schema);

    public string Path { get; }

    public Footer Footer { get; }

    public IReadOnlyList<ColumnInfo> Schema { get; }

    public List<RowGroup> Groups { get; } = [];

    /// <summary>Reads the footer alone.</summary>
    /// <param name="path">The file.</param>
    /// <param name="sibling">A file whose footer and schema are shared if equal, so that thousands of parts hold one copy.</param>
    /// <exception cref="DamagedFileException">The file is cut short, or not Sweep's.</exception>
    public static Task<TableFile> OpenAsync(string path, TableFile? sibling = null) => WithReaderAsync(path, reader =>
    {
        var footer = Footer.From(reader.CustomMetadata, path) ?? throw new DamagedFileException(path);
        ColumnInfo[] schema = [.. reader.Schema.DataFields.Select(field => new ColumnInfo(field.Name, TypeOf(field)))];
        var file = sibling is not null && sibling.Footer == footer && sibling.Schema.SequenceEqual(schema)
            ? new TableFile(path, sibling.Footer, sibling.Schema)
            : new TableFile(path, footer, schema);
        var job = reader.Schema.DataFields.Single(field => field.Name == ResultColumns.Job.Name);
        foreach (int index in Enumerable.Range(0, reader.RowGroupCount))
        {
            using var group = reader.OpenRowGroupReader(index);
            var range = group.GetStatistics(job);
            file.Groups.Add(
                new RowGroup(file, index, group.RowCount, range?.MinValue as long? ?? 0, range?.MaxValue as long? ?? long.MaxValue));
        }

        return Task.FromResult(file);
    });

    /// <param name="columns">The columns wanted; null for all.</param>
    public async IAsyncEnumerable<Table> ReadAsync(IReadOnlyCollection<string>? columns = null)
    {
        foreach (var group in Groups)
        {
            yield return await group.ReadAsync(columns);
        }
    }

    public Task<Table> ReadAsync(int index, IReadOnlyCollection<string>? columns) => WithReaderAsync(Path, async reader =>
    {
        using var group = reader.OpenRowGroupReader(index);
        int rows = (int)group.RowCount;
        var read = new List<Column>();
        foreach (var (field, info) in reader.Schema.DataFields.Zip(Schema))
        {
            if (columns is null || columns.Contains(info.Name) || info == ResultColumns.Job)
            {
                read.Add(info.Type switch
                {
                    ColumnType.Text =>
                        new Column(info, await ReadAsync<ReadOnlyMemory<char>, string?>(group, field, null, SharingRepeats())),
                    ColumnType.Integer => new Column(info, await ReadAsync<long, double>(group, field, double.NaN, value => value)),
                    ColumnType.Boolean => new Column(info, await ReadAsync<bool, double>(group, field, double.NaN, value => value ? 1 : 0)),
                    _ => new Column(info, await ReadAsync<double, double>(group, field, double.NaN, value => value)),
                });
            }
        }

        return new Table(read, rows);
    });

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

    private static async Task<T> WithReaderAsync<T>(string path, Func<ParquetReader, Task<T>> read)
    {
        // Failing to open is trouble with the disk. Whatever the parser throws after that is damage to the file.
        await using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 1 << 16);
        try
        {
            await using var reader = await ParquetReader.CreateAsync(stream);
            return await read(reader);
        }
        catch (Exception error) when (error is not (StoreException or OutOfMemoryException))
        {
            throw new DamagedFileException(path, error);
        }
    }
}

using System.Buffers;

namespace Sweep.Modeling.Tables;

/// <summary>Columns of equal length: the shape in which points and results are computed, sent and stored.</summary>
internal sealed class Table(IReadOnlyList<Column> columns, int rowCount)
{
    public IReadOnlyList<Column> Columns { get; } = columns;

    public int RowCount { get; } = rowCount;

    public IReadOnlyList<ColumnInfo> Schema => [.. Columns.Select(column => column.Info)];

    /// <summary>The number of values held, a measure of memory.</summary>
    public long Cells => (long)RowCount * Columns.Count;

    /// <summary>The <c>job</c> column.</summary>
    public double[] Jobs => this[ResultColumns.Job.Name].Numbers;

    public Column this[string name] => Find(name) ?? throw new KeyNotFoundException($"There is no column `{name}`.");

    public static Table OfNulls(IEnumerable<ColumnInfo> schema, int rowCount) =>
        new([.. schema.Select(info => Column.OfNulls(info, rowCount))], rowCount);

    /// <summary>Stacks one or more tables of the same schema.</summary>
    public static Table Concat(IReadOnlyList<Table> tables)
    {
        if (tables.Count == 1)
        {
            return tables[0];
        }

        var whole = OfNulls(tables[0].Schema, tables.Sum(table => table.RowCount));
        int firstRow = 0;
        foreach (var table in tables)
        {
            foreach (var (column, target) in table.Columns.Zip(whole.Columns))
            {
                column.CopyTo(target, firstRow);
            }

            firstRow += table.RowCount;
        }

        return whole;
    }

    public Column? Find(string name) => Columns.FirstOrDefault(column => column.Name == name);

    public Table Take(int[] rows) => new([.. Columns.Select(column => column.Take(rows))], rows.Length);

    /// <summary>The rows from <paramref name="start"/> up to <paramref name="end"/>.</summary>
    public Table Slice(int start, int end) =>
        end - start == RowCount ? this : new([.. Columns.Select(column => column.Slice(start, end))], end - start);

    /// <summary>In a table in design order, the number of rows below a job.</summary>
    public int FirstRowFrom(double job) => ~Array.BinarySearch(Jobs, job - 0.5);

    /// <summary>A table in design order as pieces of one to two times so many values, each with all the rows of its jobs.</summary>
    public IEnumerable<Table> CutBetweenJobs(int cells)
    {
        int rows = Math.Max(1, cells / Columns.Count);
        for (int start = 0, end; start < RowCount; start = end)
        {
            end = RowCount - start < 2 * rows ? RowCount : FirstRowFrom(Jobs[start + rows - 1] + 1);
            yield return Slice(start, end);
        }
    }

    /// <summary>The rows that pass a test, which is put to each row once and in order.</summary>
    public Table Where(Func<int, bool> keep)
    {
        int[] rows = ArrayPool<int>.Shared.Rent(RowCount);
        int kept = 0;
        for (int row = 0; row < RowCount; row++)
        {
            rows[kept] = row;
            kept += keep(row) ? 1 : 0;
        }

        var result = kept == RowCount ? this : Take(rows[..kept]);
        ArrayPool<int>.Shared.Return(rows);
        return result;
    }

    /// <summary>The rows of the jobs that pass a test.</summary>
    public Table WhereJob(Func<long, bool> keep)
    {
        double[] jobs = Jobs;
        return Where(row => keep((long)jobs[row]));
    }

    /// <summary>The rows in design order. Rows of one job, as in a series, keep their order.</summary>
    public Table SortedByJob()
    {
        double[] jobs = Jobs;
        int inOrder = 1;
        while (inOrder < RowCount && jobs[inOrder - 1] <= jobs[inOrder])
        {
            inOrder++;
        }

        if (inOrder >= RowCount)
        {
            return this;
        }

        long[] order = new long[RowCount];
        for (int row = 0; row < RowCount; row++)
        {
            order[row] = ((long)jobs[row] << 32) | (uint)row;
        }

        Array.Sort(order);
        return Take(Array.ConvertAll(order, key => (int)key));
    }

    /// <summary>The same rows under another schema: columns are shared by name, and those that this table lacks are null.</summary>
    public Table Conform(IEnumerable<ColumnInfo> schema) => new([.. schema.Select(Conformed)], RowCount);

    /// <summary>These columns followed by those of <paramref name="more"/>; where both have a name, ours is found first.</summary>
    public Table Beside(IEnumerable<Column> more) => new([.. Columns, .. more], RowCount);

    private Column Conformed(ColumnInfo info) =>
        Find(info.Name) is not { } column || column.IsText != (info.Type == ColumnType.Text) ? Column.OfNulls(info, RowCount)
        : column.IsText ? new Column(info, column.Texts)
        : new Column(info, column.Numbers);
}

namespace Sweep.Modeling.Tables;

/// <summary>The results of some jobs: a row for each, and their series in long form, by name.</summary>
internal sealed record ResultSet(Table Rows, IReadOnlyDictionary<string, Table> Series)
{
    public ResultSet(Table rows)
        : this(rows, new Dictionary<string, Table>())
    {
    }

    /// <summary>The number of values held, a measure of memory.</summary>
    public long Cells => Series.Values.Append(Rows).Sum(table => table.Cells);

    public static ResultSet Concat(IReadOnlyList<ResultSet> sets) => new(
        Table.Concat([.. sets.Select(set => set.Rows)]),
        sets.SelectMany(set => set.Series).GroupBy(series => series.Key, series => series.Value)
            .ToDictionary(group => group.Key, group => Table.Concat([.. group])));

    /// <summary>The jobs that pass a test, which is put to each row once and in order, with their series.</summary>
    public ResultSet WhereJob(Func<long, bool> keep)
    {
        var rows = Rows.WhereJob(keep);
        if (rows == Rows || Series.Count == 0)
        {
            return this with { Rows = rows };
        }

        var kept = rows.Jobs.Select(job => (long)job).ToHashSet();
        return new ResultSet(rows, Series.ToDictionary(series => series.Key, series => series.Value.WhereJob(kept.Contains)));
    }
}

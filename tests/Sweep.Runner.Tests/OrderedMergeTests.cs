using CsCheck;
using Sweep.Aggregator;
using Sweep.Modeling.Tables;
using Sweep.Results.Files;

namespace Sweep.Runner.Tests;

public sealed class OrderedMergeTests
{
    private static readonly ColumnInfo Value = new("value", ColumnType.Real);

    [Fact]
    public Task BlocksThatAllOverlap_MergeInOrderWithinAnyBoundOnMemory() =>
        Gen.Select(Gen.Int[0, 300].ArrayUnique[1, 60].Array[1, 12], Gen.Int[8, 400]).Seeded("0000000000e9").SampleAsync(
            async (blocks, mostCells) =>
            {
                var tables = await OrderedMerge.ReadAsync(blocks.Select(jobs => new Block(RowsOf(jobs.Order(), 3))), null, mostCells)
                    .ToListAsync();

                Assert.Equal(RowsOf(blocks.SelectMany(jobs => jobs).Distinct().Order(), 3)[Value.Name].Numbers, ValuesOf(tables));
            },
            iter: 300);

    [Fact]
    public async Task SeriesLargerThanOneSortedRun_IsSortedWithEachJobsRowsInTheirOrder()
    {
        const int Jobs = 3000, RowsEach = 500;
        using var bench = new Bench();
        int[] shuffled = [.. Enumerable.Range(0, Jobs)];
        new Random(3).Shuffle(shuffled);

        var tables = shuffled.Chunk(70).Select(jobs => RowsOf(jobs, RowsEach)).ToAsyncEnumerable();
        var sorted = await JobSorter.SortAsync(tables, bench.Folder.Root).ToListAsync();

        Assert.True(Enumerable.Range(0, Jobs * RowsEach).Select(value => (double)value).SequenceEqual(ValuesOf(sorted)));
        Assert.All(sorted, table => Assert.InRange(table.Cells, 1, 2 * OrderedMerge.CellsPerTable));
        Assert.Empty(Directory.GetFiles(bench.Folder.Root));
    }

    private static IEnumerable<double> ValuesOf(List<Table> tables) => tables.SelectMany(table => table[Value.Name].Numbers);

    /// <summary>The values count up through the jobs and their rows.</summary>
    private static Table RowsOf(IEnumerable<int> jobs, int rowsEach)
    {
        double[] values = [.. jobs.SelectMany(job => Enumerable.Range(job * rowsEach, rowsEach)).Select(value => (double)value)];
        var ofJobs = new Column(ResultColumns.Job, Array.ConvertAll(values, value => Math.Floor(value / rowsEach)));
        return new Table([ofJobs, new Column(Value, values)], values.Length);
    }

    private sealed record Block(Table Rows) : IRowBlock
    {
        public long FirstJob => (long)Rows.Jobs[0];

        public long LastJob => (long)Rows.Jobs[^1];

        public Task<Table> ReadAsync(IReadOnlyCollection<string> columns = null) => Task.FromResult(Rows);
    }
}

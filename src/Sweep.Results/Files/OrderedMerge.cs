using Sweep.Modeling.Tables;

namespace Sweep.Results.Files;

/// <summary>
/// Reads blocks of rows as one table in design order, with each job once. It holds only the blocks that overlap, and where those are too
/// many it reads them again for each range of jobs that fits.
/// </summary>
internal static class OrderedMerge
{
    /// <summary>About how many values go into one table, and so into one row group of a merged file.</summary>
    public const int CellsPerTable = 1 << 18;

    private const int MostCellsHeld = 1 << 22;

    /// <param name="files">Files of one schema.</param>
    /// <param name="columns">The columns wanted beside <c>job</c>; null for all.</param>
    public static IAsyncEnumerable<Table> ReadAsync(IReadOnlyList<TableFile> files, IReadOnlyCollection<string>? columns = null) =>
        ReadAsync(files.SelectMany(file => file.Groups), columns);

    public static async IAsyncEnumerable<Table> ReadAsync(
        IEnumerable<IRowBlock> unordered, IReadOnlyCollection<string>? columns = null, int mostCellsHeld = MostCellsHeld)
    {
        IRowBlock[] blocks = [.. unordered.OrderBy(block => block.FirstJob)];
        long end = blocks.Length == 0 ? 0 : blocks.Max(block => block.LastJob) + 1;
        for (var pass = new Pass(0, end, mostCellsHeld); pass.First < end; pass = new Pass(pass.End, end, mostCellsHeld))
        {
            IRowBlock[] ahead = Array.FindAll(blocks, block => block.LastJob >= pass.First);
            for (int index = 0; index < ahead.Length && ahead[index].FirstJob < pass.End; index++)
            {
                pass.Add(await ahead[index].ReadAsync(columns));

                // No later block has a job below its own first, so the rows below that are final.
                foreach (var table in pass.TakeBelow(index + 1 < ahead.Length ? ahead[index + 1].FirstJob : end))
                {
                    yield return table;
                }
            }
        }
    }

    /// <summary>Gathers the jobs from <see cref="First"/> up to <see cref="End"/>, which it lowers if they take too much memory.</summary>
    private sealed class Pass(long first, long end, int mostCellsHeld)
    {
        private readonly JobSet seen = new(end);
        private List<Table> held = [];
        private long cells, enough = Math.Min(CellsPerTable, mostCellsHeld);

        public long First { get; } = first;

        public long End { get; private set; } = end;

        /// <summary>A merge that was cut short leaves some jobs both in the merged file and in a part.</summary>
        public void Add(Table table)
        {
            double[] jobs = table.Jobs;
            held.Add(table.Where(row => jobs[row] >= First && jobs[row] < End && !seen.Contains((long)jobs[row])));
            cells += held[^1].Cells;
            seen.AddAll(jobs);
        }

        /// <summary>The rows below a job, once there are enough of them to be worth sorting.</summary>
        public IEnumerable<Table> TakeBelow(long frontier)
        {
            if (cells < enough && frontier < End)
            {
                return [];
            }

            var all = Table.Concat(held).SortedByJob();
            double[] jobs = all.Jobs;
            int ready = all.FirstRowFrom(frontier), room = mostCellsHeld / 2 / all.Columns.Count;
            if (all.RowCount - ready > room)
            {
                End = Math.Max((long)jobs[ready + room], (long)jobs[ready] + 1);
            }

            var later = all.Slice(ready, all.FirstRowFrom(End));
            (held, cells) = (later.RowCount > 0 ? [later] : [], later.Cells);
            enough = Math.Max(Math.Min(CellsPerTable, mostCellsHeld), 2 * cells);
            return all.Slice(0, ready).CutBetweenJobs(CellsPerTable);
        }
    }
}

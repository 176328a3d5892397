using Sweep.Modeling.Tables;

namespace Sweep.Results.Files;

/// <summary>Reads several files as one table in design order, with each job once, holding only the row groups that overlap.</summary>
internal static class OrderedMerge
{
    /// <summary>About how many values go into one table, and so into one row group of a merged file.</summary>
    private const int CellsPerTable = 1 << 18;

    /// <param name="files">Files of one schema.</param>
    /// <param name="columns">The columns wanted beside <c>job</c>; null for all.</param>
    public static async IAsyncEnumerable<Table> ReadAsync(IReadOnlyList<TableFile> files, IReadOnlyCollection<string>? columns = null)
    {
        RowGroup[] groups = [.. files.SelectMany(file => file.Groups).OrderBy(group => group.FirstJob)];
        var seen = new JobSet(files.Count == 0 ? 0 : files[0].Footer.Jobs);
        var held = new List<Table>();
        long cells = 0, enough = CellsPerTable;
        for (int index = 0; index < groups.Length; index++)
        {
            held.Add(Unseen(await groups[index].ReadAsync(columns), seen));
            cells += (long)held[^1].RowCount * held[^1].Columns.Count;
            bool last = index == groups.Length - 1;
            if (cells < enough && !last)
            {
                continue;
            }

            // No later group has a job below its own first, so the rows below that are final.
            long frontier = last ? long.MaxValue : groups[index + 1].FirstJob;
            var all = Table.Concat(held).SortedByJob();
            double[] jobs = all.Jobs;
            var later = all.Where(row => jobs[row] >= frontier);
            held = later.RowCount > 0 ? [later] : [];
            cells = (long)later.RowCount * later.Columns.Count;
            enough = Math.Max(CellsPerTable, 2 * cells);
            yield return all.Where(row => jobs[row] < frontier);
        }
    }

    /// <summary>A merge that was cut short leaves some jobs both in the merged file and in a part.</summary>
    private static Table Unseen(Table table, JobSet seen)
    {
        double[] jobs = table.Jobs;
        var unseen = table.Where(row => !seen.Contains((long)jobs[row]));
        foreach (double job in jobs)
        {
            seen.Add((long)job);
        }

        return unseen;
    }
}

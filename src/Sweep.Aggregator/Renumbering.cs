using System.Runtime.CompilerServices;
using Sweep.Modeling.Tables;
using Sweep.Results.Files;

namespace Sweep.Aggregator;

/// <summary>New job numbers for some jobs of a file. An old job may have several.</summary>
internal sealed class Renumbering
{
    /// <summary>Each move is the old number above the new, which both fit in 32 bits. So they sort by the old.</summary>
    private readonly List<long> moves = [];

    public bool IsEmpty => moves.Count == 0;

    public void Add(long oldJob, long newJob) => moves.Add((oldJob << 32) | newJob);

    /// <summary>The rows of the jobs that move, under their new numbers and in that order.</summary>
    /// <param name="file">A merged file of rows or of a series.</param>
    /// <param name="columns">The columns wanted beside <c>job</c>; null for all.</param>
    /// <param name="scratch">The folder for a temporary file.</param>
    /// <param name="cancel">Stops the reading.</param>
    public IAsyncEnumerable<Table> Apply(TableFile file, IReadOnlyCollection<string>? columns, string scratch, CancellationToken cancel)
    {
        moves.Sort();
        bool keepsOrder = moves.Zip(moves.Skip(1)).All(pair => NewJob(pair.First) < NewJob(pair.Second));
        var tables = ReadAsync(file, columns, cancel).OneAhead();
        return keepsOrder ? tables : JobSorter.SortAsync(tables, scratch);
    }

    private static long OldJob(long move) => move >> 32;

    private static long NewJob(long move) => (uint)move;

    private int FirstMoveFrom(long oldJob) => moves.BinarySearch(oldJob << 32) is var index && index < 0 ? ~index : index;

    private async IAsyncEnumerable<Table> ReadAsync(
        TableFile file, IReadOnlyCollection<string>? columns, [EnumeratorCancellation] CancellationToken cancel)
    {
        foreach (var group in file.Groups)
        {
            cancel.ThrowIfCancellationRequested();
            (int first, int end) = (FirstMoveFrom(group.FirstJob), FirstMoveFrom(group.LastJob + 1));
            var table = first < end ? await group.ReadAsync(columns) : null;
            var (rows, newJobs) = (new List<int>(), new List<double>());
            for (int index = first; table is not null && index < end; index++)
            {
                double[] jobs = table.Jobs;
                long oldJob = OldJob(moves[index]);
                for (int row = table.FirstRowFrom(oldJob); row < jobs.Length && jobs[row] == oldJob; row++)
                {
                    rows.Add(row);
                    newJobs.Add(NewJob(moves[index]));
                }

                if (index == end - 1 || rows.Count * table.Columns.Count >= OrderedMerge.CellsPerTable)
                {
                    var moved = table.Take([.. rows]);
                    newJobs.CopyTo(moved.Jobs);
                    rows.Clear();
                    newJobs.Clear();
                    yield return moved;
                }
            }
        }
    }
}

using Sweep.Modeling.Models;
using Sweep.Modeling.Tables;
using Sweep.Results;
using Sweep.Results.Files;
using Sweep.Studies;

namespace Sweep.Aggregator;

/// <summary>Brings back the retired rows whose key the study has, under their new job numbers and with today's <c>outputs</c>.</summary>
internal sealed class RowReuse(Study study, ResultStore store, StartMode mode)
{
    /// <summary>The keys of this many jobs are held at once, and the retired keys read once for each such window.</summary>
    private const int Window = 1 << 19;

    private static readonly string[] Looked = [ResultColumns.JobKey.Name, ResultColumns.Status.Name];

    /// <summary>A design may have one point twice, and then both jobs take the one row.</summary>
    private readonly Dictionary<UInt128, long> firstWanted = [];

    private readonly Dictionary<long, long> nextTwin = [];

    public async Task RunAsync(Action<string> warn, CancellationToken cancel)
    {
        var generations = await GenerationsAsync(warn);
        for (long first = 0; first < study.Design.Count && generations.Count > 0; first += Window)
        {
            ListWanted(first, Math.Min(first + Window, study.Design.Count));
            foreach (var (retired, reused) in generations)
            {
                foreach (var group in retired.Files[0].Groups.TakeWhile(_ => firstWanted.Count > 0))
                {
                    cancel.ThrowIfCancellationRequested();
                    await ReuseAsync(retired, group, reused);
                }
            }
        }

        foreach (var (retired, reused) in generations.Where(generation => generation.Reused.Count > 0))
        {
            await store.Writer.PruneAsync(retired, reused, retired.Files[0].Groups.Sum(group => group.Rows));
        }
    }

    /// <summary>The newest first: of two rows with one key, the later is the retry.</summary>
    private async Task<List<(StoredResults Retired, JobSet Reused)>> GenerationsAsync(Action<string> warn)
    {
        var generations = new List<(StoredResults, JobSet)>();
        var folders = ResultsFolder.FoldersIn(store.Folder.Retired).Reverse().Select(path => new ResultsFolder(path));
        foreach (var folder in folders.Where(folder => store.Stored.Count < study.Design.Count && File.Exists(folder.Results)))
        {
            try
            {
                await FolderWriter.ReadThroughAsync(folder, folder.Results);
                var retired = await StoredResults.OpenAsync(folder);
                generations.Add((retired, new JobSet(retired.Footer.Jobs)));
            }
            catch (DamagedFileException)
            {
                warn($"The retired results in {folder.Root} are damaged, so none of them is reused.");
            }
        }

        return generations;
    }

    private void ListWanted(long first, long end)
    {
        const int Stride = 1 << 14;
        firstWanted.Clear();
        nextTwin.Clear();
        var missing = Enumerable.Range((int)first, (int)(end - first)).Where(job => !store.Stored.Contains(job));
        foreach (double[] jobs in missing.Select(job => (double)job).Chunk(Stride))
        {
            foreach (var (job, key) in jobs.Zip(study.Keys.Of(study.Design.PointsOf(jobs))))
            {
                if (firstWanted.TryGetValue(key, out long twin))
                {
                    nextTwin[(long)job] = twin;
                }

                firstWanted[key] = (long)job;
            }
        }
    }

    private async Task ReuseAsync(StoredResults retired, RowGroup group, JobSet reused)
    {
        var looked = await group.ReadAsync(Looked);
        var (oldJobs, keys, status) = (looked.Jobs, looked[Looked[0]].Texts, looked[Looked[1]].Texts);
        var moves = new List<(int Row, double OldJob, double NewJob)>();
        for (int row = 0; row < looked.RowCount; row++)
        {
            if ((mode != StartMode.RetryFailed || status[row] == JobStatus.Ok)
                && firstWanted.Remove(KeyText.Parse(keys[row]!), out long job))
            {
                reused.Add((long)oldJobs[row]);
                do
                {
                    moves.Add((row, oldJobs[row], job));
                }
                while (nextTwin.TryGetValue(job, out job));
            }
        }

        if (moves.Count == 0)
        {
            return;
        }

        var old = (await group.ReadAsync()).Take([.. moves.Select(move => move.Row)]);
        moves.Select(move => move.NewJob).ToArray().CopyTo(old.Jobs, 0);
        var newJobs = new Lazy<ILookup<double, double>>(() => moves.ToLookup(move => move.OldJob, move => move.NewJob));
        await store.AppendAsync(Recompute(old), name => SeriesAsync(retired, name, group, newJobs.Value));
    }

    private Table Recompute(Table old)
    {
        var rows = study.Complete(old.Conform(study.Model.AnswerSchema));
        var (status, messages) = (rows[ResultColumns.Status.Name].Texts, rows[ResultColumns.Message.Name].Texts);
        var ofMethod = study.Model.MethodOutputs.Select(output => output.Name).ToHashSet();
        foreach (int row in Enumerable.Range(0, rows.RowCount).Where(row => status[row] == JobStatus.NonFinite))
        {
            // What the old `outputs` made of the row no longer counts.
            var (warnings, columns) = RowMessage.Split(messages[row]);
            status[row] = columns.Any(ofMethod.Contains) ? JobStatus.NonFinite : JobStatus.Ok;
            messages[row] = columns.Where(ofMethod.Contains).Aggregate(warnings, RowMessage.WithNonFinite);
        }

        study.Model.Derived.Apply(rows);
        return rows;
    }

    private static async IAsyncEnumerable<Table> SeriesAsync(
        StoredResults retired, string name, RowGroup rows, ILookup<double, double> newJobs)
    {
        var groups = (await retired.SeriesFilesAsync(name)).SelectMany(file => file.Groups);
        foreach (var group in groups.Where(group => group.FirstJob <= rows.LastJob && group.LastJob >= rows.FirstJob))
        {
            var table = await group.ReadAsync();
            var moves = table.Jobs.SelectMany((job, row) => newJobs[job].Select(newJob => (Row: row, NewJob: newJob))).ToList();
            var moved = table.Take([.. moves.Select(move => move.Row)]);
            moves.Select(move => move.NewJob).ToArray().CopyTo(moved.Jobs, 0);
            yield return moved.SortedByJob();
        }
    }
}

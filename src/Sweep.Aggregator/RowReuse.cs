using Sweep.Modeling.Models;
using Sweep.Modeling.Tables;
using Sweep.Results;
using Sweep.Results.Files;
using Sweep.Studies;

namespace Sweep.Aggregator;

/// <summary>
/// Brings back the retired rows whose key the study has, under their new job numbers and with today's <c>outputs</c>.
/// The repeats of a point take its rows in turn, one each.
/// </summary>
internal sealed class RowReuse(Study study, ResultStore store, StudyEdit edit, StartMode mode)
{
    /// <summary>The keys of this many jobs are held at once, and the retired keys read once for each such window.</summary>
    private const int Window = 1 << 19;

    private static readonly string[] Looked = [ResultColumns.JobKey.Name, ResultColumns.Status.Name];

    /// <summary>For each key, the first job that still lacks a row; and for such a job, the next repeat of its point.</summary>
    private readonly Dictionary<UInt128, int> firstWanted = [];

    private readonly Dictionary<int, int> nextRepeat = [];

    /// <summary>A row that the repeats left over may share. A program's never do, since it may give another answer each time.</summary>
    private readonly Dictionary<UInt128, (Renumbering Moves, long OldJob)> shared = [];

    private readonly bool mayShare = study.Model.IsDeterministic;

    public async Task RunAsync(Action<string> warn, CancellationToken cancel)
    {
        for (long first = 0; first < study.Design.Count && edit.Generations.Count > 0; first += Window)
        {
            ListWanted((int)first, (int)Math.Min(first + Window, study.Design.Count));
            Renumbering[] renumberings = [.. edit.Generations.Select(_ => new Renumbering())];
            foreach (var (generation, moves) in edit.Generations.Zip(renumberings))
            {
                await MatchAsync(generation, moves, warn, cancel);
            }

            foreach (var (key, (moves, oldJob)) in shared)
            {
                while (firstWanted.ContainsKey(key))
                {
                    moves.Add(oldJob, TakeWanted(key));
                }
            }

            foreach (var (generation, moves) in edit.Generations.Zip(renumberings).Where(pair => !pair.Second.IsEmpty))
            {
                await MoveAsync(generation, moves, cancel);
            }
        }
    }

    private void ListWanted(int first, int end)
    {
        const int Stride = 1 << 14;
        firstWanted.Clear();
        nextRepeat.Clear();
        shared.Clear();
        var missing = Enumerable.Range(first, end - first).Reverse().Where(job => !store.Stored.Contains(job));
        foreach (double[] jobs in missing.Select(job => (double)job).Chunk(Stride))
        {
            foreach (var (job, key) in jobs.Zip(study.Keys.Of(study.Design.PointsOf(jobs))))
            {
                if (firstWanted.TryGetValue(key, out int later))
                {
                    nextRepeat[(int)job] = later;
                }

                firstWanted[key] = (int)job;
            }
        }
    }

    /// <summary>The first job that lacks a row of this key. There must be one.</summary>
    private int TakeWanted(UInt128 key)
    {
        firstWanted.Remove(key, out int job);
        if (nextRepeat.TryGetValue(job, out int next))
        {
            firstWanted[key] = next;
        }

        return job;
    }

    private async Task MatchAsync(Generation generation, Renumbering moves, Action<string> warn, CancellationToken cancel)
    {
        string? lacking = study.Model.SeriesOfEveryMethod.Except(generation.Series.Keys).FirstOrDefault();
        foreach (var group in generation.Rows.Groups.TakeWhile(_ => firstWanted.Count > 0))
        {
            cancel.ThrowIfCancellationRequested();
            var looked = await group.ReadAsync(Looked);
            var (oldJobs, keys, status) = (looked.Jobs, looked[Looked[0]].Texts, looked[Looked[1]].Texts);
            for (int row = 0; row < looked.RowCount; row++)
            {
                var (key, oldJob) = (KeyText.Parse(keys[row]!), (long)oldJobs[row]);
                if (!firstWanted.ContainsKey(key))
                {
                    continue;
                }

                if (lacking is not null)
                {
                    warn($"{generation.Folder.SeriesFile(lacking)} is missing or damaged, so the jobs beside it are solved again.");
                    return;
                }

                bool isKept = mode == StartMode.Resume || (mode == StartMode.RetryFailed && status[row] == JobStatus.Ok);
                if (!generation.IsTaken(oldJob))
                {
                    int job = TakeWanted(key);
                    if (isKept)
                    {
                        generation.Reused.Add(oldJob);
                        moves.Add(oldJob, job);
                    }
                    else
                    {
                        generation.Replaced.Add(oldJob);
                    }
                }

                if (isKept && mayShare && firstWanted.ContainsKey(key))
                {
                    shared.TryAdd(key, (moves, oldJob));
                }
            }
        }
    }

    private Task MoveAsync(Generation generation, Renumbering moves, CancellationToken cancel)
    {
        IAsyncEnumerable<Table> Moved(TableFile? file, string[]? columns = null) =>
            file is null ? AsyncEnumerable.Empty<Table>() : moves.Apply(file, columns, edit.Scratch, cancel);
        var rows = Moved(generation.Rows, [.. study.Model.AnswerSchema.Select(column => column.Name)]).Select(Recompute);
        return edit.AppendAsync(rows, name => Moved(generation.Series.GetValueOrDefault(name)));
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
        store.Count(rows);
        return rows;
    }
}

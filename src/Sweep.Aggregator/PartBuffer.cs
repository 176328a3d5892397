using System.Diagnostics;
using Sweep.Messaging;
using Sweep.Modeling.Tables;
using Sweep.Results;
using Sweep.Studies;

namespace Sweep.Aggregator;

/// <summary>
/// Gathers answers into parts, drops duplicates, and says when each answer is durable. One part is written while the next fills.
/// One thread calls it.
/// </summary>
internal sealed class PartBuffer(Study study, ResultStore store)
{
    private const long CellsPerPart = 1 << 18;

    private readonly JobSet taken = new(study.Design.Count);
    private readonly Stopwatch age = Stopwatch.StartNew();
    private List<ResultSet> results = [];
    private List<TaskCompletionSource> waiting = [];
    private Task writing = Task.CompletedTask;
    private TimeSpan firstAdded;
    private long cells;

    /// <summary>
    /// How long an answer waits for others. It grows with the run, so that a night's work makes thousands of parts, not more.
    /// </summary>
    private TimeSpan Linger => TimeSpan.FromSeconds(Math.Clamp(age.Elapsed.TotalSeconds / 100, 0.5, 10));

    public bool Has(long job) => taken.Contains(job) || store.Stored.Contains(job);

    /// <summary>Takes the jobs that are new, and returns them.</summary>
    /// <param name="answered">Rows with the columns that a worker sends.</param>
    /// <param name="durable">Completed once they are on disk.</param>
    public Table Add(ResultSet answered, TaskCompletionSource durable)
    {
        var fresh = answered.WhereJob(job => !store.Stored.Contains(job) && taken.Add(job));
        if (fresh.Rows.RowCount == 0)
        {
            // The first copy is on disk or still unacknowledged, so this one can go.
            durable.SetResult();
            return fresh.Rows;
        }

        firstAdded = waiting.Count == 0 ? age.Elapsed : firstAdded;
        results.Add(fresh);
        waiting.Add(durable);
        cells += fresh.Cells + (long)fresh.Rows.RowCount * study.Model.Parameters.Count;
        return fresh.Rows;
    }

    /// <summary>
    /// Starts to write a part if one is due. It waits for the one before, which is what holds the workers back from a slow disk.
    /// </summary>
    public async Task WriteIfDueAsync()
    {
        if (writing.IsFaulted || cells >= CellsPerPart || waiting.Count >= SweepBus.AnswerPrefetch / 4
            || (waiting.Count > 0 && age.Elapsed - firstAdded >= Linger))
        {
            await StartWritingAsync();
        }
    }

    /// <summary>Completes once all that was added is durable.</summary>
    public async Task DrainAsync()
    {
        await StartWritingAsync();
        await writing;
    }

    private async Task StartWritingAsync()
    {
        await writing;
        if (waiting.Count == 0)
        {
            return;
        }

        var (part, answers) = (results, waiting);
        (results, waiting, cells) = ([], [], 0);
        writing = Task.Run(async () =>
        {
            var all = ResultSet.Concat([.. part.OrderBy(set => set.Rows.Jobs[0])]);
            await store.AppendAsync(all with { Rows = study.Complete(all.Rows) });
            answers.ForEach(answer => answer.SetResult());
        });
    }
}

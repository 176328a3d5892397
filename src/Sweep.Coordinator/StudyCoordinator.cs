using System.Threading.Channels;
using Sweep.Messaging;
using Sweep.Modeling;
using Sweep.Modeling.Tables;
using Sweep.Studies;

namespace Sweep.Coordinator;

/// <summary>
/// Expands a study into batches, a few at a time. It keeps two under way for each slot on the broker: one being solved and one waiting.
/// So the queue stays short, a new study gets its turn at once, and the size of a batch follows the latest cost of a job.
/// </summary>
internal sealed class StudyCoordinator : IAsyncDisposable
{
    private const int LeastWindow = 2, Senders = 64;

    /// <summary>How long workers get to answer the roll call, before the user is told that there are none.</summary>
    private static readonly TimeSpan RollCallTime = 3 * WorkerPulse.Interval;

    private readonly Study study;
    private readonly SweepBus bus;
    private readonly WorkerRoster roster;
    private readonly JobLedger ledger;
    private readonly Channel<Lease> outbox = Channel.CreateUnbounded<Lease>();
    private readonly CancellationTokenSource stop = new();
    private readonly Task sending;
    private readonly TimeSpan began;
    private readonly string model;
    private readonly string[] revisions;
    private int window = LeastWindow;
    private (string Text, TimeSpan At)? refusal;

    public StudyCoordinator(Study study, RunId run, long jobs, long missing, Func<long, bool> isAnswered, SweepBus bus, WorkerRoster roster)
    {
        (this.study, Run, this.bus, this.roster, began) = (study, run, bus, roster, roster.Now);
        (model, revisions) = (study.Model.ToJson(), [.. study.Model.Revisions]);
        ledger = new JobLedger(jobs, missing, isAnswered, new BatchSizer(study.Model.Schema.Count), roster);

        // A confirmation takes milliseconds, and a thousand slots need some two thousand batches a second.
        sending = Task.WhenAll(Enumerable.Range(0, Senders).Select(_ => Task.Run(SendAsync)));
    }

    public RunId Run { get; }

    /// <summary>Why the study is not moving, if it is not.</summary>
    public string? Note { get; private set; }

    /// <summary>Takes note of an answer, after its rows have been taken in.</summary>
    public void Settle(BatchAnswer answer, int rows)
    {
        ledger.Settle(answer, rows);
        if (answer.Outcome == BatchOutcome.Declined)
        {
            refusal = (Prose.Printable($"worker {answer.Worker} declines the study: {answer.Reason}"), roster.Now);
        }
    }

    /// <summary>Sends batches until the window is full.</summary>
    public void Advance()
    {
        if (sending.IsFaulted)
        {
            sending.GetAwaiter().GetResult();
        }

        while (ledger.Next(window) is { } lease)
        {
            outbox.Writer.TryWrite(lease);
        }
    }

    /// <summary>To be called a few times a second. Returns the jobs that have killed workers too often to be sent again.</summary>
    public List<long> Review()
    {
        var workers = roster.Living();
        foreach (var held in workers.SelectMany(worker => worker.Pulse.Held))
        {
            if (held.Run != Run && held.Run with { Started = Run.Started } == Run && held.LastJob is { } job)
            {
                ledger.Adopt(held.Id, job);
            }
        }

        window = Math.Max(LeastWindow, 2 * workers.Sum(worker => worker.Pulse.Slots));
        Note = roster.Now - began < RollCallTime && refusal is null ? null
            : !roster.IsHearing ? "the connection to the broker is lost; trying again"
            : workers.Count == 0 ? "no worker is on this broker. Start one with `sweep worker`; the study waits"
            : roster.Now - refusal?.At < RollCallTime ? refusal?.Text
            : null;
        return ledger.Review(workers);
    }

    public async ValueTask DisposeAsync()
    {
        await stop.CancelAsync();
        await sending.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        stop.Dispose();
    }

    private async Task SendAsync()
    {
        try
        {
            await foreach (var lease in outbox.Reader.ReadAllAsync(stop.Token))
            {
                double[] jobs = Array.ConvertAll(lease.Jobs, job => (double)job);
                var points = new Table([new Column(ResultColumns.Job, jobs), .. study.Design.PointsOf(jobs).Columns], jobs.Length);
                byte[] encoded = TableCodec.Encode(new ResultSet(points));
                await bus.SendAsync(new JobBatch(lease.Id, Run, model, revisions, study.Timeout, lease.Alone, encoded), stop.Token);
            }
        }
        catch (Exception) when (!stop.IsCancellationRequested)
        {
            // The other senders end too, so that the fault shows in Advance.
            await stop.CancelAsync();
            throw;
        }
    }
}

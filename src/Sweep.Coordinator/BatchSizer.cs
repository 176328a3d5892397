namespace Sweep.Coordinator;

/// <summary>
/// Chooses how many jobs go in a batch, from what the jobs answered so far have cost. Cheap jobs travel in bulk, costly ones singly.
/// </summary>
/// <param name="columns">The width of a row of the results.</param>
internal sealed class BatchSizer(int columns)
{
    /// <summary>Half of a worker's time for a batch, so that an estimate that is off by two still hands nothing back.</summary>
    private const double TargetSeconds = 0.5;

    /// <summary>The last batches of jobs in bulk shrink no further than this, since each message costs about as much.</summary>
    private const double ShortestSeconds = 0.02, Bulk = 100;

    private const int CellsPerBatch = 1 << 18;

    /// <summary>Bounds the memory of the coordinator, the broker and the aggregator, whatever the number of workers.</summary>
    private const int CellsUnderWay = 1 << 23;

    private double size = 1;

    /// <summary>Shrinks at once when jobs prove dear, and grows by steps, since the first jobs of a design may be the cheapest.</summary>
    public void Observe(int jobs, double seconds)
    {
        if (jobs > 0)
        {
            size = Math.Clamp(TargetSeconds * jobs / Math.Max(seconds, 1e-9), 1, Math.Max(size, 16.0 * jobs));
        }
    }

    /// <param name="unsent">The jobs still to be sent; batches shrink towards the end, so that all slots finish together.</param>
    /// <param name="window">How many batches may be under way.</param>
    public int Next(long unsent, int window)
    {
        double worthSending = size * ShortestSeconds / TargetSeconds;
        double share = Math.Max((double)unsent / window, worthSending >= Bulk ? worthSending : 1);
        return (int)Math.Max(1, Math.Min(Math.Min(size, share), Math.Min(CellsPerBatch, CellsUnderWay / window) / columns));
    }
}

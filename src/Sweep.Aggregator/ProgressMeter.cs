using System.Diagnostics;

namespace Sweep.Aggregator;

/// <summary>The recent rate of a study: over the last half minute, or the last 20 readings if jobs are slower than that.</summary>
internal sealed class ProgressMeter
{
    private const int LeastReadings = 20;
    private const double SpanSeconds = 30;

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Queue<(double Seconds, long Done)> readings = new();
    private (double Seconds, long Done) latest;

    public double Rate { get; private set; }

    /// <param name="jobs">How many more are done.</param>
    /// <param name="seconds">
    /// How long they took; the first batch's time sets the origin, so that waiting for a worker does not count.
    /// </param>
    public void Add(int jobs, double seconds)
    {
        double now = clock.Elapsed.TotalSeconds;
        if (readings.Count == 0)
        {
            readings.Enqueue(latest = (Math.Max(0, now - seconds - 0.01), 0));
        }

        readings.Enqueue(latest = (now, latest.Done + jobs));
        while (readings.Count > LeastReadings && now - readings.Peek().Seconds > SpanSeconds)
        {
            readings.Dequeue();
        }

        Rate = (latest.Done - readings.Peek().Done) / Math.Max(now - readings.Peek().Seconds, 1e-3);
    }
}

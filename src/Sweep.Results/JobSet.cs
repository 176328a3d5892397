namespace Sweep.Results;

/// <summary>A set of job numbers at one bit each: 12 MB for the largest study. One thread may add while others look.</summary>
internal sealed class JobSet(long jobs)
{
    private readonly ulong[] words = new ulong[(jobs + 63) / 64];

    public long Count { get; private set; }

    public bool Contains(long job) => (words[job >> 6] >> (int)job & 1) != 0;

    public long CountBelow(long end) => end >= jobs ? Count : Enumerable.Range(0, (int)end).Count(job => Contains(job));

    public void AddAll(double[] numbers)
    {
        foreach (double job in numbers)
        {
            Add((long)job);
        }
    }

    /// <summary>False if the job was there already.</summary>
    public bool Add(long job)
    {
        if (Contains(job))
        {
            return false;
        }

        words[job >> 6] |= 1UL << (int)job;
        Count++;
        return true;
    }
}

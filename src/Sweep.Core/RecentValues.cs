namespace Sweep.Core;

/// <summary>
/// The last few values of a pure function, for the jobs of a study to share. It takes no lock: threads that race
/// may each compute a value, and any of them will do.
/// </summary>
internal sealed class RecentValues<TKey, TValue>
    where TKey : notnull
{
    private const int Capacity = 8;

    private volatile (TKey Key, TValue Value)[] entries = [];

    public TValue Get(TKey key, Func<TKey, TValue> compute)
    {
        foreach (var entry in entries)
        {
            if (EqualityComparer<TKey>.Default.Equals(entry.Key, key))
            {
                return entry.Value;
            }
        }

        var value = compute(key);
        var older = entries;
        entries = [(key, value), .. older.AsSpan(0, Math.Min(older.Length, Capacity - 1))];
        return value;
    }
}

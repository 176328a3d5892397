using System.Numerics;

namespace Sweep.Studies.Designs;

/// <summary>A set of positions, held as bits with running counts, so that its n-th member is found without a scan.</summary>
internal sealed class RankedBits
{
    private readonly ulong[] words;
    private readonly int[] before;

    public RankedBits(ulong[] words)
    {
        (this.words, before) = (words, new int[words.Length + 1]);
        for (int word = 0; word < words.Length; word++)
        {
            before[word + 1] = before[word] + BitOperations.PopCount(words[word]);
        }
    }

    public long Count => before[^1];

    /// <summary>How many members are below a position.</summary>
    public long Rank(long position) =>
        before[position >> 6] + (position % 64 == 0 ? 0 : BitOperations.PopCount(words[position >> 6] << (64 - (int)(position % 64))));

    /// <summary>The member that has <paramref name="rank"/> members below it.</summary>
    public long Select(long rank)
    {
        int low = 0;
        for (int high = words.Length; high - low > 1;)
        {
            int middle = (low + high) / 2;
            (low, high) = before[middle] <= rank ? (middle, high) : (low, middle);
        }

        ulong word = words[low];
        for (long skipped = before[low]; skipped < rank; skipped++)
        {
            word &= word - 1;
        }

        return low * 64L + BitOperations.TrailingZeroCount(word);
    }
}

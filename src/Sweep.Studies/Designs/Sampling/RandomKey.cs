using System.Numerics;

namespace Sweep.Studies.Designs.Sampling;

/// <summary>
/// A generator without state: the n-th number of a key is computed from the two, and is itself a key. Stored job keys depend on it.
/// It is SplitMix64, from Steele, Lea and Flood, "Fast splittable pseudorandom number generators".
/// </summary>
internal readonly record struct RandomKey(ulong Bits)
{
    /// <summary>Uniform between 0 and 1, and never either.</summary>
    public double Unit => ToUnit(Bits);

    public RandomKey this[long counter]
    {
        get
        {
            ulong z = Bits + ((ulong)counter + 1) * 0x9E3779B97F4A7C15;
            z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
            z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
            return new RandomKey(z ^ (z >> 31));
        }
    }

    /// <summary>The middle of the one of 2^52 equal cells that the leading bits name.</summary>
    public static double ToUnit(ulong bits) => ((long)(bits >> 12) + 0.5) / (1L << 52);

    /// <summary>
    /// Where this key's permutation of 0..count-1 puts an index: a Feistel network, applied until it lands in the range
    /// (Black and Rogaway, "Ciphers with arbitrary finite domains").
    /// </summary>
    public long Permute(long index, long count)
    {
        // Halves of fewer than three bits mix poorly.
        int half = Math.Max(3, BitOperations.Log2((ulong)count) / 2 + 1);
        long mask = (1L << half) - 1;
        do
        {
            (long left, long right) = (index >> half, index & mask);
            for (int round = 0; round < 8; round++)
            {
                (left, right) = (right, left ^ ((long)this[right * 8 + round].Bits & mask));
            }

            index = (left << half) | right;
        }
        while (index >= count);
        return index;
    }
}

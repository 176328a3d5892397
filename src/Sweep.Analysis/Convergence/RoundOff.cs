namespace Sweep.Analysis.Convergence;

/// <summary>Finds where a series' errors, or its changes from level to level, sink into noise.</summary>
internal static class RoundOff
{
    private const double Precision = 1e-15;

    /// <summary>A stall above this fraction of the output is not put down to round-off.</summary>
    private const double LoudestNoise = 1e-7;

    /// <summary>A size must exceed the noise by this much for a rate to be read from it.</summary>
    private const double Margin = 100;

    /// <summary>Noise does not fall so many times in a row.</summary>
    private const int SteadyFalls = 6;

    /// <param name="sizes">The absolute errors or changes, coarsest first.</param>
    /// <param name="scale">The size of the output; null for an error, whose noise comes from numbers that we do not see.</param>
    /// <returns>
    /// The first size that is noise, which may be past the last, and how many leading ones a rate can be read from. Null if all can be.
    /// </returns>
    public static (int First, int Clear)? Find(double[] sizes, double? scale)
    {
        double largest = sizes.Max();
        if (scale is null && largest < 1e-9 && largest < 3 * sizes.Min())
        {
            return (0, 0);
        }

        // An error is taken to come from numbers near 1, unless its own size says that they are larger or smaller.
        double floor = Precision * scale ?? Math.Max(Precision * largest, Math.Min(10 * Precision, 1e-3 * largest));
        double loudest = scale * LoudestNoise ?? Math.Max(10 * LoudestNoise * largest, 1e-11);
        for (int index = 0; index < sizes.Length; index++)
        {
            bool isLast = index == sizes.Length - 1;
            if (sizes[index] > loudest || (sizes[index] > floor && (isLast || sizes[index + 1] < sizes[index])))
            {
                continue;
            }

            double[] tail = [.. sizes[index..].Order()];
            double noise = Math.Max(sizes[index], floor), median = tail[tail.Length / 2];
            bool isQuiet = tail[^1] <= Math.Min(loudest, Margin * Math.Max(median, floor));

            // Ill-conditioning makes noise that grows with refinement. A tread of a staircase, unlike it, is reached by a sudden drop.
            bool grows = index >= 2 && sizes[index] > Math.Max(floor, 1e-4 * sizes[index - 1]) && sizes[^1] >= tail[^1] / 10;
            if ((isQuiet || grows) && (tail[^1] <= floor || median >= noise / 30))
            {
                noise = isQuiet ? Math.Max(noise, median) : noise;
                int first = Array.FindLastIndex(sizes, index, size => size > 3 * noise) + 1;
                return (PastSteadyFall(sizes, first, floor), Array.FindLastIndex(sizes, index, size => size > Margin * noise) + 1);
            }
        }

        return null;
    }

    /// <summary>A late change of sign makes a dip and a rise that look like noise, but the fall then goes on.</summary>
    private static int PastSteadyFall(double[] sizes, int first, double floor)
    {
        int top = sizes[first..].Index().MaxBy(size => size.Item).Index + first, end = top + 1;
        while (end < sizes.Length && sizes[end] < sizes[end - 1] && sizes[end] > Math.Max(floor, sizes[end - 1] / 10))
        {
            end++;
        }

        return end - top > SteadyFalls && sizes[end - 1] < sizes[top] / 30 && top - first < SteadyFalls ? end : first;
    }
}

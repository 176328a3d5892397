namespace Sweep.Analysis.Report;

internal static class Thinning
{
    public const int MostCurvePoints = 1500;

    /// <summary>Up to <paramref name="most"/> evenly spaced indices, with both ends.</summary>
    public static IEnumerable<long> Indices(long count, int most) => Enumerable.Range(0, (int)Math.Min(count, most))
        .Select(index => count <= most || index == 0 ? index : (long)((Int128)index * (count - 1) / (most - 1)));

    public static T[] Spread<T>(IReadOnlyList<T> items, int most) => [.. Indices(items.Count, most).Select(index => items[(int)index])];

    /// <summary>A long curve keeps its ends and the lowest and highest point of each stretch, so that no peak is lost.</summary>
    public static (double[] X, double[] Y) Envelope(double[] x, double[] y, Figure figure)
    {
        const string Note = "Long curves keep the lowest and highest point of each short stretch.";
        if (x.Length <= MostCurvePoints)
        {
            return (x, y);
        }

        var kept = new SortedSet<int> { 0, x.Length - 1 };
        for (int start = 0, length = 2 * x.Length / MostCurvePoints + 1; start < x.Length; start += length)
        {
            int low = start, high = start;
            for (int index = start; index < Math.Min(x.Length, start + length); index++)
            {
                low = y[index] < y[low] || double.IsNaN(y[low]) ? index : low;
                high = y[index] > y[high] || double.IsNaN(y[high]) ? index : high;
            }

            kept.UnionWith([low, high]);
        }

        figure.Notes.Add(Note);
        return ([.. kept.Select(index => x[index])], [.. kept.Select(index => y[index])]);
    }
}

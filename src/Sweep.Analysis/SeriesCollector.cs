using Sweep.Analysis.Convergence;
using Sweep.Modeling;
using Sweep.Modeling.Tables;
using Sweep.Studies.Designs.Sampling;

namespace Sweep.Analysis;

/// <summary>The rows of one series. A long one is thinned to every second, fourth, ... row, and its last.</summary>
internal sealed class CollectedSeries(IReadOnlyList<Setting> settings, double firstJob)
{
    private const int MostLevels = 256;
    private List<Level> kept = [];
    private long seen, stride = 1;
    private Level last;

    public IReadOnlyList<Setting> Settings => settings;

    public double FirstJob => firstJob;

    public bool IsThinned => stride > 1;

    public IEnumerable<Level> Levels => (seen == 0 ? kept : kept.Append(last)).DistinctBy(level => level.Setting);

    public void Add(Level level)
    {
        last = level;
        if (seen++ % stride == 0)
        {
            kept.Add(level);
        }

        if (kept.Count > MostLevels)
        {
            (kept, stride) = ([.. kept.Where((_, index) => index % 2 == 0)], stride * 2);
        }
    }
}

/// <summary>Sorts rows into series along one parameter, one for each combination of the held ones.</summary>
internal sealed class SeriesCollector(string parameter, string output, IReadOnlyList<string> held)
{
    private const int MostSeries = 5000;
    private readonly OrderedDictionary<ulong, CollectedSeries> series = [];
    private long unusable, overflow;

    public string Parameter => parameter;

    public string Output => output;

    public IEnumerable<CollectedSeries> Series => series.Values;

    public void Add(Table rows, double[] values)
    {
        Column[] others = [.. held.Select(name => rows[name])];
        var (settings, seconds, jobs) = (rows[parameter].Numbers, rows[ResultColumns.Seconds.Name].Numbers, rows.Jobs);
        for (int row = 0; row < rows.RowCount; row++)
        {
            // A 64-bit hash stands for the combination, so that a row allocates nothing.
            var key = default(RandomKey);
            foreach (var other in others)
            {
                key = key[other.IsText ? other[row].GetHashCode() : BitConverter.DoubleToInt64Bits(other.Numbers[row])];
            }

            if (!series.TryGetValue(key.Bits, out var found) && series.Count < MostSeries)
            {
                series[key.Bits] = found = new CollectedSeries(Setting.Of(rows, row, held), jobs[row]);
            }

            if (found is null)
            {
                overflow++;
            }
            else if (double.IsFinite(values[row]) && double.IsFinite(settings[row]))
            {
                found.Add(new Level(settings[row], values[row], Figures.Finite(seconds[row]) ?? 0));
            }
            else
            {
                unusable++;
            }
        }
    }

    public IEnumerable<string> Notes()
    {
        if (unusable > 0)
        {
            yield return $"Left out: {Prose.Count(unusable, "row")} that failed or had no {output}.";
        }

        if (overflow > 0)
        {
            yield return $"Left out: {Prose.Count(overflow, "row")} beyond the first {MostSeries} series along {parameter}.";
        }

        if (Series.Any(each => each.IsThinned))
        {
            yield return $"Long series along {parameter} are thinned evenly to a few hundred levels.";
        }
    }
}

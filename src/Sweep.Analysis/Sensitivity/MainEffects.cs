using Sweep.Modeling.Tables;
using Sweep.Studies.Designs;

namespace Sweep.Analysis.Sensitivity;

/// <summary>For each parameter of a grid, the variance of the means at its levels over the whole variance.</summary>
internal sealed class MainEffects : SensitivityTally
{
    /// <summary>Neighbouring levels of a longer axis are pooled, to bound the memory.</summary>
    private const int MostBins = 4096;

    private readonly Design design;
    private readonly List<(string Name, long Levels, long Stride, double[] Sums, long[] Counts)> axes = [];
    private double shift, sum, squares;
    private long used, dropped;

    public MainEffects(Design design, string output)
        : base(output)
    {
        this.design = design;
        long stride = 1;
        foreach (var listed in design.Listed.Where(listed => listed.Axis.Count > 1).Reverse())
        {
            long bins = Math.Min(listed.Axis.Count, MostBins);
            axes.Insert(0, (listed.Name, listed.Axis.Count, stride, new double[bins], new long[bins]));
            stride *= listed.Axis.Count;
        }
    }

    public override void Add(Table rows, double[] values)
    {
        double[] jobs = rows.Jobs;
        for (int row = 0; row < values.Length; row++)
        {
            if (double.IsNaN(values[row]))
            {
                dropped++;
                continue;
            }

            // Sums are taken about the first value, so that a large mean does not cancel the variance away.
            shift = used++ == 0 ? values[row] : shift;
            double value = values[row] - shift;
            (sum, squares) = (sum + value, squares + value * value);
            long point = design.PointOf((long)jobs[row]);
            foreach (var (_, levels, stride, sums, counts) in axes)
            {
                long level = point / stride % levels, bin = levels <= MostBins ? level : level * MostBins / levels;
                sums[bin] += value;
                counts[bin]++;
            }
        }
    }

    public override IEnumerable<SensitivityResult> Finish()
    {
        double mean = sum / used, variance = squares / used - mean * mean;
        double? Share(double[] sums, long[] counts) => Figures.Finite(
            sums.Zip(counts, (total, count) => count == 0 ? 0 : count * Math.Pow(total / count - mean, 2)).Sum() / used / variance);
        Influence[] influences = IsConstant(variance, shift) ? []
            : [.. axes.Select(axis => new Influence(axis.Name) { FirstOrder = Share(axis.Sums, axis.Counts) })];
        var result = new SensitivityResult(Output, [], SensitivityMethod.MainEffects, influences) { Used = used, Dropped = dropped };
        bool hasGaps = axes is [var first, ..] && used < first.Levels * first.Stride;
        yield return Explained(result, axes.Select(axis => axis.Name), "rows",
            hasGaps ? "the grid has gaps, so the shares may overlap" : "");
    }
}

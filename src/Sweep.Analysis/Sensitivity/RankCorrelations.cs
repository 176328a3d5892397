using Sweep.Modeling.Tables;
using Sweep.Studies.Designs.Sampling;

namespace Sweep.Analysis.Sensitivity;

/// <summary>Spearman's coefficients, from a reservoir of at most <paramref name="capacity"/> rows drawn evenly from all.</summary>
internal sealed class RankCorrelations(string[] parameters, string output, int capacity) : IEstimator
{
    private readonly string[] columns = [.. parameters, output];
    private readonly List<double[]> kept = [];
    private long seen;

    public SensitivityMethod Method => SensitivityMethod.RankCorrelation;

    public long Skipped => seen - kept.Count;

    public void Add(double[] block, Table rows, int row)
    {
        long slot = seen < capacity ? seen : (long)(default(RandomKey)[seen].Bits % (ulong)(seen + 1));
        seen++;
        if (slot == kept.Count && slot < capacity)
        {
            kept.Add(new double[columns.Length]);
        }

        for (int column = 0; slot < capacity && column < columns.Length; column++)
        {
            kept[(int)slot][column] = rows[columns[column]].Numbers[row];
        }
    }

    public IReadOnlyList<Influence> Finish()
    {
        static double Dot(double[] left, double[] right) => left.Zip(right, (a, b) => a * b).Sum();
        double[] y = CentredRanks(parameters.Length);
        double spread = Dot(y, y);
        double? Correlation(double[] x) => Figures.Finite(Dot(x, y) / Math.Sqrt(Dot(x, x) * spread));
        return spread == 0 ? []
            : [.. parameters.Select((name, index) => new Influence(name) { Correlation = Correlation(CentredRanks(index)) })];
    }

    /// <summary>Tied values share the mean of their ranks.</summary>
    private double[] CentredRanks(int column)
    {
        double[] values = [.. kept.Select(row => row[column])], ranks = new double[kept.Count];
        int[] order = [.. Enumerable.Range(0, values.Length)];
        Array.Sort(values, order);
        for (int first = 0, end = 0; first < values.Length; first = end)
        {
            while (end < values.Length && values[end].Equals(values[first]))
            {
                end++;
            }

            for (int tied = first; tied < end; tied++)
            {
                ranks[order[tied]] = (first + end - values.Length) / 2.0;
            }
        }

        return ranks;
    }
}

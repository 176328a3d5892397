using Sweep.Modeling.Tables;
using Sweep.Studies.Designs.Sampling;

namespace Sweep.Analysis.Sensitivity;

/// <summary>
/// With d = f(AB_i) - f(A): first order = mean((f(B) - mean f)·d)/V, and total = mean(d²)/2V. From Saltelli et al., "Variance based
/// sensitivity analysis of model output". Both are ratios of sums, so the samples are summed in random groups, which the bootstrap redraws.
/// </summary>
internal sealed class SobolIndices(string[] parameters, long samples) : IEstimator
{
    private const int MostGroups = 256;
    private const int Resamples = 400;
    private static readonly RandomKey Seed = new(1);

    /// <summary>Each holds n, Σ(a + b) and Σ(a² + b²), and then Σb·d, Σd and Σd² for each parameter.</summary>
    private readonly double[]?[] groups = new double[MostGroups][];
    private double shift;
    private long count;

    public SensitivityMethod Method => SensitivityMethod.Sobol;

    public void Add(double[] block, Table rows, int row)
    {
        shift = count == 0 ? block[0] : shift;
        long group = samples <= MostGroups ? count : (long)(Seed[0][count].Bits % MostGroups);
        count++;
        double[] sums = groups[group] ??= new double[3 + 3 * parameters.Length];
        double a = block[0] - shift, b = block[1] - shift;
        (sums[0], sums[1], sums[2]) = (sums[0] + 1, sums[1] + a + b, sums[2] + a * a + b * b);
        for (int index = 0, at = 3; index < parameters.Length; index++, at += 3)
        {
            double d = block[index + 2] - block[0];
            (sums[at], sums[at + 1], sums[at + 2]) = (sums[at] + b * d, sums[at + 1] + d, sums[at + 2] + d * d);
        }
    }

    public IReadOnlyList<Influence> Finish()
    {
        double[][] filled = [.. groups.OfType<double[]>()];
        double[] whole = Total(filled);
        if (SensitivityTally.IsConstant(Variance(whole), shift))
        {
            return [];
        }

        double[][] redrawn = [.. Enumerable.Range(1, Resamples)
            .Select(draw => Total(filled.Select((_, pick) => filled[Seed[draw][pick].Bits % (ulong)filled.Length])))];
        return [.. parameters.Select((name, index) => new Influence(name)
        {
            FirstOrder = Figures.Finite(FirstOrder(whole, index)),
            FirstOrderInterval = Middle(redrawn.Select(sums => FirstOrder(sums, index))),
            Total = Figures.Finite(TotalOrder(whole, index)),
            TotalInterval = Middle(redrawn.Select(sums => TotalOrder(sums, index))),
        })];
    }

    private static double Mean(double[] sums) => sums[1] / (2 * sums[0]);

    private static double Variance(double[] sums) => sums[2] / (2 * sums[0]) - Mean(sums) * Mean(sums);

    private static double FirstOrder(double[] sums, int index) =>
        (sums[3 + 3 * index] - Mean(sums) * sums[4 + 3 * index]) / sums[0] / Variance(sums);

    private static double TotalOrder(double[] sums, int index) => sums[5 + 3 * index] / (2 * sums[0]) / Variance(sums);

    private static Interval? Middle(IEnumerable<double> estimates) => estimates.Where(double.IsFinite).Order().ToArray() is [_, ..] sorted
        ? new Interval(sorted[sorted.Length / 40], sorted[^(sorted.Length / 40 + 1)])
        : null;

    private double[] Total(IEnumerable<double[]> chosen)
    {
        double[] total = new double[3 + 3 * parameters.Length];
        foreach (double[] sums in chosen)
        {
            for (int index = 0; index < total.Length; index++)
            {
                total[index] += sums[index];
            }
        }

        return total;
    }
}

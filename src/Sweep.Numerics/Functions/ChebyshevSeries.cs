namespace Sweep.Numerics;

/// <summary>A series of Chebyshev polynomials in a fraction from 0 to 1. Immutable.</summary>
internal sealed class ChebyshevSeries(double[] coefficients)
{
    public IReadOnlyList<double> Coefficients => coefficients;

    /// <summary>The roots of T_count, rising.</summary>
    public static double[] GaussNodes(int count) => [.. Enumerable.Range(0, count).Select(i => Fraction((i + 0.5) / count))];

    /// <summary>The extrema of T_(count - 1), rising from 0 to 1.</summary>
    public static double[] LobattoNodes(int count) => [.. Enumerable.Range(0, count).Select(i => Fraction(i / (count - 1.0)))];

    /// <summary>The fraction that lies some part of the way round the half circle over it.</summary>
    public static double Fraction(double turn) => (1 - double.CosPi(turn)) / 2;

    /// <summary>The least-squares fit to values at the <see cref="GaussNodes"/>, on which the polynomials are orthogonal.</summary>
    public static ChebyshevSeries Fit(ReadOnlySpan<double> values, int degree)
    {
        var fitted = new double[degree + 1];
        for (int i = 0; i < values.Length; i++)
        {
            double x = -double.CosPi((i + 0.5) / values.Length), before = x, now = 1;
            for (int k = 0; k <= degree; k++)
            {
                fitted[k] += (k == 0 ? 1 : 2) * values[i] * now / values.Length;
                (before, now) = (now, 2 * x * now - before);
            }
        }

        return new(fitted);
    }

    /// <summary>The weights with which values at some nodes make up their interpolating polynomial at one place.</summary>
    public static double[] Weights(double[] nodes, double at) =>
        [.. nodes.Select(node => nodes.Aggregate(1.0, (weight, other) => other == node ? weight : weight * (at - other) / (node - other)))];

    /// <summary>Σ weight × series, for series of one degree.</summary>
    public static ChebyshevSeries Sum(IReadOnlyList<double> weights, IReadOnlyList<ChebyshevSeries> terms) =>
        new([.. terms[0].Coefficients.Select((_, k) => weights.Zip(terms).Sum(term => term.First * term.Second.Coefficients[k]))]);

    public (double Value, double Slope) At(double fraction)
    {
        double x = 2 * fraction - 1, value = 0, slope = 0;
        var (before, now, slopeBefore, slopeNow) = (x, 1.0, 1.0, 0.0);
        foreach (double coefficient in coefficients)
        {
            (value, slope) = (value + coefficient * now, slope + coefficient * slopeNow);
            (before, now, slopeBefore, slopeNow) = (now, 2 * x * now - before, slopeNow, 2 * now + 2 * x * slopeNow - slopeBefore);
        }

        return (value, 2 * slope);
    }
}

using System.Collections.Concurrent;

namespace Sweep.Numerics;

/// <summary>The Gauss-Legendre rule on [-1, 1]: with n nodes it is exact for polynomials of degree 2n - 1.</summary>
internal sealed class GaussLegendre
{
    // A sweep over the order must not fill the memory with rules.
    private const int LargestCached = 1024;
    private static readonly ConcurrentDictionary<int, GaussLegendre> Cache = new();
    private readonly double[] nodes, weights;

    // Newton's method finds the roots of P_n. MathNet stops it early: its 50 weights sum to 2 only within 1e-11.
    private GaussLegendre(int count)
    {
        (nodes, weights) = (new double[count], new double[count]);
        for (int i = 0; i < (count + 1) / 2; i++)
        {
            double x = double.CosPi((i + 0.75) / (count + 0.5)), step;
            do
            {
                var (value, derivative) = Legendre(count, x);
                step = value / derivative;
                x -= step;
            }
            while (Math.Abs(step) > 1e-14);
            double slope = Legendre(count, x).Slope;
            (nodes[i], nodes[count - 1 - i]) = (-x, x);
            weights[i] = weights[count - 1 - i] = 2 / ((1 - x) * (1 + x) * slope * slope);
        }
    }

    /// <summary>The nodes, in increasing order.</summary>
    public ReadOnlySpan<double> Nodes => nodes;

    public ReadOnlySpan<double> Weights => weights;

    /// <summary>The rule with this many nodes.</summary>
    public static GaussLegendre Rule(int count)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(count, 1);
        return count <= LargestCached ? Cache.GetOrAdd(count, static n => new GaussLegendre(n)) : new GaussLegendre(count);
    }

    private static (double Value, double Slope) Legendre(int degree, double x)
    {
        double previous = 1, value = x;
        for (int k = 2; k <= degree; k++)
        {
            (previous, value) = (value, ((2 * k - 1) * x * value - (k - 1) * previous) / k);
        }
        return (value, degree * (previous - x * value) / ((1 - x) * (1 + x)));
    }
}

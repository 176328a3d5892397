using System.Numerics;

namespace Sweep.Numerics;

/// <summary>Rules for the Laplace transform F(p) of a function f(t), and for its inverse.</summary>
internal static class LaplaceTransform
{
    private const int LaguerreCount = 32;

    /// <summary>The Gauss-Laguerre rule of 32 points: F(p) = Σ Weight·f(Node/p)/p, for real p.</summary>
    public static IReadOnlyList<(double Node, double Weight)> Forward { get; } = GaussLaguerre();

    /// <summary>
    /// f(t) = Σ Weight·F(P), after Stehfest, "Algorithm 368: Numerical Inversion of Laplace Transforms". The weights are worked out in
    /// whole numbers. They alternate, and the sum of their sizes grows twentyfold with every two terms.
    /// </summary>
    /// <param name="terms">An even number.</param>
    /// <param name="time">t.</param>
    public static (double P, double Weight)[] Stehfest(int terms, double time)
    {
        static BigInteger Factorial(int n) => n < 2 ? 1 : n * Factorial(n - 1);
        static BigInteger Choose(int n, int k) => Factorial(n) / (Factorial(k) * Factorial(n - k));
        int half = terms / 2;
        double step = Math.Log(2) / time;
        return [.. Enumerable.Range(1, terms).Select(n =>
        {
            BigInteger sum = 0;
            for (int j = (n + 1) / 2; j <= Math.Min(n, half); j++)
            {
                sum += BigInteger.Pow(j, half + 1) * Choose(half, j) * Choose(2 * j, j) * Choose(j, n - j);
            }

            return (n * step, ((half + n) % 2 == 0 ? step : -step) * ((double)sum / (double)Factorial(half)));
        })];
    }

    /// <summary>
    /// f(t) = Σ Re(Weight·F(P)), on the fixed Talbot contour of Abate and Valkó, "Multi-precision Laplace transform inversion".
    /// The first P is real. Each term gains about 0.6 digits.
    /// </summary>
    public static (Complex P, Complex Weight)[] Talbot(int terms, double time)
    {
        double radius = 2 * terms / (5 * time);
        return [.. Enumerable.Range(0, terms).Select(j =>
        {
            double angle = j * Math.PI / terms, cotangent = 1 / Math.Tan(angle);
            Complex p = j == 0 ? radius : radius * angle * new Complex(cotangent, 1);
            Complex slope = j == 0 ? 0.5 : new Complex(1, angle + (angle * cotangent - 1) * cotangent);
            return (p, radius / terms * Complex.Exp(p * time) * slope);
        })];
    }

    // Newton's method on L_n with the known roots divided out rises from the left to the next root.
    private static (double, double)[] GaussLaguerre()
    {
        var rule = new (double Node, double Weight)[LaguerreCount];
        for (int root = 0; root < rule.Length; root++)
        {
            double x = root == 0 ? 0.01 : 1.01 * rule[root - 1].Node, slope = 0;
            for (int iteration = 0; iteration < 30; iteration++)
            {
                double value = 1, previous = 0;
                for (int n = 0; n < LaguerreCount; n++)
                {
                    (value, previous) = (((2 * n + 1 - x) * value - n * previous) / (n + 1), value);
                }

                slope = LaguerreCount * (value - previous) / x;
                x -= value / (slope - value * rule.Take(root).Sum(known => 1 / (x - known.Node)));
            }

            rule[root] = (x, 1 / (x * slope * slope));
        }

        return rule;
    }
}

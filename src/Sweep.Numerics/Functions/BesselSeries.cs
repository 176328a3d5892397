namespace Sweep.Numerics;

/// <summary>What the series of the Bessel functions of order 0 are made of.</summary>
internal static class BesselSeries
{
    public const double EulerGamma = 0.57721566490153286;

    /// <summary>(x/2)^(2m)/m!².</summary>
    public static double Term(int m, double x) => Enumerable.Range(1, m).Aggregate(1.0, (term, k) => term * x * x / (4 * k * k));

    /// <summary>H_m = 1 + ... + 1/m.</summary>
    public static double Harmonic(int m) => Enumerable.Range(1, m).Sum(k => 1.0 / k);
}

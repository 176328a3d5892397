using Sweep.Core.Problems.Plates;
using static Sweep.Numerics.BesselSeries;

namespace Sweep.Core.Methods.Winkler;

/// <summary>
/// Solutions of (Δ² + Λ⁴)F = ρ^(2n) ln ρ, in ρ = r/ℓ and with Λ = λℓ. With C = 4^n n!²/Λ^(2n+4), t_m = (Λρ/2)^(2m)/m!², and s_m and c_m
/// the sine and cosine of (n + 1 - m)π/2, one is C (-Im[(-i)^(n+1) K0(Λρ exp(iπ/4))] + Σ s_m t_m (ln ρ + H_n - H_m)), summed to m = n.
/// </summary>
internal static class SplineDeflections
{
    private const int ExtraTerms = 18;
    private const double SeriesBelow = 2;

    /// <summary>That solution, which grows no faster than the spline.</summary>
    public static RadialKernel Tempered(int order, double lambda, double length)
    {
        double scaled = lambda * length, log = Math.Log(2 / scaled) - EulerGamma, size = Size(order, scaled);
        double Sine(int m) => QuarterSine(order + 1 - m);
        var near = Series(order, lambda, length, order + ExtraTerms, m =>
            (Math.PI / 4 * Sine(m - 1) + Sine(m) * (Harmonic(Math.Max(m, order)) + log), m > order ? -Sine(m) : 0));
        var polynomial = Series(order, lambda, length, order + 1, m => (Sine(m) * (Harmonic(order) - Harmonic(m)), Sine(m)));

        // Of ker and kei, in s_0 ker - c_0 kei, only one has a factor.
        int part = order % 2;
        var kelvin = new BesselKernel(BesselKind.Kelvin, lambda);
        return new SplicedKernel(SeriesBelow / lambda, near, (size * (Sine(0) - Sine(-1)), kelvin, part), (1, polynomial, 0));
    }

    /// <summary>
    /// The same less the multiples of ber and bei that make it start at ρ^(2n+4). It has a limit as λ falls to 0, where the other grows
    /// like C and cancels against the sources. It serves up to λr = 6.
    /// </summary>
    public static RadialKernel Soft(int order, double lambda, double length) => Series(order, lambda, length, order + ExtraTerms, m =>
        m > order ? (QuarterSine(order + 1 - m) * (Harmonic(m) - Harmonic(order)), -QuarterSine(order + 1 - m)) : (0, 0));

    private static double Size(int order, double scaled) => 1 / (Term(order, scaled) * Math.Pow(scaled, 4));

    private static double QuarterSine(int quarters) => double.SinPi(quarters / 2.0);

    /// <summary>C Σ t_m (a_m + b_m ln ρ).</summary>
    private static PowerLogKernel Series(int order, double lambda, double length, int count, Func<int, (double A, double B)> factors)
    {
        double Scale(int m) => Size(order, lambda * length) * Term(m, lambda * length);
        var terms = Enumerable.Range(0, count);
        return new(length, [.. terms.Select(m => Scale(m) * factors(m).A)], [.. terms.Select(m => Scale(m) * factors(m).B)]);
    }
}

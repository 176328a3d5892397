using Special = MathNet.Numerics.SpecialFunctions;

namespace Sweep.Modeling.Formulas;

/// <summary>
/// Error, gamma and Bessel functions of any real argument. Kept apart so that MathNet loads only when one is used.
/// </summary>
internal static class HigherFunctions
{
    /// <summary>Bounds the recurrences, whose cost grows with the order or with the distance below zero.</summary>
    private const double LongestRecurrence = 1e4;

    /// <summary>B₂, B₄, ..., B₁₄.</summary>
    private static readonly double[] Bernoulli = [1.0 / 6, -1.0 / 30, 1.0 / 42, -1.0 / 30, 5.0 / 66, -691.0 / 2730, 7.0 / 6];

    public static double Apply(Operation operation, double a, double b) => operation switch
    {
        Operation.Erf => Special.Erf(a),
        Operation.Erfc => Special.Erfc(a),
        Operation.Gamma => Gamma(a),
        Operation.Polygamma => Polygamma(a, b),
        _ => Bessel(operation, a, b),
    };

    private static double Gamma(double x) =>
        x > 172 ? double.PositiveInfinity
        : !double.IsInteger(x) ? Special.Gamma(x)
        : x > 0 ? Special.Factorial((int)x - 1) : double.NaN;

    /// <summary>ψ⁽ⁿ⁾(x): recur upwards in x, then sum the asymptotic series in Bernoulli numbers.</summary>
    private static double Polygamma(double n, double x)
    {
        if (!double.IsInteger(n) || n is < 0 or > 100 || x < -LongestRecurrence || (x <= 0 && double.IsInteger(x)))
        {
            return double.NaN;
        }

        // The sum is the Hurwitz zeta function ζ(n + 1, x), with -log x in place of its pole at n = 0.
        double sum = 0;
        for (; x < 16 + 2 * n; x++)
        {
            sum += Math.Pow(x, -n - 1);
        }

        double power = Math.Pow(x, -n), term = power * (n + 1) / (2 * x * x);
        sum += (n == 0 ? -Math.Log(x) : power / n) + power / (2 * x);
        for (int k = 1; k <= Bernoulli.Length; k++)
        {
            sum += Bernoulli[k - 1] * term;
            term *= (n + 2 * k) * (n + 2 * k + 1) / ((2 * k + 1) * (2 * k + 2) * x * x);
        }

        return (double.IsEvenInteger(n) ? -sum : sum) * Special.Factorial((int)n);
    }

    private static double Bessel(Operation kind, double n, double x)
    {
        bool regular = kind is Operation.BesselJ or Operation.BesselI, whole = double.IsInteger(n);
        if (Math.Abs(n) > LongestRecurrence || double.IsInfinity(x) || (x < 0 && !(regular && whole)))
        {
            return double.NaN;
        }

        // A whole order reflects: J and Y change sign with an odd n, and so do J and I with x.
        bool flips = double.IsOddInteger(n) && (n < 0 && kind is Operation.BesselJ or Operation.BesselY) != (x < 0);
        (n, x) = (whole ? Math.Abs(n) : n, Math.Abs(x));
        double value = kind switch
        {
            _ when x == 0 && n >= 0 && regular => n == 0 ? 1 : 0,
            Operation.BesselY when x == 0 && n >= 0 => double.NegativeInfinity,
            Operation.BesselK when x == 0 => double.PositiveInfinity,
            Operation.BesselJ => Special.BesselJ(n, x),
            Operation.BesselY => Special.BesselY(n, x),
            Operation.BesselI => Special.BesselI(n, x),
            _ => Special.BesselK(n, x),
        };
        return flips ? -value : value;
    }
}

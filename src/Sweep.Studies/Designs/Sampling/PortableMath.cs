namespace Sweep.Studies.Designs.Sampling;

/// <summary>
/// Functions made of operations that IEEE 754 fixes to the bit, unlike those of a platform's maths library. They are good to a few ulp.
/// Stored keys depend on their exact results, so not even the order of a sum may change.
/// </summary>
internal static class PortableMath
{
    // ln 2 in two parts; the first is short, so that its product with any exponent is exact.
    private const double Ln2High = 6.93147180369123816490e-01, Ln2Low = 1.90821492927058770002e-10;

    /// <summary>For x = m·2^e above 0, with m near 1: e·ln 2 + 2·atanh((m - 1)/(m + 1)).</summary>
    public static double Log(double x)
    {
        int exponent = Math.ILogB(x);
        double m = Math.ScaleB(x, -exponent);
        (m, exponent) = m > 1.4142135623730951 ? (m / 2, exponent + 1) : (m, exponent);
        double s = (m - 1) / (m + 1), sum = 0;
        for (int odd = 23; odd >= 1; odd -= 2)
        {
            sum = sum * (s * s) + 1.0 / odd;
        }

        return exponent * Ln2High + (exponent * Ln2Low + 2 * s * sum);
    }

    /// <summary>For x = k·ln 2 + r: 2^k times the Taylor series in r.</summary>
    public static double Exp(double x)
    {
        double k = Math.Floor(x * 1.4426950408889634 + 0.5), r = x - k * Ln2High - k * Ln2Low, sum = 1;
        for (int term = 14; term >= 1; term--)
        {
            sum = 1 + sum * r / term;
        }

        return Math.ScaleB(sum, (int)k);
    }

    /// <summary>
    /// The normal quantile of 0 &lt; p &lt; 1: Wichura, "Algorithm AS 241: The percentage points of the normal distribution".
    /// </summary>
    public static double InverseNormal(double p)
    {
        double q = p - 0.5;
        if (Math.Abs(q) <= 0.425)
        {
            return Ratio(
                0.180625 - q * q,
                [2509.0809287301226727, 33430.575583588128105, 67265.770927008700853, 45921.953931549871457,
                    13731.693765509461125, 1971.5909503065514427, 133.14166789178437745, 3.387132872796366608],
                [5226.495278852854561, 28729.085735721942674, 39307.89580009271061, 21213.794301586595867,
                    5394.1960214247511077, 687.1870074920579083, 42.313330701600911252, 1],
                factor: q);
        }

        double r = Math.Sqrt(-Log(Math.Min(p, 1 - p)));
        return Math.Sign(q) * (r <= 5
            ? Ratio(
                r - 1.6,
                [7.7454501427834140764e-4, 0.0227238449892691845833, 0.24178072517745061177, 1.27045825245236838258,
                    3.64784832476320460504, 5.7694972214606914055, 4.6303378461565452959, 1.42343711074968357734],
                [1.05075007164441684324e-9, 5.475938084995344946e-4, 0.0151986665636164571966, 0.14810397642748007459,
                    0.68976733498510000455, 1.6763848301838038494, 2.05319162663775882187, 1])
            : Ratio(
                r - 5,
                [2.01033439929228813265e-7, 2.71155556874348757815e-5, 0.0012426609473880784386, 0.026532189526576123093,
                    0.29656057182850489123, 1.7848265399172913358, 5.4637849111641143699, 6.6579046435011037772],
                [2.04426310338993978564e-15, 1.4215117583164458887e-7, 1.8463183175100546818e-5, 7.868691311456132591e-4,
                    0.0148753612908506148525, 0.13692988092273580531, 0.59983220655588793769, 1]));
    }

    /// <summary>The quotient of two polynomials, given from the highest power down.</summary>
    private static double Ratio(double x, ReadOnlySpan<double> above, ReadOnlySpan<double> below, double factor = 1)
    {
        double numerator = 0, denominator = 0;
        for (int i = 0; i < above.Length; i++)
        {
            (numerator, denominator) = (numerator * x + above[i], denominator * x + below[i]);
        }

        return numerator * factor / denominator;
    }
}

namespace Sweep.Core.Methods.PlateNullField;

/// <summary>
/// One function z^p, perhaps times z̄ and ln z, of a circle's integral. z is the offset from the centre, over the radius.
/// </summary>
/// <param name="Power">p.</param>
/// <param name="Conjugates">The power of z̄: 0 or 1.</param>
/// <param name="HasLog">Whether it has the factor ln z.</param>
/// <param name="Weights">Its factor for a unit cosine in each of the four edge quantities.</param>
internal sealed record KernelTerm(int Power, int Conjugates, bool HasLog, double[] Weights)
{
    /// <summary>A cosine gives the real part of the function, and a sine this multiple of its imaginary part.</summary>
    public int Sense { get; } = Math.Sign(Power - Conjugates);

    /// <summary>The place of its cosine among a₀, a₁, b₁, a₂, b₂...</summary>
    public int Cosine { get; } = Math.Max(0, 2 * Math.Abs(Power - Conjugates) - 1);
}

/// <summary>
/// The integral ∮ [u Kv - θ Km + m Kθ - v] r² ln(r/ℓ) ds/8π round a circle of radius a, mode by mode. A quantity of order k is
/// measured in units of a^-k, which leaves only the ratio a/ℓ.
/// </summary>
internal static class PlateKernel
{
    /// <param name="order">The highest mode.</param>
    /// <param name="inside">The side of the circle on which the terms hold.</param>
    /// <param name="normal">1 if the plate lies inside the circle, -1 if outside.</param>
    /// <param name="log">ln(a/ℓ).</param>
    /// <param name="poissonRatio">ν.</param>
    public static KernelTerm[] Terms(int order, bool inside, int normal, double log, double poissonRatio)
    {
        List<KernelTerm> terms = [];
        for (int n = 0; n <= order; n++)
        {
            // Each term of the separated kernel is a function of z times t^p (A + B ln t), where t is the source's radius over a.
            void Add(int power, int conjugates, double p, double plain, double logarithmic = 0, bool hasLog = false) =>
                terms.Add(new(power, conjugates, hasLog, Weights(n, p, plain, logarithmic, normal, poissonRatio)));
            switch (n, inside)
            {
                case (0, true):
                    Add(0, 0, 2, log, 1);
                    Add(1, 1, 0, 1 + log, 1);
                    break;
                case (1, true):
                    Add(1, 0, 1, -1 - 2 * log, -2);
                    Add(2, 1, -1, -0.5);
                    break;
                case (_, true):
                    Add(n, 0, 2 - n, 1.0 / (n * (n - 1)));
                    Add(n + 1, 1, -n, -1.0 / (n * (n + 1)));
                    break;
                case (0, false):
                    Add(0, 0, 2, 1 + log);
                    Add(0, 0, 2, 1, hasLog: true);
                    Add(1, 1, 0, log);
                    Add(1, 1, 0, 1, hasLog: true);
                    break;
                case (1, false):
                    Add(1, 0, 1, -1 - 2 * log);
                    Add(1, 0, 1, -1, hasLog: true);
                    Add(0, 1, 1, -1, hasLog: true);
                    Add(-1, 0, 3, -0.5);
                    break;
                default:
                    Add(1 - n, 1, n, 1.0 / (n * (n - 1)));
                    Add(-n, 0, n + 2, -1.0 / (n * (n + 1)));
                    break;
            }
        }

        return [.. terms];
    }

    /// <summary>The edge operators on t^p (A + B ln t) cos nθ at t = 1. The logarithm comes from differentiating in p.</summary>
    private static double[] Weights(int n, double p, double a, double b, int normal, double nu)
    {
        double slope = a * p + b, moment = a * (p * (p - 1) + nu * (p - n * n)) + b * (2 * p - 1 + nu);
        double shear = a * (p * p * (p - 2) + n * n * (3 - nu - (2 - nu) * p)) + b * (p * (3 * p - 4) - (2 - nu) * n * n);
        double share = n == 0 ? 0.25 : 0.125;
        return [share * normal * shear, -share * moment, share * normal * slope, -share * a];
    }
}

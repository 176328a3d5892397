using Sweep.Core.Geometry;
using Sweep.Core.Problems.Plates;
using Sweep.Numerics;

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
        var edge = EdgeQuantities(poissonRatio);
        for (int n = 0; n <= order; n++)
        {
            // Each term of the separated kernel is a function of z times t^p (A + B ln t), where t is the source's radius over a.
            void Add(int power, int conjugates, double p, double plain, double logarithmic = 0, bool hasLog = false) =>
                terms.Add(new(power, conjugates, hasLog, Weights(edge, n, p, plain, logarithmic, normal)));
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

    /// <summary>The four edge quantities of the unit circle, at the point (1, 0).</summary>
    private static PlateOperator EdgeQuantities(double poissonRatio)
    {
        Point point = new(1, 0);
        var edge = new PlateOperator(PointSet.Of(point), PlateCircle.Quantities);
        for (int row = 0; row < edge.Rows; row++)
        {
            edge.AddEdge(row, (EdgeQuantity)row, 1, point, curvature: 1, poissonRatio);
        }

        return edge;
    }

    /// <summary>What multiplies each edge quantity in the integral of g(t) cos nθ, with g = t^p (A + B ln t).</summary>
    private static double[] Weights(PlateOperator edge, int n, double p, double a, double b, int normal)
    {
        // At (1, 0), ∂x is d/dt, ∂y² is g′/t - n²g/t², and the odd derivatives in y vanish.
        var g = new double[PlateOperator.Terms];
        for (int k = 0; k <= edge.Order; k++)
        {
            (g[PlateOperator.Term(k, 0)], a, b) = (a, a * (p - k) + b, b * (p - k));
        }

        double value = g[0], first = g[PlateOperator.Term(1, 0)], second = g[PlateOperator.Term(2, 0)];
        g[PlateOperator.Term(0, 2)] = first - n * n * value;
        g[PlateOperator.Term(1, 2)] = second - first - n * n * (first - 2 * value);
        Span<double> of = stackalloc double[PlateCircle.Quantities];
        edge.Accumulate(new Matrix(g, 1, g.Length), of);
        double share = n == 0 ? 0.25 : 0.125;
        return [share * normal * of[3], -share * of[2], share * normal * of[1], -share * of[0]];
    }
}

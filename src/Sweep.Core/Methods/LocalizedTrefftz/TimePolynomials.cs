using System.Numerics;
using Sweep.Numerics;

namespace Sweep.Core.Methods.LocalizedTrefftz;

/// <summary>
/// Data at some points, each as a polynomial Σ a_j (t/T)^j that interpolates them at the Chebyshev times of [0, T]. Unlike the data,
/// it has a Laplace transform left of the imaginary axis, where Talbot's contour goes.
/// </summary>
internal sealed class TimePolynomials
{
    private readonly double[][] coefficients;
    private readonly double end;

    /// <param name="data">The values at a time, in a new array.</param>
    /// <param name="degree">0 for data that do not change.</param>
    /// <param name="end">T.</param>
    public TimePolynomials(Func<double, double[]> data, int degree, double end)
    {
        double[] times = ChebyshevSeries.GaussNodes(degree + 1);
        (coefficients, this.end) = (Array.ConvertAll(times, time => data(time * end)), end);

        // Björck and Pereyra's algorithm: Newton's divided differences, multiplied out.
        for (int k = 0; k < degree; k++)
        {
            for (int j = degree; j > k; j--)
            {
                Vectors.Axpy(-1, coefficients[j - 1], coefficients[j]);
                Vectors.Scale(1 / (times[j] - times[j - k - 1]), coefficients[j]);
            }
        }

        for (int k = degree - 1; k >= 0; k--)
        {
            for (int j = k; j < degree; j++)
            {
                Vectors.Axpy(-times[k], coefficients[j + 1], coefficients[j]);
            }
        }
    }

    /// <summary>The coefficients a_j of all points, by rising j.</summary>
    public IReadOnlyList<double[]> Coefficients => coefficients;

    /// <summary>The transforms j!/(p (pT)^j) of the powers.</summary>
    public Complex[] Transforms(Complex p)
    {
        Complex term = 1 / p;
        return [.. coefficients.Select((_, j) => term *= j == 0 ? 1 : j / (p * end))];
    }

    /// <summary>The largest miss between the Chebyshev times and at T, and the largest datum, for the points from some index on.</summary>
    public (double Miss, double Size) Compare(Func<double, double[]> data, int first)
    {
        double miss = 0, size = 0;
        int degree = coefficients.Length - 1;

        // The further times keep periodic data from hiding between a few.
        foreach (double time in Enumerable.Range(1, 3 * (degree + 1)).Select(j => ChebyshevSeries.Fraction(j / 3.0 / (degree + 1))))
        {
            double[] rest = data(time * end);
            size = Math.Max(size, Vectors.LargestMagnitude(rest));
            foreach (var (j, coefficient) in coefficients.Index())
            {
                Vectors.Axpy(-Math.Pow(time, j), coefficient.AsSpan(first, rest.Length), rest);
            }

            miss = Math.Max(miss, Vectors.LargestMagnitude(rest));
        }

        return (miss, size);
    }
}

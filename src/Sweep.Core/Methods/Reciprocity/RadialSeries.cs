using System.Runtime.CompilerServices;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Reciprocity;

/// <summary>Σ rⁿ (a_n ln r + b_n), given the a_n and the b_n from n = 0.</summary>
internal readonly struct RadialSeries(double[] logarithmic, double[] plain) : IRadial
{
    // With |σ| r² <= 1, what follows is below rounding.
    private const int Terms = 23;

    private readonly bool hasLog = logarithmic.Any(coefficient => coefficient != 0);

    /// <summary>One term: factor·rⁿ, or that times ln r.</summary>
    public static RadialSeries Term(int power, bool timesLog = false, double factor = 1)
    {
        double[] a = new double[power + 1], b = new double[power + 1];
        (timesLog ? a : b)[power] = factor;
        return new(a, b);
    }

    /// <summary>
    /// The Ψ with (Δ + σ)Ψ = this and a given value at 0, for |σ| r² up to 1. In d dimensions,
    /// Δ rⁿ = n(n + d - 2) rⁿ⁻², and Δ(rⁿ ln r) is that times ln r, plus (2n + d - 2) rⁿ⁻².
    /// </summary>
    public RadialSeries Integrated(int dimensions, double shift, double atZero = 0)
    {
        int count = shift == 0 ? plain.Length + 2 : Terms;
        double[] a = new double[count], b = new double[count];
        b[0] = atZero;
        for (int n = 2; n < count; n++)
        {
            double factor = n * (n + dimensions - 2);
            a[n] = (logarithmic.ElementAtOrDefault(n - 2) - shift * a[n - 2]) / factor;
            b[n] = (plain.ElementAtOrDefault(n - 2) - shift * b[n - 2] - (2 * n + dimensions - 2) * a[n]) / factor;
        }

        return new(a, b);
    }

    [MethodImpl(Compile.Hot)]
    public void At<T>(in T r, out T value, out T slope)
        where T : unmanaged, ILanes<T>
    {
        T log = hasLog ? Elementary.Log(r) : 0, sum = 0, derivative = 0;
        for (int n = plain.Length - 1; n > 0; n--)
        {
            T term = T.Fma(log, logarithmic[n], plain[n]);
            sum = T.Fma(sum, r, term);
            derivative = T.Fma(derivative, r, T.Fma(term, n, logarithmic[n]));
        }

        value = T.Fma(sum, r, plain[0]);
        slope = derivative / r;
    }
}

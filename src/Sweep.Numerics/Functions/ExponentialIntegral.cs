using System.Runtime.CompilerServices;

namespace Sweep.Numerics;

/// <summary>The exponential integral E1(s), the integral of exp(-t)/t from s to infinity, for s >= 0.</summary>
internal static class ExponentialIntegral
{
    // E1(s) + ln s = -γ - Σ (-s)^k / (k k!), for s <= 1. Highest power first, here and below.
    private static ReadOnlySpan<double> Series =>
    [
        1.6537983849091297e-16, -2.9871733327421158e-15, 5.0981091545465446e-14, -8.193389712664089e-13,
        1.2353110643708935e-11, -1.7397297489890083e-10, 2.27746439867652e-09, -2.755731922398589e-08,
        3.0619243582206544e-07, -3.1001984126984127e-06, 2.834467120181406e-05, -0.0002314814814814815,
        0.0016666666666666668, -0.010416666666666666, 0.05555555555555555, -0.25,
        1.0, -0.5772156649015329,
    ];

    // s exp(s) E1(s) = P(u)/Q(u) for u = 1/s <= 1: the rational function that interpolates it at u = 0 and at
    // u = sin(π (k + 1/2) / 44)^3.2 for k = 0 to 21, solved in 80 digits. All terms are positive, so none cancels.
    private static ReadOnlySpan<double> Numerator =>
    [
        4.582835456668427, 1106.985212833848, 18246.02946506476, 92461.46940289652,
        200999.65945492047, 218273.80701228854, 128493.90088499337, 42766.06032461807,
        8135.355223763246, 862.9230637582831, 46.82190318976814, 1.0,
    ];

    private static ReadOnlySpan<double> Denominator =>
    [
        299.64696715123665, 8353.44091573762, 65702.66821705105, 216816.30054222577,
        356447.7411706584, 320053.0689817628, 165175.69043107014, 50165.958194218714,
        8954.456384331697, 908.7449669480512, 47.82190318976814, 1.0,
    ];

    /// <summary>E1(s), with a relative error below 1e-15 until it underflows near s = 700.</summary>
    [MethodImpl(Compile.Inline)]
    public static T E1<T>(T s)
        where T : unmanaged, ILanes<T>
    {
        T far = T.LessThan(1, s);
        return T.All(far) ? Far(s) : T.Select(far, Far(s), Near(s) - Elementary.Log(s));
    }

    /// <summary>E1(s) + ln s, which is smooth and -γ at 0. The error is below 1e-15 max(1, |value|).</summary>
    [MethodImpl(Compile.Inline)]
    public static T E1PlusLog<T>(T s)
        where T : unmanaged, ILanes<T>
    {
        // Past 40, E1 is below 1e-19.
        T log = Elementary.Log(s);
        return T.All(T.LessThan(40, s)) ? log : T.Select(T.LessThan(1, s), Far(s) + log, Near(s));
    }

    [MethodImpl(Compile.Hot)]
    private static T Near<T>(in T s)
        where T : unmanaged, ILanes<T> => Polynomial(Series, s);

    [MethodImpl(Compile.Hot)]
    private static T Far<T>(in T s)
        where T : unmanaged, ILanes<T>
    {
        T u = 1 / s;
        return Elementary.Exp(-s) * (Polynomial(Numerator, u) / (Polynomial(Denominator, u) * s));
    }

    [MethodImpl(Compile.Inline)]
    private static T Polynomial<T>(ReadOnlySpan<double> coefficients, T x)
        where T : unmanaged, ILanes<T>
    {
        T sum = coefficients[0];
        for (int i = 1; i < coefficients.Length; i++)
        {
            sum = T.Fma(sum, x, coefficients[i]);
        }
        return sum;
    }
}

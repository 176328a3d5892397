using System.Runtime.CompilerServices;

namespace Sweep.Numerics;

/// <summary>The logarithm and the exponential on every lane, with the special values of <see cref="Math"/>.</summary>
internal static class Elementary
{
    // ln 2 in two parts. The first ends in 21 zero bits, so its product with an exponent is exact.
    private const double Ln2High = 0.6931471803691238, Ln2Low = 1.9082149292705877e-10;
    private const double TwoTo52 = 4503599627370496, SmallestNormal = 2.2250738585072014e-308;

    // Adding this rounds to an integer k, and leaves the biased exponent k + 1023 in the lowest bits.
    private const double Rounder = 1.5 * TwoTo52 + 1023;

    /// <summary>The natural logarithm, within 1 ulp of <see cref="Math.Log(double)"/>.</summary>
    [MethodImpl(Compile.Inline)]
    public static T Log<T>(T x)
        where T : unmanaged, ILanes<T> => LogOf(in x);

    /// <summary>
    /// The logarithm of a normal, positive number, such as a squared distance, to 3 ulp. It is short enough to be inlined, and so takes a
    /// third of the time of <see cref="Log{T}(T)"/> in a loop over sources. Zero gives about -709, and infinity or NaN gives NaN.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public static T LogOfPositive<T>(T x)
        where T : unmanaged, ILanes<T>
    {
        // With 2^k the power nearest to x, ln x = k ln 2 + 2 artanh s, where s = (x - 2^k)/(x + 2^k). Infinity is the exponent's mask.
        T power = T.Max(x * 1.4142135623730951, SmallestNormal) & double.PositiveInfinity;
        T k = ((power >>> 52) | TwoTo52) - (TwoTo52 + 1023), s = (x - power) / (x + power), z = s * s, w = z * z;

        // Chebyshev's interpolant of (2 artanh s - 2s)/s³ for |s| <= 3 - 2√2, which is good to 2e-18 in the logarithm.
        T even = T.Fma(T.Fma(T.Fma(w, 0.14616585424888623, 0.18182889455674947), w, 0.2857142862600327), w, 0.666666666666667);
        T odd = T.Fma(T.Fma(w, 0.15331710618210773, 0.22222211130259878), w, 0.39999999999899444);
        return T.Fma(k, 0.6931471805599453, T.Fma(T.Fma(odd, z, even), s * z, s + s));
    }

    /// <summary>The exponential, within 1 ulp of <see cref="Math.Exp"/>.</summary>
    [MethodImpl(Compile.Inline)]
    public static T Exp<T>(T x)
        where T : unmanaged, ILanes<T> => ExpOf(in x);

    /// <summary>The logarithm of every element. The result may be the same span.</summary>
    public static void Log(ReadOnlySpan<double> x, Span<double> result) => LaneFunction.Map<Logarithm>(x, result);

    /// <summary>The exponential of every element. The result may be the same span.</summary>
    public static void Exp(ReadOnlySpan<double> x, Span<double> result) => LaneFunction.Map<Exponential>(x, result);

    // The bodies are compiled once and not into every kernel. They take a reference because a vector passed by value is
    // stored in halves and loaded whole, which stalls the processor for longer than the function takes.
    [MethodImpl(Compile.Hot)]
    private static T ExpOf<T>(in T x)
        where T : unmanaged, ILanes<T>
    {
        // x = k ln 2 + r with |r| <= ln 2 / 2. The clamp keeps a NaN, and still overflows and underflows.
        T clamped = T.Select(T.LessThan(x, -746), -746, T.Select(T.LessThan(710, x), 710, x));
        T k = T.Fma(clamped, 1.4426950408889634, Rounder) - Rounder;
        T r = T.Fma(k, -Ln2Low, T.Fma(k, -Ln2High, clamped));

        // Taylor's series to r^13, as 1 + r + r² (even + r odd): two short chains run side by side.
        T square = r * r;
        T even = T.Fma(T.Fma(T.Fma(square, 1.0 / 479001600, 1.0 / 3628800), square, 1.0 / 40320), square, 1.0 / 720);
        T odd = T.Fma(T.Fma(T.Fma(square, 1.0 / 6227020800, 1.0 / 39916800), square, 1.0 / 362880), square, 1.0 / 5040);
        even = T.Fma(T.Fma(even, square, 1.0 / 24), square, 0.5);
        odd = T.Fma(T.Fma(odd, square, 1.0 / 120), square, 1.0 / 6);
        T series = T.Fma(T.Fma(odd, r, even), square, r) + 1;

        // 2^k in two factors, because k itself may lie outside the range of exponents.
        T half = T.Fma(k, 0.5, Rounder);
        T rest = k - (half - Rounder) + Rounder;
        return series * (half << 52) * (rest << 52);
    }

    [MethodImpl(Compile.Hot)]
    private static T LogOf<T>(in T x)
        where T : unmanaged, ILanes<T>
    {
        if (!T.All(T.LessThan(SmallestNormal, x) & T.LessThan(x, double.PositiveInfinity)))
        {
            return LogOfAnything(x);
        }
        return LogOfNormal(x, 0);
    }

    [MethodImpl(Compile.Hot)]
    private static T LogOfAnything<T>(in T x)
        where T : unmanaged, ILanes<T>
    {
        T tiny = T.LessThan(x, SmallestNormal);
        T result = LogOfNormal(T.Select(tiny, x * TwoTo52, x), tiny & -52);
        result = T.Select(T.LessThan(x, double.PositiveInfinity), result, x);
        return T.Select(T.LessThan(x, 0), double.NaN, T.Select(T.Equal(x, 0), double.NegativeInfinity, result));
    }

    /// <summary>ln(2^shift x).</summary>
    [MethodImpl(Compile.Inline)]
    private static T LogOfNormal<T>(T x, T shift)
        where T : unmanaged, ILanes<T>
    {
        // x = 2^k (1 + f), with 1 + f between 1/√2 and √2. The largest subnormal is the mask of the fraction's bits.
        T mantissa = (x & (SmallestNormal - double.Epsilon)) | 1;
        T large = T.LessThan(1.4142135623730951, mantissa);
        T k = ((x >>> 52) | TwoTo52) - (TwoTo52 + 1023) + (large & 1) + shift;
        T f = T.Select(large, mantissa * 0.5, mantissa) - 1;

        // ln(1 + f) = 2 artanh s = f - f²/2 + s (f²/2 + 2s²/3 + 2s⁴/5 + ...), where s = f / (2 + f).
        T s = f / (f + 2);
        T z = s * s, w = z * z;
        T odd = T.Fma(T.Fma(T.Fma(T.Fma(w, 2.0 / 19, 2.0 / 15), w, 2.0 / 11), w, 2.0 / 7), w, 2.0 / 3);
        T even = T.Fma(T.Fma(T.Fma(T.Fma(w, 2.0 / 21, 2.0 / 17), w, 2.0 / 13), w, 2.0 / 9), w, 2.0 / 5);
        T halfSquare = f * f * 0.5;
        T small = T.Fma(s, T.Fma(even, w, T.Fma(odd, z, halfSquare)), k * Ln2Low);
        return T.Fma(k, Ln2High, f - (halfSquare - small));
    }

    internal readonly struct Logarithm : ILaneFunction
    {
        [MethodImpl(Compile.Inline)]
        public static T Of<T>(T x)
            where T : unmanaged, ILanes<T> => Log(x);
    }

    internal readonly struct Exponential : ILaneFunction
    {
        [MethodImpl(Compile.Inline)]
        public static T Of<T>(T x)
            where T : unmanaged, ILanes<T> => Exp(x);
    }
}

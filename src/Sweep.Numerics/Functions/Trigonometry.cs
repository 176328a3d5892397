using System.Runtime.CompilerServices;

namespace Sweep.Numerics;

/// <summary>The sine and cosine on every lane.</summary>
internal static class Trigonometry
{
    // π/2 in three parts. The first two end in 20 zero bits, so their products with a count of quarter turns are exact.
    private const double HalfPiHigh = 1.5707963267341256, HalfPiMiddle = 6.077100506303966e-11, HalfPiLow = 2.0222662487959506e-21;

    // Adding and subtracting this rounds to an integer.
    private const double Rounder = 1.5 * 4503599627370496;

    /// <summary>Both within 3e-16 for |x| up to 1e6, and beyond that within the rounding of x itself, up to 1e15.</summary>
    [MethodImpl(Compile.Hot)]
    public static void SinCos<T>(in T x, out T sine, out T cosine)
        where T : unmanaged, ILanes<T>
    {
        // x = kπ/2 + r with |r| <= π/4, where Taylor's series to r^17 suffice.
        T k = T.Fma(x, 2 / Math.PI, Rounder) - Rounder;
        T r = T.Fma(k, -HalfPiLow, T.Fma(k, -HalfPiMiddle, T.Fma(k, -HalfPiHigh, x))), z = r * r;
        T odd = T.Fma(T.Fma(T.Fma(z, 1.0 / 355687428096000, -1.0 / 1307674368000), z, 1.0 / 6227020800), z, -1.0 / 39916800);
        T even = T.Fma(T.Fma(T.Fma(z, 1.0 / 20922789888000, -1.0 / 87178291200), z, 1.0 / 479001600), z, -1.0 / 3628800);
        odd = T.Fma(T.Fma(T.Fma(T.Fma(odd, z, 1.0 / 362880), z, -1.0 / 5040), z, 1.0 / 120), z, -1.0 / 6);
        even = T.Fma(T.Fma(T.Fma(T.Fma(even, z, 1.0 / 40320), z, -1.0 / 720), z, 1.0 / 24), z, -0.5);
        (odd, even) = (T.Fma(odd * z, r, r), T.Fma(even, z, 1));

        // With k reduced to -2..2, cos(kπ/2) = 1 - |k| and sin(kπ/2) = k (2 - |k|).
        k = T.Fma(T.Fma(k, 0.25, Rounder) - Rounder, -4, k);
        T along = 1 - T.Abs(k), across = k * (along + 1);
        sine = T.Fma(odd, along, even * across);
        cosine = T.Fma(even, along, -(odd * across));
    }
}

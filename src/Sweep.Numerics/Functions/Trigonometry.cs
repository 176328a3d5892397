using System.Runtime.CompilerServices;

namespace Sweep.Numerics;

/// <summary>The sine, cosine and arctangent on every lane.</summary>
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

    /// <summary>The angle of the point (x, y), from -π to π, within 1e-15. The point is finite, and not the origin.</summary>
    [MethodImpl(Compile.Hot)]
    public static T Atan2<T>(in T y, in T x)
        where T : unmanaged, ILanes<T>
    {
        // Symmetry leaves the first octant, and a turn by π/4 leaves |t| <= tan(π/8).
        T low = T.Min(T.Abs(x), T.Abs(y)), high = T.Max(T.Abs(x), T.Abs(y)), turned = T.LessThan(high * 0.41421356237309503, low);
        T t = (low - (high & turned)) / (high + (low & turned)), z = t * t;

        // Chebyshev's interpolant of (arctan t - t)/t³.
        T sum = T.Fma(T.Fma(T.Fma(z, 0.02275052699336167, -0.04483334622272886), z, 0.05736332165907643), z, -0.06649613695291669);
        sum = T.Fma(T.Fma(T.Fma(sum, z, 0.0769105515839315), z, -0.09090852557176049), z, 0.11111109636534361);
        sum = T.Fma(T.Fma(T.Fma(sum, z, -0.1428571426609662), z, 0.19999999999898407), z, -0.3333333333333325);
        T angle = T.Fma(sum * z, t, t) + (turned & Math.PI / 4);
        angle = T.Select(T.LessThan(T.Abs(x), T.Abs(y)), Math.PI / 2 - angle, angle);
        return T.Select(T.LessThan(x, 0), Math.PI - angle, angle) | (y & -0.0);
    }
}

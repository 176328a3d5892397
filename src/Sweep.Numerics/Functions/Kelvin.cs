using System.Runtime.CompilerServices;

namespace Sweep.Numerics;

/// <summary>Kelvin's functions ker x + i kei x = K0(x exp(iπ/4)), for finite x > 0, within 1e-14 of that modulus.</summary>
internal static class Kelvin
{
    /// <summary>Each function, and as its order 1 the negative of its derivative, as K1 is of K0.</summary>
    [MethodImpl(Compile.Hot)]
    public static void K<T>(in T x, out Orders<T> ker, out Orders<T> kei)
        where T : unmanaged, ILanes<T>
    {
        T far = T.LessThan(2, x), inverse = 1 / x;
        (ker, kei) = (default, default);
        if (!T.All(T.LessThan(x, 2)))
        {
            T phase = x * Math.Sqrt(0.5), size = Elementary.Exp(-phase) * T.Sqrt(inverse), t = T.Fma(inverse, 4, -1);
            Trigonometry.SinCos(phase, out T sine, out T cosine);
            (sine, cosine) = (sine * size, cosine * size);
            Orders<T> a = Bessel.Polynomials(BesselTables.FarKelvinReal, t), b = Bessel.Polynomials(BesselTables.FarKelvinImaginary, t);
            ker = new(T.Fma(a.Zero, cosine, b.Zero * sine), T.Fma(a.One, cosine, b.One * sine));
            kei = new(T.Fma(b.Zero, cosine, -(a.Zero * sine)), T.Fma(b.One, cosine, -(a.One * sine)));
        }

        if (!T.All(far))
        {
            T half = x * 0.5, log = Elementary.Log(half);
            ker = Orders<T>.Select(far, ker, Near(BesselTables.KelvinIReal, BesselTables.KelvinKReal, half, log, inverse));
            kei = Orders<T>.Select(far, kei, Near(BesselTables.KelvinIImaginary, BesselTables.KelvinKImaginary, half, log, inverse));
        }
    }

    [MethodImpl(Compile.Inline)]
    private static Orders<T> Near<T>(ReadOnlySpan<double> growing, ReadOnlySpan<double> regular, T half, T log, T inverse)
        where T : unmanaged, ILanes<T>
    {
        Orders<T> i = Bessel.Polynomials(growing, half * half), rest = Bessel.Polynomials(regular, half * half);
        return new(T.Fma(-log, i.Zero, rest.Zero), T.Fma(half, T.Fma(log, i.One, -rest.One), i.Zero * inverse));
    }
}

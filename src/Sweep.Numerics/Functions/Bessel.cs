using System.Runtime.CompilerServices;

namespace Sweep.Numerics;

/// <summary>A function of order 0 and its companion of order 1.</summary>
internal struct Orders<T>(T zero, T one)
    where T : unmanaged, ILanes<T>
{
    public T Zero = zero, One = one;

    [MethodImpl(Compile.Inline)]
    public static Orders<T> Select(T mask, in Orders<T> a, in Orders<T> b) =>
        new(T.Select(mask, a.Zero, b.Zero), T.Select(mask, a.One, b.One));
}

/// <summary>
/// Bessel functions of orders 0 and 1 for finite x > 0, on every lane or over spans. Both orders come at once, since a kernel and
/// its derivative share most of the work. Errors are below 1e-14: of the value for I and K, and of |J + iY| for J and Y.
/// </summary>
internal static class Bessel
{
    private const double TwoOverPi = 2 / Math.PI;

    /// <summary>J and Y, the parts of the Hankel function H = J + iY.</summary>
    [MethodImpl(Compile.Hot)]
    public static void JY<T>(in T x, out Orders<T> j, out Orders<T> y)
        where T : unmanaged, ILanes<T>
    {
        T far = T.LessThan(6, x);
        if (T.All(far))
        {
            FarJY(x, out j, out y);
            return;
        }

        T t = T.Fma(x * x, 1.0 / 18, -1), log = Elementary.Log(x) * TwoOverPi;
        (j, y) = (Polynomials(BesselTables.NearJ, t), Polynomials(BesselTables.NearY, t));
        j.One *= x;
        y = new(T.Fma(log, j.Zero, y.Zero), T.Fma(log, j.One, T.Fma(x, y.One, -TwoOverPi / x)));
        if (!T.All(T.LessThan(x, 6)))
        {
            FarJY(x, out var farJ, out var farY);
            (j, y) = (Orders<T>.Select(far, farJ, j), Orders<T>.Select(far, farY, y));
        }
    }

    /// <summary>K, which underflows to 0 past x = 740.</summary>
    [MethodImpl(Compile.Hot)]
    public static void K<T>(in T x, out Orders<T> k)
        where T : unmanaged, ILanes<T>
    {
        T far = T.LessThan(2, x), inverse = 1 / x;
        k = default;
        if (!T.All(T.LessThan(x, 2)))
        {
            T factor = Elementary.Exp(-x) * T.Sqrt(inverse);
            k = Polynomials(BesselTables.FarK, T.Fma(inverse, 4, -1));
            k = new(k.Zero * factor, k.One * factor);
        }

        if (!T.All(far))
        {
            T t = T.Fma(x * x, 0.5, -1), log = Elementary.Log(x * 0.5);
            Orders<T> i = Polynomials(BesselTables.NearI, t), rest = Polynomials(BesselTables.NearK, t);
            k = Orders<T>.Select(far, k, new(T.Fma(-log, i.Zero, rest.Zero), T.Fma(x, T.Fma(log, i.One, rest.One), inverse)));
        }
    }

    /// <summary>I, which overflows past x = 709.</summary>
    [MethodImpl(Compile.Hot)]
    public static void I<T>(in T x, out Orders<T> i)
        where T : unmanaged, ILanes<T>
    {
        i = Polynomials(BesselTables.SeriesI, x * x * 0.25);
        i.One *= x;
        if (!T.All(T.LessThan(x, 8)))
        {
            T inverse = 1 / x, factor = Elementary.Exp(x) * T.Sqrt(inverse);
            var far = Polynomials(BesselTables.FarI, T.Fma(inverse, 16, -1));
            i = Orders<T>.Select(T.LessThan(x, 8), i, new(far.Zero * factor, far.One * factor));
        }
    }

    /// <summary>J0, J1, Y0 and Y1 of every element. Here and below, a result that is not wanted may be empty.</summary>
    public static void JY(ReadOnlySpan<double> x, Span<double> j0, Span<double> j1, Span<double> y0, Span<double> y1) =>
        Lanes.Run(x.Length, new OrdinaryKernel(x, new(j0, j1), new(y0, y1)));

    public static void I(ReadOnlySpan<double> x, Span<double> i0, Span<double> i1) =>
        Lanes.Run(x.Length, new ModifiedKernel(x, growing: true, new(i0, i1)));

    public static void K(ReadOnlySpan<double> x, Span<double> k0, Span<double> k1) =>
        Lanes.Run(x.Length, new ModifiedKernel(x, growing: false, new(k0, k1)));

    // The phases x - π/4 and x - 3π/4 come from sin x and cos x: subtracting first would round them.
    [MethodImpl(Compile.Hot)]
    private static void FarJY<T>(in T x, out Orders<T> j, out Orders<T> y)
        where T : unmanaged, ILanes<T>
    {
        Trigonometry.SinCos(x, out T sine, out T cosine);
        T inverse = 1 / x, t = T.Fma(inverse * inverse, 72, -1), size = T.Sqrt(inverse * (1 / Math.PI));
        T c = (cosine + sine) * size, s = (sine - cosine) * size;
        Orders<T> p = Polynomials(BesselTables.FarP, t), q = Polynomials(BesselTables.FarQ, t);
        q = new(q.Zero * inverse, q.One * inverse);
        j = new(T.Fma(p.Zero, c, -(q.Zero * s)), T.Fma(p.One, s, q.One * c));
        y = new(T.Fma(p.Zero, s, q.Zero * c), T.Fma(q.One, s, -(p.One * c)));
    }

    /// <summary>The two polynomials of one of the <see cref="BesselTables"/>.</summary>
    [MethodImpl(Compile.Inline)]
    internal static Orders<T> Polynomials<T>(ReadOnlySpan<double> table, T t)
        where T : unmanaged, ILanes<T>
    {
        T zero = table[0], one = table[1];
        for (int i = 3; i < table.Length; i += 2)
        {
            zero = T.Fma(zero, t, table[i - 1]);
            one = T.Fma(one, t, table[i]);
        }

        return new(zero, one);
    }

    private readonly ref struct Results(Span<double> zero, Span<double> one)
    {
        private readonly Span<double> zero = zero, one = one;

        [MethodImpl(Compile.Inline)]
        public void Store<T>(LaneCursor<T> at, in Orders<T> values)
            where T : unmanaged, ILanes<T>
        {
            if (!zero.IsEmpty)
            {
                at.Store(zero, values.Zero);
            }

            if (!one.IsEmpty)
            {
                at.Store(one, values.One);
            }
        }
    }

    private readonly ref struct OrdinaryKernel(ReadOnlySpan<double> x, Results first, Results second) : ILaneKernel
    {
        private readonly ReadOnlySpan<double> x = x;
        private readonly Results first = first, second = second;

        [MethodImpl(Compile.Inline)]
        public void Run<T>(LaneCursor<T> at)
            where T : unmanaged, ILanes<T>
        {
            JY(at.Load(x), out Orders<T> j, out Orders<T> y);
            first.Store(at, j);
            second.Store(at, y);
        }
    }

    private readonly ref struct ModifiedKernel(ReadOnlySpan<double> x, bool growing, Results results) : ILaneKernel
    {
        private readonly ReadOnlySpan<double> x = x;
        private readonly Results results = results;

        [MethodImpl(Compile.Inline)]
        public void Run<T>(LaneCursor<T> at)
            where T : unmanaged, ILanes<T>
        {
            Orders<T> values;
            if (growing)
            {
                I(at.Load(x), out values);
            }
            else
            {
                K(at.Load(x), out values);
            }

            results.Store(at, values);
        }
    }
}

using System.Runtime.CompilerServices;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Reciprocity;

/// <summary>The Ψ with (Δ + σ)Ψ = r² ln r in the plane, or r in space, where σ = ±k² is not 0.</summary>
internal readonly struct ShiftedSpline : IRadial
{
    private const double EulerGamma = 0.5772156649015329;

    private readonly double shift, k;
    private readonly bool inSpace;
    private readonly RadialSeries near;

    public ShiftedSpline(RadialSeries spline, int dimensions, double shift)
    {
        (this.shift, k, inSpace) = (shift, Math.Sqrt(Math.Abs(shift)), dimensions == 3);
        double atZero = !inSpace ? 4 * (EulerGamma + Math.Log(k / 2) - 1) / (shift * shift) : shift < 0 ? 2 / (shift * k) : 0;
        near = spline.Integrated(dimensions, shift, atZero);
    }

    // The closed forms cancel as r tends to 0, so their series serves for kr < 1.
    [MethodImpl(Compile.Hot)]
    public void At<T>(in T r, out T value, out T slope)
        where T : unmanaged, ILanes<T>
    {
        T x = r * k, inverse = 1 / r, isNear = T.LessThan(x, 1);
        double over = 1 / shift;
        Orders<T> wave = Wave(x);
        if (inSpace)
        {
            T rest = (1 - wave.Zero) * inverse * (2 * over * over);
            value = r * over - rest;
            slope = (over + (rest - wave.One * (2 * k * over * over)) * inverse) * inverse;
        }
        else
        {
            T log = Elementary.Log(r);
            value = r * r * log * over - (1 + log + wave.Zero) * (4 * over * over);
            slope = (log * 2 + 1) * over - (inverse - wave.One * k) * inverse * (4 * over * over);
        }

        if (!T.All(T.LessThan(1, x)))
        {
            near.At(r, out T nearValue, out T nearSlope);
            value = T.Select(isNear, nearValue, value);
            slope = T.Select(isNear, nearSlope, slope);
        }
    }

    /// <summary>K0 or -πY0/2 in the plane, exp(-x) or cos x in space; and minus its derivative.</summary>
    [MethodImpl(Compile.Inline)]
    private Orders<T> Wave<T>(in T x)
        where T : unmanaged, ILanes<T>
    {
        Orders<T> wave;
        switch (inSpace, shift < 0)
        {
            case (true, true):
                wave.Zero = wave.One = Elementary.Exp(-x);
                return wave;
            case (true, false):
                Trigonometry.SinCos(x, out wave.One, out wave.Zero);
                return wave;
            case (false, true):
                Bessel.K(x, out wave);
                return wave;
            default:
                Bessel.JY(x, out _, out wave);
                return new(wave.Zero * (-Math.PI / 2), wave.One * (-Math.PI / 2));
        }
    }
}

/// <summary>The multiquadric q = √(r² + c²).</summary>
internal readonly struct Multiquadric(double c) : IRadial
{
    [MethodImpl(Compile.Inline)]
    public void At<T>(in T r, out T value, out T slope)
        where T : unmanaged, ILanes<T>
    {
        value = T.Sqrt(T.Fma(r, r, c * c));
        slope = 1 / value;
    }
}

/// <summary>The Ψ with ΔΨ = √(r² + c²).</summary>
internal readonly struct IntegratedMultiquadric(double c, int dimensions) : IRadial
{
    // In space the closed form cancels for small s = r/c. There, integrate the binomial series of √(1 + s²).
    private static readonly RadialSeries Near = new RadialSeries(
        new double[25], [.. Enumerable.Range(0, 25).Select(n => n % 2 == 1 ? 0 : BinomialOfHalf(n / 2))])
        .Integrated(dimensions: 3, shift: 0, atZero: 1.0 / 3);

    [MethodImpl(Compile.Hot)]
    public void At<T>(in T r, out T value, out T slope)
        where T : unmanaged, ILanes<T>
    {
        T s = r / c, square = s * s, q = T.Sqrt(square + 1);
        if (dimensions == 2)
        {
            value = (square + 4) * q / 9 - Elementary.Log((q + 1) * (c * c)) / 3;
            slope = (square + q + 2) / ((q + 1) * 3);
        }
        else
        {
            T ratio = Elementary.Log(s + q) / s, isNear = T.LessThan(s, 0.25);
            Near.At(s, out value, out slope);
            value = T.Select(isNear, value, (square * 2 + 5) * q / 24 + ratio / 8);
            slope = T.Select(isNear, slope, ((square * 2 + 1) * q - ratio) / (square * 8));
        }

        value *= c * c * c;
        slope *= c;
    }

    private static double BinomialOfHalf(int m) => m == 0 ? 1 : BinomialOfHalf(m - 1) * (1.5 - m) / m;
}

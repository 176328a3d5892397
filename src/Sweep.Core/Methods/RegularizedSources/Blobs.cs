using System.Runtime.CompilerServices;
using Sweep.Numerics;

namespace Sweep.Core.Methods.RegularizedSources;

/// <summary>The shape over which a point force is smeared.</summary>
internal enum Blob
{
    Rational,
    Exponential,
}

/// <summary>
/// The flow of a force f smeared over a blob of width 1, at an offset d: μv = H1 f + H2 (f·d) d and p = Q (f·d).
/// The three are functions of s = |d|².
/// </summary>
internal interface IBlob
{
    static abstract void Kernels<T>(T s, out T h1, out T h2, out T q)
        where T : unmanaged, ILanes<T>;
}

/// <summary>The blob 3/(2πR⁵), with R = √(s + 1).</summary>
internal readonly struct RationalBlob : IBlob
{
    [MethodImpl(Compile.Inline)]
    public static void Kernels<T>(T s, out T h1, out T h2, out T q)
        where T : unmanaged, ILanes<T>
    {
        T root = T.Sqrt(s + 1), next = root + 1, inverse = 1 / (root * next), ratio = (root + 2) * inverse;
        T overRoot = inverse * next;
        h1 = (ratio - 0.5 - Elementary.LogOfPositive(next)) * (0.25 / Math.PI);
        h2 = ratio * inverse * root * (0.25 / Math.PI);
        q = (1 + inverse) * overRoot * overRoot * (0.5 / Math.PI);
    }
}

/// <summary>The blob exp(-s)/π.</summary>
internal readonly struct ExponentialBlob : IBlob
{
    // Beyond the first, exp(-s) is lost in rounding. Below the second, 1 - g cancels and a series takes over.
    private const double Far = 40, Near = 0.1;

    [MethodImpl(Compile.Inline)]
    public static void Kernels<T>(T s, out T h1, out T h2, out T q)
        where T : unmanaged, ILanes<T>
    {
        // g = (1 - exp(-s))/s, and the remainder is (1 - g)/s.
        T g = 1 / s, remainder, logarithm;
        if (T.All(T.LessThan(Far, s)))
        {
            remainder = (1 - g) * g;
            logarithm = Elementary.LogOfPositive(s);
        }
        else
        {
            remainder = Remainder(s);
            g = T.Select(T.LessThan(Far, s), g, 1 - s * remainder);
            logarithm = ExponentialIntegral.E1PlusLog(s);
        }

        h1 = (g - 1 - logarithm) * (0.125 / Math.PI);
        h2 = remainder * (0.25 / Math.PI);
        q = g * (0.5 / Math.PI);
    }

    [MethodImpl(Compile.Hot)]
    private static T Remainder<T>(in T s)
        where T : unmanaged, ILanes<T>
    {
        // Σ (-s)^k / (k + 2)!
        T series = 1;
        for (int k = 11; k > 2; k--)
        {
            series = T.Fma(series, s * (-1.0 / k), 1);
        }

        return T.Select(T.LessThan(s, Near), series * 0.5, (1 - (1 - Elementary.Exp(-T.Min(s, Far))) / s) / s);
    }
}

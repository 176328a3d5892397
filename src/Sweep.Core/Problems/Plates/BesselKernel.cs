using System.Runtime.CompilerServices;
using Sweep.Numerics;

namespace Sweep.Core.Problems.Plates;

/// <summary>Which functions of order 0 a <see cref="BesselKernel"/> holds.</summary>
internal enum BesselKind
{
    /// <summary>J, at any distance from 0.</summary>
    J,

    /// <summary>I, at any distance from 0.</summary>
    I,

    /// <summary>K.</summary>
    K,

    /// <summary>J and Y, the parts of the Hankel function.</summary>
    Hankel,

    /// <summary>ker and kei, the parts of K at the angle π/4.</summary>
    Kelvin,
}

/// <summary>Bessel functions of kr. Each solves Δf = σf, with σ = -k², k² or ik², so r² f_(j+2) = σ f_j - 2(j + 1) f_(j+1).</summary>
internal sealed class BesselKernel(BesselKind kind, double wavenumber) : RadialKernel
{
    // Below this argument the recurrence loses the regular functions, and this many terms of their series reach rounding.
    private const double SeriesBelow = 4;
    private const int SeriesTerms = 17;

    public override int Parts => kind is BesselKind.Hankel or BesselKind.Kelvin ? 2 : 1;

    public override void Ladder(ReadOnlySpan<double> r, Matrix ladder) =>
        Lanes.Run(r.Length, new Steps(kind, wavenumber, Parts, r, ladder));

    private readonly ref struct Steps(BesselKind kind, double k, int parts, ReadOnlySpan<double> r, Matrix ladder) : ILaneKernel
    {
        private readonly ReadOnlySpan<double> r = r;

        [MethodImpl(Compile.Hot)]
        public void Run<T>(LaneCursor<T> at)
            where T : unmanaged, ILanes<T>
        {
            T distance = at.Load(r), x = distance * k, inverse = 1 / distance, near = T.LessThan(x, SeriesBelow);
            bool hasSeries = kind is BesselKind.J or BesselKind.I && !T.All(T.LessThan(SeriesBelow, x));
            Start(x, out Orders<T> first, out Orders<T> second);
            T rate = inverse * (kind == BesselKind.I ? k : -k), overSquare = inverse * inverse;
            (first.One, second.One) = (first.One * rate, second.One * rate);
            double sigma = kind is BesselKind.J or BesselKind.Hankel ? -k * k : k * k;
            for (int j = 0; j * parts < ladder.Columns; j++)
            {
                at.Store(ladder.Column(j * parts), hasSeries ? T.Select(near, Series(distance, sigma, j), first.Zero) : first.Zero);
                if (parts == 2)
                {
                    at.Store(ladder.Column(2 * j + 1), second.Zero);
                }

                var (a, b) = kind == BesselKind.Kelvin ? (-second.Zero, first.Zero) : (first.Zero, second.Zero);
                first = new(first.One, (a * sigma - first.One * (2 * j + 2)) * overSquare);
                second = new(second.One, (b * sigma - second.One * (2 * j + 2)) * overSquare);
            }
        }

        // f_j = (σ/2)^j Σ (σr²/4)^m/(m! (m + j)!).
        [MethodImpl(Compile.Inline)]
        private static T Series<T>(T distance, double sigma, int j)
            where T : unmanaged, ILanes<T>
        {
            T quarter = distance * distance * (sigma / 4), sum = 1;
            for (int m = SeriesTerms; m > 0; m--)
            {
                sum = T.Fma(sum, quarter * (1.0 / (m * (m + j))), 1);
            }

            for (int m = 1; m <= j; m++)
            {
                sum *= sigma / (2 * m);
            }

            return sum;
        }

        [MethodImpl(Compile.Inline)]
        private void Start<T>(T x, out Orders<T> first, out Orders<T> second)
            where T : unmanaged, ILanes<T>
        {
            second = default;
            switch (kind)
            {
                case BesselKind.I: Bessel.I(T.Max(x, 1), out first); break;
                case BesselKind.J: Bessel.JY(T.Max(x, 1), out first, out _); break;
                case BesselKind.K: Bessel.K(x, out first); break;
                case BesselKind.Hankel: Bessel.JY(x, out first, out second); break;
                default: Kelvin.K(x, out first, out second); break;
            }
        }
    }
}

using System.Runtime.CompilerServices;
using Sweep.Numerics;

namespace Sweep.Core.Problems.Plates;

/// <summary>
/// Σ ρ^(2m) (a_m + b_m ln ρ) over m from 0, with ρ = r/ℓ: ln r, r² ln r, a spline or a series. At r = 0 a derivative that has a limit
/// gets it.
/// </summary>
internal sealed class PowerLogKernel : RadialKernel
{
    private const int Steps = 5;

    private readonly double length;
    private readonly (int Lowest, double[] Plain, double[] Log)[] steps = new (int, double[], double[])[Steps];

    /// <param name="length">ℓ.</param>
    /// <param name="plain">The a_m.</param>
    /// <param name="logarithmic">As many b_m.</param>
    public PowerLogKernel(double length, double[] plain, double[] logarithmic)
    {
        this.length = length;
        steps[0] = (0, plain, logarithmic);
        for (int j = 1; j < Steps; j++)
        {
            // (1/ρ) d/dρ maps ρ^p (a + b ln ρ) to ρ^(p-2) (pa + b + pb ln ρ).
            var (lowest, a, b) = steps[j - 1];
            steps[j] = (
                lowest - 1,
                [.. a.Select((_, m) => (2 * (lowest + m) * a[m] + b[m]) / (length * length))],
                [.. b.Select((_, m) => 2 * (lowest + m) * b[m] / (length * length))]);
        }
    }

    /// <summary>ρ^(2n) ln ρ.</summary>
    public static PowerLogKernel Spline(int order, double length) => new(length, new double[order + 1], [.. new double[order], 1]);

    public override void Ladder(ReadOnlySpan<double> r, Matrix ladder) => Lanes.Run(r.Length, new Sums(this, r, ladder));

    private readonly ref struct Sums(PowerLogKernel kernel, ReadOnlySpan<double> r, Matrix ladder) : ILaneKernel
    {
        private readonly ReadOnlySpan<double> r = r;

        [MethodImpl(Compile.Hot)]
        public void Run<T>(LaneCursor<T> at)
            where T : unmanaged, ILanes<T>
        {
            T rho = T.Max(at.Load(r) * (1 / kernel.length), 1e-20), square = rho * rho, log = Elementary.Log(rho), power = 1;
            for (int j = 0; j < ladder.Columns; j++, power /= square)
            {
                var (_, plain, logarithmic) = kernel.steps[j];
                T a = 0, b = 0;
                for (int m = plain.Length - 1; m >= 0; m--)
                {
                    (a, b) = (T.Fma(a, square, plain[m]), T.Fma(b, square, logarithmic[m]));
                }

                at.Store(ladder.Column(j), T.Fma(b, log, a) * power);
            }
        }
    }
}

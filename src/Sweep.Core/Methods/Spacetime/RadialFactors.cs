using System.Runtime.CompilerServices;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Spacetime;

/// <summary>
/// Bessel functions of all orders with their power of r divided out, at some radii: f_q = q!·(2/x)^q·Z_q(x) for J and I, and
/// g_q = (x/2)^q·Z_q(x) for Y and K, with x = kr. So nothing underflows, and no derivative is singular at the centre.
/// </summary>
internal sealed class RadialFactors
{
    private readonly Pole pole;
    private readonly ReadOnlyMemory<double> radii;
    private readonly Matrix table, scratch;
    private double eigenvalue;

    public RadialFactors(Pole pole, ReadOnlyMemory<double> radii, Workspace workspace)
    {
        (this.pole, this.radii) = (pole, radii);
        table = workspace.NewUninitializedMatrix(radii.Length, pole.Order + 2);
        scratch = workspace.NewUninitializedMatrix(radii.Length, 5);
        Ones.Fill(1);
    }

    private Span<double> Ones => scratch.Column(0);

    private Span<double> X => scratch.Column(1);

    /// <summary>(x/2)².</summary>
    private Span<double> Squares => scratch.Column(2);

    /// <summary>result = a·b + factor·c·d, entry by entry. The result may be one of the others.</summary>
    public static void Combine(Span<double> a, Span<double> b, double factor, Span<double> c, Span<double> d, Span<double> result) =>
        Lanes.Run(result.Length, new Combination(a, b, factor, c, d, result));

    /// <summary>Makes the table for Δu = λu: J or Y if λ = -k², I or K if λ = k², and 1 or ln r if it is 0.</summary>
    public void Tabulate(double lambda)
    {
        eigenvalue = lambda;
        if (lambda == 0)
        {
            Harmonic();
            return;
        }

        double k = Math.Sqrt(Math.Abs(lambda));
        ReadOnlySpan<double> r = radii.Span;
        Span<double> x = X, squares = Squares;
        for (int i = 0; i < x.Length; i++)
        {
            x[i] = Math.Max(k * r[i], 1e-100);
            squares[i] = x[i] * x[i] / 4;
        }

        if (pole.IsInHole)
        {
            Upward(Math.Sign(lambda));
        }
        else
        {
            Downward(Math.Sign(lambda));
        }
    }

    /// <summary>Writes angular·F + outward·F′/r, where F(r) is the factor of order q.</summary>
    public void Apply(int q, Span<double> angular, Span<double> outward, Span<double> result)
    {
        if (pole.IsInHole)
        {
            Combine(angular, table.Column(q + 1), eigenvalue == 0 && q == 0 ? 1 : -eigenvalue / 2, outward, table.Column(q), result);
        }
        else
        {
            Combine(angular, table.Column(q), eigenvalue / (2 * q + 2), outward, table.Column(q + 1), result);
        }
    }

    private void Harmonic()
    {
        for (int column = 0; column < table.Columns; column++)
        {
            table.Column(column).Fill(1);
        }

        for (int i = 0; pole.IsInHole && i < radii.Length; i++)
        {
            double r = radii.Span[i];
            (table[i, 0], table[i, 1]) = (1 / (r * r), Math.Log(r / pole.Radius));
        }
    }

    // g_(q+1) = q·g_q ± (x/2)²·g_(q-1). The table starts at q = -1.
    private void Upward(int sign)
    {
        Span<double> x = X, below = table.Column(0);
        if (sign < 0)
        {
            Bessel.JY(x, [], [], table.Column(1), below);
        }
        else
        {
            Bessel.K(x, table.Column(1), below);
        }

        for (int i = 0; i < x.Length; i++)
        {
            below[i] *= 2 * sign / x[i];
        }

        for (int q = 0; q < pole.Order; q++)
        {
            scratch.Column(3).Fill(q);
            Combine(scratch.Column(3), table.Column(q + 1), sign, Squares, table.Column(q), table.Column(q + 2));
        }
    }

    // Miller's algorithm: f_(q-1) = f_q ± (x/2)²·f_(q+1)/(q(q + 1)) from far above, scaled to meet the orders 0 and 1.
    private void Downward(int sign)
    {
        Span<double> x = X, above = scratch.Column(3), now = scratch.Column(4);
        double largest = Vectors.LargestMagnitude(x);
        above.Clear();
        now.Fill(1);
        for (int q = (int)(Math.Max(table.Columns, largest) + 10 + 4 * Math.Sqrt(largest)); q > 0; q--)
        {
            Span<double> below = q <= table.Columns ? table.Column(q - 1) : above;
            Combine(now, Ones, sign / (q * (q + 1.0)), Squares, above, below);
            above = now;
            now = below;
        }

        Span<double> scale = scratch.Column(3), first = scratch.Column(4), zero = table.Column(0), one = table.Column(1);
        if (sign < 0)
        {
            Bessel.JY(x, scale, first, [], []);
        }
        else
        {
            Bessel.I(x, scale, first);
        }

        for (int i = 0; i < x.Length; i++)
        {
            // J0 and J1 have no zero in common.
            scale[i] = Math.Abs(scale[i]) >= Math.Abs(first[i]) ? scale[i] / zero[i] : 2 * first[i] / (x[i] * one[i]);
        }

        for (int q = 0; q < table.Columns; q++)
        {
            Vectors.Multiply(scale, table.Column(q));
        }
    }

    private readonly ref struct Combination(
        Span<double> a, Span<double> b, double factor, Span<double> c, Span<double> d, Span<double> result) : ILaneKernel
    {
        private readonly Span<double> a = a, b = b, c = c, d = d, result = result;

        [MethodImpl(Compile.Inline)]
        public void Run<T>(LaneCursor<T> at)
            where T : unmanaged, ILanes<T> => at.Store(result, T.Fma(at.Load(a), at.Load(b), at.Load(c) * at.Load(d) * factor));
    }
}

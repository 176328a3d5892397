using System.Numerics;
using System.Runtime.CompilerServices;
using Sweep.Core.Geometry;
using Sweep.Core.Problems.Viscoelastic;
using Sweep.Numerics;

namespace Sweep.Core.Methods.ComplexFourier;

/// <summary>
/// The traction on each rim, mode by mode, with the series of the other holes expanded about its centre. No hole carries a net force,
/// so the material does not enter. The unknowns of a hole are Re a, Im a, Re b and Im b for each mode in turn.
/// </summary>
internal sealed class HoleEquations
{
    public const int PerMode = 4;

    // Smaller couplings change nothing, and their products would be subnormal, which is slow.
    private const double Negligible = 1e-40;

    private readonly IReadOnlyList<Circle> holes;
    private readonly int[] orders, starts;
    private readonly LuFactorization factors;

    /// <summary>Factors the equations. They serve while the workspace's current scope lives.</summary>
    public HoleEquations(IReadOnlyList<Circle> holes, int[] orders, Workspace workspace)
    {
        (this.holes, this.orders, starts) = (holes, orders, new int[holes.Count + 1]);
        for (int k = 0; k < holes.Count; k++)
        {
            starts[k + 1] = starts[k] + PerMode * orders[k];
        }

        Matrix system = workspace.NewMatrix(Unknowns, Unknowns);
        var table = new Complex[(orders.Max() + 3) * (orders.Max() + 2)];
        for (int j = 0; j < holes.Count; j++)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            foreach (int k in Enumerable.Range(0, holes.Count).Where(k => k != j))
            {
                Couple(holes[k], holes[j], system.Block(starts[k], starts[j], PerMode * orders[k], PerMode * orders[j]), table);
            }
        }

        for (int i = 0; i < Unknowns; i++)
        {
            system[i, i] = 1;
        }

        factors = LuFactorization.Factor(system, workspace);
    }

    public int Unknowns => starts[^1];

    public double ConditionNumber => factors.ConditionNumber;

    public Potentials Solve(LoadPattern loads)
    {
        // With Γ = (σxx + σyy)/4 and Γ′ = (σyy - σxx)/2 + iσxy, a lone hole has a₁ = -conj(Γ′) R and b₁ = (2Γ - p) R.
        var solved = new double[Unknowns];
        for (int k = 0; k < holes.Count; k++)
        {
            solved[starts[k]] = (loads.Xx - loads.Yy) / 2 * holes[k].Radius;
            solved[starts[k] + 1] = loads.Xy * holes[k].Radius;
            solved[starts[k] + 2] = ((loads.Xx + loads.Yy) / 2 - loads.Tractions[k]) * holes[k].Radius;
        }

        factors.Solve(solved);
        return new(loads, holes, [.. orders.Select((_, k) => solved[starts[k]..starts[k + 1]])]);
    }

    /// <summary>
    /// What a source hole adds to the rows of a target: conj(S a - T b) to those of a, and -conj(T a) to those of b, or -2 Re(T a) in
    /// the first mode. T(m, l) = C(m + l - 1, l) Pᵐ Qˡ is built by recurrence, since its factorials would overflow.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private static void Couple(Circle target, Circle source, Matrix block, Complex[] table)
    {
        var (modes, rows) = (block.Columns / PerMode, block.Rows / PerMode);
        var d = new Complex(target.Centre.X - source.Centre.X, target.Centre.Y - source.Centre.Y);
        Complex p = source.Radius / d, q = -target.Radius / d, power = 1, reach = Complex.Conjugate(d) / source.Radius;
        var (stride, ratio) = (rows + 2, target.Radius / source.Radius);
        for (int m = 1; m <= modes + 2; m++)
        {
            table[m * stride] = power *= p;
            for (int l = 1; l < stride; l++)
            {
                table[m * stride + l] = table[m * stride + l - 1] * q * ((m + l - 1.0) / l);
            }
        }

        for (int m = 1; m <= modes; m++)
        {
            for (int l = 1; l <= rows; l++)
            {
                int at = m * stride + l, row = PerMode * (l - 1), column = PerMode * (m - 1);
                Complex t = table[at];
                Complex s = m * (table[at + 2 * stride] - reach * table[at + stride] - ratio * table[at + stride + 1]);
                SetConjugated(block, row, column, s);
                SetConjugated(block, row, column + 2, -t);
                SetConjugated(block, row + 2, column, l == 1 ? -2 * t : -t);
                if (l == 1)
                {
                    block[row + 3, column] = block[row + 3, column + 1] = 0;
                }
            }
        }
    }

    /// <summary>The real 2 × 2 block of x ↦ conj(factor · x).</summary>
    [MethodImpl(Compile.Inline)]
    private static void SetConjugated(Matrix block, int row, int column, Complex factor)
    {
        if (Math.Abs(factor.Real) + Math.Abs(factor.Imaginary) > Negligible)
        {
            (block[row, column], block[row + 1, column + 1]) = (factor.Real, -factor.Real);
            block[row, column + 1] = block[row + 1, column] = -factor.Imaginary;
        }
    }
}

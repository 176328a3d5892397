using System.Numerics;
using System.Runtime.CompilerServices;
using Sweep.Core.Problems.Sloshing;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Sloshing;

/// <summary>
/// Fits the complex potential f = φ + iψ to values of φ on the surface and to ψ = 0 on solids. The basis is the powers of
/// (Z - centre)/radius, and for each baffle the powers of ζ = 1/(u + √(u-1) √(u+1)), which jumps across the plate.
/// A basis function g has the coefficient q₀ - i q₁, so that its two columns are Re(m g) and Im(m g).
/// </summary>
internal sealed class PotentialFit
{
    private const double LargestPenalty = 1e6;

    private readonly Tank tank;
    private readonly Baffle[] baffles;
    private readonly int order, baffleOrder;
    private readonly TankNodes nodes;
    private readonly PenalizedQr factorization;
    private readonly Matrix basis;

    /// <summary>Real and imaginary columns of each node's multiplier, and of the number whose powers are being taken.</summary>
    private readonly Matrix multipliers, ratios;
    private readonly double[] rightSide, misfit;

    public PotentialFit(SloshingProblem problem, SloshingSettings settings, LiquidSurface surface, Workspace workspace)
    {
        (tank, baffles, order, baffleOrder) = (problem.Tank, [.. problem.Baffles], settings.Order, settings.BaffleOrder);
        nodes = new TankNodes(problem, settings, surface);
        int rows = WholeVectors(nodes.Points.Length);
        Unknowns = 2 * (order + 1 + baffles.Length * baffleOrder);
        basis = workspace.NewMatrix(rows, Unknowns);
        (multipliers, ratios) = (workspace.NewMatrix(rows, 2), workspace.NewMatrix(rows, 2));
        (rightSide, misfit) = (new double[rows], new double[rows]);
        for (int i = 0; i < nodes.Points.Length; i++)
        {
            (multipliers[i, 0], multipliers[i, 1]) = (nodes.Multipliers[i].Real, nodes.Multipliers[i].Imaginary);
        }

        // Dividing the column of degree k by αᵏ, as the paper does, is the same as multiplying its penalty by αᵏ.
        double[] penalties = new double[Unknowns];
        for (int column = 0; column < Unknowns; column++)
        {
            int degree = column / 2 <= order ? column / 2 : 0;
            penalties[column] = Math.Min(settings.Regularization * Math.Pow(settings.DissipationFactor, degree), LargestPenalty);
        }

        factorization = new PenalizedQr(rows, penalties, workspace);
        Assemble(rows);
    }

    public int Unknowns { get; }

    /// <summary>Prepares for fits under this surface.</summary>
    public void Factor(LiquidSurface surface)
    {
        nodes.Follow(surface);
        Assemble(WholeVectors(nodes.MovingCount));
        factorization.Factor(basis);
    }

    /// <summary>The coefficients for these values of φ at the surface nodes.</summary>
    public void Solve(ReadOnlySpan<double> potential, Span<double> coefficients)
    {
        Weigh(potential, rightSide);
        factorization.Solve(rightSide, coefficients);
    }

    /// <summary>‖Bq - b‖ and ‖b‖ of a fit.</summary>
    [MethodImpl(Compile.Hot)]
    public (double Misfit, double Size) Residual(ReadOnlySpan<double> potential, ReadOnlySpan<double> coefficients)
    {
        Weigh(potential, rightSide);
        Products.Multiply(basis, coefficients, misfit);
        Vectors.Axpy(-1, rightSide, misfit);
        return (Vectors.Norm(misfit), Vectors.Norm(rightSide));
    }

    /// <summary>ψ at the surface nodes.</summary>
    [MethodImpl(Compile.Hot)]
    public void StreamFunction(ReadOnlySpan<double> coefficients, Span<double> stream)
    {
        stream.Clear();
        for (int column = 0; column < Unknowns; column += 2)
        {
            Vectors.Axpy(coefficients[column], basis.Column(column + 1)[..stream.Length], stream);
            Vectors.Axpy(-coefficients[column + 1], basis.Column(column)[..stream.Length], stream);
        }

        for (int i = 0; i < stream.Length; i++)
        {
            stream[i] /= multipliers[i, 0];
        }
    }

    /// <summary>f, and f′ = vx - i vy, at a point of the liquid.</summary>
    public (Complex Value, Complex Slope) Evaluate(ReadOnlySpan<double> coefficients, Complex point)
    {
        (Complex value, Complex slope) = Polynomial(coefficients[..(2 * order + 2)], (point - tank.Centre) / tank.Radius);
        slope /= tank.Radius;
        for (int b = 0; b < baffles.Length; b++)
        {
            // The series is ζ P(ζ), and dζ/du = -ζ/(√(u-1) √(u+1)) = ζ/(ζ - u).
            Complex u = baffles[b].CoordinateOf(point), zeta = Zeta(u);
            (Complex sum, Complex sumSlope) = Polynomial(coefficients.Slice(FirstColumn(b), 2 * baffleOrder), zeta);
            value += zeta * sum;
            slope += (sum + zeta * sumSlope) * zeta / (zeta - u) / (baffles[b].Tip - baffles[b].Root);
        }

        return (value, slope);
    }

    private static int WholeVectors(int count) =>
        (count + PenalizedQr.RowMultiple - 1) / PenalizedQr.RowMultiple * PenalizedQr.RowMultiple;

    /// <summary>Two principal roots put the only cut on the plate and its mirror image; √(u² - 1) would add another.</summary>
    [MethodImpl(Compile.Inline)]
    private static Complex Zeta(Complex u) => 1 / (u + Complex.Sqrt(u - 1) * Complex.Sqrt(u + 1));

    [MethodImpl(Compile.Hot)]
    private static (Complex Value, Complex Slope) Polynomial(ReadOnlySpan<double> coefficients, Complex z)
    {
        Complex value = 0, slope = 0;
        for (int column = coefficients.Length - 2; column >= 0; column -= 2)
        {
            slope = slope * z + value;
            value = value * z + new Complex(coefficients[column], -coefficients[column + 1]);
        }

        return (value, slope);
    }

    private int FirstColumn(int baffle) => 2 * (order + 1 + baffle * baffleOrder);

    [MethodImpl(Compile.Hot)]
    private void Weigh(ReadOnlySpan<double> potential, Span<double> weighted)
    {
        weighted.Clear();
        for (int i = 0; i < potential.Length; i++)
        {
            weighted[i] = multipliers[i, 0] * potential[i];
        }
    }

    /// <summary>Fills the first rows of the basis.</summary>
    [MethodImpl(Compile.Hot)]
    private void Assemble(int rows)
    {
        ReadOnlySpan<Complex> points = nodes.Points[..Math.Min(rows, nodes.Points.Length)];
        multipliers.CopyTo(basis.Block(0, 0, basis.Rows, 2));
        for (int b = -1; b < baffles.Length; b++)
        {
            for (int i = 0; i < points.Length; i++)
            {
                Complex ratio = b < 0 ? (points[i] - tank.Centre) / tank.Radius : Zeta(baffles[b].CoordinateOf(points[i]));
                (ratios[i, 0], ratios[i, 1]) = (ratio.Real, ratio.Imaginary);
            }

            Matrix powers = b < 0 ? basis.Block(0, 2, rows, 2 * order) : basis.Block(0, FirstColumn(b), rows, 2 * baffleOrder);
            Lanes.Run(rows, new Powers(multipliers, ratios, powers));
        }
    }

    /// <summary>Writes m z, m z², ... into pairs of columns.</summary>
    private readonly struct Powers(Matrix multipliers, Matrix ratios, Matrix powers) : ILaneKernel
    {
        [MethodImpl(Compile.Inline)]
        public void Run<T>(LaneCursor<T> at)
            where T : unmanaged, ILanes<T>
        {
            T x = at.Load(ratios.Column(0)), y = at.Load(ratios.Column(1));
            T real = at.Load(multipliers.Column(0)), imaginary = at.Load(multipliers.Column(1));
            for (int column = 0; column < powers.Columns; column += 2)
            {
                (real, imaginary) = (real * x - imaginary * y, real * y + imaginary * x);
                at.Store(powers.Column(column), real);
                at.Store(powers.Column(column + 1), imaginary);
            }
        }
    }
}

using System.Numerics;
using System.Runtime.CompilerServices;
using Sweep.Core.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Methods.LocalizedTrefftz;

/// <summary>
/// The weighted least-squares fit of Trefftz functions over one stencil, in the offset w from its centre in units of its radius.
/// With t_nj = (|w|²/4)^j n!/(j!(n+j)!), the functions are Re wⁿ or Im wⁿ times E_n = Σ t_nj λ₁^j, which solve (Δ - λ₁)v = 0, or times
/// D_n = Σ t_nj δ_j, the divided difference of E_n between λ₁ and λ₂. Only E₀ is not 0 at the centre, so the value there is its
/// coefficient, and the others are fitted to what it leaves. One instance serves stencil after stencil.
/// </summary>
internal sealed class LocalFit
{
    // Enough for |λ₁| of several thousand.
    public const int MostTerms = 96;
    private const double RankTolerance = 1e-11;

    private readonly int order, neighbours;
    private readonly Kernels kernels;
    private readonly double[] weights;
    private readonly Matrix harmonics, powers;
    private readonly ComplexMatrix series, radial, basis;
    private readonly Complex[,] triangle;

    public LocalFit(int order, int neighbours, Workspace workspace)
    {
        (this.order, this.neighbours, kernels) = (order, neighbours, workspace.Kernels);

        // By rising degree, so that a stencil that cannot tell two functions apart drops the higher.
        Functions = [.. Enumerable.Range(1, order).SelectMany(degree => new (int Family, int Harmonic)[]
            {
                (order + degree - 1, 2 * degree - 4), (order + degree - 1, 2 * degree - 3), (degree, 2 * degree), (degree, 2 * degree + 1),
            }.Where(function => function.Harmonic is 0 or > 1))];
        (weights, triangle) = (new double[neighbours], new Complex[Functions.Length, Functions.Length]);
        (harmonics, powers) = (workspace.NewMatrix(neighbours, 2 * order + 2), workspace.NewMatrix(neighbours, MostTerms));
        series = ComplexMatrix.New(MostTerms, 2 * order, workspace);
        (radial, basis) = (ComplexMatrix.New(neighbours, 2 * order, workspace), ComplexMatrix.New(neighbours, Functions.Length, workspace));
    }

    /// <summary>
    /// The fitted functions: a family (E₀ to E_order, then D₀ onward) times a harmonic (2n for Re wⁿ, 2n + 1 for Im wⁿ). The first two
    /// give the gradient at the centre, and the third is D₀.
    /// </summary>
    public (int Family, int Harmonic)[] Functions { get; }

    /// <summary>How many powers of |w|²/4 the series need.</summary>
    public int Terms { get; private set; }

    /// <summary>The coefficient of (|w|²/4)^power in a family.</summary>
    public Complex Series(int power, int family) => series[power, family];

    /// <summary>Builds and factors the functions on a stencil.</summary>
    [MethodImpl(Compile.Hot)]
    public void Factor(Point[] places, int[] stencil, double radius, Complex first, Complex second)
    {
        SumSeries(first, second);
        for (int j = 0; j < neighbours; j++)
        {
            var (x, y) = (places[stencil[j + 1]] - places[stencil[0]]) / radius;
            double square = x * x + y * y, e = Math.Sqrt(square) / 1.1, power = 1;
            Complex harmonic = weights[j] = 1 - e * e * (6 - e * (8 - 3 * e));
            for (int n = 0; n <= order; n++, harmonic *= new Complex(x, y))
            {
                (harmonics[j, 2 * n], harmonics[j, 2 * n + 1]) = (harmonic.Real, harmonic.Imaginary);
            }

            for (int term = 0; term < Terms; term++, power *= square / 4)
            {
                powers[j, term] = power;
            }
        }

        for (int family = 0; family < radial.Columns; family++)
        {
            radial.Column(family).Clear();
            kernels.AddProduct(1, powers.Block(0, 0, neighbours, Terms), series.Real.Column(family)[..Terms], radial.Real.Column(family));
            kernels.AddProduct(
                1, powers.Block(0, 0, neighbours, Terms), series.Imaginary.Column(family)[..Terms], radial.Imaginary.Column(family));
        }

        Orthogonalize();
    }

    /// <summary>The factors of the stencil's values, its centre first, that give the coefficient of D₀, which is h²F.</summary>
    public void EquationRow(ComplexVector row)
    {
        Span<Complex> z = stackalloc Complex[Functions.Length];
        Project([0, 0, 1], z);
        Row(z, row);
    }

    /// <summary>
    /// The factors that give a derivative in w at the centre, from the fit in which the coefficient of D₀ is known. A stencil on a boundary
    /// is one-sided, and without the equation at its centre, waves along the boundary can grow.
    /// </summary>
    /// <param name="along">The direction.</param>
    /// <param name="knowsEquation">False to fit D₀ like the others.</param>
    /// <param name="row">Receives the factors.</param>
    /// <returns>The factor of the coefficient of D₀.</returns>
    public Complex DerivativeRow(Point along, bool knowsEquation, ComplexVector row)
    {
        Span<Complex> z = stackalloc Complex[Functions.Length], equation = stackalloc Complex[Functions.Length];
        Project([along.X, along.Y], z);
        Project([0, 0, 1], equation);
        Complex overlap = 0, square = 0;
        for (int k = 0; k < z.Length; k++)
        {
            (overlap, square) = (overlap + Complex.Conjugate(equation[k]) * z[k], square + Complex.Conjugate(equation[k]) * equation[k]);
        }

        Complex share = knowsEquation && square != 0 ? overlap / square : 0;
        for (int k = 0; k < z.Length; k++)
        {
            z[k] -= share * equation[k];
        }

        Row(z, row);
        return Complex.Conjugate(share);
    }

    // With A = QR, the shortest y with A* y = multiples is Q z, where R* z = multiples.
    [MethodImpl(Compile.Hot)]
    private void Project(ReadOnlySpan<double> multiples, Span<Complex> z)
    {
        for (int k = 0; k < z.Length; k++)
        {
            Complex rest = k < multiples.Length ? multiples[k] : 0;
            for (int i = 0; i < k; i++)
            {
                rest -= Complex.Conjugate(triangle[i, k]) * z[i];
            }

            z[k] = triangle[k, k] == 0 ? 0 : rest / triangle[k, k].Real;
        }
    }

    // Björck's backward sweep makes up for lost orthogonality.
    [MethodImpl(Compile.Hot)]
    private void Row(ReadOnlySpan<Complex> z, ComplexVector row)
    {
        ComplexVector y = row[1..];
        row.Clear();
        for (int k = z.Length - 1; k >= 0; k--)
        {
            y.Add(z[k] - basis.Column(k).ConjugateDot(y, kernels), basis.Column(k), kernels);
        }

        for (int j = 0; j < neighbours; j++)
        {
            y[j] = Complex.Conjugate(y[j]) * weights[j];
            row[0] -= y[j] * radial[j, 0];
        }
    }

    /// <summary>The coefficients of the <see cref="Functions"/>, for the stencil's values, centre first, which it spoils.</summary>
    public void Solve(ComplexVector values, Span<Complex> coefficients)
    {
        ComplexVector rest = values[1..];
        rest.Add(-values[0], radial.Column(0), kernels);
        Vectors.Multiply(weights, rest.Real);
        Vectors.Multiply(weights, rest.Imaginary);
        for (int k = 0; k < coefficients.Length; k++)
        {
            rest.Add(-(coefficients[k] = basis.Column(k).ConjugateDot(rest, kernels)), basis.Column(k), kernels);
        }

        for (int k = coefficients.Length - 1; k >= 0; k--)
        {
            coefficients[k] = triangle[k, k] == 0 ? 0 : coefficients[k] / triangle[k, k].Real;
            for (int i = 0; i < k; i++)
            {
                coefficients[i] -= triangle[i, k] * coefficients[k];
            }
        }
    }

    // δ₀ = 0 and δ_j = λ₁^(j-1) + λ₂ δ_(j-1).
    [MethodImpl(Compile.Hot)]
    private void SumSeries(Complex first, Complex second)
    {
        Span<double> factors = stackalloc double[order + 1];
        factors.Fill(1);
        Complex power = 1, difference = 0;
        double largest = Math.Max(first.Magnitude, second.Magnitude) / 4, bound = 1;
        for (Terms = 0; Terms < MostTerms && bound > 1e-17;)
        {
            int j = Terms++;
            for (int n = 0; n <= order; n++)
            {
                series[j, n] = factors[n] * power;
                if (n <= order - 2)
                {
                    series[j, order + 1 + n] = factors[n] * difference;
                }

                factors[n] /= Terms * (n + Terms);
            }

            (difference, power) = (power + second * difference, power * first);
            bound *= j == 0 ? 1 : largest / (j * j);
        }
    }

    // Modified Gram-Schmidt. A function that is left with nothing of its own gets the coefficient 0.
    [MethodImpl(Compile.Hot)]
    private void Orthogonalize()
    {
        for (int k = 0; k < Functions.Length; k++)
        {
            ComplexVector column = basis.Column(k), family = radial.Column(Functions[k].Family);
            Span<double> harmonic = harmonics.Column(Functions[k].Harmonic);
            for (int j = 0; j < harmonic.Length; j++)
            {
                (column.Real[j], column.Imaginary[j]) = (family.Real[j] * harmonic[j], family.Imaginary[j] * harmonic[j]);
            }

            double whole = Norm(column);
            for (int i = 0; i < k; i++)
            {
                column.Add(-(triangle[i, k] = basis.Column(i).ConjugateDot(column, kernels)), basis.Column(i), kernels);
            }

            double own = Norm(column);
            triangle[k, k] = own > RankTolerance * whole ? own : 0;
            kernels.Scale(own > RankTolerance * whole ? 1 / own : 0, column);
        }
    }

    private double Norm(ComplexVector x) => Math.Sqrt(kernels.Dot(x.Real, x.Real) + kernels.Dot(x.Imaginary, x.Imaginary));
}

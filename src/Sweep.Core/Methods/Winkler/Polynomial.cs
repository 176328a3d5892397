using Sweep.Core.Geometry;
using Sweep.Core.Problems.Plates;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Winkler;

/// <summary>Σ a_ij ξ^i η^j with (ξ, η) = (x - centre)/ℓ, as a basis of one function.</summary>
/// <param name="centre">The origin of ξ and η.</param>
/// <param name="length">ℓ.</param>
/// <param name="degree">The largest i + j.</param>
/// <param name="coefficients">The a_ij, in the order of <see cref="PlateOperator.Term"/>.</param>
internal sealed class Polynomial(Point centre, double length, int degree, double[] coefficients) : PlateBasis
{
    // Further terms of a Taylor series in Λ < 1 are below rounding.
    private const int TaylorDegree = 24;

    public override int Count => 1;

    private double this[int i, int j] => i + j <= degree ? coefficients[PlateOperator.Term(i, j)] : 0;

    /// <summary>The exponents (i, j) up to a degree, in order.</summary>
    public static IEnumerable<(int I, int J)> Exponents(int degree) =>
        from sum in Enumerable.Range(0, degree + 1) from j in Enumerable.Range(0, sum + 1) select (sum - j, j);

    /// <summary>The polynomial P with (Δ² + λ⁴)P = this, found from the highest degree down.</summary>
    public Polynomial FiniteDeflection(double lambda)
    {
        var found = new double[coefficients.Length];
        var deflection = new Polynomial(centre, length, degree, found);
        foreach (var (i, j) in Exponents(degree).Reverse())
        {
            double bending = Falling(i + 4, 4) * deflection[i + 4, j] + deflection.OtherBending(i, j);
            found[PlateOperator.Term(i, j)] = (this[i, j] - bending / Math.Pow(length, 4)) / Math.Pow(lambda, 4);
        }

        return deflection;
    }

    /// <summary>The Taylor series of a solution that starts at ξ⁴, for λℓ below 1. Unlike P it has a limit as λ falls to 0.</summary>
    public Polynomial SoftDeflection(double lambda)
    {
        var found = new double[PlateOperator.Term(0, TaylorDegree) + 1];
        var deflection = new Polynomial(centre, length, TaylorDegree, found);
        foreach (var (i, j) in Exponents(TaylorDegree - 4).OrderBy(exponents => exponents.I))
        {
            double bending = Math.Pow(length, 4) * (this[i, j] - Math.Pow(lambda, 4) * deflection[i, j]);
            found[PlateOperator.Term(i + 4, j)] = (bending - deflection.OtherBending(i, j)) / Falling(i + 4, 4);
        }

        return deflection;
    }

    public override void Apply(PlateOperator rows, Matrix result, Workspace workspace)
    {
        using var scope = workspace.Scope();
        int count = rows.Points.Count;
        Matrix derivatives = workspace.NewMatrix(count, PlateOperator.Terms), work = workspace.NewMatrix(count, 4);
        Span<double> xi = work.Column(0), eta = work.Column(1), ones = work.Column(2), inner = work.Column(3);
        for (int point = 0; point < count; point++)
        {
            ((xi[point], eta[point]), ones[point]) = ((rows.Points[point] - centre) / length, 1);
        }

        foreach (var (inX, inY) in Exponents(rows.Order))
        {
            // Horner's rule in ξ, and for each of its coefficients in η.
            Span<double> sum = derivatives.Column(PlateOperator.Term(inX, inY));
            for (int i = degree; i >= inX; i--)
            {
                inner.Clear();
                for (int j = degree - i; j >= inY; j--)
                {
                    Vectors.Multiply(eta, inner);
                    Vectors.Axpy(this[i, j] * Falling(j, inY), ones, inner);
                }

                Vectors.Multiply(xi, sum);
                Vectors.Axpy(Falling(i, inX) / Math.Pow(length, inX + inY), inner, sum);
            }
        }

        result.Clear();
        rows.Accumulate(derivatives, result.Column(0));
    }

    private static double Falling(int from, int count) => count == 0 ? 1 : from * Falling(from - 1, count - 1);

    /// <summary>The coefficient of ξ^i η^j in 2∂ξ²∂η² + ∂η⁴ of this.</summary>
    private double OtherBending(int i, int j) =>
        2 * Falling(i + 2, 2) * Falling(j + 2, 2) * this[i + 2, j + 2] + Falling(j + 4, 4) * this[i, j + 4];
}

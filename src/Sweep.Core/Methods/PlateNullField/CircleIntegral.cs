using System.Numerics;
using System.Runtime.CompilerServices;
using Sweep.Core.Geometry;
using Sweep.Core.Problems.Plates;
using Sweep.Numerics;

namespace Sweep.Core.Methods.PlateNullField;

/// <summary>One circle's share of the plate's integral identity, on one side of that circle. One thread uses it at a time.</summary>
internal sealed class CircleIntegral
{
    // Smaller powers add nothing, and their products would be subnormal numbers, which slow the factorisation.
    private const double Negligible = 1e-60;

    private readonly Circle circle;
    private readonly KernelTerm[] terms;
    private readonly bool inside;
    private readonly int middle;
    private readonly Complex[] powers;
    private Complex logarithm;

    /// <param name="border">The circle.</param>
    /// <param name="order">Its highest mode.</param>
    /// <param name="plateSide">Whether it is wanted on the side of the plate, or on the other, where the sum is null.</param>
    /// <param name="problem">The plate. Its radius is the unit of length in the logarithm, since a radius of 1/e is singular.</param>
    public CircleIntegral(Border border, int order, bool plateSide, PlateProblem problem)
    {
        (circle, inside, middle) = ((Circle)border.Curve, plateSide == (border.Role == Role.Outer), order + 3);
        double log = Math.Log(border.Radius / problem.Region.Borders[0].Radius);
        terms = PlateKernel.Terms(order, inside, border.Role == Role.Outer ? 1 : -1, log, problem.Material.PoissonRatio);
        powers = new Complex[2 * middle + 1];
    }

    /// <summary>Writes what each mode of each quantity adds to the integral at a point, and to its derivative along a vector.</summary>
    /// <param name="point">The point.</param>
    /// <param name="along">The vector.</param>
    /// <param name="values">A row for each mode and a column for each quantity.</param>
    /// <param name="slopes">The same for the derivative.</param>
    [MethodImpl(Compile.Hot)]
    public void Influence(Point point, Point along, Matrix values, Matrix slopes)
    {
        values.Clear();
        slopes.Clear();
        Complex conjugate = Complex.Conjugate(Locate(point)), step = new Complex(along.X, along.Y) / circle.Radius;
        foreach (var term in terms)
        {
            Complex value = Derivative(term, 0), slope = step * Derivative(term, 1);
            if (term.Conjugates == 1)
            {
                (value, slope) = (conjugate * value, conjugate * slope + Complex.Conjugate(step) * value);
            }

            for (int quantity = 0; quantity < term.Weights.Length; quantity++)
            {
                double weight = term.Weights[quantity];
                values[term.Cosine, quantity] += weight * value.Real;
                slopes[term.Cosine, quantity] += weight * slope.Real;
                values[term.Cosine + 1, quantity] += weight * term.Sense * value.Imaginary;
                slopes[term.Cosine + 1, quantity] += weight * term.Sense * slope.Imaginary;
            }
        }
    }

    /// <summary>Adds the derivatives, up to some order, of the integral of given edge quantities.</summary>
    /// <param name="traces">A row for each mode and a column for each quantity.</param>
    /// <param name="points">The points.</param>
    /// <param name="order">The highest order that is wanted.</param>
    /// <param name="derivatives">A row for each point, with the columns of <see cref="PlateOperator.Terms"/>.</param>
    [MethodImpl(Compile.Hot)]
    public void AddTo(Matrix traces, PointSet points, int order, Matrix derivatives)
    {
        Complex[] factors = Array.ConvertAll(terms, term => term.Weights.Index().Aggregate(Complex.Zero, (sum, weight) =>
            sum + weight.Item * new Complex(traces[term.Cosine, weight.Index], -term.Sense * traces[term.Cosine + 1, weight.Index])));
        for (int i = 0; i < points.Count; i++)
        {
            // The integral is Re(χ + z̄φ). With k = i + j, its derivative ∂x^i ∂y^j is Re i^j (χ^(k) + z̄ φ^(k) + (i - j) φ^(k-1)).
            Complex conjugate = Complex.Conjugate(Locate(points[i])), lower = 0;
            double scale = 1;
            for (int k = 0; k <= order; k++, scale /= circle.Radius)
            {
                Complex chi = 0, phi = 0, turn = scale;
                for (int t = 0; t < terms.Length; t++)
                {
                    (terms[t].Conjugates == 1 ? ref phi : ref chi) += factors[t] * Derivative(terms[t], k);
                }

                for (int inY = 0; inY <= k; inY++, turn *= Complex.ImaginaryOne)
                {
                    derivatives[i, PlateOperator.Term(k - inY, inY)] += (turn * (chi + conjugate * phi + (k - 2 * inY) * lower)).Real;
                }

                lower = phi;
            }
        }
    }

    /// <summary>Tabulates the powers and the logarithm of z at a point, and returns z.</summary>
    [MethodImpl(Compile.Hot)]
    private Complex Locate(Point point)
    {
        var (x, y) = (point - circle.Centre) / circle.Radius;
        Complex z = new(x, y), ratio = inside ? z : 1 / z, power = 1;
        (powers[middle + 1], logarithm) = (z, inside ? 0 : Complex.Log(z));
        for (int n = 0; n <= middle; n++)
        {
            powers[inside ? middle + n : middle - n] = power;
            power = Math.Abs(power.Real) + Math.Abs(power.Imaginary) > Negligible ? power * ratio : 0;
        }

        return z;
    }

    /// <summary>The k-th derivative of z^p or of z^p ln z, at the point last located.</summary>
    [MethodImpl(Compile.Inline)]
    private Complex Derivative(KernelTerm term, int k)
    {
        double falling = 1, rate = 0;
        for (int j = 0; j < k; j++)
        {
            (falling, rate) = (falling * (term.Power - j), rate * (term.Power - j) + falling);
        }

        Complex power = powers[middle + term.Power - k];
        return term.HasLog ? power * (falling * logarithm + rate) : power * falling;
    }
}

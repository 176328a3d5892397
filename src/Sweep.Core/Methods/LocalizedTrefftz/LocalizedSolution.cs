using System.Numerics;
using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Numerics;

namespace Sweep.Core.Methods.LocalizedTrefftz;

/// <summary>u at one time. A point takes it from the local functions of its nearest node, which are summed when first needed.</summary>
/// <param name="data">The nodes.</param>
/// <param name="fit">Scratch for the local fits.</param>
/// <param name="rule">Talbot's rule.</param>
/// <param name="transforms">v at each node, with a column for each term of the rule.</param>
/// <param name="curvatures">λ₂ likewise.</param>
internal sealed class LocalizedSolution(
    NodeData data, LocalFit fit, (Complex P, Complex Weight)[] rule, ComplexMatrix transforms, ComplexMatrix curvatures) : IFieldSolution
{
    // For each node, s·u as a real polynomial: [j][h] multiplies (|w|²/4)^j times harmonic h.
    private readonly Dictionary<int, List<double[]>> polynomials = [];

    public required double ConditionNumber { get; init; }

    /// <inheritdoc cref="Forcing.Miss"/>
    public required double DataMiss { get; init; }

    public double[] AtNodes() => [.. Enumerable.Range(0, data.Cloud.Count)
        .Select(node => rule.Select((term, index) => (term.Weight * transforms[node, index]).Real).Sum() / data.Roots[node])];

    public void Evaluate(PointSet points, Matrix values, Workspace workspace)
    {
        var (cloud, differences) = (data.Cloud, new Differences(points, data.Problem));
        PointSet samples = values.Columns > 1 ? differences.Samples : points;
        double[] roots = Array.ConvertAll(data.Problem.Medium.At(samples).Conductivity, Math.Sqrt);
        for (int i = 0; i < points.Count; i++)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            Point place = cloud.Chart.Map(points[i]);
            int node = cloud.Nearest(place);
            var polynomial = polynomials.GetValueOrDefault(node) ?? (polynomials[node] = Sum(node, workspace));
            var (value, slope) = Evaluate(polynomial, (place - cloud.Places[node]) / data.Radii[node]);
            double u = values[i, 0] = value / roots[i];
            if (values.Columns > 1)
            {
                slope = cloud.Chart.Shrink(slope) / data.Radii[node];
                (values[i, 1], values[i, 2]) = (slope - u * differences.Gradient(roots, i)) / roots[i];
            }
        }
    }

    // Horner's rule in q = |w|²/4, whose coefficients are the real parts of polynomials in w.
    private static (double Value, Point Slope) Evaluate(List<double[]> polynomial, Point offset)
    {
        var (w, q) = (new Complex(offset.X, offset.Y), offset.Dot(offset) / 4);
        var (value, slope) = (0.0, default(Point));
        for (int j = polynomial.Count - 1; j >= 0; j--)
        {
            Complex sum = 0, derivative = 0;
            for (int harmonic = polynomial[j].Length - 2; harmonic >= 0; harmonic -= 2)
            {
                (sum, derivative) = (sum * w + new Complex(polynomial[j][harmonic], -polynomial[j][harmonic + 1]), derivative * w + sum);
            }

            slope = q * slope + value / 2 * offset + new Point(derivative.Real, -derivative.Imaginary);
            value = value * q + sum.Real;
        }

        return (value, slope);
    }

    private List<double[]> Sum(int node, Workspace workspace)
    {
        using var scope = workspace.Scope();
        int[] stencil = data.Stencils[node];
        var values = ComplexVector.New(stencil.Length, workspace);
        Span<Complex> coefficients = stackalloc Complex[fit.Functions.Length];
        var polynomial = new List<double[]>();
        foreach (var (term, (p, weight)) in rule.Index())
        {
            for (int j = 0; j < stencil.Length; j++)
            {
                values[j] = weight * transforms[stencil[j], term];
            }

            fit.Factor(data.Cloud.Places, stencil, data.Radii[node], data.Decay(node, p), curvatures[node, term]);
            fit.Solve(values, coefficients);
            for (int power = 0; power < fit.Terms; power++)
            {
                if (power == polynomial.Count)
                {
                    polynomial.Add(new double[fit.Functions[^1].Harmonic + 1]);
                }

                polynomial[power][0] += (values[0] * fit.Series(power, 0)).Real;
                for (int k = 0; k < coefficients.Length; k++)
                {
                    polynomial[power][fit.Functions[k].Harmonic] += (coefficients[k] * fit.Series(power, fit.Functions[k].Family)).Real;
                }
            }
        }

        return polynomial;
    }
}

using System.Numerics;
using Sweep.Core.Geometry;
using Sweep.Core.Problems.Plates;
using Sweep.Numerics;

namespace Sweep.Core.Methods.PlateScattering;

/// <summary>The outgoing solutions of Δ²v = κ⁴v about a point.</summary>
internal enum Wave
{
    /// <summary>G_H = (i/4) H0(κr).</summary>
    Travelling,

    /// <summary>G_M = K0(κr)/2π.</summary>
    Evanescent,

    /// <summary>G = (G_H - G_M)/2κ², the fundamental solution, which is finite at r = 0.</summary>
    Whole,
}

/// <summary>One kind of wave about each of some centres, or with dipoles, its derivative as each centre moves along its own.</summary>
internal sealed record SourceGroup(Wave Wave, PointSet Centres, PointSet? Dipoles = null);

/// <summary>Complex sources of flexural waves, group after group.</summary>
internal sealed class FlexuralSources(double wavenumber, params SourceGroup[] groups) : PlateBasis
{
    private const int SeriesTerms = 12;

    public override int Count { get; } = 2 * groups.Sum(group => group.Centres.Count);

    // Re G = Σ (κr/2)^(2m)/m!² (ln(κr/2) + γ - H_m)/2πκ² over odd m: the even terms of Y0 and K0 cancel.
    private SplicedKernel WholeReal => field ??= new(
        1 / wavenumber,
        new(2 / wavenumber, Series(m => BesselSeries.EulerGamma - BesselSeries.Harmonic(m)), Series(_ => 1)),
        (-1 / (8 * Square), new BesselKernel(BesselKind.Hankel, wavenumber), 1),
        (-1 / (4 * Math.PI * Square), new BesselKernel(BesselKind.K, wavenumber), 0));

    private double Square => wavenumber * wavenumber;

    public override void Apply(PlateOperator rows, Matrix result, Workspace workspace)
    {
        int first = 0;
        foreach (var (wave, centres, dipoles) in groups)
        {
            Matrix real = result.Block(0, first, rows.Rows, centres.Count);
            Matrix imaginary = result.Block(0, Count / 2 + first, rows.Rows, centres.Count);
            void Fill(BesselKind kind, params Matrix[] parts) =>
                new BesselKernel(kind, wavenumber).Apply(rows, centres, parts, workspace, dipoles);
            switch (wave)
            {
                case Wave.Travelling:
                    Fill(BesselKind.Hankel, imaginary, real);
                    Scale(-0.25, real);
                    Scale(0.25, imaginary);
                    break;
                case Wave.Evanescent:
                    Fill(BesselKind.K, real);
                    Scale(1 / Math.Tau, real);
                    imaginary.Clear();
                    break;
                default:
                    WholeReal.Apply(rows, centres, [real], workspace, dipoles);
                    Fill(BesselKind.J, imaginary);
                    Scale(1 / (8 * Square), imaginary);
                    break;
            }

            first += centres.Count;
        }
    }

    /// <summary>The v∞ in v ~ v∞ exp(iκr)/√r, for the sum with these coefficients and with r measured from an origin.</summary>
    public Complex FarField(Matrix coefficients, double angle, Point origin)
    {
        var (heading, sum, first) = (wavenumber * Point.Direction(angle), Complex.Zero, 0);
        foreach (var (wave, centres, dipoles) in groups)
        {
            for (int j = 0; wave != Wave.Evanescent && j < centres.Count; j++)
            {
                Complex term = new Complex(coefficients[first + j, 0], coefficients[first + j, 1])
                    * Complex.FromPolarCoordinates(wave == Wave.Whole ? 1 / (2 * Square) : 1, -heading.Dot(centres[j] - origin));
                sum += dipoles is null ? term : term * new Complex(0, -heading.Dot(dipoles[j]));
            }

            first += centres.Count;
        }

        return sum * Complex.FromPolarCoordinates(1 / Math.Sqrt(8 * Math.PI * wavenumber), Math.PI / 4);
    }

    /// <summary>Fits complex columns to complex right sides, and spoils the columns. The result suits <see cref="PlateSums"/>.</summary>
    public static (Matrix Coefficients, double ConditionNumber) Fit(Matrix left, Matrix right, double rankTolerance, Workspace workspace)
    {
        using var scope = workspace.Scope();
        int count = left.Columns / 2, sides = right.Columns / 2;
        var scales = new double[count];
        for (int j = 0; j < count; j++)
        {
            double size = Math.Max(Vectors.LargestMagnitude(left.Column(j)), Vectors.LargestMagnitude(left.Column(count + j)));
            scales[j] = double.IsFinite(1 / size) ? 1 / size : 1;
            Vectors.Scale(scales[j], left.Column(j));
            Vectors.Scale(scales[j], left.Column(count + j));
        }

        var factors = ComplexLeastSquares.Factor(new(left.Block(0, 0, left.Rows, count), left.From(0, count)), rankTolerance, workspace);

        // [A B] [x y; -y x] holds both parts of (A + iB)(x + iy).
        var coefficients = new Matrix(new double[4 * count * sides], 2 * count, 2 * sides);
        for (int side = 0; side < sides; side++)
        {
            Span<double> real = coefficients.Column(side), imaginary = coefficients.Column(sides + side);
            factors.Solve(new(right.Column(side), right.Column(sides + side)), new(real[..count], imaginary[..count]));
            for (int j = 0; j < count; j++)
            {
                (real[j], imaginary[j]) = (real[j] * scales[j], imaginary[j] * scales[j]);
                (real[count + j], imaginary[count + j]) = (-imaginary[j], real[j]);
            }
        }

        return (coefficients, Math.Min(factors.ConditionNumber, double.MaxValue));
    }

    private static void Scale(double factor, Matrix matrix)
    {
        for (int j = 0; j < matrix.Columns; j++)
        {
            Vectors.Scale(factor, matrix.Column(j));
        }
    }

    private double[] Series(Func<int, double> factor) =>
        [.. Enumerable.Range(0, SeriesTerms).Select(m => m % 2 * BesselSeries.Term(m, 2) * factor(m) / (Math.Tau * Square))];
}

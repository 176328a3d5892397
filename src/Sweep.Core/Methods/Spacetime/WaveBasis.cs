using System.Numerics;
using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Spacetime;

/// <summary>The centre of a series: that of the region with its largest r, or a point of a hole with its smallest.</summary>
internal readonly record struct Pole(Point Centre, double Radius, int Order, bool IsInHole = false);

/// <summary>
/// The spatial parts of the separated solutions of the heat equation, Z_q(kr)·(cos qθ, sin qθ), about some poles. Each has Δφ = λφ,
/// with λ = 0 or ±k², so exp(λDt)·φ solves the equation.
/// </summary>
internal sealed class WaveBasis : Basis
{
    private readonly double[] families;

    /// <param name="poles">The poles.</param>
    /// <param name="waveCount">How many k there are; 0 leaves the harmonic functions.</param>
    /// <param name="waveStep">The smallest k, of which the others are multiples.</param>
    public WaveBasis(IReadOnlyList<Pole> poles, int waveCount = 0, double waveStep = 0)
    {
        Poles = poles;
        families = [.. Enumerable.Range(-waveCount, 2 * waveCount + 1).Select(p => p * Math.Abs(p) * waveStep * waveStep)];
        Eigenvalues = [.. poles.SelectMany(pole => families.SelectMany(lambda => Enumerable.Repeat(lambda, 2 * pole.Order + 1)))];
    }

    public IReadOnlyList<Pole> Poles { get; }

    /// <summary>λ for each function.</summary>
    public double[] Eigenvalues { get; }

    public override int Count => Eigenvalues.Length;

    public override void Apply(BoundaryOperator rows, Matrix result, Workspace workspace)
    {
        int column = 0;
        foreach (var pole in Poles)
        {
            using var scope = workspace.Scope();
            int functions = 2 * pole.Order + 1;
            Matrix angular = workspace.NewUninitializedMatrix(result.Rows, functions);
            Matrix outward = workspace.NewUninitializedMatrix(result.Rows, functions);
            Memory<double> radii = workspace.NewUninitializedVector(result.Rows);
            Powers(pole, rows, angular, outward, radii.Span);
            var radial = new RadialFactors(pole, radii, workspace);
            foreach (double lambda in families)
            {
                workspace.Cancellation.ThrowIfCancellationRequested();
                radial.Tabulate(lambda);
                for (int function = 0; function < functions; function++)
                {
                    radial.Apply((function + 1) / 2, angular.Column(function), outward.Column(function), result.Column(column++));
                }
            }
        }
    }

    /// <summary>
    /// A function is P·F(r), with P = (z/R)^q, or (R/z)^q in a hole. The operator a + n·∇ makes it (aP + n·∇P)·F + P(n·z)·F′/r.
    /// These are the two factors, as real and imaginary parts.
    /// </summary>
    private static void Powers(Pole pole, BoundaryOperator rows, Matrix angular, Matrix outward, Span<double> radii)
    {
        for (int i = 0; i < radii.Length; i++)
        {
            Point offset = rows.Points[i] - pole.Centre, along = new(rows.AlongX[i], rows.AlongY[i]);
            Complex z = new(offset.X, offset.Y), n = new(along.X, along.Y), power = 1;
            Complex root = pole.IsInHole ? pole.Radius / z : z / pole.Radius, slope = pole.IsInHole ? -root * n / z : n / pole.Radius;
            double value = rows.Value[i], radial = along.Dot(offset);
            (radii[i], angular[i, 0], outward[i, 0]) = (offset.Length, value, radial);
            for (int q = 1; q <= pole.Order; q++)
            {
                Complex applied = power * (value * root + q * slope);
                power *= root;
                (angular[i, 2 * q - 1], angular[i, 2 * q]) = (applied.Real, applied.Imaginary);
                (outward[i, 2 * q - 1], outward[i, 2 * q]) = (radial * power.Real, radial * power.Imaginary);
            }
        }
    }
}

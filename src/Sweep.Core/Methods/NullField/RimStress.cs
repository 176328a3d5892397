using System.Runtime.CompilerServices;
using Sweep.Numerics;

namespace Sweep.Core.Methods.NullField;

/// <summary>The largest shear stress in a twisted bar of radius 1. |τ|² is subharmonic, so it peaks on one of the circles.</summary>
internal static class RimStress
{
    private const int Samples = 720;

    private static readonly RecentValues<int, Matrix> Waves = new();

    /// <summary>
    /// The strain along a circle is the same on both sides, and so is the stress across it: the series inside gives both. Each is a
    /// Fourier series in the angle, so one matrix product samples all circles.
    /// </summary>
    /// <param name="interiors">The warping inside each circle.</param>
    /// <param name="stiffness">κ of each circle.</param>
    /// <param name="workspace">Scratch memory.</param>
    public static double Largest(CircleSeries[] interiors, double[] stiffness, Workspace workspace)
    {
        using var scope = workspace.Scope();
        int modes = interiors.Max(series => series.Coefficients.Length);
        Matrix strains = workspace.NewMatrix(modes, 2 * interiors.Length);
        Matrix sampled = workspace.NewUninitializedMatrix(Samples, strains.Columns);
        foreach (var (k, series) in interiors.Index())
        {
            WriteStrain(series, along: strains.Column(2 * k), across: strains.Column(2 * k + 1));
        }

        Products.Multiply(Waves.Get(modes, Tabulate), strains, sampled, workspace);
        double largest = 0;
        foreach (var (k, kappa) in stiffness.Index())
        {
            double stiffer = Math.Max(1, kappa);
            Span<double> along = sampled.Column(2 * k), across = sampled.Column(2 * k + 1);
            Vectors.Multiply(along, along);
            Vectors.Multiply(across, across);
            Vectors.Axpy(kappa / stiffer * (kappa / stiffer), across, along);
            largest = Math.Max(largest, stiffer * Math.Sqrt(Vectors.LargestMagnitude(along)));
        }

        return largest;
    }

    /// <summary>The modes of ∇u + (-y, x) on a circle of centre c and radius a, where u = Σ (ρ/a)ⁿ (aₙ cos nθ + bₙ sin nθ).</summary>
    [MethodImpl(Compile.Hot)]
    private static void WriteStrain(CircleSeries series, Span<double> along, Span<double> across)
    {
        var (centre, radius, _, u, _) = series;
        (along[0], along[1], along[2], across[1], across[2]) = (radius, centre.X, centre.Y, -centre.Y, centre.X);
        for (int n = 1; 2 * n < u.Length; n++)
        {
            double cosine = n * u[2 * n - 1] / radius, sine = n * u[2 * n] / radius;
            (along[2 * n - 1], along[2 * n]) = (along[2 * n - 1] + sine, along[2 * n] - cosine);
            (across[2 * n - 1], across[2 * n]) = (across[2 * n - 1] + cosine, across[2 * n] + sine);
        }
    }

    /// <summary>The columns 1, cos θ, sin θ, cos 2θ and so on, at the samples.</summary>
    private static Matrix Tabulate(int modes)
    {
        var (table, directions) = (new Matrix(new double[Samples * modes], Samples, modes), FourierCircle.Directions(Samples));
        table.Column(0).Fill(1);
        for (int n = 1; 2 * n < modes; n++)
        {
            for (int i = 0; i < Samples; i++)
            {
                (table[i, 2 * n - 1], table[i, 2 * n]) = directions[n * i % Samples];
            }
        }

        return table;
    }
}

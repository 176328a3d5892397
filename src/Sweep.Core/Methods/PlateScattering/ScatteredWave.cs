using System.Numerics;
using Sweep.Core.Geometry;
using Sweep.Core.Methods.PlateSources;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Plates;
using Sweep.Core.Problems.PlateScattering;
using Sweep.Numerics;

namespace Sweep.Core.Methods.PlateScattering;

/// <summary>The solution for one incident field, near and far.</summary>
internal sealed class ScatteredWave(Scatterer scatterer, Workspace workspace) : IFieldSolution
{
    private readonly ScatteringProblem problem = scatterer.Problem;

    public PlateFit Fit { get; } = scatterer.Solve(scatterer.Incident, workspace);

    /// <summary>Enough equal steps of angle for the trapezoid rule to integrate |v∞|² to rounding.</summary>
    public int ResolvingCount => 64 + (int)Math.Min(1.3 * problem.Wavenumber * problem.Domain.Region.Bounds.Diagonal, 1e5);

    /// <summary>The v∞ in v ~ v∞ exp(iκr)/√r.</summary>
    public Complex FarField(double angle)
    {
        // The terms cancel each other, so their phases are taken from nearby.
        Point middle = problem.Domain.Region.Bounds.Centre;
        workspace.Cancellation.ThrowIfCancellationRequested();
        return ((FlexuralSources)Fit.Basis).FarField(Fit.Total.Coefficients, angle, middle)
            * Complex.FromPolarCoordinates(1, -problem.Wavenumber * Point.Direction(angle).Dot(middle));
    }

    /// <summary>σ = ∫|v∞|² dθ.</summary>
    public double CrossSection()
    {
        int count = ResolvingCount;
        return Math.Tau / count * Enumerable.Range(0, count).Sum(i => Math.Pow(FarField(Math.Tau * i / count).Magnitude, 2));
    }

    /// <summary>What the optical theorem makes σ for a plane wave: -√(8π/κ) Re[exp(iπ/4) v∞], in the wave's direction.</summary>
    public double Extinction(double angle) =>
        -(Complex.FromPolarCoordinates(Math.Sqrt(8 * Math.PI / problem.Wavenumber), Math.PI / 4) * FarField(angle)).Real;

    /// <summary>Writes the quantities of <see cref="ScatteringEquation.Fields"/>.</summary>
    public void Evaluate(PointSet points, Matrix values, Workspace scratch)
    {
        using var scope = scratch.Scope();
        int each = values.Columns > 2 ? 3 : 1;
        Matrix scattered = scratch.NewMatrix(points.Count, 2 * each), incident = scratch.NewMatrix(points.Count, 2);
        new PlateSums(Fit.Basis, Fit.Total.Coefficients).Evaluate(problem.Material, points, scattered, scratch);
        scatterer.Incident.Evaluate(problem.Material, points, incident, scratch);
        for (int i = 0; i < points.Count; i++)
        {
            Complex Of(int quantity) => quantity < each ? new Complex(scattered[i, quantity], scattered[i, each + quantity]) : 0;
            Complex v = Of(0), alongX = Of(1), alongY = Of(2), u = v + new Complex(incident[i, 0], incident[i, 1]);
            ReadOnlySpan<double> all =
            [
                u.Real, u.Imaginary, u.Magnitude, v.Real, v.Imaginary, v.Magnitude,
                alongX.Real, alongX.Imaginary, alongY.Real, alongY.Imaginary,
            ];
            for (int quantity = 0; quantity < values.Columns; quantity++)
            {
                values[i, quantity] = all[quantity];
            }
        }
    }
}

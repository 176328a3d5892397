using Sweep.Core.Geometry;
using Sweep.Core.Problems.Laplace;

namespace Sweep.Core.Solvers;

/// <summary>The solution of a <see cref="Laplace"/> problem.</summary>
public sealed class Potential
{
    private readonly Region region;
    private readonly LaplaceSolution solution;

    internal Potential(Region region, LaplaceSolution solution) => (this.region, this.solution) = (region, solution);

    /// <summary>The largest misfit of the conditions, at 4 points between each pair of nodes.</summary>
    public double BoundaryResidual => solution.Fit.Residual;

    /// <summary>An estimate for the collocation matrix.</summary>
    public double ConditionNumber => solution.Fit.ConditionNumber;

    /// <summary>Where and by how much the fit is poor; null if it is not.</summary>
    public string? Warning => solution.Fit.Doubt;

    /// <summary>∮ ∂u/∂n round each curve, in the order given, with n out of the region.</summary>
    public IReadOnlyList<double> Fluxes => solution.Fluxes;

    /// <summary>u at a point; NaN outside the region.</summary>
    public double ValueAt(double x, double y) => At(new Point(x, y)).Value;

    /// <summary>The gradient of u at a point; NaN outside the region.</summary>
    public (double X, double Y) GradientAt(double x, double y)
    {
        var (alongX, alongY) = At(new Point(x, y)).Gradient;
        return (alongX, alongY);
    }

    private (double Value, Point Gradient) At(Point point) =>
        region.Contains(point) ? solution.At(point) : (double.NaN, new Point(double.NaN, double.NaN));
}

using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Problems.Laplace;

/// <summary>A <see cref="HarmonicField"/> whose disturbance is a fitted sum of functions.</summary>
internal sealed class LaplaceSolution(HarmonicProblem problem, Fit fit, IEnumerable<double> fluxes, double? constant, Workspace workspace)
    : HarmonicField(problem, fit, fit.FreshPoints, fluxes, constant, workspace)
{
    public Fit Fit { get; } = fit;

    /// <summary>u and its gradient at a point of the plane.</summary>
    public (double Value, Point Gradient) At(Point point)
    {
        using var scratch = new Workspace();
        var values = new Matrix(new double[3], 1, 3);
        Evaluate(PointSet.Of(point), values, scratch);
        return (values[0, 0], new Point(values[0, 1], values[0, 2]));
    }
}

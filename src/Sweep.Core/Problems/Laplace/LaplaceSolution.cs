using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Problems.Laplace;

/// <summary>
/// The incident field, a fitted disturbance, and the constant that sets their level. It evaluates u, ∂u/∂x and ∂u/∂y.
/// </summary>
internal sealed class LaplaceSolution : IFieldSolution
{
    private readonly LaplaceProblem problem;
    private readonly double level;

    /// <param name="problem">The problem.</param>
    /// <param name="fit">The disturbance.</param>
    /// <param name="fluxes">The disturbance's ∮ ∂u/∂n round each border.</param>
    /// <param name="constant">
    /// The disturbance's constant term far away; null if only derivatives were given, so it has none.
    /// </param>
    /// <param name="workspace">Scratch memory.</param>
    public LaplaceSolution(LaplaceProblem problem, Fit fit, IEnumerable<double> fluxes, double? constant, Workspace workspace)
    {
        (this.problem, Fit, OnlyDerivativesGiven) = (problem, fit, constant is null);
        Fluxes = [.. fluxes.Zip(problem.IncidentFluxes, (disturbance, incident) => disturbance + incident)];
        if (OnlyDerivativesGiven && problem.Reference is { } reference)
        {
            level = reference.Value - At(reference.Point).Value;
        }
        else if (HasFreeLevel)
        {
            level = -BoundaryMean(workspace);
        }

        AtInfinity = problem.Region.IsBounded ? null : constant ?? level;
    }

    public Fit Fit { get; }

    /// <summary>∮ ∂u/∂n round each of the region's borders, with n out of the region.</summary>
    public IReadOnlyList<double> Fluxes { get; }

    /// <summary>Outside bodies, the constant term of the disturbance far away.</summary>
    public double? AtInfinity { get; }

    public bool OnlyDerivativesGiven { get; }

    public bool HasFreeLevel => OnlyDerivativesGiven && problem.Reference is null && problem.Region.IsBounded;

    public (double Value, Point Gradient) At(Point point)
    {
        using var workspace = new Workspace();
        var values = new Matrix(new double[3], 1, 3);
        Evaluate(PointSet.Of(point), values, workspace);
        return (values[0, 0], new Point(values[0, 1], values[0, 2]));
    }

    public void Evaluate(PointSet points, Matrix values, Workspace workspace)
    {
        Fit.Evaluate(points, values, workspace);
        problem.Incident?.AddTo(points, values, workspace);
        foreach (ref double value in values.Column(0))
        {
            value += level;
        }
    }

    private double BoundaryMean(Workspace workspace)
    {
        using var scope = workspace.Scope();
        double integral = 0, length = 0;
        foreach (var points in Fit.FreshPoints)
        {
            Matrix values = workspace.NewUninitializedMatrix(points.Count, 1);
            Evaluate(points, values, workspace);
            integral += Vectors.Dot(points.Weights.Span, values.Column(0));
            length += points.Weights.ToArray().Sum();
        }

        return integral / length;
    }
}

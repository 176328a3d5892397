using Sweep.Core.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Problems.Laplace;

/// <summary>
/// The incident field, a disturbance, and the constant that sets their level. It evaluates u, ∂u/∂x, ∂u/∂y and ∂u/∂z.
/// </summary>
internal sealed class SpaceLaplaceSolution : IFieldSolution
{
    private readonly SpaceLaplaceProblem problem;
    private readonly Action<PointSet, Matrix, Workspace> disturbance;

    /// <param name="problem">The problem.</param>
    /// <param name="disturbance">Evaluates the disturbance.</param>
    /// <param name="fluxes">The disturbance's ∮ ∂u/∂n over each surface.</param>
    /// <param name="freshPoints">Points between the nodes, on every surface.</param>
    /// <param name="onlyDerivativesGiven">Whether no condition involves u itself.</param>
    /// <param name="workspace">Scratch memory.</param>
    public SpaceLaplaceSolution(
        SpaceLaplaceProblem problem,
        Action<PointSet, Matrix, Workspace> disturbance,
        IEnumerable<double> fluxes,
        IReadOnlyList<Nodes> freshPoints,
        bool onlyDerivativesGiven,
        Workspace workspace)
    {
        (this.problem, this.disturbance, FreshPoints, OnlyDerivativesGiven) = (problem, disturbance, freshPoints, onlyDerivativesGiven);
        Fluxes = [.. fluxes.Zip(problem.IncidentFluxes, (own, incident) => own + incident)];
        if (onlyDerivativesGiven && problem.Reference is { } reference)
        {
            Level = reference.Value - Values(PointSet.InSpace(reference.Place.InSpace), workspace)[0];
        }
        else if (HasFreeLevel)
        {
            Level = -freshPoints.Sum(points => Vectors.Dot(points.Weights.Span, Values(points, workspace)))
                / freshPoints.Sum(points => points.Weights.ToArray().Sum());
        }
    }

    /// <summary>∮ ∂u/∂n over each of the region's surfaces, with n out of the region.</summary>
    public IReadOnlyList<double> Fluxes { get; }

    public IReadOnlyList<Nodes> FreshPoints { get; }

    /// <summary>The constant that was added to meet the reference value, or a mean of 0.</summary>
    public double Level { get; }

    public bool OnlyDerivativesGiven { get; }

    public bool HasFreeLevel => OnlyDerivativesGiven && problem.Reference is null && problem.Region.IsBounded;

    public void Evaluate(PointSet points, Matrix values, Workspace workspace)
    {
        disturbance(points, values, workspace);
        problem.Incident?.AddTo(points, values, workspace);
        foreach (ref double value in values.Column(0))
        {
            value += Level;
        }
    }

    private double[] Values(PointSet points, Workspace workspace)
    {
        var values = new double[points.Count];
        Evaluate(points, new Matrix(values, values.Length, 1), workspace);
        return values;
    }
}

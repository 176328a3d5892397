using Sweep.Core.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Problems.Laplace;

/// <summary>The incident field, a disturbance, and the constant that sets their level. It evaluates u and its gradient.</summary>
internal class HarmonicField : IFieldSolution
{
    private readonly HarmonicProblem problem;
    private readonly IFieldSolution disturbance;

    /// <param name="problem">The problem.</param>
    /// <param name="disturbance">The disturbance.</param>
    /// <param name="freshPoints">Points between the nodes, on every border.</param>
    /// <param name="fluxes">The disturbance's ∮ ∂u/∂n over each border.</param>
    /// <param name="constant">The disturbance's constant term far away; null if only derivatives were given, so it has none.</param>
    /// <param name="workspace">Scratch memory.</param>
    public HarmonicField(
        HarmonicProblem problem,
        IFieldSolution disturbance,
        IReadOnlyList<Nodes> freshPoints,
        IEnumerable<double> fluxes,
        double? constant,
        Workspace workspace)
    {
        (this.problem, this.disturbance, FreshPoints, OnlyDerivativesGiven) = (problem, disturbance, freshPoints, constant is null);
        Fluxes = [.. fluxes.Zip(problem.IncidentFluxes, (own, incident) => own + incident)];
        if (OnlyDerivativesGiven && problem.Reference is { } reference)
        {
            var value = new Matrix(new double[1], 1, 1);
            Evaluate(PointSet.Written([reference.Place]), value, workspace);
            Level = reference.Value - value[0, 0];
        }
        else if (HasFreeLevel)
        {
            Level = -BoundaryMean(workspace);
        }

        AtInfinity = problem.Borders[0].Role == Role.Body ? constant ?? Level : null;
    }

    /// <summary>∮ ∂u/∂n over each of the region's borders, with n out of the region.</summary>
    public IReadOnlyList<double> Fluxes { get; }

    public IReadOnlyList<Nodes> FreshPoints { get; }

    /// <summary>The constant that was added to meet the reference value, or a mean of 0.</summary>
    public double Level { get; }

    /// <summary>Outside bodies, the constant term of the disturbance far away.</summary>
    public double? AtInfinity { get; }

    public bool OnlyDerivativesGiven { get; }

    public bool HasFreeLevel => OnlyDerivativesGiven && problem.Reference is null && problem.IsBounded;

    public void Evaluate(PointSet points, Matrix values, Workspace workspace)
    {
        disturbance.Evaluate(points, values, workspace);
        problem.Incident?.AddTo(points, values, workspace);
        foreach (ref double value in values.Column(0))
        {
            value += Level;
        }
    }

    private double BoundaryMean(Workspace workspace)
    {
        using var scope = workspace.Scope();
        double integral = 0, length = 0;
        foreach (var points in FreshPoints)
        {
            Matrix values = workspace.NewUninitializedMatrix(points.Count, 1);
            Evaluate(points, values, workspace);
            integral += Vectors.Dot(points.Weights.Span, values.Column(0));
            length += points.Weights.ToArray().Sum();
        }

        return integral / length;
    }
}

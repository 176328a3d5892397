using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Numerics;

namespace Sweep.Core.Fitting;

/// <summary>A fitted expansion, and how well it meets the boundary conditions between the nodes.</summary>
internal sealed class Fit : IFieldSolution
{
    public const double PoorMisfit = 0.01;

    // Errors are measured at the same fresh points, and evaluating there costs more than assembling the matrix.
    private readonly Nodes[] fresh;
    private readonly double[][] freshValues;
    private readonly BoundaryMisfit misfit;

    /// <summary>Judges an expansion. If a constant solves the equation, the data's common level is no measure of the misfit.</summary>
    public Fit(
        Expansion expansion,
        int rank,
        double conditionNumber,
        IReadOnlyList<CollocatedBoundary> boundaries,
        Workspace workspace,
        bool constantSolves = false)
    {
        (Expansion, Rank, ConditionNumber) = (expansion, rank, conditionNumber);
        (fresh, freshValues) = (new Nodes[boundaries.Count], new double[boundaries.Count][]);
        for (int border = 0; border < fresh.Length; border++)
        {
            var rows = boundaries[border].Between;
            using var scope = workspace.Scope();
            Matrix table = workspace.NewUninitializedMatrix(rows.Nodes.Count, rows.Operator.UsesGradient ? 1 + rows.Nodes.Dimensions : 1);
            expansion.Evaluate(rows.Nodes, table, workspace);
            (fresh[border], freshValues[border]) = (rows.Nodes, table.Column(0).ToArray());
            misfit.Add(rows, rows.Operator.Overwrite(table), workspace.Kernels);
        }

        BoundaryRows[] all = [.. boundaries.SelectMany(boundary => new[] { boundary.AtNodes, boundary.Between })];
        RelativeResidual = misfit.Beside(constantSolves ? DataSpread.Of(all) : all.Max(rows => rows.Size));
    }

    public Expansion Expansion { get; }

    public int Unknowns => Expansion.Coefficients.Length;

    public int Rank { get; }

    public double ConditionNumber { get; }

    /// <inheritdoc cref="BoundaryMisfit.Largest"/>
    public double Residual => misfit.Largest;

    /// <inheritdoc cref="BoundaryMisfit.Rms"/>
    public double RmsResidual => misfit.Rms;

    /// <summary>The largest misfit as a fraction of the largest datum or the <see cref="DataSpread"/>, both in the units of u.</summary>
    public double RelativeResidual { get; }

    /// <summary>The start of a warning, if the misfit is more than 1% of the data; the method adds its advice.</summary>
    public string? Doubt => DoubtAbout(RelativeResidual, misfit.Place);

    public IReadOnlyList<Nodes> FreshPoints => fresh;

    /// <inheritdoc cref="Doubt"/>
    public static string? DoubtAbout(double relativeResidual, Coordinates place) => relativeResidual > PoorMisfit
        ? $"the fit is poor: near {place} it misses the boundary condition by {Percent.Of(relativeResidual)} of the data"
        : null;

    /// <inheritdoc cref="Expansion.Evaluate"/>
    public void Evaluate(PointSet points, Matrix values, Workspace workspace)
    {
        if (values.Columns == 1 && Array.IndexOf<PointSet>(fresh, points) is >= 0 and var border)
        {
            freshValues[border].CopyTo(values.Column(0));
        }
        else
        {
            Expansion.Evaluate(points, values, workspace);
        }
    }
}

using Sweep.Core.Geometry;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Fitting;

/// <summary>A fitted expansion, and how well it meets the boundary conditions between the nodes.</summary>
internal sealed class Fit
{
    public const double PoorMisfit = 0.01;

    // Errors are measured at the same fresh points, and evaluating there costs more than assembling the matrix.
    private readonly List<(Nodes Points, double[] Values)> fresh = [];
    private readonly (double Misfit, Coordinates Place) worst;

    public Fit(
        Expansion expansion, int rank, double conditionNumber, IReadOnlyList<CollocatedBoundary> boundaries, Workspace workspace)
    {
        (Expansion, Rank, ConditionNumber) = (expansion, rank, conditionNumber);
        double squares = 0, length = 0;
        foreach (var (_, rows) in boundaries)
        {
            using var scope = workspace.Scope();
            Matrix table = workspace.NewUninitializedMatrix(rows.Nodes.Count, rows.Operator.UsesGradient ? 1 + rows.Nodes.Dimensions : 1);
            expansion.Evaluate(rows.Nodes, table, workspace);
            fresh.Add((rows.Nodes, table.Column(0).ToArray()));
            Span<double> misfits = rows.Operator.Overwrite(table);
            Vectors.Axpy(-1, rows.Data, misfits);
            int place = workspace.Kernels.IndexOfLargestMagnitude(misfits);
            worst = Math.Abs(misfits[place]) > worst.Misfit ? (Math.Abs(misfits[place]), rows.Nodes.At(place)) : worst;

            Vectors.Multiply(rows.Scales, misfits);
            Residual = Math.Max(Residual, Vectors.LargestMagnitude(misfits));
            Vectors.Multiply(misfits, misfits);
            squares += Vectors.Dot(misfits, rows.Nodes.Weights.Span);
            length += workspace.Kernels.SumOfMagnitudes(rows.Nodes.Weights.Span);
        }

        RmsResidual = Math.Sqrt(squares / length);
        double size = boundaries.Max(boundary => Math.Max(boundary.AtNodes.Size, boundary.Between.Size));
        RelativeResidual = size > 0 ? worst.Misfit / size : 0;
    }

    public Expansion Expansion { get; }

    public int Unknowns => Expansion.Coefficients.Length;

    public int Rank { get; }

    public double ConditionNumber { get; }

    /// <summary>
    /// The largest |a·u + b·∂u/∂n - value| at the fresh points, with a, b and the value as the user wrote them.
    /// </summary>
    public double Residual { get; }

    /// <summary>The root mean square of the same misfit, over the length of the boundary.</summary>
    public double RmsResidual { get; }

    /// <summary>The largest misfit as a fraction of the largest datum, both in the units of u.</summary>
    public double RelativeResidual { get; }

    /// <summary>The start of a warning, if the misfit is more than 1% of the data; the method adds its advice.</summary>
    public string? Doubt => DoubtAbout(RelativeResidual, worst.Place);

    public IReadOnlyList<Nodes> FreshPoints => fresh.ConvertAll(part => part.Points);

    /// <inheritdoc cref="Doubt"/>
    public static string? DoubtAbout(double relativeResidual, Coordinates place) => relativeResidual > PoorMisfit
        ? $"the fit is poor: near {place} it misses the boundary condition by "
            + $"{Prose.Number(Math.Round(100 * relativeResidual, 1))}% of the data"
        : null;

    /// <inheritdoc cref="Expansion.Evaluate"/>
    public void Evaluate(PointSet points, Matrix values, Workspace workspace)
    {
        if (values.Columns == 1 && fresh.Find(part => part.Points == points).Values is { } known)
        {
            known.CopyTo(values.Column(0));
        }
        else
        {
            Expansion.Evaluate(points, values, workspace);
        }
    }
}

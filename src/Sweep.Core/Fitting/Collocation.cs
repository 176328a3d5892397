using Sweep.Core.Geometry;
using Sweep.Core.Geometry.Space;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Space;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Fitting;

/// <summary>
/// The equations of one boundary: those to fit, at its nodes, and those to judge by, at its fresh points. Immutable.
/// </summary>
internal sealed record CollocatedBoundary(BoundaryRows AtNodes, BoundaryRows Between)
{
    /// <exception cref="ProblemException">The data are faulty, or the nodes miss a condition altogether.</exception>
    public static CollocatedBoundary Of(Border border, Boundary<ScalarCondition> boundary, int points, KnownField? known = null) =>
        Of(border, boundary, border.Nodes(points), border.FreshPoints(points), known);

    /// <inheritdoc cref="Of(Border, Boundary{ScalarCondition}, int, KnownField?)"/>
    public static CollocatedBoundary Of(Border border, Boundary<ScalarCondition> boundary, Nodes nodes, Nodes fresh, KnownField? known)
    {
        boundary.RequireMet(border, nodes);
        return new(
            BoundaryRows.Of(border, boundary, nodes, known),
            BoundaryRows.Of(border, boundary, fresh, known));
    }

    /// <exception cref="ProblemException">The data are faulty.</exception>
    public static CollocatedBoundary Of(Shell shell, SurfaceBoundary<ScalarCondition> boundary, int points, KnownField? known = null)
    {
        BoundaryRows At(Nodes nodes) => BoundaryRows.Of(shell, boundary.Runs(nodes), nodes, known);
        return new(At(shell.Nodes(points)), At(shell.FreshPoints(points)));
    }
}

/// <summary>Fits a sum of basis functions to boundary conditions, by least squares at the nodes.</summary>
internal static class Collocation
{
    /// <summary>Whether any condition involves u itself.</summary>
    public static bool SeesLevel(IEnumerable<CollocatedBoundary> boundaries) =>
        boundaries.Any(boundary => boundary.AtNodes.Operator.UsesValue);

    /// <summary>Refuses a fit that is too large. A solver calls it before it lays nodes or sources.</summary>
    /// <exception cref="MemoryLimitException">The matrix and the nodes do not fit.</exception>
    public static void Require(long points, long unknowns, Workspace workspace)
    {
        workspace.Require(points, unknowns);
        workspace.Require(points, unknowns + 2 * Nodes.Footprint);
    }

    /// <param name="bases">The functions. Their coefficients are numbered in this order.</param>
    /// <param name="boundaries">The equations.</param>
    /// <param name="rankTolerance">Pivots below this fraction of the largest count as zero.</param>
    /// <param name="workspace">Scratch memory. The result does not depend on it.</param>
    /// <param name="zeroSum">Coefficients whose sum must be exactly zero, if any.</param>
    /// <param name="constantSolves">False where u must decay, so that the level of the data counts.</param>
    public static Fit Solve(
        IReadOnlyList<Basis> bases,
        IReadOnlyList<CollocatedBoundary> boundaries,
        double rankTolerance,
        Workspace workspace,
        Range? zeroSum = null,
        bool constantSolves = true)
    {
        using var scope = workspace.Scope();
        int equations = boundaries.Sum(boundary => boundary.AtNodes.Nodes.Count);
        Matrix matrix = workspace.NewUninitializedMatrix(equations, bases.Sum(basis => basis.Count));
        Span<double> data = workspace.NewUninitializedVector(matrix.Rows).Span;
        int row = 0;
        foreach (var (rows, _) in boundaries)
        {
            Basis.ApplyAll(bases, rows.Operator, matrix.Block(row, 0, rows.Nodes.Count, matrix.Columns), workspace);
            rows.Data.CopyTo(data[row..]);
            row += rows.Nodes.Count;
        }

        var system = new ScaledSystem(matrix, rankTolerance, workspace, zeroSum);
        var expansion = new Expansion(bases, system.Solve(data));
        return new Fit(expansion, system.Rank, system.ConditionNumber, boundaries, workspace, constantSolves);
    }
}

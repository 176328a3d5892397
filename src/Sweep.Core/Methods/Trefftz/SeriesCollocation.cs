using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Problems.Laplace;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Trefftz;

/// <summary>One border's part in a collocation: its series, the number of its nodes, and the weight of their equations.</summary>
internal sealed record SeriesPart(CircleBasis Basis, int Points, double Weight = 1);

/// <summary>Fits one series for each border to the boundary conditions.</summary>
internal static class SeriesCollocation
{
    /// <summary>Refuses an order that is out of range, or that the nodes cannot resolve.</summary>
    public static void RequireSound(Border border, int order, int points, int lowestOrder, int highestOrder)
    {
        if (order < lowestOrder || order > highestOrder)
        {
            throw new ProblemException($"the order of {border.Name} is {order}", $"Use one from {lowestOrder} to {highestOrder}.")
            {
                Subject = "order",
                DecidedBy = ["order"],
            };
        }

        if (points < 2 * order + 1)
        {
            throw new ProblemException(
                $"{border.Name} has {Prose.Count(points, "point")}, too few for order {order}",
                $"Use at least 2*order + 1 = {2 * order + 1} `points`, or a lower order.")
            {
                Subject = "points",
                DecidedBy = ["points", "order", "hole_order", "scheme"],
            };
        }
    }

    /// <summary>The conditions at the nodes of each border, once it is known that their matrix will have room.</summary>
    public static CollocatedBoundary[] Collocate(LaplaceProblem problem, IReadOnlyList<SeriesPart> parts, Workspace workspace)
    {
        Collocation.Require(parts.Sum(part => (long)part.Points), parts.Sum(part => (long)part.Basis.Count) + 1, workspace);
        return [.. parts.Select((part, border) => problem.Collocate(border, part.Points))];
    }

    public static SeriesSolution Solve(
        LaplaceProblem problem,
        IReadOnlyList<SeriesPart> parts,
        Workspace workspace,
        LinearSolver solver = LinearSolver.Qr,
        double rankTolerance = 0)
    {
        using var scope = workspace.Scope();
        var boundaries = Collocate(problem, parts, workspace);
        bool seesLevel = Collocation.SeesLevel(boundaries), hasConstant = seesLevel && !problem.Region.IsBounded;
        CircleBasis[] series = [.. parts.Select(part => part.Basis)];
        Basis[] bases = hasConstant ? [.. series, new ConstantBasis()] : [.. series];
        Matrix matrix = workspace.NewUninitializedMatrix(parts.Sum(part => part.Points), bases.Sum(basis => basis.Count));
        Span<double> data = workspace.NewVector(matrix.Rows).Span;
        int row = 0;
        foreach (var ((rows, _), (_, points, weight)) in boundaries.Zip(parts))
        {
            double[] Weighted(ReadOnlySpan<double> factors) => Array.ConvertAll(factors.ToArray(), factor => weight * factor);
            var left = rows.Operator;
            left = weight == 1 ? left : new(left.Points, Weighted(left.Value), Weighted(left.AlongX), Weighted(left.AlongY));
            Basis.ApplyAll(bases, left, matrix.Block(row, 0, points, matrix.Columns), workspace);
            Vectors.Axpy(weight, rows.Data, data.Slice(row, points));
            row += points;
        }

        // Outside bodies, no net flux keeps u bounded. Inside, derivatives do not see the constant, so it is left out.
        Constraint? constraint = hasConstant
            ? new([.. series.SelectMany(basis => new double[basis.Count - 1].Prepend(basis.Flux)), 0], 0, 0)
            : problem.Region.IsBounded && !seesLevel ? new([1, .. new double[matrix.Columns - 1]], 0, 0) : null;
        var system = new SeriesSystem(matrix, data, workspace, constraint, solver, rankTolerance);
        return SeriesSolution.Of(problem, series, system.Solution, boundaries, system, workspace);
    }
}

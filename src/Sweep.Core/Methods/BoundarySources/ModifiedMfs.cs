using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Problems.Laplace;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.BoundarySources;

/// <summary>What <see cref="ModifiedMfs"/> finds.</summary>
/// <param name="Field">u and its gradient anywhere.</param>
/// <param name="Traces">The disturbance at the nodes of each border.</param>
/// <param name="Residual">The largest misfit between the nodes, as the conditions were written.</param>
/// <param name="Roughness">The largest <see cref="BoundaryTrace.Discrepancy"/>, as a part of the largest datum.</param>
internal sealed record ModifiedSolution(LaplaceSolution Field, IReadOnlyList<BoundaryTrace> Traces, double Residual, double Roughness);

/// <summary>
/// Laplace's equation by sources on the nodes themselves, with a finite diagonal. After Young, Chen, Chen and Kao, "A modified method
/// of fundamental solutions with source on the boundary for solving Laplace equations with circular and arbitrary domains".
/// </summary>
internal static class ModifiedMfs
{
    /// <exception cref="ProblemException">The counts or the conditions do not suit the method.</exception>
    /// <exception cref="MemoryLimitException">The matrices do not fit in the workspace.</exception>
    public static ModifiedSolution Solve(LaplaceProblem problem, LayerSettings settings, Workspace workspace)
    {
        using var scope = workspace.Scope();
        var (region, boundaries) = (problem.Region, Collocate(problem, settings.Points, workspace));
        Nodes[] borders = [.. boundaries.Select(boundary => boundary.AtNodes.Nodes)];
        bool seesLevel = Collocation.SeesLevel(boundaries), isClosed = seesLevel || region.IsBounded;
        var layer = LumpedLayer.Of(region, borders, settings, isClosed ? region.Bounds.Diagonal / 2 : 1, workspace);
        var (unknowns, conditionNumber) = Strengths(layer, boundaries, seesLevel, isClosed, workspace);

        double[] strengths = unknowns[..layer.Sources.Count], values = new double[strengths.Length], slopes = new double[strengths.Length];
        Products.Multiply(layer.Values, strengths, values);
        Products.Multiply(layer.Slopes, strengths, slopes);
        var traces = BoundaryTrace.Of(problem.Domain, borders, layer, strengths, values, slopes);
        var basis = new LayerBasis(layer.Sources, traces);
        var expansion = seesLevel ? new Expansion([basis, new ConstantBasis()], unknowns) : new Expansion([basis], strengths);
        var fit = new Fit(expansion, unknowns.Length, conditionNumber, boundaries, workspace, constantSolves: true);
        var field = new LaplaceSolution(
            problem, fit, traces.Select(trace => trace.Flux), seesLevel ? unknowns[^1] : null, workspace);
        var (residual, roughness) = Judge(new Expansion([layer.Sources], strengths), traces, boundaries, workspace);
        return new ModifiedSolution(field, traces, Math.Max(residual, fit.Residual), roughness);
    }

    /// <summary>The equations of each border.</summary>
    /// <exception cref="ProblemException">The counts or the conditions do not suit the method.</exception>
    public static CollocatedBoundary[] Collocate(LaplaceProblem problem, int? points, Workspace workspace)
    {
        RequireNormalDerivatives(problem);
        return [.. LayerNodes.Of(problem.Domain, points, workspace)
            .Select((nodes, border) => problem.Collocate(border, nodes, problem.Region.Borders[border].Between(nodes)))];
    }

    /// <exception cref="ProblemException">A condition has a <c>direction</c>.</exception>
    public static void RequireNormalDerivatives(LaplaceProblem problem)
    {
        if (problem.Domain.Boundaries.SelectMany(boundary => boundary.Pieces).Any(piece => piece.Condition.Direction is not null))
        {
            throw new ProblemException("sources on the boundary give no oblique derivative there", "Use `mfs`.")
            {
                Subject = "direction",
                DecidedBy = [],
            };
        }
    }

    /// <summary>
    /// The strengths, closed by Σ A = 0 or the like, with one more unknown: the constant, or if no row sees that, a flux that takes up the
    /// imbalance of the discrete data. Neumann data outside bodies need neither.
    /// </summary>
    private static (double[] Unknowns, double ConditionNumber) Strengths(
        LumpedLayer layer, CollocatedBoundary[] boundaries, bool seesLevel, bool isClosed, Workspace workspace)
    {
        var rows = boundaries.Select(boundary => boundary.AtNodes)
            .SelectMany(part => part.Data.Select((datum, i) => (A: part.Operator.Value[i], B: part.SlopeFactor(i), Datum: datum)))
            .ToArray();
        int count = rows.Length, size = isClosed ? count + 1 : count;
        Matrix matrix = workspace.NewMatrix(size, size);
        for (int j = 0; j < count; j++)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            Span<double> column = matrix.Column(j), values = layer.Values.Column(j), slopes = layer.Slopes.Column(j);
            for (int i = 0; i < count; i++)
            {
                column[i] = rows[i].A * values[i] + rows[i].B * slopes[i];
            }

            if (isClosed)
            {
                (column[count], matrix[j, count]) = (layer.Closure[j], seesLevel ? rows[j].A : Math.Sign(rows[j].B));
            }
        }

        var factors = LuFactorization.Factor(matrix, workspace);
        if (factors.IsSingular)
        {
            throw new ProblemException("the conditions do not determine u", "Check the signs of `a` and `b`, or use more `points`.");
        }

        double[] unknowns = [.. rows.Select(row => row.Datum), .. new double[size - count]];
        factors.Solve(unknowns);
        return (unknowns, factors.ConditionNumber);
    }

    // Interpolated nodal values meet the conditions however coarse the nodes, so the layer's own field is consulted too.
    private static (double Residual, double Roughness) Judge(
        Expansion plain, List<BoundaryTrace> traces, CollocatedBoundary[] boundaries, Workspace workspace)
    {
        double residual = 0, largest = 0, size = DataSpread.Of([.. boundaries.Select(boundary => boundary.AtNodes)]);
        foreach (var (trace, (_, rows)) in traces.Zip(boundaries))
        {
            Matrix sums = workspace.NewUninitializedMatrix(rows.Nodes.Count, 1);
            plain.Evaluate(rows.Nodes, sums, workspace);
            for (int i = 0; i < sums.Rows; i++)
            {
                double discrepancy = trace.Discrepancy(rows.Nodes.S.Span[i], sums[i, 0]);
                residual = Math.Max(residual, discrepancy * Math.Abs(rows.Operator.Value[i]) * rows.Scales[i]);
                largest = Math.Max(largest, discrepancy);
            }
        }

        return (residual, size > 0 ? largest / size : 0);
    }
}

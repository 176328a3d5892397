using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Geometry.Space;
using Sweep.Core.Methods.FundamentalSolutions;
using Sweep.Core.Problems.Laplace;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Desingularized3d;

/// <summary>A point source at each partner, with the strengths that meet the conditions at the nodes.</summary>
internal static class IndirectMethod
{
    public static Desingularized3dSolution Solve(
        SpaceLaplaceProblem problem, Partners partners, Desingularized3dSettings settings, Workspace workspace)
    {
        var boundaries = problem.Domain.Parts.Select((part, index) =>
        {
            int start = partners.Start(index);
            var solved = partners.Surfaces[index].Patches
                .Where((_, node) => partners.Solved[partners.Unknown[start + node]] == start + node);
            BoundaryRows At(Nodes nodes) => BoundaryRows.Of(part.Shell, part.Boundary.Runs(nodes), nodes, problem.Incident);
            return new CollocatedBoundary(At(part.Shell.NodesAt([.. solved])), At(partners.Fresh[index]));
        }).ToList();

        // The outer sources can imitate a constant. That is ruled out where no row would notice it.
        bool seesLevel = Collocation.SeesLevel(boundaries);
        Range? zeroSum = !seesLevel && problem.Region.IsBounded ? partners.OfFirstSurface : null;
        var fit = Collocation.Solve(
            [new TiedSources(partners)], boundaries, settings.RankTolerance, workspace, zeroSum, constantSolves: problem.Region.IsBounded);

        double[] strengths = TiedSources.Spread(partners, fit.Expansion.Coefficients);
        double[] fluxes = [.. problem.FluxesOfSources(
            [.. partners.Nodes.Select((nodes, shell) => strengths.Skip(partners.Start(shell)).Take(nodes.Count).Sum())])];
        if (problem.Region.Shells[0] is { Surface: Sheet } open)
        {
            fluxes[0] = PieceFluxes.Integrate(fit, open, side: 0, workspace);
        }

        var field = new LaplaceSolution(problem, fit, fluxes, seesLevel ? 0 : null, workspace);
        var (values, slopes) = (new List<double>(), new List<double>());
        foreach (var nodes in partners.Nodes)
        {
            var table = new Matrix(new double[4 * nodes.Count], nodes.Count, 4);
            field.Evaluate(nodes, table, workspace);
            values.AddRange(table.Column(0));
            slopes.AddRange(Enumerable.Range(0, nodes.Count).Select(i => nodes.NormalSlope(table, i)));
        }

        return new(field, partners, [.. values], [.. slopes], fit.ConditionNumber, fit.Residual, fit.RelativeResidual);
    }

    /// <summary>Sources of which a partner and its image share one strength.</summary>
    private sealed class TiedSources(Partners partners) : Basis
    {
        private readonly PointSet places = PointSet.InSpace(partners.Places);

        public override int Count => partners.Solved.Length;

        public static double[] Spread(Partners partners, ReadOnlySpan<double> coefficients)
        {
            double[] known = coefficients.ToArray();
            return Array.ConvertAll(partners.Unknown, unknown => known[unknown]);
        }

        public override void Apply(BoundaryOperator rows, Matrix result, Workspace workspace)
        {
            using var scope = workspace.Scope();
            Matrix column = workspace.NewUninitializedMatrix(result.Rows, 1);
            result.Clear();
            for (int node = 0; node < places.Count && result.Rows > 0; node++)
            {
                new PointSources(places.Slice(node, 1)).Apply(rows, column, workspace);
                Vectors.Axpy(1, column.Column(0), result.Column(partners.Unknown[node]));
            }
        }

        public override void Accumulate(PointSet points, ReadOnlySpan<double> coefficients, Matrix values, Workspace workspace) =>
            new PointSources(places).Accumulate(points, Spread(partners, coefficients), values, workspace);
    }
}

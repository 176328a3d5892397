using Sweep.Core.Geometry;
using Sweep.Core.Problems.Steady;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Reciprocity;

/// <summary>Poisson's equation with only derivatives given: u is free by a constant, and exists only if ∮ ∂u/∂n = ∫ f.</summary>
internal static class FreeLevel
{
    // Data may jump between the points of the rule.
    private const double Allowance = 0.01;

    /// <exception cref="ProblemException">It does, and the source depends on u.</exception>
    public static bool Applies(SteadyProblem problem, SteadyRows rows)
    {
        bool applies = problem.Operator.Sign == 0 && !rows.Operator[0].UsesValue;
        return !applies || problem.Source is not { DependsOnSolution: true } ? applies : throw new ProblemException(
            "with only derivatives given, each iteration on a `source` that depends on u leaves the level of u free",
            "Write the same problem as `modified-helmholtz`, with wavenumber^2*u subtracted from the source.")
        {
            Subject = "source",
            DecidedBy = ["robin", "source"],
        };
    }

    /// <summary>Sets the level by the problem's reference value, or else to a mean of 0 over the boundary.</summary>
    public static SteadySolution Fix(SteadySolution solution, Workspace workspace)
    {
        var problem = solution.Problem;
        var nodes = Nodes.Join([.. problem.Borders.Select(border => border.Quadrature)]);
        double level = problem.Reference is { } reference
            ? reference.Value - solution.At(PointSet.Written([reference.Point]), workspace)[0, 0]
            : -Vectors.Dot(nodes.Weights.Span, solution.At(nodes, workspace).Column(0)) / nodes.Weights.ToArray().Sum();
        return solution with { Level = level, HasFreeLevel = problem.Reference is null };
    }

    /// <summary>Refuses fluxes that do not balance the source. Oblique data are not tested.</summary>
    /// <param name="solution">A particular solution. By Gauss's theorem its flux is ∫ f.</param>
    /// <param name="sourceError">The relative error of the interpolated source.</param>
    /// <param name="workspace">Scratch memory.</param>
    public static void RequireBalance(SteadySolution solution, double sourceError, Workspace workspace)
    {
        var rows = SteadyRows.Of(solution.Problem, [.. solution.Problem.Borders.Select(border => border.Quadrature)]);
        Matrix particular = solution.Apply(rows.Operator, workspace);
        double given = 0, made = 0, givenSize = 0, madeSize = 0;
        for (int i = 0; i < particular.Rows; i++)
        {
            Point3 along = rows.Operator[0].Along(i), normal = rows.Nodes.NormalInSpace(i);
            if (along.Cross(normal).Length > 1e-9 * along.Length)
            {
                return;
            }

            double weight = rows.Nodes.Weights.Span[i] / along.Dot(normal);
            (given, givenSize) = (given + weight * rows.Data[i, 0], givenSize + Math.Abs(weight * rows.Data[i, 0]));
            (made, madeSize) = (made + weight * particular[i, 0], madeSize + Math.Abs(weight * particular[i, 0]));
        }

        if (Math.Abs(given - made) > Allowance * givenSize + (Allowance + sourceError) * madeSize)
        {
            throw new ProblemException(
                $"the Neumann data have no solution: their integral over the boundary is {Prose.Number(given)}, "
                    + $"but that of the source over the region is {made:g4}",
                "Make the two equal (n points out of the region, so into a hole), or give u on some part.")
            {
                Subject = "neumann",
                DecidedBy = ["neumann", "robin", "arcs", "source", .. Region.ShapeKeys],
            };
        }
    }
}

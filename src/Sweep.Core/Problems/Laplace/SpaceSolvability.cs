using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Geometry.Space;
using Sweep.Core.Problems.Space;

namespace Sweep.Core.Problems.Laplace;

/// <summary>Refuses Neumann data in space for which Laplace's equation has no solution.</summary>
internal static class SpaceSolvability
{
    private const int Samples = 4000;
    private const double Imbalance = 3e-3;

    /// <summary>With ∂u/∂n given all over a bounded region's boundary, what flows in must flow out: ∮ ∂u/∂n = 0.</summary>
    public static void RequireBalancedFlux(SpaceDomain<ScalarCondition> domain, KnownField? incident)
    {
        var conditions = domain.Boundaries.SelectMany(boundary => boundary.Conditions);
        if (!domain.Region.IsBounded
            || conditions.Any(condition => condition.Direction is not null || condition.A.ConstantValue is not (null or 0))
            || Integrate(domain, incident, shell => shell.Quadrature) is not var (net, gross)
            || Math.Abs(net) <= Imbalance * gross)
        {
            return;
        }

        // Data that jump spoil any rule, so a second one shows how far the first can be trusted.
        if (Integrate(domain, incident, shell => shell.Nodes(Samples)) is var (other, _)
            && Math.Abs(net) > Imbalance * gross + 4 * Math.Abs(net - other))
        {
            throw Solvability.Unbalanced(net, "over");
        }
    }

    /// <summary>∮ ∂u/∂n of the disturbance, and what to compare it with; null if some condition involves u itself.</summary>
    private static (double Net, double Gross)? Integrate(SpaceDomain<ScalarCondition> domain, KnownField? incident, Func<Shell, Nodes> rule)
    {
        double net = 0, gross = 0;
        foreach (var (shell, boundary) in domain.Parts)
        {
            Nodes nodes = rule(shell);
            var rows = BoundaryRows.Of(shell, boundary.Runs(nodes), nodes, incident);
            if (rows.Operator.UsesValue)
            {
                return null;
            }

            for (int i = 0; i < nodes.Count; i++)
            {
                double flux = rows.Data[i] / rows.SlopeFactor(i) * nodes.Weights.Span[i];
                (net, gross) = (net + flux, gross + Math.Abs(flux));
            }

            gross += 1e-3 * rows.Size * shell.Radius;
        }

        return (net, gross);
    }
}

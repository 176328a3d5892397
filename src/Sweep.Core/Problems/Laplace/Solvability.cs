using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Modeling;

namespace Sweep.Core.Problems.Laplace;

/// <summary>Refuses data for which Laplace's equation has no solution. A fit would return something all the same.</summary>
internal static class Solvability
{
    private const int HarmonicSamples = 8;

    /// <summary>With ∂u/∂n given all round a bounded region, what flows in must flow out: ∮ ∂u/∂n = 0.</summary>
    public static void RequireBalancedFlux(Domain<Boundary<ScalarCondition>> domain, KnownField? incident)
    {
        var conditions = domain.Boundaries.SelectMany(boundary => boundary.Pieces).Select(piece => piece.Condition);
        if (!domain.Region.IsBounded
            || conditions.Any(given => given.Direction is not null || given.IsComplex || given.A.ConstantValue is not (null or 0))
            || !domain.Parts.All(part => GivesOnlyFlux(part.Border.Quadrature, part.Boundary)))
        {
            return;
        }

        double net = 0, uncertainty = 0;
        foreach (var (border, boundary) in domain.Parts)
        {
            var rows = BoundaryRows.Of(border, boundary, border.Quadrature, incident);
            Nodes nodes = rows.Nodes;
            double Flux(int i) => rows.Data[i] / rows.SlopeFactor(i);
            for (int i = 0, before = nodes.Count - 1; i < nodes.Count; before = i++)
            {
                // The data may jump anywhere between two nodes, so the rule is only as sure as their variation allows.
                net += Flux(i) * nodes.Weights.Span[i];
                uncertainty += Math.Abs(Flux(i) - Flux(before)) * (nodes[i] - nodes[before]).Length;
            }

            uncertainty += 1e-6 * rows.Size;
        }

        if (Math.Abs(net) > uncertainty)
        {
            throw Unbalanced(net, "round");
        }
    }

    /// <summary>The refusal of Neumann data whose integral "round" a curve, or "over" a surface, is not 0.</summary>
    public static ProblemException Unbalanced(double net, string preposition) => new(
        $"the Neumann data have no solution: their integral {preposition} the boundary is {Prose.Number(net)}, not 0",
        "Balance inflow and outflow (n points out of the region, so into a hole), or give u on some part.")
    {
        Subject = "neumann",
    };

    public static void RequireHarmonic(KnownField incident, IRegion region)
    {
        if (!Solves(incident, region, factor: 0))
        {
            throw new ProblemException(
                $"the incident field {incident.Value} is not harmonic",
                $"It must solve Laplace's equation itself, as x, x*y and {(region.Dimensions == 3 ? "1/r" : "ln(r)")} do.")
            {
                Subject = "incident",
                DecidedBy = ["incident"],
            };
        }
    }

    /// <summary>Compares Δu + factor·u with the size of its terms at a few points, by differences of the gradient.</summary>
    public static bool Solves(KnownField incident, IRegion region, double factor)
    {
        double size = region.ViewSize, step = 1e-5 * size;
        int count = Math.Min(HarmonicSamples, region.InteriorPoints.Count), failures = 0;
        for (int i = 0; i < count; i++)
        {
            double laplacian = 0, terms = 0;
            for (int axis = 0; axis < region.Dimensions; axis++)
            {
                Point3 at = region.InteriorPoints.At(i).InSpace, shift = step * Point3.Along(axis);
                var pair = PointSet.InSpace(at + shift, at - shift);
                var table = incident.Tabulate(region.Dimensions == 3 ? pair : new PointSet(pair.X, pair.Y));
                laplacian += table[0, 1 + axis] - table[1, 1 + axis] + factor * step * (table[0, 0] + table[1, 0]) / region.Dimensions;
                terms += Enumerable.Range(1, region.Dimensions)
                    .Sum(slope => Math.Abs(table[0, slope] - table[1, slope]) + Math.Abs(table[0, slope]) * step / size);
            }

            failures += Math.Abs(laplacian) > 1e-3 * terms ? 1 : 0;
        }

        // One or two points may lie beside a singularity, where differences mean nothing.
        return failures <= count / 2;
    }

    private static bool GivesOnlyFlux(Nodes nodes, Boundary<ScalarCondition> boundary) => boundary.Runs(nodes)
        .All(run => Array.TrueForAll(run.Condition.A.Values(run.Nodes), factor => factor == 0));
}

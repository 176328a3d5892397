using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Modeling;

namespace Sweep.Core.Problems.Laplace;

/// <summary>Δu = 0 in a plane region, with a·u + b·∂u/∂n given on every boundary. Immutable, and shared by jobs.</summary>
internal sealed class LaplaceProblem : HarmonicProblem
{
    private readonly RecentValues<int, CollocatedBoundary>[] collocated;

    /// <summary>The conditions hold for the total field, of which the incident one is a part.</summary>
    /// <exception cref="ProblemException">The incident field is not harmonic, or the data admit no solution.</exception>
    public LaplaceProblem(Domain<Boundary<ScalarCondition>> domain, KnownField? incident = null, ReferenceValue? reference = null)
        : base(domain.Region, domain.Region.Borders, incident, reference)
    {
        Domain = domain;
        collocated = [.. domain.Boundaries.Select(_ => new RecentValues<int, CollocatedBoundary>())];
        Solvability.RequireBalancedFlux(domain, incident);
    }

    public Domain<Boundary<ScalarCondition>> Domain { get; }

    public Region Region => Domain.Region;

    /// <summary>The Dirichlet problem inside one curve.</summary>
    public static LaplaceProblem Dirichlet(Curve curve, ScalarField value) =>
        new(Problems.Domain.Inside(new Boundary<ScalarCondition>(curve, ScalarCondition.Dirichlet(value))));

    /// <summary>The equations for the disturbance on one of the region's borders, with this many nodes.</summary>
    public CollocatedBoundary Collocate(int border, int points) => collocated[border].Get(
        points, count => CollocatedBoundary.Of(Region.Borders[border], Domain.Boundaries[border], count, Incident));

    /// <summary>The same at any nodes, with their fresh points.</summary>
    public CollocatedBoundary Collocate(int border, Nodes nodes, Nodes fresh) => nodes == Region.Borders[border].Nodes(nodes.Count)
        ? Collocate(border, nodes.Count)
        : CollocatedBoundary.Of(Region.Borders[border], Domain.Boundaries[border], nodes, fresh, Incident);
}

using Sweep.Core.Fitting;
using Sweep.Core.Geometry.Space;
using Sweep.Core.Problems.Space;

namespace Sweep.Core.Problems.Laplace;

/// <summary>Δu = 0 in a region of space, with a·u + b·∂u/∂n given on every surface. Immutable, and shared by jobs.</summary>
internal sealed class SpaceLaplaceProblem : HarmonicProblem
{
    private readonly RecentValues<int, CollocatedBoundary>[] collocated;

    /// <summary>The conditions hold for the total field, of which the incident one is a part.</summary>
    /// <exception cref="Modeling.ProblemException">The incident field is not harmonic, or the data admit no solution.</exception>
    public SpaceLaplaceProblem(SpaceDomain<ScalarCondition> domain, KnownField? incident = null, ReferenceValue? reference = null)
        : base(domain.Region, domain.Region.Shells, incident, reference)
    {
        Domain = domain;
        collocated = [.. domain.Boundaries.Select(_ => new RecentValues<int, CollocatedBoundary>())];
        SpaceSolvability.RequireBalancedFlux(domain, incident);
    }

    public SpaceDomain<ScalarCondition> Domain { get; }

    public SpaceRegion Region => Domain.Region;

    /// <summary>The equations for the disturbance on one of the region's surfaces, with this many nodes.</summary>
    public CollocatedBoundary Collocate(int shell, int points) => collocated[shell].Get(
        points, count => CollocatedBoundary.Of(Region.Shells[shell], Domain.Boundaries[shell], count, Incident));
}

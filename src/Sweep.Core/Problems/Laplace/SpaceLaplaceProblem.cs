using Sweep.Core.Fitting;
using Sweep.Core.Geometry.Space;
using Sweep.Core.Problems.Space;

namespace Sweep.Core.Problems.Laplace;

/// <summary>Δu = 0 in a region of space, with a·u + b·∂u/∂n given on every surface. Immutable, and shared by jobs.</summary>
internal sealed class SpaceLaplaceProblem
{
    private readonly RecentValues<int, CollocatedBoundary>[] collocated;
    private readonly Lazy<double[]> incidentFluxes;

    /// <param name="domain">The region and its conditions, which hold for the total field.</param>
    /// <param name="incident">A known harmonic field: u is this plus a disturbance, which decays far away.</param>
    /// <param name="reference">The level of u, where no condition involves u itself.</param>
    /// <exception cref="Modeling.ProblemException">The incident field is not harmonic, or the data admit no solution.</exception>
    public SpaceLaplaceProblem(SpaceDomain<ScalarCondition> domain, KnownField? incident = null, ReferenceValue? reference = null)
    {
        (Domain, Incident, Reference) = (domain, incident, reference);
        collocated = [.. domain.Boundaries.Select(_ => new RecentValues<int, CollocatedBoundary>())];
        incidentFluxes = new(() => [.. Region.Shells.Select(shell => incident?.Flux(shell) ?? 0)]);
        if (reference is not null)
        {
            Survey.RequireInside(Region, reference.Place, "the reference point", LaplaceEquation.Reference);
        }

        if (incident is not null)
        {
            Solvability.RequireHarmonic(incident, Region);
        }

        SpaceSolvability.RequireBalancedFlux(domain, incident);
    }

    public SpaceDomain<ScalarCondition> Domain { get; }

    public SpaceRegion Region => Domain.Region;

    public KnownField? Incident { get; }

    public ReferenceValue? Reference { get; }

    /// <summary>∮ ∂/∂n of the incident field over each surface.</summary>
    public IReadOnlyList<double> IncidentFluxes => incidentFluxes.Value;

    /// <summary>The equations for the disturbance on one of the region's surfaces, with this many nodes.</summary>
    public CollocatedBoundary Collocate(int shell, int points) => collocated[shell].Get(
        points, count => CollocatedBoundary.Of(Region.Shells[shell], Domain.Boundaries[shell], count, Incident));
}

using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Modeling;

namespace Sweep.Core.Problems.Laplace;

/// <summary>The value of u at one point, which fixes the level that derivative conditions leave free.</summary>
internal sealed record ReferenceValue(Coordinates Place, double Value)
{
    /// <summary>The place, in a problem of the plane.</summary>
    public Point Point => Place.InPlane;
}

/// <summary>Δu = 0 in a plane region, with a·u + b·∂u/∂n given on every boundary. Immutable, and shared by jobs.</summary>
internal sealed class LaplaceProblem
{
    private readonly RecentValues<int, CollocatedBoundary>[] collocated;
    private readonly Lazy<double[]> incidentFluxes;

    /// <param name="domain">The region and its conditions, which hold for the total field.</param>
    /// <param name="incident">A harmonic field that the bodies disturb: u is this plus a disturbance.</param>
    /// <param name="reference">The level of u, where no condition involves u itself.</param>
    /// <exception cref="ProblemException">The incident field is not harmonic, or the data admit no solution.</exception>
    public LaplaceProblem(Domain<Boundary<ScalarCondition>> domain, KnownField? incident = null, ReferenceValue? reference = null)
    {
        (Domain, Incident, Reference) = (domain, incident, reference);
        collocated = [.. domain.Boundaries.Select(_ => new RecentValues<int, CollocatedBoundary>())];
        incidentFluxes = new(() => [.. Region.Borders.Select(border => incident?.Flux(border) ?? 0)]);
        if (reference is not null)
        {
            Survey.RequireInside(Region, reference.Place, "the reference point", LaplaceEquation.Reference);
        }

        if (incident is not null)
        {
            Solvability.RequireHarmonic(incident, Region);
        }

        Solvability.RequireBalancedFlux(domain, incident);
    }

    public Domain<Boundary<ScalarCondition>> Domain { get; }

    public Region Region => Domain.Region;

    public KnownField? Incident { get; }

    public ReferenceValue? Reference { get; }

    /// <summary>∮ ∂/∂n of the incident field round each border.</summary>
    public IReadOnlyList<double> IncidentFluxes => incidentFluxes.Value;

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

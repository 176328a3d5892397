using Sweep.Core.Geometry;
using Sweep.Modeling;

namespace Sweep.Core.Problems.Laplace;

/// <summary>The value of u at one point, which fixes the level that derivative conditions leave free.</summary>
internal sealed record ReferenceValue(Coordinates Place, double Value)
{
    /// <summary>The place, in a problem of the plane.</summary>
    public Point Point => Place.InPlane;
}

/// <summary>What Laplace problems of the plane and of space share. Immutable, and shared by jobs.</summary>
internal abstract class HarmonicProblem
{
    private readonly Lazy<double[]> incidentFluxes;

    /// <param name="region">The region.</param>
    /// <param name="borders">Its curves or surfaces.</param>
    /// <param name="incident">A harmonic field that the bodies disturb: u is this plus a disturbance.</param>
    /// <param name="reference">The level of u, where no condition involves u itself.</param>
    /// <exception cref="ProblemException">The incident field is not harmonic, or the reference point is outside.</exception>
    protected HarmonicProblem(IRegion region, IReadOnlyList<IBorder> borders, KnownField? incident, ReferenceValue? reference)
    {
        (IsBounded, Borders, Incident, Reference) = (region.IsBounded, borders, incident, reference);
        incidentFluxes = new(() => [.. borders.Select(border => incident?.Flux(border) ?? 0)]);
        if (reference is not null)
        {
            region.RequireInside(reference.Place, "the reference point", LaplaceEquation.Reference);
        }

        if (incident is not null)
        {
            Solvability.RequireHarmonic(incident, region);
        }
    }

    public bool IsBounded { get; }

    public IReadOnlyList<IBorder> Borders { get; }

    public KnownField? Incident { get; }

    public ReferenceValue? Reference { get; }

    /// <summary>∮ ∂/∂n of the incident field over each border.</summary>
    public IReadOnlyList<double> IncidentFluxes => incidentFluxes.Value;

    /// <summary>
    /// The flux through each border, given the total strength of the sources beyond each. By Gauss's theorem a source sends its
    /// strength through any border around it, and nothing through any other.
    /// </summary>
    public IEnumerable<double> FluxesOfSources(double[] strengths) =>
        Borders.Select((border, index) => border.Role == Role.Outer ? strengths.Skip(1).Sum() : -strengths[index]);
}

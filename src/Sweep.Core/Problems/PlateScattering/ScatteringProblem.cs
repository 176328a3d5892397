using Sweep.Core.Geometry;
using Sweep.Core.Problems.Plates;

namespace Sweep.Core.Problems.PlateScattering;

/// <summary>What falls on the obstacles.</summary>
internal abstract record Incidence;

/// <summary>The wave exp(iκ x·e), with e at this angle from the x axis.</summary>
internal sealed record PlaneIncidence(double Angle) : Incidence;

/// <summary>The field G(x, y) of a unit force over D at y, or with a direction, its derivative as y moves along that.</summary>
internal sealed record PointIncidence(Point At, Point? Direction = null) : Incidence;

/// <summary>Flexural waves, Δ²u = κ⁴u, around obstacles in an infinite plate, with the time factor exp(-iωt). Immutable.</summary>
/// <param name="Domain">The obstacles. Their conditions hold for the total field.</param>
/// <param name="Material">The plate.</param>
/// <param name="Wavenumber">κ.</param>
/// <param name="Incident">The incident field; null where only the edges' values drive the plate.</param>
internal sealed record ScatteringProblem(
    Domain<Boundary<EdgeCondition>> Domain, PlateMaterial Material, double Wavenumber, Incidence? Incident)
{
    /// <summary>Named angles at which the far field is wanted.</summary>
    public IReadOnlyList<(string Name, double Angle)> Directions { get; init; } = [];

    /// <summary>The stations from whose data the obstacle is to be recovered, if it is.</summary>
    public Stations? Stations { get; init; }

    public bool HasEdgeValues => Domain.Boundaries.SelectMany(boundary => boundary.Pieces)
        .Any(piece => (piece.Condition.First.Given ?? piece.Condition.Second.Given) is not null);
}

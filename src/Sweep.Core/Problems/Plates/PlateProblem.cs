using Sweep.Core.Geometry;

namespace Sweep.Core.Problems.Plates;

/// <summary>The bending of a thin plate, DΔ²u + ku = q, inside a boundary with holes. Immutable.</summary>
/// <param name="Domain">The plate and its edges, whose values are real.</param>
/// <param name="Material">D and ν.</param>
/// <param name="Load">q, the force on each area; null for none.</param>
/// <param name="FoundationStiffness">k; 0 without a foundation. A method refuses what it cannot take.</param>
internal sealed record PlateProblem(
    Domain<Boundary<EdgeCondition>> Domain, PlateMaterial Material, ScalarField? Load = null, double FoundationStiffness = 0)
{
    public Region Region => Domain.Region;

    public IReadOnlyList<FreeCorner> FreeCorners { get; init; } = FreeCorner.Of(Domain);

    /// <summary>Whether some part of an edge prescribes the deflection.</summary>
    public bool IsHeld => Domain.Boundaries.Any(boundary => boundary.Pieces.Any(piece => piece.Condition.HoldsDeflection));
}

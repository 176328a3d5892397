using Sweep.Core.Geometry;

namespace Sweep.Core.Problems.Plates;

/// <summary>
/// A vertex or a change of condition where neither side holds the deflection. The edge conditions leave a concentrated force there
/// open, so it needs an equation of its own (<see cref="PlateOperator.AddCornerForce"/>).
/// </summary>
/// <param name="Corner">The place.</param>
/// <param name="Boundary">The edge that it is on.</param>
/// <param name="Force">The force that acts on it, along the load.</param>
internal sealed record FreeCorner(Corner Corner, Boundary<EdgeCondition> Boundary, double Force = 0)
{
    /// <summary>The values of s at an edge's vertices, changes of condition and kinks.</summary>
    public static IReadOnlyList<double> CornersOf(Boundary boundary) =>
        [.. boundary.Corners, .. boundary.Curve.Kinks.Where(kink => boundary.Corners.All(s => Math.Abs(s - kink) > Corner.Aside))];

    public static List<FreeCorner> Of(Domain<Boundary<EdgeCondition>> domain) =>
    [
        .. from part in domain.Parts
           from s in CornersOf(part.Boundary)
           where !part.Boundary.ConditionAt(s).HoldsDeflection && !part.Boundary.ConditionAt(Angle.Wrap(s - Corner.Aside)).HoldsDeflection
           select new FreeCorner(new Corner(part.Border, s), part.Boundary),
    ];
}

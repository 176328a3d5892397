using System.Numerics;

namespace Sweep.Core.Problems.Sloshing;

/// <summary>A thin, straight plate from its root, on a wall, to its tip in the liquid.</summary>
internal sealed record Baffle(Complex Root, Complex Tip)
{
    public double Length => (Tip - Root).Magnitude;

    /// <summary>The point at the coordinate u, which is 0 at the root, 1 at the tip and real along the plate.</summary>
    public Complex At(Complex u) => Root + u * (Tip - Root);

    public Complex CoordinateOf(Complex point) => (point - Root) / (Tip - Root);

    public double DistanceTo(Complex point) => (point - At(Math.Clamp(CoordinateOf(point).Real, 0, 1))).Magnitude;

    public bool Meets(Baffle other, double tolerance) =>
        (Separates(other) && other.Separates(this))
        || Math.Min(DistanceTo(other.Root), DistanceTo(other.Tip)) <= tolerance
        || Math.Min(other.DistanceTo(Root), other.DistanceTo(Tip)) <= tolerance;

    // Rounding must not put the ends of a plate in line with this one on opposite sides of it.
    private bool Separates(Baffle other) => CoordinateOf(other.Root).Imaginary * CoordinateOf(other.Tip).Imaginary < -1e-24;
}

using Sweep.Core.Geometry;

namespace Sweep.Core.Methods.FundamentalSolutions;

/// <summary>
/// Sources that crowd into a corner along its outer bisector, at the distances L·exp(σ(√j - √n)) for j = 1..n, and nodes that
/// crowd in the same way along both its sides. The error then falls like exp(-c√n), whatever the singularity.
/// </summary>
internal sealed class ClusteredSources
{
    private const double UsualRate = 4;

    // A pair opens by this part of the angle between the bisector and the sides.
    private const double PairOpening = 0.1;

    private readonly Corner corner;
    private readonly int count;
    private readonly double length, rate, clearAngle;

    /// <param name="corner">The corner.</param>
    /// <param name="count">n.</param>
    /// <param name="wanted">L, if there is that much room beyond the boundary.</param>
    /// <param name="nearest">The least distance worth resolving; 0 for what rounding allows.</param>
    public ClusteredSources(Corner corner, int count, double wanted, double nearest)
    {
        (this.corner, this.count, length) = (corner, count, corner.Room(wanted));
        clearAngle = Math.Min(Math.PI - corner.Opening / 2, Math.PI / 2);

        // Beside a needle the sides pass close to the sources, so these must be closer together. This is 4 at an opening of 3π/2.
        double turns = Math.Max(corner.Opening / Math.PI, 1.5), curbed = UsualRate * Math.Sqrt(turns * (2 - turns) / 0.75);
        var curve = corner.Border.Curve;
        nearest = Math.Max(nearest, (2 * curve.Tolerance + 200 * curve.Rounding) / Math.Sin(clearAngle));
        rate = count > 1 ? Math.Clamp(Math.Log(length / nearest) / (Math.Sqrt(count) - 1), 0, curbed) : curbed;
    }

    /// <summary>
    /// Sources on the bisector give only fields that are even about it. A close pair astride it acts as a source and a dipole,
    /// and so gives the odd singularities too: r^(4/3) at the corner of an L, and √r where the condition changes.
    /// </summary>
    public IEnumerable<Point> Sources(bool inPairs)
    {
        double[] angles = inPairs ? [-PairOpening * clearAngle, PairOpening * clearAngle] : [0];
        return Enumerable.Range(1, count)
            .SelectMany(j => angles.Select(angle => corner.Point + Distance(j) * corner.Outward.TurnedBy(Point.Direction(angle))));
    }

    /// <summary>The values of s of this many nodes on each side, from j = 1/3 to just short of the next corner.</summary>
    public IEnumerable<double> Nodes(int perSide) => Enumerable.Range(0, perSide)
        .Select(i => Distance(Math.Min(1 / 3.0 + (double)i * count / perSide, count - 1 / 6.0)) / corner.Speed)
        .SelectMany(step => new[] { Angle.Wrap(corner.S - step), Angle.Wrap(corner.S + step) });

    private double Distance(double j) => length * Math.Exp(rate * (Math.Sqrt(j) - Math.Sqrt(count)));
}

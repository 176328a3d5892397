using System.Globalization;
using Sweep.Core.Geometry;

namespace Sweep.Core.Methods.PlateScattering;

/// <summary>The trigonometric polynomial r(θ) through radii at equal angles about a centre.</summary>
internal sealed class StarShape
{
    private readonly Point centre;

    // The factors of cos kθ and of sin kθ.
    private readonly Point[] modes;

    public StarShape(Point centre, ReadOnlySpan<double> radii)
    {
        (this.centre, modes) = (centre, new Point[radii.Length / 2 + 1]);
        for (int k = 0; k < modes.Length; k++)
        {
            double weight = (2 * k % radii.Length == 0 ? 1.0 : 2.0) / radii.Length;
            for (int m = 0; m < radii.Length; m++)
            {
                modes[k] += weight * radii[m] * Point.Direction(Math.Tau * (k * m % radii.Length) / radii.Length);
            }
        }
    }

    /// <summary>Unit vectors at equal angles from 0.</summary>
    public static PointSet Rays(int count) =>
        PointSet.Of([.. Enumerable.Range(0, count).Select(i => Point.Direction(Math.Tau * i / count))]);

    /// <summary>r and dr/dθ along a unit vector.</summary>
    public (double Radius, double Slope) Along(Point ray)
    {
        var (radius, slope, turn) = (0.0, 0.0, new Point(1, 0));
        for (int k = 0; k < modes.Length; k++, turn = turn.TurnedBy(ray))
        {
            (radius, slope) = (radius + modes[k].Dot(turn), slope + k * turn.Cross(modes[k]));
        }

        return (radius, slope);
    }

    /// <summary>Its points along some rays, drawn towards the centre by a scale.</summary>
    public PointSet Points(PointSet rays, double scale = 1) =>
        PointSet.Of([.. Enumerable.Range(0, rays.Count).Select(i => centre + scale * Along(rays[i]).Radius * rays[i])]);

    /// <summary>The unit normal out of it.</summary>
    public Point Normal(Point ray)
    {
        var (radius, slope) = Along(ray);
        return new Point(radius, -slope).TurnedBy(ray) / double.Hypot(radius, slope);
    }

    public PolarCurve ToCurve()
    {
        // Halves in brackets keep the formula shallow.
        string Sum(int from, int to) => to - from > 1 ? $"({Sum(from, (from + to) / 2)} + {Sum((from + to) / 2, to)})"
            : string.Create(CultureInfo.InvariantCulture, $"({modes[from].X:R})*cos({from}*theta) + ({modes[from].Y:R})*sin({from}*theta)");
        return new(Sum(0, modes.Length), centre);
    }
}

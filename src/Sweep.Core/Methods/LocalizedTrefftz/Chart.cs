using Sweep.Core.Geometry;
using Sweep.Core.Problems.Diffusion;

namespace Sweep.Core.Methods.LocalizedTrefftz;

/// <summary>A region in the coordinates ξ = A^(-1/2)·(x - origin), where its material is isotropic. Immutable.</summary>
internal sealed class Chart
{
    private readonly Anisotropy root, inverseRoot;
    private readonly Point origin;

    public Chart(Region region, Anisotropy anisotropy)
    {
        (root, inverseRoot, origin) = (anisotropy.Root, anisotropy.Root.Inverse, region.Bounds.Centre);
        Outlines = [.. region.Borders.Select(border => border.Curve.Chords.Line).Select(line =>
            new Polyline([.. Enumerable.Range(0, line.Count + 1).Select(chord => Map(line[chord % line.Count].From))]))];
    }

    /// <summary>The outer boundary, and then the holes.</summary>
    public Polyline[] Outlines { get; }

    public Box Bounds => Outlines[0].Bounds;

    public double Area => Math.Abs(Outlines[0].SignedArea) - Outlines.Skip(1).Sum(hole => Math.Abs(hole.SignedArea));

    public static double Length(Polyline line) => Enumerable.Range(0, line.Count).Sum(chord => line[chord].Length);

    public Point Map(Point x) => Shrink(x - origin);

    public Point Unmap(Point place) => origin + Stretch(place);

    /// <summary>A^(-1/2) times a vector. It takes a direction into ξ, and a gradient back to x.</summary>
    public Point Shrink(Point vector) => inverseRoot.Times(vector);

    /// <summary>A^(1/2) times a vector. It takes a normal into ξ.</summary>
    public Point Stretch(Point vector) => root.Times(vector);

    public bool Contains(Point place) => Outlines.Count(outline => outline.Surrounds(place)) == 1 && Outlines[0].Surrounds(place);

    /// <summary>The distance to the boundary, or the reach if that is less.</summary>
    public double Clearance(Point place, double reach) => Outlines.Min(outline => outline.Nearest(place, reach).Distance);

    /// <summary>Whether the line between two places crosses no boundary.</summary>
    public bool Sees(Point from, Point to)
    {
        var sight = new Polyline([from, to]);
        return Outlines.All(outline => outline.FindPair(sight, 0, (chord, _) => outline[chord].DistanceTo(sight[0]) == 0) is null);
    }
}

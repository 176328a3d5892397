using Sweep.Numerics;

namespace Sweep.Core.Geometry.Space;

/// <summary>The unit sphere, stretched along the axes and moved to a centre.</summary>
internal sealed class Ellipsoid : Surface
{
    private const int Latitudes = 48, OutlinePoints = 120;

    private static readonly double GoldenAngle = Math.PI * (3 - Math.Sqrt(5));

    private readonly Lazy<double> area;

    public Ellipsoid(Point3 semiAxes, Point3 centre = default, string kind = "ellipsoid")
    {
        (HalfSides, Centre, Kind) = (semiAxes, centre, kind);
        area = new(() => semiAxes.Least == Reach ? 4 * Math.PI * Reach * Reach : Quadrature().Sum(patch => patch.Area));
        RequireSoundSize();
    }

    public override string Kind { get; }

    public override Point3 Centre { get; }

    public override Point3 HalfSides { get; }

    public override double Area => area.Value;

    public override double Reach => HalfSides.Greatest;

    public override PointSet Outline => PointSet.Of([.. Enumerable.Range(0, OutlinePoints + 1)
        .Select(i => Point.Direction(Math.Tau * i / OutlinePoints))
        .Select(unit => new Point(Centre.X + HalfSides.X * unit.X, Centre.Y + HalfSides.Y * unit.Y))]);

    public static Ellipsoid Sphere(double radius, Point3 centre = default) => new(new(radius, radius, radius), centre, "sphere");

    /// <summary>Fibonacci's lattice on the unit sphere: z = 1 - (2j + 1)/N, at the azimuth jπ(3 - √5) + turn.</summary>
    public static Point3[] Lattice(int count, double turn = 0) =>
        [.. Enumerable.Range(0, count).Select(j => OnUnitSphere(1 - (2.0 * j + 1) / count, j * GoldenAngle + turn))];

    // (1 - ρ)/|∇ρ|, where ρ is 1 on the surface and grows in proportion along each ray from the centre.
    public override double Depth(Point3 point)
    {
        Point3 unit = (point - Centre).Over(HalfSides);
        return unit.Length > 0 ? (1 - unit.Length) / unit.Unit.Over(HalfSides).Length : HalfSides.Least;
    }

    public override Point3 Onto(Point3 point) => Centre + (point - Centre).Over(HalfSides).Unit.Times(HalfSides);

    public override Patch[] Divide(int count) => Array.ConvertAll(Lattice(count), unit => At(unit, 4 * Math.PI / count));

    public override Patch[] Between(int count) => Array.ConvertAll(Lattice(4 * count, turn: 1), unit => At(unit, Math.PI / count));

    public override Patch[] Quadrature()
    {
        var rule = GaussLegendre.Rule(Latitudes);
        const double Step = Math.PI / Latitudes;
        return [.. Enumerable.Range(0, 2 * Latitudes * Latitudes).Select(i =>
            At(OnUnitSphere(rule.Nodes[i % Latitudes], (i / Latitudes + 0.5) * Step), rule.Weights[i % Latitudes] * Step))];
    }

    /// <summary>The patch that is the image of a unit vector and a solid angle.</summary>
    public Patch At(Point3 unit, double solidAngle)
    {
        Point3 slope = unit.Over(HalfSides);
        return new(Centre + unit.Times(HalfSides), slope.Unit, solidAngle * HalfSides.X * HalfSides.Y * HalfSides.Z * slope.Length);
    }

    private static Point3 OnUnitSphere(double z, double azimuth)
    {
        var (x, y) = Math.Sqrt((1 - z) * (1 + z)) * Point.Direction(azimuth);
        return new(x, y, z);
    }
}

using Sweep.Core.Geometry;
using Sweep.Modeling;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Problems.Elasticity;

/// <summary>A shape within which the body is of another material. Its Poisson's ratio is the body's unless it has its own.</summary>
internal sealed class MaterialPatch(Curve curve, double youngsModulus, double? poissonRatio = null) : Boundary(curve)
{
    public double YoungsModulus => youngsModulus;

    public double? PoissonRatio => poissonRatio;
}

/// <summary>A plane elastic body of one or more bonded materials, without body forces. Immutable.</summary>
internal sealed class ElasticityProblem : IDrawable
{
    private const int DrawnPerEdge = 96;

    /// <param name="domain">The outer boundary and holes, with <see cref="ElasticCondition"/>s; the inclusions, as patches.</param>
    /// <param name="youngsModulus">E outside all patches.</param>
    /// <param name="poissonRatio">ν outside all patches.</param>
    /// <param name="plane">The plane state.</param>
    /// <param name="regions">Patches that may cross any curve. A later one covers an earlier one, and inclusions cover all.</param>
    /// <param name="pins">Points that are held.</param>
    /// <exception cref="ProblemException">The body is not held, or a material, a region or a pin is not sound.</exception>
    public ElasticityProblem(
        Domain<Boundary> domain,
        double youngsModulus = 1,
        double poissonRatio = 0.3,
        PlaneState plane = PlaneState.Strain,
        IReadOnlyList<MaterialPatch>? regions = null,
        IReadOnlyList<Pin>? pins = null)
    {
        (Domain, Pins) = (domain, pins ?? []);
        Partition = new(domain, regions ?? []);
        Materials =
        [
            new(youngsModulus, poissonRatio, plane),
            .. Partition.Patches.Select(patch => new Material(patch.YoungsModulus, patch.PoissonRatio ?? poissonRatio, plane)),
        ];
        foreach (var (index, pin) in Pins.Index())
        {
            if (Partition.Edges.All(edge => edge.Condition is null || edge.Curve.Locate(pin.At, 1e-4 * edge.Curve.Size) != Position.On))
            {
                throw new ProblemException($"pin {index + 1} at {pin.At} is not on the boundary", "Move it onto `outer` or a hole.")
                {
                    Subject = "pins",
                    DecidedBy = ["at", .. Region.ShapeKeys],
                };
            }
        }

        IEnumerable<Point> Held(int component) => Partition.Edges.Where(edge => edge.Condition?[component].IsHeld == true)
            .SelectMany(edge => edge.Trace(4)).Concat(Pins.Where(pin => pin[component] is not null).Select(pin => pin.At));
        RequireHeld([.. Held(0)], [.. Held(1)], "Give a `displacement` on some side or arc, or add `pins`, such as [{at: [x, y]}, "
            + "{at: [x2, y], uy: 0}].");
    }

    public Domain<Boundary> Domain { get; }

    public Region Region => Domain.Region;

    public Partition Partition { get; }

    /// <summary>That of each zone: the body's own, and then one for each of the partition's patches.</summary>
    public IReadOnlyList<Material> Materials { get; }

    public IReadOnlyList<Pin> Pins { get; }

    /// <summary>Refuses supports that leave a rigid motion free, given the points that are held along each axis.</summary>
    public void RequireHeld(List<Point> alongX, List<Point> alongY, string mend)
    {
        // A turn about (a, b) moves no point along x where y = b, and none along y where x = a.
        double tolerance = Region.TypingTolerance * Region.Bounds.Diagonal + Region.Borders[0].Curve.Rounding;
        string? motion = alongX.Count == 0 ? "slide along x" : alongY.Count == 0 ? "slide along y"
            : alongX.TrueForAll(point => Math.Abs(point.Y - alongX[0].Y) <= tolerance)
                && alongY.TrueForAll(point => Math.Abs(point.X - alongY[0].X) <= tolerance)
                ? $"turn about {new Point(alongY[0].X, alongX[0].Y)}" : null;
        if (motion is not null)
        {
            throw new ProblemException($"the supports leave the body free to {motion}", mend)
            {
                Subject = "outer",
                DecidedBy = alongX.Count == 0 || alongY.Count == 0 ? [] : ["at", "from", "to", "points", .. Region.ShapeKeys],
            };
        }
    }

    public void Draw(Drawing drawing)
    {
        foreach (var edge in Partition.Edges.Where(edge => edge.Shape >= Domain.Boundaries.Count))
        {
            drawing.Add(Mark.Interface, PointSet.Of(edge.Trace(DrawnPerEdge)));
        }
    }
}

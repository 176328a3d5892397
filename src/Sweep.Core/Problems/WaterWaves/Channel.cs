using Sweep.Core.Geometry;

namespace Sweep.Core.Problems.WaterWaves;

/// <summary>The water between a seabed and the surface y = 0, without end to either side, less the rigid structures. Immutable.</summary>
internal sealed class Channel : IRegion
{
    /// <summary>The usual distance from the structures to an open end, in depths.</summary>
    public const double Clearance = 2;

    /// <summary>The keys that decide the geometry.</summary>
    public static readonly string[] Keys = ["depth", "seabed", "bodies", "barriers"];

    // Within this part of its length, or of the depth, a point is on a line. It is above the sag of the chords of a curve.
    private const double OnCurve = 2e-5, OnLine = 1e-7;

    private readonly Polyline basin;
    private readonly (Stretch Line, Polyline Path)[] solids, wetted;

    /// <param name="bed">The bed, which goes on level from its first and last points.</param>
    /// <param name="bodies">Solids, of which the parts in the water count.</param>
    /// <param name="barriers">Plates of no thickness.</param>
    /// <exception cref="Modeling.ProblemException">The geometry is faulty.</exception>
    public Channel(Stretch bed, IReadOnlyList<Stretch> bodies, IReadOnlyList<Stretch> barriers)
    {
        if (Array.FindIndex(bed.Points, point => !(point.Y < 0 && double.IsFinite(point.Y))) is >= 0 and var dry)
        {
            throw bed.Fault($"is not under water at {bed.Points[dry]}", "Keep it below the surface, y = 0; a sea wall can be a body.");
        }

        (LeftDepth, RightDepth) = (-bed.Points[0].Y, -bed.Points[^1].Y);
        double depth = Math.Max(LeftDepth, RightDepth);
        Stretch[] structures = [.. bodies.Select(Numbered), .. barriers.Select(Numbered)];
        double[] all = [.. structures.Append(bed).SelectMany(line => line.Points).Select(point => point.X)];
        Tolerance = 1e-9 * depth + 1e-14 * all.Max(Math.Abs);
        Array.ForEach([bed, .. structures], RequireDistinctVertices);

        Point left = new(all.Min() - depth, -LeftDepth), right = new(all.Max() + depth, -RightDepth);
        Stretch surface = new(Part.Surface, [right with { Y = 0 }, left with { Y = 0 }]);
        Stretch[] floor = Uneven(bed) is { } uneven
            ? [new(Part.Bed, [left, uneven.Points[0]]), uneven, new(Part.Bed, [uneven.Points[^1], right])]
            : [new(Part.Bed, [left, right])];
        basin = new([left, .. floor.SelectMany(line => line.Points.Skip(1)), .. surface.Points, left]);
        if (basin.FindSelfContact(Tolerance) is var (_, side))
        {
            throw bed.Fault($"meets itself or the surface near {basin[side].From}", "List its vertices in order; a plate is a barrier.");
        }

        solids = [.. floor.Concat(structures[..bodies.Count]).Select(WithPath)];
        Stretch[] lines = [.. solids.Select(solid => solid.Line), .. structures[bodies.Count..].Select(Rooted), surface];
        wetted = [.. WettedBoundary.Of(lines, IsWet, Tolerance).Select(WithPath)];
        double[] inner = [.. Stretches.SelectMany(line => line.Points).Select(point => point.X).Where(x => x > left.X && x < right.X)];
        (From, To) = inner.Length > 0 ? (inner.Min(), inner.Max()) : (all.Average(), all.Average());
    }

    public double LeftDepth { get; }

    public double RightDepth { get; }

    /// <summary>With <see cref="To"/>, the range of x outside which the water is open and of constant depth.</summary>
    public double From { get; }

    public double To { get; }

    /// <summary>Points this close count as one.</summary>
    public double Tolerance { get; }

    /// <summary>The structures and the usual water on either side.</summary>
    public Box View => new(From - Clearance * LeftDepth, To + Clearance * RightDepth, basin.Bounds.Bottom, 0);

    public bool HasBarriers => Stretches.Any(line => line.Part == Part.Barrier);

    public int Dimensions => 2;

    public bool IsBounded => false;

    public (Coordinates Low, Coordinates High) ViewCorners => (new(View.Left, View.Bottom), new(View.Right, View.Top));

    public PointSet InteriorPoints => field ??= Region.Scatter(View, Region.InteriorCount, point => Obstacle(point) is null);

    public IEnumerable<(Role Role, PointSet Line)> Outlines =>
        Between(View.Left, View.Right).Where(line => line.Part < Part.Surface).Select(line => (Role.Body, PointSet.Of(line.Points)));

    private IEnumerable<Stretch> Stretches => wetted.Select(part => part.Line);

    /// <summary>The whole boundary of the water between two open ends, which lie outside the structures.</summary>
    public Stretch[] Between(double left, double right)
    {
        Point Moved(Point point) => point with { X = point.X < From ? left : point.X > To ? right : point.X };
        return
        [
            .. Stretches.Select(line => line with { Points = Array.ConvertAll(line.Points, Moved) }),
            new(Part.LeftEnd, [new(left, 0), new(left, -LeftDepth)]),
            new(Part.RightEnd, [new(right, -RightDepth), new(right, 0)]),
        ];
    }

    /// <summary>Where a point is that has no one potential, such as "on barrier 2"; null in the water and on its boundary.</summary>
    public string? Obstacle(Point point)
    {
        point = point with { X = Math.Clamp(point.X, basin.Bounds.Left + LeftDepth / 2, basin.Bounds.Right - RightDepth / 2) };
        bool IsOn((Stretch Line, Polyline Path) part) => part.Path.Nearest(point, Reach(part.Line, OnLine)).Segment >= 0;
        return Array.Find(wetted, part => part.Line.Part == Part.Barrier && IsOn(part)).Line is { } barrier ? $"on {barrier.Name}"
            : IsWet(point) || Array.Exists(wetted, IsOn) ? null
            : BodyAround(point) is { } body ? $"inside {body.Name}"
            : point.Y > 0 ? "above the surface" : "below the seabed";
    }

    public IBorder? Excluder(Coordinates point) => Obstacle(point.InPlane) is null ? null : Shore.Instance;

    private static Stretch Numbered(Stretch line, int index) => line with { Number = index + 1 };

    private static (Stretch Line, Polyline Path) WithPath(Stretch line) => (line, new Polyline(line.Points));

    private double Reach(Stretch line, double onLine) =>
        Tolerance + (line is { IsSmooth: true, Part: Part.Body } ? OnCurve * line.WholeLength
            : (line.IsSmooth ? OnCurve : onLine) * Math.Min(LeftDepth, RightDepth));

    private Stretch? BodyAround(Point point) => Array.Find(solids, body => body.Line.Part == Part.Body && body.Path.Surrounds(point)).Line;

    private bool IsWet(Point point) => basin.Surrounds(point) && BodyAround(point) is null;

    /// <summary>The bed without the level parts at its ends; null if it is all level.</summary>
    private Stretch? Uneven(Stretch bed)
    {
        int first = Array.FindIndex(bed.Points, point => Math.Abs(point.Y + LeftDepth) > Tolerance) - 1;
        int last = Array.FindLastIndex(bed.Points, point => Math.Abs(point.Y + RightDepth) > Tolerance) + 1;
        return first >= 0 && last > first ? bed with { Points = bed.Points[first..(last + 1)] } : null;
    }

    // A root on a slope or a curve is written to a few digits, and must neither leak nor pierce.
    private Stretch Rooted(Stretch barrier) => barrier with
    {
        Points = Array.ConvertAll(barrier.Points, vertex => solids
            .Select(solid => solid.Path.Nearest(vertex, Reach(solid.Line, OnCurve)).Segment is >= 0 and var side
                ? solid.Path[side].At(solid.Path[side].FractionNearest(vertex))
                : (Point?)null)
            .FirstOrDefault(foot => foot is not null) ?? vertex),
    };

    private void RequireDistinctVertices(Stretch line)
    {
        foreach (var side in line.Segments.Where(side => side.Length <= (line.IsSmooth ? 0 : 100 * Tolerance)))
        {
            throw line.Fault($"has a side of no length at {side.From}", "Remove one of its two ends, or move them apart.");
        }
    }

    /// <summary>Whatever keeps a point out. The water has no closed border to integrate over.</summary>
    private sealed record Shore(Role Role, int Number, string Name, double Radius) : IBorder
    {
        public static readonly Shore Instance = new(Role.Outer, 1, "the water", double.PositiveInfinity);

        public Nodes Quadrature => throw new NotSupportedException();
    }
}

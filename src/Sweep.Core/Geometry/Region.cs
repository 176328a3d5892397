using System.Runtime.CompilerServices;
using Sweep.Modeling;

namespace Sweep.Core.Geometry;

/// <summary>
/// The part of the plane inside an outer curve and outside its holes, or outside some bodies. Inclusions belong to it.
/// No two of its curves touch. Immutable, and shared by threads.
/// </summary>
internal sealed class Region : IRegion
{
    /// <summary>The keys that write shapes. They alone decide a fault of geometry.</summary>
    public static readonly IReadOnlyList<string> ShapeKeys =
        ["circle", "ellipse", "rectangle", "polygon", "polar", "curve", "sphere", "ellipsoid", "box", "mesh", "plane"];

    public const int InteriorCount = 100;
    public const int MostTries = 200_000;

    // A point typed to seven digits, such as (0.7071068, 0.7071068), is meant to be on the boundary.
    public const double TypingTolerance = 1e-7;

    // A study that sweeps only data makes a problem for each job, from the same curves. They keep their region and its caches.
    private static readonly ConditionalWeakTable<Curve, Region> Latest = [];

    private readonly Border[] borders;
    private readonly Lazy<PointSet> interior;

    private Region(Border[] borders)
    {
        this.borders = borders;
        Bounds = borders.Select(border => border.Curve.Bounds).Aggregate((all, box) => all.Union(box));
        interior = new(() => Scatter(InteriorCount));
        for (int later = 1; later < borders.Length; later++)
        {
            for (int earlier = 0; earlier < later; earlier++)
            {
                RequireApart(borders[earlier], borders[later]);
            }
        }
    }

    /// <summary>The outer boundary, the holes and the inclusions, in that order; or the bodies.</summary>
    public IReadOnlyList<Border> Borders => borders;

    public bool IsBounded => borders[0].Role == Role.Outer;

    /// <summary>The box around all its curves.</summary>
    public Box Bounds { get; }

    /// <summary>The part worth looking at: its box, which around bodies is widened by half its longer side.</summary>
    public Box View => IsBounded ? Bounds : Bounds.Widened(Math.Max(Bounds.Right - Bounds.Left, Bounds.Top - Bounds.Bottom) / 2);

    /// <summary>The first 100 Halton points of the <see cref="View"/> that are in the region; fewer in a mere sliver.</summary>
    public PointSet InteriorPoints => interior.Value;

    int IRegion.Dimensions => 2;

    (Coordinates Low, Coordinates High) IRegion.ViewCorners => (new(View.Left, View.Bottom), new(View.Right, View.Top));

    IEnumerable<(Role Role, PointSet Line)> IRegion.Outlines =>
        from border in borders
        let line = border.Curve.Chords.Line
        select (border.Role, PointSet.Of([.. Enumerable.Range(0, line.Count + 1).Select(chord => line[chord % line.Count].At(0))]));

    IBorder? IRegion.Excluder(Coordinates point) => Excluder(point.InPlane);

    /// <exception cref="ProblemException">Two curves meet, or one lies in the wrong place.</exception>
    public static Region Inside(Curve outer, IEnumerable<Curve>? holes = null, IEnumerable<Curve>? inclusions = null) =>
        Of([new(outer, Role.Outer), .. Numbered(holes, Role.Hole), .. Numbered(inclusions, Role.Inclusion)]);

    /// <exception cref="ProblemException">Two bodies meet, or one lies inside another.</exception>
    public static Region Outside(params IEnumerable<Curve> bodies) => Of([.. Numbered(bodies, Role.Body)]);

    /// <summary>The same as <see cref="Outside"/>, where messages should speak of holes.</summary>
    public static Region AroundHoles(IEnumerable<Curve> holes) => Of([.. Numbered(holes, Role.Hole)]);

    /// <summary>Whether the point is in the region or on its boundary.</summary>
    public bool Contains(Point point) => Excluder(point) is null;

    /// <summary>The curve that keeps a point out of the region, or null if the region contains it.</summary>
    public Border? Excluder(Point point)
    {
        foreach (var border in borders)
        {
            if (Excludes(border, point, TypingTolerance * border.Curve.Size + border.Curve.Rounding))
            {
                return border;
            }
        }

        return null;
    }

    /// <summary>Whether a point is off the region and off its boundary, beyond a given curve: the test for a source.</summary>
    public static bool IsBeyond(Border border, Point point) => Excludes(border, point, border.Curve.Tolerance);

    private static bool Excludes(Border border, Point point, double tolerance) => border.Role != Role.Inclusion
        && border.Curve.Locate(point, tolerance) == (border.Role == Role.Outer ? Position.Outside : Position.Inside);

    private static IEnumerable<Border> Numbered(IEnumerable<Curve>? curves, Role role) =>
        (curves ?? []).Select((curve, index) => new Border(curve, role, index + 1));

    private static Region Of(Border[] borders)
    {
        if (borders.Length == 0)
        {
            throw new ProblemException("there are no bodies", "List at least one.") { Subject = "bodies", DecidedBy = [] };
        }

        static (Curve, Role) Identity(Border border) => (border.Curve, border.Role);
        if (Latest.TryGetValue(borders[0].Curve, out var known)
            && known.borders.Select(Identity).SequenceEqual(borders.Select(Identity)))
        {
            return known;
        }

        var region = new Region(borders);
        Latest.AddOrUpdate(borders[0].Curve, region);
        return region;
    }

    private static void RequireApart(Border earlier, Border later)
    {
        ProblemException Fault(string cause, string mend) => new(cause, mend) { Subject = later.Key, DecidedBy = ShapeKeys };
        static bool Within(Border inner, Border outer) =>
            inner.Curve.Bounds.IsNear(outer.Curve.Bounds, 0) && outer.Curve.Locate(inner.Curve.At(0), 0) == Position.Inside;

        if (Contact.Between(earlier.Curve, later.Curve) is { } place)
        {
            throw Fault($"{later.Name} touches or crosses {earlier.Name} near {place}", "Move it or make it smaller.");
        }

        if (earlier.Role == Role.Outer)
        {
            if (!Within(later, earlier))
            {
                throw Fault(
                    $"{later.Name} {(Within(earlier, later) ? "surrounds" : "lies outside")} the outer boundary",
                    "Move it inside, or make it smaller.");
            }
        }
        else if (Within(later, earlier) || Within(earlier, later))
        {
            var (inner, outer) = Within(later, earlier) ? (later, earlier) : (earlier, later);
            throw Fault($"{inner.Name} lies inside {outer.Name}", "Move them apart, or remove one.");
        }
    }

    /// <summary>The digits of an index in some base, mirrored about the point.</summary>
    public static double RadicalInverse(int index, int radix) =>
        index == 0 ? 0 : (index % radix + RadicalInverse(index / radix, radix)) / radix;

    /// <summary>Any number of points, chosen as the <see cref="InteriorPoints"/> are.</summary>
    public PointSet Scatter(int count) => Scatter(View, count, point => borders.All(
        border => !Excludes(border, point, 0) && border.Curve.Locate(point, border.Curve.Tolerance) != Position.On));

    /// <summary>The first Halton points of a box that pass a test.</summary>
    public static PointSet Scatter(Box view, int count, Func<Point, bool> isInside)
    {
        var (left, right, bottom, top) = view;
        return PointSet.Of([.. Enumerable.Range(1, MostTries)
            .Select(i => new Point(left + (right - left) * RadicalInverse(i, 2), bottom + (top - bottom) * RadicalInverse(i, 3)))
            .Where(isInside)
            .Take(count)]);
    }
}

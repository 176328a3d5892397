using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Modeling;
using Sweep.Modeling.Methods;
using Sweep.Numerics;

namespace Sweep.Core.Methods.FundamentalSolutions;

/// <summary>How one boundary is discretised, for any kernel. <see cref="SpaceLayouts"/> lays out surfaces.</summary>
/// <param name="Nodes">Where to collocate. They are unevenly spaced if the sources cluster.</param>
/// <param name="Fresh">The points between them, at which to judge the fit.</param>
/// <param name="Sources">The sources, which all lie beyond the boundary.</param>
internal sealed record SourceLayout(Nodes Nodes, Nodes Fresh, PointSet Sources)
{
    // Nearer to a jump than this part of the curve's size, the rounding of a node's place shows in the data.
    private const double NearestToJump = 1e-5;

    /// <inheritdoc cref="SourcePlan.CanRefine"/>
    public bool CanRefine { get; private init; }

    /// <summary>How many of the sources cluster at corners. They follow the others, which make a ring, in order.</summary>
    public int AtCorners { get; private init; }

    /// <summary>In space, the count that the surface was asked for, which its <see cref="Nodes"/> meet only roughly.</summary>
    public int AskedPoints { get; init; }

    /// <summary>A unit normal of the line or surface that the sources lie on; zero for one clustered at a corner.</summary>
    public Point3 SourceNormal(int source)
    {
        if (Sources is Nodes { Dimensions: 3 } onSurface)
        {
            return onSurface.NormalInSpace(source);
        }

        int ring = Sources.Count - AtCorners;
        return source < ring && (Sources[(source + 1) % ring] - Sources[(source + ring - 1) % ring]) is { Length: > 0 } chord
            ? new Point3(chord.Y, -chord.X, 0).Unit
            : default;
    }

    public static void Draw(IEnumerable<SourceLayout> layouts, Drawing drawing)
    {
        foreach (var layout in layouts)
        {
            drawing.Add(Mark.Nodes, layout.Nodes);
            drawing.Add(Mark.Sources, layout.Sources);
        }
    }

    /// <summary>Lays out every boundary of a domain, once it is known that the fit will have room.</summary>
    /// <param name="domain">The domain.</param>
    /// <param name="settings">The method's settings.</param>
    /// <param name="workspace">The memory that the fit must keep within.</param>
    /// <param name="jumps">Jumps in the data, which count as corners.</param>
    /// <param name="spared">Corners that get no cluster, since other functions are to carry their singularities.</param>
    /// <exception cref="ProblemException">There are too few points, or a source is not beyond its boundary.</exception>
    public static IReadOnlyList<SourceLayout> Of<TBoundary>(
        Domain<TBoundary> domain,
        MfsSettings settings,
        Workspace workspace,
        IEnumerable<Corner>? jumps = null,
        IEnumerable<Corner>? spared = null)
        where TBoundary : Boundary
    {
        static double[] On(Border border, IEnumerable<Corner>? corners) =>
            [.. (corners ?? []).Where(corner => corner.Border == border).Select(corner => corner.S)];
        double[] Corners(Border border, Boundary boundary) =>
            [.. boundary.Corners.Union(On(border, jumps)).Except(On(border, spared)).Order()];
        var plans = SourcePlan.For(
            [.. domain.Parts.Select(part => (part.Border, part.Boundary.Own, Corners(part.Border, part.Boundary)))], settings);
        Collocation.Require(plans.Sum(plan => (long)plan.Points), plans.Sum(plan => (long)plan.Sources) + 1, workspace);
        return plans.ConvertAll(plan => plan.PerCorner > 0
            ? Clustered(plan, settings, On(plan.Border, jumps))
            : new SourceLayout(
                plan.Border.Nodes(plan.Points),
                plan.Border.FreshPoints(plan.Points),
                settings.OnCircles ? OnCircle(plan, settings) : Offset(plan, plan.Sources, settings.StartsAtCorners).Sources));
    }

    private static SourceLayout Clustered(SourcePlan plan, MfsSettings settings, double[] jumps)
    {
        var (border, at, count) = (plan.Border, plan.Corners, plan.Corners.Count);
        var (ring, distance) = Offset(plan, plan.Sources - count * plan.PerCorner * settings.SourcesPerPlace);
        double Gap(int from) => from + 1 < count ? at[from + 1] - at[from] : at[0] + Math.Tau - at[from];
        Corner[] corners = [.. at.Select(s => new Corner(border, s))];

        // A cluster is as long as its shorter side. Beside a tiny side it reaches to the ring, so that no scale is left out.
        var clusters = corners.Select((corner, k) => new ClusteredSources(
            corner,
            plan.PerCorner,
            Math.Min(Math.Max(corner.Speed * Math.Min(Gap(k), Gap((k + count - 1) % count)), distance), border.Curve.Size),
            jumps.Contains(corner.S) ? NearestToJump * border.Curve.Size : 0)).ToList();
        Point[] tips = Array.ConvertAll(corners, corner => corner.Point);
        var nodes = border.NodesAt(
            [
                .. border.Curve.Midpoints(plan.Points - 2 * count * plan.NodesPerSide),
                .. clusters.SelectMany(cluster => cluster.Nodes(plan.NodesPerSide)),
            ],
            tips);
        var sources = PointSet.Of(
        [
            .. Enumerable.Range(0, ring.Count).Select(j => ring[j]),
            .. clusters.SelectMany(cluster => cluster.Sources(settings.CornerPairs)).Where(source => Region.IsBeyond(border, source)),
        ]);
        return new SourceLayout(nodes, border.Between(nodes, tips), sources)
        {
            CanRefine = plan.CanRefine,
            AtCorners = sources.Count - ring.Count,
        };
    }

    private static (PointSet Sources, double Distance) Offset(SourcePlan plan, int count, bool startsAtCorners = false)
    {
        double distance = plan.Distance ?? plan.UsualDistance(count);
        return (Checked(plan, OffsetSources.Place(plan.Border, count, distance, startsAtCorners), "source_distance", distance), distance);
    }

    private static PointSet OnCircle(SourcePlan plan, MfsSettings settings)
    {
        var (curve, isOuter) = (plan.Border.Curve, plan.Border.Role == Role.Outer);
        Point centre = isOuter ? curve.Centroid : curve.Incircle.Centre;
        double edge = isOuter ? curve.Reach(centre) : curve.Incircle.Radius;

        // One radius cannot serve both around a region and within its holes.
        double? given = plan.Border.Role == Role.Hole || plan.HasOwnDistance ? null : settings.SourceRadius;
        double radius = given ?? (isOuter ? edge + (plan.Distance ?? edge) : edge - (plan.Distance ?? edge / 2));
        var sources = PointSet.Of(PointPattern.Circle(radius, centre, plan.Sources).Points(default));
        return given is null
            ? Checked(plan, sources, "source_distance", Math.Abs(radius - edge))
            : Checked(plan, sources, "source_radius", radius);
    }

    // Every source is tested: an offset can jump across a small hole or a narrow bay.
    private static PointSet Checked(SourcePlan plan, PointSet sources, string key, double value)
    {
        var border = plan.Border;
        for (int j = 0; j < sources.Count; j++)
        {
            if (Region.IsBeyond(border, sources[j]))
            {
                continue;
            }

            bool isOn = border.Curve.Locate(sources[j], border.Curve.Tolerance) == Position.On;
            string place = isOn ? "on the boundary" : border.Role == Role.Outer ? "inside the domain" : "outside it";
            string mend = key == "source_radius"
                ? border.Role == Role.Outer
                    ? $"Use a `source_radius` above {Prose.Number(border.Curve.Reach(border.Curve.Centroid))}."
                    : $"Use a `source_radius` below {Prose.Number(border.Curve.Incircle.Radius)}."
                : $"Use a `source_distance` such as {plan.UsualDistance(plan.Sources):g2}, in the method or by this shape.";
            throw new ProblemException(
                $"with `{key}` {Prose.Number(value)}, source {j + 1} of {border.Name} lies {place}, at {sources[j]}", mend)
            {
                Subject = key,
                DecidedBy = ["points", "sources", "source_distance", "source_radius", "source_placement", .. Region.ShapeKeys],
            };
        }

        return sources;
    }
}

using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Methods.FundamentalSolutions;

/// <summary>Where the sources of a boundary go.</summary>
internal enum SourcePlacement
{
    /// <summary>At one distance from the boundary, along its normals.</summary>
    Offset,

    /// <summary>Evenly on a circle around the outer boundary, or within a hole or body.</summary>
    Circle,

    /// <summary>Ever closer to each corner and change of condition, with a ring as for <see cref="Offset"/>.</summary>
    Clustered,
}

/// <summary>The settings of the method of fundamental solutions. What is null follows from the geometry.</summary>
internal sealed record MfsSettings(
    int? Points = null,
    int? Sources = null,
    double? SourceDistance = null,
    SourcePlacement? Placement = null,
    double? SourceRadius = null,
    double RankTolerance = FitKeys.UsualRankTolerance)
{
    public const int FewestSources = 4;

    private static readonly Key<int> PointsKey = new("points", Form.Count(FewestSources), "Nodes on each closed boundary.")
    {
        DefaultRule = "128, or twice the sources; up to 1024 where the shape keeps the sources close; clustered: 3 for each source",
    };

    private static readonly Key<int> SourcesKey = new("sources", Form.Count(FewestSources), "Sources for each closed boundary.")
    {
        DefaultRule = "half the points",
    };

    private static readonly Key<SourcePlacement> PlacementKey =
        new("source_placement", Form.Choice<SourcePlacement>(), "Along the normals, on a circle, or clustered at corners.")
        {
            DefaultRule = "circle with source_radius, offset with source_distance; else clustered where there are corners or arcs",
        };

    private static readonly Key<double> DistanceKey = new("source_distance", Form.Positive, "From a boundary to its sources.")
    {
        DefaultRule = "4 source spacings; less in holes, bodies and bays",
    };

    private static readonly Key<double> RadiusKey =
        new("source_radius", Form.Positive, "The radius of the sources' circle around the outer boundary, or within each body.")
        {
            DefaultRule = "twice the outer boundary's reach; half the inradius of a hole or body",
        };

    private static readonly Key<int> CornerSourcesKey =
        new("corner_sources", Form.Count(0), "Clustered sources, or pairs of them, at each corner.")
        {
            DefaultRule = "what `points` or `sources` leave; else 6, 24, 45 or 90, as the fit needs",
        };

    private static readonly Key<bool> CornerPairsKey =
        new("corner_pairs", Form.Flag, "Whether clustered sources stand in pairs astride the bisector, or singly on it.")
        {
            Default = true,
        };

    public static IReadOnlyList<Key> Keys { get; } =
        [PointsKey, SourcesKey, PlacementKey, DistanceKey, RadiusKey, CornerSourcesKey, CornerPairsKey, FitKeys.RankTolerance];

    /// <summary>The settings that a boundary may give for itself.</summary>
    public static IReadOnlyList<Key> OwnKeys { get; } = [OwnSettings.PointsKey, OwnSettings.SourcesKey, OwnSettings.SourceDistanceKey];

    public int? CornerSources { get; init; }

    public bool CornerPairs { get; init; } = true;

    /// <summary>What stands for <see cref="CornerSources"/> where the user gives no count at all.</summary>
    public int UsualCornerSources { get; init; } = 24;

    /// <summary>The nodes for each side of a polygon, where the user gives no count and that comes to more than 128.</summary>
    public int UsualPointsPerSide { get; init; }

    /// <summary>Whether the offset sources of a polygon's side start at its corner, and not half a step from it.</summary>
    public bool StartsAtCorners { get; init; }

    /// <summary>How far apart the equation lets sources be, such as a part of a wavelength, where the user gives no count.</summary>
    public double LargestSpacing { get; init; } = double.PositiveInfinity;

    public int SourcesPerPlace => CornerPairs ? 2 : 1;

    public bool OnCircles => Placement is null ? SourceRadius is not null : Placement == SourcePlacement.Circle;

    /// <summary>Whether sources cluster at the corners of a boundary for which this distance was given.</summary>
    public bool Clusters(double? distance) => Placement is null
        ? SourceRadius is null && (distance is null || CornerSources is not null)
        : Placement == SourcePlacement.Clustered;

    /// <summary>Says which of the settings the placement passes over.</summary>
    public void WarnOfUnused(Job job, IEnumerable<IBorder> borders)
    {
        if (this is { SourceRadius: not null, OnCircles: false })
        {
            job.Warn($"`source_radius` is not used with `{(Clusters(null) ? "clustered" : "offset")}` placement");
        }
        else if (this is { SourceRadius: not null, SourceDistance: not null }
            && borders.All(b => b.Role != Role.Hole))
        {
            job.Warn("`source_distance` is not used beside `source_radius`");
        }

        if (CornerSources is not null && !Clusters(null))
        {
            job.Warn("`corner_sources` is used only with `clustered` placement");
        }
    }

    public static MfsSettings Read(Section section) => new(
        section.Find(PointsKey),
        section.Find(SourcesKey),
        section.Find(DistanceKey),
        section.Find(PlacementKey),
        section.Find(RadiusKey),
        section.Get(FitKeys.RankTolerance))
    {
        CornerSources = section.Find(CornerSourcesKey),
        CornerPairs = section.Get(CornerPairsKey),
    };
}

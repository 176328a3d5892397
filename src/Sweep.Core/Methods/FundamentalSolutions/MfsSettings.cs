using Sweep.Core.Fitting;
using Sweep.Modeling.Forms;

namespace Sweep.Core.Methods.FundamentalSolutions;

/// <summary>Where the sources of a boundary go.</summary>
internal enum SourcePlacement
{
    /// <summary>At one distance from the boundary, along its normals.</summary>
    Offset,

    /// <summary>Evenly on a circle around the outer boundary, or within a hole or body.</summary>
    Circle,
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
        DefaultRule = "128, or twice the sources; up to 1024 where the shape keeps the sources close",
    };

    private static readonly Key<int> SourcesKey = new("sources", Form.Count(FewestSources), "Sources for each closed boundary.")
    {
        DefaultRule = "half the points",
    };

    private static readonly Key<SourcePlacement> PlacementKey =
        new("source_placement", Form.Choice<SourcePlacement>(), "Along the normals, or on a circle.")
        {
            DefaultRule = "offset; circle if source_radius is given",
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

    public static IReadOnlyList<Key> Keys { get; } =
        [PointsKey, SourcesKey, PlacementKey, DistanceKey, RadiusKey, FitKeys.RankTolerance];

    public bool OnCircles => Placement is null ? SourceRadius is not null : Placement == SourcePlacement.Circle;

    public static MfsSettings Read(Section section) => new(
        section.Find(PointsKey),
        section.Find(SourcesKey),
        section.Find(DistanceKey),
        section.Find(PlacementKey),
        section.Find(RadiusKey),
        section.Get(FitKeys.RankTolerance));
}

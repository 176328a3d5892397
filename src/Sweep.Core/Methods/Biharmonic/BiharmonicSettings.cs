using Sweep.Core.Fitting;
using Sweep.Modeling.Forms;

namespace Sweep.Core.Methods.Biharmonic;

/// <summary>Where the sources of a boundary are, or start.</summary>
internal enum Placement
{
    /// <summary>At one distance from the boundary.</summary>
    Offset,

    /// <summary>Evenly on a circle around the outer boundary, or within a hole.</summary>
    Circle,

    /// <summary>Ever closer together, and to the boundary, towards each corner. Where there is none, as <see cref="Offset"/>.</summary>
    Graded,
}

/// <summary>The settings of the biharmonic method of fundamental solutions. What is null follows from the problem.</summary>
internal sealed record BiharmonicSettings
{
    public const int FewestSources = 4, UsualSources = 32, UsualPerPiece = 40;

    private static readonly Key<int> SourcesKey = new("sources", Form.Count(FewestSources), "Sources for each closed boundary.")
    {
        DefaultRule = "what `points` can carry; else 32, or graded 40 for each side, and more as the fit needs",
    };

    private static readonly Key<int> PointsKey = new("points", Form.Count(FewestSources), "Nodes on each closed boundary.")
    {
        DefaultRule = "3 for each source, or 12 if they move",
    };

    private static readonly Key<Placement> PlacementKey =
        new("source_placement", Form.Choice<Placement>(), "Along the normals, on a circle, or graded towards corners.")
        {
            Aliases = ["placement"],
            DefaultRule = "circle with source_radius; offset with source_distance or iterations; else the better of offset and graded",
        };

    private static readonly Key<double> DistanceKey = new("source_distance", Form.Positive, "From a boundary to its sources.")
    {
        DefaultRule = "0.3 diameters, or 4 source spacings if that is less; less in holes and bays",
    };

    private static readonly Key<double> RadiusKey =
        new("source_radius", Form.Positive, "The radius of the sources' circle around the outer boundary.")
        {
            DefaultRule = "twice the outer boundary's reach from its centroid",
        };

    private static readonly Key<double> GradingKey =
        new("grading", Form.Between(1, 4), "The power by which nodes, and graded sources, crowd towards corners; 1 is even.")
        {
            DefaultRule = "2 for graded sources, and on a boundary with several conditions; else 1",
        };

    private static readonly Key<int> IterationsKey =
        new("iterations", Form.Count(0), "The most steps by which the sources move; 0 keeps them fixed.") { Default = 0 };

    public static IReadOnlyList<Key> Keys { get; } =
        [SourcesKey, PointsKey, PlacementKey, DistanceKey, RadiusKey, GradingKey, IterationsKey, FitKeys.RankTolerance];

    public int? Sources { get; init; }

    public int? Points { get; init; }

    public Placement? Placement { get; init; }

    public double? SourceDistance { get; init; }

    public double? SourceRadius { get; init; }

    public double? Grading { get; init; }

    public int Iterations { get; init; }

    public double RankTolerance { get; init; } = FitKeys.UsualRankTolerance;

    /// <summary>Multiplies the number of sources, where the user gives no count.</summary>
    public int Refinement { get; init; } = 1;

    /// <summary>The placement that the settings name or imply; null if they leave it open.</summary>
    public Placement? Implied => Placement ?? (SourceRadius is not null ? Biharmonic.Placement.Circle
        : SourceDistance is not null || Iterations > 0 ? Biharmonic.Placement.Offset : null);

    public static BiharmonicSettings Read(Section section) => new()
    {
        Sources = section.Find(SourcesKey),
        Points = section.Find(PointsKey),
        Placement = section.Find(PlacementKey),
        SourceDistance = section.Find(DistanceKey),
        SourceRadius = section.Find(RadiusKey),
        Grading = section.Find(GradingKey),
        Iterations = section.Get(IterationsKey),
        RankTolerance = section.Get(FitKeys.RankTolerance),
    };
}

using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Modeling.Forms;

namespace Sweep.Core.Methods.Desingularized3d;

/// <summary>What the unknowns are.</summary>
internal enum Formulation
{
    /// <summary>The strengths of point sources at the partners.</summary>
    Indirect,

    /// <summary>u and ∂u/∂n at the nodes, with Green's identity imposed at the partners.</summary>
    Direct,
}

/// <summary>The settings of the desingularized methods in space. What is null follows from the geometry.</summary>
internal sealed record Desingularized3dSettings
{
    public const int FewestPoints = 20, UsualPoints = 400;

    public static readonly Key<Point> ExtentKey = new(
        "extent",
        Form.Either(
            Form.Positive.Select(reach => new Point(reach, reach)),
            Form.List(Form.Positive, 2, 2).Select(reach => new Point(reach[0], reach[1]))),
        "How far the nodes of a `plane` reach from its centre: one length, or [along x, along y].");

    private static readonly Key<Formulation> FormulationKey =
        new("formulation", Form.Choice<Formulation>(), "Point sources, or Green's identity on bilinear panels.")
        {
            Default = Formulation.Indirect,
        };

    private static readonly Key<IReadOnlyList<int>> PointsKey = new(
        "points",
        Form.Either(Form.Count(FewestPoints).Select<IReadOnlyList<int>>(count => [count]), Form.List(Form.Count(1, 10_000), 2, 3)),
        "Nodes on each surface, or a list of the panels along each axis.")
    {
        DefaultRule = $"{UsualPoints}",
    };

    private static readonly Key<double> DistanceKey =
        new("source_distance", Form.Positive, "The factor l in a partner's distance l·ℓ·(D/ℓ)^α, where D is the local mesh size.")
        {
            DefaultRule = "1; less where a body is thin or sharp; indirect, 2.5 round an outer boundary with edges",
        };

    public static readonly Key<double> ExponentKey = new("distance_exponent", Form.Between(0, 1), "The exponent α.") { Default = 0.5 };

    private static readonly Key<double> LengthKey = new("length_scale", Form.Positive, "ℓ: a body's size, or a disturbance's depth.")
    {
        DefaultRule = "the least semi-axis, a box's shortest side, a mesh's inradius; 0.15 of a plane's extent",
    };

    private static readonly Key<int> GaussKey = new("gauss_points", Form.Count(1, 8), "Each way on a panel, in the direct method.")
    {
        DefaultRule = "2; 6 where a shape is thin or has edges",
    };

    public static readonly Key<double> GrowthKey =
        new("mesh_growth", Form.Between(1, 1.2), "The ratio of successive y spacings on a plane, away from its middle.") { Default = 1 };

    private static readonly Key<bool> SymmetryKey =
        new("symmetry", Form.Flag, "Whether all is even about y = 0, which halves the unknowns.") { Default = false };

    public static IReadOnlyList<Key> Keys { get; } =
    [
        FormulationKey, PointsKey, DistanceKey, ExponentKey, LengthKey, GaussKey, ExtentKey, GrowthKey, SymmetryKey, FitKeys.RankTolerance,
    ];

    public Formulation Formulation { get; init; }

    /// <summary>One count of nodes, or the panels along each axis.</summary>
    public IReadOnlyList<int> Points { get; init; } = [UsualPoints];

    public double? SourceDistance { get; init; }

    public double DistanceExponent { get; init; } = 0.5;

    public double? LengthScale { get; init; }

    public int? GaussPoints { get; init; }

    public Point? Extent { get; init; }

    public double MeshGrowth { get; init; } = 1;

    public bool Symmetry { get; init; }

    public double RankTolerance { get; init; } = FitKeys.UsualRankTolerance;

    public static Desingularized3dSettings Read(Section section) => new()
    {
        Formulation = section.Get(FormulationKey),
        Points = section.Find(PointsKey) ?? [UsualPoints],
        SourceDistance = section.Find(DistanceKey),
        DistanceExponent = section.Get(ExponentKey),
        LengthScale = section.Find(LengthKey),
        GaussPoints = section.Find(GaussKey),
        Extent = section.Find(ExtentKey),
        MeshGrowth = section.Get(GrowthKey),
        Symmetry = section.Get(SymmetryKey),
        RankTolerance = section.Get(FitKeys.RankTolerance),
    };
}

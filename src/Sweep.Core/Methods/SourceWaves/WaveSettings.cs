using Sweep.Core.Geometry;
using Sweep.Core.Methods.Desingularized3d;
using Sweep.Modeling.Forms;

namespace Sweep.Core.Methods.SourceWaves;

/// <summary>The resolution of a run. What is null follows from the sources: see <see cref="Basin"/> and <see cref="Schedule"/>.</summary>
internal sealed record WaveSettings
{
    private static readonly Key<IReadOnlyList<double>> RangeX = Range("x"), RangeY = Range("y");

    private static readonly Key<Func<Point, Box>> ExtentKey = new(
        "extent",
        Form.Either(
            Form.Positive.Select(reach => Around(reach, reach)),
            Form.List(Form.Positive, 2, 2).Select(reach => Around(reach[0], reach[1])),
            Form.Mapping([RangeX, RangeY], given => Between(given.Get(RangeX), given.Get(RangeY)))),
        "The meshed part of the surface: `{x: [a, b], y: [c, d]}`, or its reach from the middle of the paths, as one length or two.")
    {
        DefaultRule = "the paths and probes, with room for the waves to spread",
    };

    private static readonly Key<IReadOnlyList<int>> PointsKey = new(
        "points",
        Form.Either(
            Form.Count(Desingularized3dSettings.FewestPoints).Select<IReadOnlyList<int>>(count => [count]),
            Form.List(Form.Count(3, 2000), 2, 2)),
        "About this many nodes, or the panels [along x, along y].")
    {
        DefaultRule = "panels a third to a half as wide as the least depth",
    };

    private static readonly Key<double> DistanceKey =
        new("source_distance", Form.Positive, "The factor l in a partner's distance l·ℓ·(D/ℓ)^α above its node.") { Default = 1 };

    private static readonly Key<double> LengthKey =
        new("length_scale", Form.Positive, "The length ℓ.") { DefaultRule = "the least depth of a source" };

    private static readonly Key<bool> SymmetryKey =
        new("symmetry", Form.Flag, "Whether all is even about y = 0, so that `points` counts one half.") { Default = false };

    private static readonly Key<double> TimeStepKey = new("time_step", Form.Positive, "The Runge-Kutta step.")
    {
        DefaultRule = "0.2·√(least depth/gravity), halved until it follows the sources and the shortest waves",
    };

    private static readonly Key<Formulation> FormulationKey =
        new("formulation", Form.Choice(("indirect", Formulation.Indirect)), "Waves have only point sources at the partners.")
        {
            Default = Formulation.Indirect,
        };

    public static IReadOnlyList<Key> Keys { get; } =
    [
        PointsKey, ExtentKey, Desingularized3dSettings.GrowthKey, SymmetryKey, TimeStepKey, DistanceKey,
        Desingularized3dSettings.ExponentKey, LengthKey, FormulationKey,
    ];

    /// <summary>One count of nodes, or the panels along x and y.</summary>
    public IReadOnlyList<int>? Points { get; init; }

    /// <summary>The meshed rectangle, given the middle of the paths.</summary>
    public Func<Point, Box>? Extent { get; init; }

    public double MeshGrowth { get; init; } = 1;

    public bool Symmetry { get; init; }

    public double? TimeStep { get; init; }

    public double SourceDistance { get; init; } = 1;

    public double DistanceExponent { get; init; } = 0.5;

    public double? LengthScale { get; init; }

    public static WaveSettings Read(Section section) => new()
    {
        Points = section.Find(PointsKey),
        Extent = section.Find(ExtentKey),
        MeshGrowth = section.Get(Desingularized3dSettings.GrowthKey),
        Symmetry = section.Get(SymmetryKey),
        TimeStep = section.Find(TimeStepKey),
        SourceDistance = section.Get(DistanceKey),
        DistanceExponent = section.Get(Desingularized3dSettings.ExponentKey),
        LengthScale = section.Find(LengthKey),
    };

    private static Key<IReadOnlyList<double>> Range(string name) =>
        new(name, Form.List(Form.Number, 2, 2), $"The range of {name}.") { Required = true };

    private static Func<Point, Box> Around(double alongX, double alongY) =>
        middle => new(middle.X - alongX, middle.X + alongX, middle.Y - alongY, middle.Y + alongY);

    private static Func<Point, Box> Between(IReadOnlyList<double> x, IReadOnlyList<double> y) =>
        _ => new(x.Min(), x.Max(), y.Min(), y.Max());
}

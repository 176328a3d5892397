using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Modeling;
using Sweep.Modeling.Forms;

namespace Sweep.Core.Methods.Trefftz;

/// <summary>
/// The settings of the collocation Trefftz method. What is null follows from the geometry. A list holds one value for all its
/// curves, or one for each.
/// </summary>
internal sealed record TrefftzSettings(
    int? Order = null,
    int? Points = null,
    double? OuterLength = null,
    IReadOnlyList<double>? InnerLengths = null,
    IReadOnlyList<Point>? Centres = null,
    LinearSolver Solver = LinearSolver.Qr,
    double RankTolerance = FitKeys.UsualRankTolerance)
{
    public const int UsualOrder = 20, HighestOrder = 100;

    private static readonly Key<int> OrderKey = new("order", Form.Count(1, HighestOrder), "The highest harmonic of each curve's series.")
    {
        DefaultRule = "20; without `points`, doubled while that lowers a misfit above 1e-6 of the data",
    };

    private static readonly Key<int> PointsKey = new("points", Form.Count(1), "Nodes on each curve, at least 2*order + 1.")
    {
        DefaultRule = "4*order + 2",
    };

    private static readonly Key<double> OuterLengthKey = new("outer_length", Form.Positive, "R₀ in the outer series' (r/R₀)^k.")
    {
        DefaultRule = "the outer curve's greatest radius",
    };

    private static readonly Key<IReadOnlyList<double>> InnerLengthKey = new(
        "inner_length",
        Form.Either(Form.Positive.Select<IReadOnlyList<double>>(length => [length]), Form.List(Form.Positive, 1)),
        "R in a hole's or body's (R/r)^k: one for all, or a list with one for each.")
    {
        DefaultRule = "its least radius",
    };

    private static readonly Key<IReadOnlyList<Point>> CentreKey = new(
        "centre",
        Form.List(Form.Either(Form.Number.Select<object>(number => number), ShapeForms.Point.Select<object>(point => point)), 1)
            .Select(ReadCentres),
        "The centre of the series: [x, y] for all curves, or a list with one for each, the outer boundary's first.")
    {
        Aliases = ["center"],
        DefaultRule = "each shape's own centre; failing that its centroid, or a deep point of a hole or body",
    };

    private static readonly Key<LinearSolver> SolverKey =
        new("solver", Form.Choice<LinearSolver>(), "QR, or for comparison conjugate gradients on the normal equations.")
        {
            Default = LinearSolver.Qr,
        };

    public static IReadOnlyList<Key> Keys { get; } =
        [OrderKey, PointsKey, OuterLengthKey, InnerLengthKey, CentreKey, SolverKey, FitKeys.RankTolerance];

    public static TrefftzSettings Read(Section section) => new(
        section.Find(OrderKey),
        section.Find(PointsKey),
        section.Find(OuterLengthKey),
        section.Find(InnerLengthKey),
        section.Find(CentreKey),
        section.Get(SolverKey),
        section.Get(FitKeys.RankTolerance));

    private static IReadOnlyList<Point> ReadCentres(IReadOnlyList<object> items) =>
        items is [double x, double y] ? [new Point(x, y)]
        : items.All(item => item is Point) ? [.. items.Cast<Point>()]
        : throw new ProblemException("`centre` is neither a point nor a list of points", "Write [x, y], or [[x, y], [x, y], ...].")
        {
            Subject = "centre",
            DecidedBy = [],
        };
}

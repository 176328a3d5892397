using Sweep.Core.Problems;
using Sweep.Modeling.Forms;

namespace Sweep.Core.Methods.Reciprocity;

/// <summary>How a source term is interpolated, and iterated on if it depends on u. What is null follows from the geometry.</summary>
internal sealed record ReciprocitySettings(
    int? Count = null,
    PointPattern? Pattern = null,
    CentrePlacement Placement = CentrePlacement.Even,
    Rbf Rbf = Rbf.Tps,
    double? ShapeParameter = null,
    double Tolerance = ReciprocitySettings.UsualTolerance,
    int MaxIterations = ReciprocitySettings.UsualIterations)
{
    public const int Usual = 150, UsualInSpace = 600, UsualIterations = 2000;
    public const double UsualTolerance = 1e-10;

    public static readonly Form<(int? Count, PointPattern? Pattern)> CentresForm = Form.Either(
        Form.Count(4).Select(count => ((int?)count, (PointPattern?)null)),
        PointPattern.Written.Select(pattern => ((int?)null, (PointPattern?)pattern)));

    public static readonly Key<(int? Count, PointPattern? Pattern)> CentresKey = new(
        "centres", CentresForm, "Where the source is interpolated: a number of points, or a grid or list of them.")
    {
        Aliases = ["centers"],
        DefaultRule = $"{Usual}; {UsualInSpace} in space",
    };

    public static readonly Key<CentrePlacement> PlacementKey =
        new("centre_placement", Form.Choice<CentrePlacement>(), "Spread evenly over the region, or its first Halton points.")
        {
            Default = CentrePlacement.Even,
        };

    public static readonly Key<Rbf> RbfKey =
        new("rbf", Form.Choice<Rbf>(), "What interpolates the source; mq and linear only for Poisson's equation.") { Default = Rbf.Tps };

    private static readonly Key<double> ShapeKey = new("shape_parameter", Form.Positive, "The length c in the multiquadric √(r² + c²).")
    {
        DefaultRule = "a quarter of the diagonal of the region's box",
    };

    private static readonly Key<double> ToleranceKey =
        new("tolerance", Form.Positive, "The iteration ends when u changes by less than this fraction of its largest value.")
        {
            Default = UsualTolerance,
        };

    private static readonly Key<int> IterationsKey =
        new("max_iterations", Form.Count(1), "The most iterations for a source that depends on u.") { Default = UsualIterations };

    public static IReadOnlyList<Key> Keys { get; } = [CentresKey, PlacementKey, RbfKey, ShapeKey, ToleranceKey, IterationsKey];

    public static ReciprocitySettings Read(Section section) => new(
        section.Find(CentresKey)?.Count,
        section.Find(CentresKey)?.Pattern,
        section.Get(PlacementKey),
        section.Get(RbfKey),
        section.Find(ShapeKey),
        section.Get(ToleranceKey),
        section.Get(IterationsKey));
}

using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Modeling.Forms;

namespace Sweep.Core.Methods.Fredholm;

/// <summary>The settings of the regularised Fredholm method. What is null follows from the geometry.</summary>
internal sealed record FredholmSettings(
    int Order = FredholmSettings.UsualOrder,
    double? Regularization = null,
    int Points = FredholmSettings.UsualPoints,
    double? Radius = null,
    Point? Centre = null)
{
    public const int UsualOrder = 25, HighestOrder = 60, UsualPoints = 720;
    public const double UsualRegularization = 1e-6;

    private static readonly Key<int> OrderKey =
        new("order", Form.Count(1, HighestOrder), "The highest Fourier mode on the enclosing circle.") { Default = UsualOrder };

    private static readonly Key<double> RegularizationKey =
        new("regularization", Form.AtLeast(0), "Lavrentiev's α. It biases u by about this fraction; 0 switches it off.")
        {
            DefaultRule = "1e-6; less where that mends a misfit above 0.1% of the data, as on slender shapes",
            Aliases = ["regularisation"],
        };

    private static readonly Key<int> PointsKey =
        new("points", Form.Count(1), "Quadrature angles: at least 2*order + 1, and better 6*order.") { Default = UsualPoints };

    private static readonly Key<double> RadiusKey =
        new("radius", Form.Positive, "The radius of the enclosing circle.") { DefaultRule = "the boundary's greatest radius" };

    private static readonly Key<Point> CentreKey = new("centre", ShapeForms.Point, "A point that sees the whole boundary, [x, y].")
    {
        Aliases = ["center"],
        DefaultRule = "the shape's own centre; failing that its centroid",
    };

    public static IReadOnlyList<Key> Keys { get; } = [OrderKey, RegularizationKey, PointsKey, RadiusKey, CentreKey];

    /// <summary>The method's settings, with those that the boundary gives itself.</summary>
    public static FredholmSettings Read(Section section, OwnSettings own) => new(
        own.Order ?? section.Get(OrderKey),
        section.Find(RegularizationKey),
        own.Points ?? section.Get(PointsKey),
        section.Find(RadiusKey),
        section.Find(CentreKey));
}

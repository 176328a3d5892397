using Sweep.Modeling.Forms;

namespace Sweep.Core.Methods.NullField;

/// <summary>The equations that decide the Fourier series of the circles.</summary>
internal enum CircleScheme
{
    /// <summary>Green's identity vanishes beyond each circle.</summary>
    NullField,

    /// <summary>The same, with a total flux of exactly zero.</summary>
    Conservative,

    /// <summary>A layer of sources on each circle meets the conditions.</summary>
    SingleLayer,

    /// <summary>A power series for each circle meets the conditions, weighted by length.</summary>
    Trefftz,
}

/// <summary>The settings of the null-field method for Laplace's equation. What is null follows from the problem.</summary>
internal sealed record NullFieldSettings(
    CircleScheme Scheme = CircleScheme.NullField,
    int? Order = null,
    int? HoleOrder = null,
    double NodeOffset = 0,
    int? Points = null,
    double? KernelLength = null)
{
    public const int UsualOrder = 24, UsualHoleOrder = 12, HighestOrder = 200;

    private static readonly Key<CircleScheme> SchemeKey =
        new("scheme", Form.Choice<CircleScheme>(), "The equations. All four use the same functions, but differ in conditioning.")
        {
            Default = CircleScheme.NullField,
        };

    private static readonly Key<int> OrderKey =
        new("order", Form.Count(1, HighestOrder), "The highest Fourier mode on the outer circle, or on each body.")
        {
            DefaultRule = "24; with no order or points given, doubled while that lowers a misfit above 1e-6 of the data",
        };

    private static readonly Key<int> HoleOrderKey =
        new("hole_order", Form.Count(0, HighestOrder), "The highest Fourier mode on each hole. A tiny hole needs only 1 or 2.")
        {
            DefaultRule = "`order` if that is given or doubled; otherwise 12",
        };

    private static readonly Key<double> NodeOffsetKey = new(
        "node_offset", Form.AtLeast(0), "For null_field and conservative: the nodes move off the region by this part of a radius, below 1.")
    {
        Default = 0,
    };

    private static readonly Key<int> PointsKey = new("points", Form.Count(1), "For the trefftz scheme: nodes on each circle.")
    {
        DefaultRule = "2*order + 1",
    };

    private static readonly Key<double> KernelLengthKey =
        new("kernel_length", Form.Positive, "The unit of length in the logarithm. It changes only the conditioning.")
        {
            DefaultRule = "the outer circle's diameter",
        };

    public static IReadOnlyList<Key> Keys { get; } = [SchemeKey, OrderKey, HoleOrderKey, NodeOffsetKey, PointsKey, KernelLengthKey];

    /// <summary>Whether the scheme imposes Green's identity, rather than fitting the conditions.</summary>
    public bool UsesGreensIdentity => Scheme is CircleScheme.NullField or CircleScheme.Conservative;

    public static NullFieldSettings Read(Section section) => new(
        section.Get(SchemeKey),
        section.Find(OrderKey),
        section.Find(HoleOrderKey),
        section.Get(NodeOffsetKey),
        section.Find(PointsKey),
        section.Find(KernelLengthKey));
}

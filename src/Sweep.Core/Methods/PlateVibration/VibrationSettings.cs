using Sweep.Modeling.Forms;

namespace Sweep.Core.Methods.PlateVibration;

/// <summary>The two functions of each centre.</summary>
internal enum VibrationBasis
{
    /// <summary>J0(λr) and I0(λr).</summary>
    Split,

    /// <summary>W = (J0 + I0)/(8λ²), and its derivative as the centre moves along the normal.</summary>
    Combined,
}

/// <summary>The function of λ whose dips are the roots.</summary>
internal enum Indicator
{
    /// <summary>How small a function can be on the edge, for its size inside.</summary>
    Subspace,

    /// <summary>The logarithm of the determinant of the collocation equations.</summary>
    Determinant,
}

/// <summary>The settings of the radial-basis method. What is null follows from the problem.</summary>
internal sealed record VibrationSettings
{
    public const int UsualRoots = 6, MostRoots = 100, MostSources = 400;

    public static readonly Key<int> RootsKey = new(
        "roots", Form.Count(1, MostRoots), "How many distinct roots have columns. Without `lambda_max`, the search stops after so many.")
    {
        Aliases = ["modes"],
        DefaultRule = "6, or 12 with `lambda_max`",
    };

    public static readonly Key<double> MaxKey = new("lambda_max", Form.Positive, "The end of the search.")
    {
        DefaultRule = "where `roots` have been found",
    };

    public static readonly Key<double> LambdaKey = new("lambda", Form.Positive, "Evaluates the indicator at this λ, in place of a search.");

    private static readonly Key<double> MinKey =
        new("lambda_min", Form.Positive, "The start of the search.") { DefaultRule = "just above 0" };

    private static readonly Key<double> StepKey =
        new("lambda_step", Form.Positive, "The step of the scan near a dip. One that could pass over a root is shortened.")
        {
            DefaultRule = "0.05/√area",
        };

    private static readonly Key<int> SourcesKey = new("sources", Form.Count(8, MostSources), "Centres on the edge.")
    {
        DefaultRule = "4 to a wavelength of the edge and at least 32; with corners, 6 and 48; for `determinant`, 2.25 and 12",
    };

    private static readonly Key<int> PointsKey = new("points", Form.Count(8), "Collocation points on the edge.")
    {
        DefaultRule = "2*sources; for `determinant`, `sources`",
    };

    private static readonly Key<int> InteriorKey =
        new("interior_points", Form.Count(20, 10_000), "Scattered points that measure a function's size.")
        {
            DefaultRule = "max(40, sources)",
        };

    private static readonly Key<VibrationBasis> BasisKey =
        new("basis", Form.Choice<VibrationBasis>(), "J0 and I0 apart, or their sum with its normal derivative.")
        {
            DefaultRule = "split; for `determinant`, combined",
        };

    private static readonly Key<Indicator> IndicatorKey =
        new("indicator", Form.Choice<Indicator>(), "What dips at a root. The determinant is dependable only on a clamped disc.")
        {
            Default = Indicator.Subspace,
        };

    private static readonly Key<double> CutoffKey =
        new("rank_tolerance", Form.Between(1e-15, 1e-8), "Combinations of the functions that are smaller than this are suppressed.")
        {
            Aliases = ["svd_cutoff"],
            Default = 1e-13,
        };

    private static readonly Key<double> AcceptKey =
        new("accept_below", Form.Between(1e-15, 0.2), "The largest indicator at which a dip counts as a root.") { Default = 0.05 };

    private static readonly Key<int> ModeKey =
        new("mode", Form.Count(1), "The mode that probes and `exact` see. A double root has two.") { Default = 1 };

    public static IReadOnlyList<Key> Keys { get; } =
    [
        RootsKey, MinKey, MaxKey, StepKey, LambdaKey, SourcesKey, PointsKey, InteriorKey, BasisKey, IndicatorKey, CutoffKey, AcceptKey,
        ModeKey,
    ];

    public static IReadOnlyList<KeyRule> Rules { get; } =
        [.. new Key[] { RootsKey, MinKey, MaxKey }.Select(key => KeyRule.AtMostOneOf(LambdaKey, key))];

    public int Roots { get; init; } = UsualRoots;

    public double? LambdaMin { get; init; }

    public double? LambdaMax { get; init; }

    public double? LambdaStep { get; init; }

    public double? Lambda { get; init; }

    public int? Sources { get; init; }

    public int? Points { get; init; }

    public int? InteriorPoints { get; init; }

    public VibrationBasis? Basis { get; init; }

    public Indicator Indicator { get; init; }

    public double RankTolerance { get; init; } = CutoffKey.Default;

    public double AcceptBelow { get; init; } = AcceptKey.Default;

    public int Mode { get; init; } = 1;

    public static VibrationSettings Read(Section section) => new()
    {
        Roots = section.Find(RootsKey) ?? (section.Has(MaxKey) ? 2 * UsualRoots : UsualRoots),
        LambdaMin = section.Find(MinKey),
        LambdaMax = section.Find(MaxKey),
        LambdaStep = section.Find(StepKey),
        Lambda = section.Find(LambdaKey),
        Sources = section.Find(SourcesKey),
        Points = section.Find(PointsKey),
        InteriorPoints = section.Find(InteriorKey),
        Basis = section.Find(BasisKey),
        Indicator = section.Get(IndicatorKey),
        RankTolerance = section.Get(CutoffKey),
        AcceptBelow = section.Get(AcceptKey),
        Mode = section.Get(ModeKey),
    };
}

using Sweep.Modeling;
using Sweep.Modeling.Forms;

namespace Sweep.Core.Methods.LocalizedTrefftz;

/// <summary>Which equation the second family of local functions takes the right side to obey.</summary>
internal enum ReciprocityKind
{
    /// <summary>Generalized reciprocity: ΔF = λF, with the λ that F has at the node.</summary>
    Grm,

    /// <summary>ΔF = 0.</summary>
    Zero,
}

/// <summary>The settings of <see cref="LocalizedSolver"/>. What is null follows from the problem or from the others.</summary>
internal sealed record LocalizedSettings(
    double? Spacing = null,
    int? Points = null,
    int? GridPoints = null,
    int Order = LocalizedSettings.UsualOrder,
    int? Neighbours = null,
    int TalbotTerms = LocalizedSettings.UsualTerms,
    int? TimeDegree = null,
    ReciprocityKind Reciprocity = ReciprocityKind.Grm)
{
    public const int UsualOrder = 4, UsualTerms = 12, UsualDegree = 8;

    private static readonly Key<double> SpacingKey = new("spacing", Form.Positive, "The distance between nodes.")
    {
        DefaultRule = "that of 32 by 32 nodes on a square of the region's area; up to 4 times less for early times",
    };

    private static readonly Key<int> PointsKey = new("points", Form.Count(8), "Steps round the outer boundary, in place of `spacing`.");

    private static readonly Key<int> GridKey =
        new("grid_points", Form.Count(3), "Nodes along the longer side of the region's box, in place of `spacing`.");

    private static readonly Key<int> OrderKey =
        new("order", Form.Count(2, 5), "The highest harmonic; at least 4 where a condition has a derivative.") { Default = UsualOrder };

    private static readonly Key<int> NeighboursKey = new("neighbours", Form.Count(6, 200), "Nodes in a stencil, besides its centre.")
    {
        Aliases = ["neighbors"],
        DefaultRule = "24; 36 for order 5",
    };

    private static readonly Key<int> TermsKey =
        new("talbot_terms", Form.Count(4, 32), "Sparse solves for each time.") { Default = UsualTerms };

    private static readonly Key<int> DegreeKey =
        new("time_degree", Form.Count(0, 16), "The degree of the polynomials in t that stand for the data; at most `talbot_terms`.")
        {
            DefaultRule = $"{UsualDegree}, or `talbot_terms` if that is less",
        };

    private static readonly Key<ReciprocityKind> ReciprocityKey =
        new("reciprocity", Form.Choice<ReciprocityKind>(), "Whether the local functions follow the curvature of the right side.")
        {
            Default = ReciprocityKind.Grm,
        };

    public static IReadOnlyList<Key> Keys { get; } =
        [SpacingKey, PointsKey, GridKey, OrderKey, NeighboursKey, TermsKey, DegreeKey, ReciprocityKey];

    public static KeyRule Rule { get; } = KeyRule.AtMostOneOf(SpacingKey, PointsKey, GridKey);

    public int StencilSize => Neighbours ?? (Order == 5 ? 36 : 24);

    public int Degree => TimeDegree ?? Math.Min(UsualDegree, TalbotTerms);

    public static LocalizedSettings Read(Section section) => new(
        section.Find(SpacingKey),
        section.Find(PointsKey),
        section.Find(GridKey),
        section.Get(OrderKey),
        section.Find(NeighboursKey),
        section.Get(TermsKey),
        section.Find(DegreeKey),
        section.Get(ReciprocityKey));

    /// <exception cref="ProblemException">Two settings do not suit each other.</exception>
    public void Validate()
    {
        if (StencilSize < 4 * Order - 2)
        {
            throw new ProblemException(
                $"{StencilSize} `neighbours` cannot determine the {4 * Order - 2} functions of order {Order}", "Use about twice that many.")
            {
                Subject = NeighboursKey.Name,
                DecidedBy = [NeighboursKey.Name, OrderKey.Name],
            };
        }

        if (Degree > TalbotTerms)
        {
            throw new ProblemException($"`time_degree` {Degree} is above the {TalbotTerms} `talbot_terms`", "Use at least as many terms.")
            {
                Subject = DegreeKey.Name,
                DecidedBy = [DegreeKey.Name, TermsKey.Name],
            };
        }
    }
}

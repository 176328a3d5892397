using Sweep.Core.Geometry;
using Sweep.Core.Methods.FundamentalSolutions;
using Sweep.Core.Problems;
using Sweep.Modeling;
using Sweep.Modeling.Forms;

namespace Sweep.Core.Methods.PlateSources;

/// <summary>Where the sources of a plate go: on scaled copies of its edges, or as for Laplace's equation.</summary>
/// <param name="Shared">The counts, and the other placements.</param>
/// <param name="UsualSources">The sources on a scaled edge, where the user gives no count.</param>
/// <param name="PointsPerSource">The points for each source, where the user counts only the sources.</param>
internal sealed record PlateSourceSettings(MfsSettings Shared, int UsualSources, int PointsPerSource)
{
    public const double UsualOuterScale = 2, UsualInnerScale = 0.5;

    public static readonly Key<Point> CentreKey =
        new("source_centre", ShapeForms.Point, "The point about which the innermost curve around it is scaled.")
        {
            Aliases = ["source_center"],
            DefaultRule = "the shape's `centre`, or a point deep inside it",
        };

    /// <summary>A scale for sources within a hole or a body.</summary>
    public static Form<double> InnerScaleForm { get; } = Form.Between(0, 1).Select(scale => scale is > 0 and < 1 ? scale
        : throw new ProblemException($"a scale of {Prose.Number(scale)} leaves no curve inside the edge", "Use one between 0 and 1."));

    public double OuterScale { get; init; } = UsualOuterScale;

    /// <summary>The scale of holes and bodies.</summary>
    public double InnerScale { get; init; } = UsualInnerScale;

    public Point? Centre { get; init; }

    /// <summary>Whether the user gave a scale or a centre, so that no other placement may stand in.</summary>
    public bool IsScaleGiven { get; init; }

    public bool IsOtherPlacementGiven => Shared is not { SourceDistance: null, Placement: null, SourceRadius: null, CornerSources: null };

    /// <summary>The keys of <see cref="MfsSettings"/>, with the defaults of a plate.</summary>
    public static IEnumerable<Key> Keys(string usualPoints) => MfsSettings.Keys.Select(key => key.Name switch
    {
        "points" => Like(key, Form.Count(MfsSettings.FewestSources), usualPoints),
        "sources" => Like(key, Form.Count(MfsSettings.FewestSources), "as many as the fit needs; with `points`, from half of those to all"),
        "source_placement" => Like(key, Form.Choice<SourcePlacement>(), "by `source_scale` if counts are given; else what fits best"),
        "corner_sources" => Like(key, Form.Count(0), "what `points` or `sources` leave; else as the fit needs"),
        _ => key,
    }).Append(CentreKey);

    /// <summary>A scale excludes each of the other placements.</summary>
    public static IReadOnlyList<KeyRule> Rules(params IReadOnlyList<Key> scales) =>
    [
        .. from scale in scales.Append(CentreKey)
           from other in MfsSettings.Keys
           where other.Name is "source_placement" or "source_distance" or "source_radius" or "corner_sources"
           select KeyRule.AtMostOneOf(scale, other),
    ];

    private static Key<T> Like<T>(Key key, Form<T> form, string rule) => new(key.Name, form, key.Meaning) { DefaultRule = rule };
}

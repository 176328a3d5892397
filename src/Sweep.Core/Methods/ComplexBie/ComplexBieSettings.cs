using Sweep.Modeling.Forms;

namespace Sweep.Core.Methods.ComplexBie;

/// <summary>The equations that decide the stresses on the elements.</summary>
internal enum Formulation
{
    /// <summary>Least squares for the complex equation, with the warping exactly single-valued.</summary>
    Constrained,

    /// <summary>One least squares for all the rows, with a torque of 1, in the user's lengths and about the user's origin.</summary>
    Published,

    /// <summary>The equation integrated once along the contours, which leaves a square system in Prandtl's function.</summary>
    Integrated,
}

/// <summary>How the sides between the corners of a contour share its elements.</summary>
internal enum Spacing
{
    /// <summary>Each side of a polygon has the same number of equal elements.</summary>
    PerSide,

    /// <summary>All are about equally long.</summary>
    Length,

    /// <summary>They shrink towards corners, and follow curves more closely than chords do.</summary>
    Graded,
}

/// <summary>The settings of the complex boundary integral equation. What is null follows from the section.</summary>
internal sealed record ComplexBieSettings(int? Points = null, Formulation? Formulation = null, Spacing? Spacing = null)
{
    private static readonly Key<int> PointsKey = new("points", Form.Count(3), "Elements on each contour; at least one for each side.")
    {
        DefaultRule = "200, with more for many corners and fewer for many contours; doubled while the error is above 0.1%",
    };

    private static readonly Key<Formulation> FormulationKey =
        new("formulation", Form.Choice<Formulation>(), "The equations. Only integrated suits thin walls and re-entrant corners.")
        {
            DefaultRule = "constrained if `points` is given and no corner is re-entrant; otherwise integrated",
        };

    private static readonly Key<Spacing> SpacingKey = new("spacing", Form.Choice<Spacing>(), "How a contour's sides share its elements.")
    {
        DefaultRule = "graded for the integrated formulation; otherwise per_side",
    };

    public static IReadOnlyList<Key> Keys { get; } = [PointsKey, FormulationKey, SpacingKey];

    public static ComplexBieSettings Read(Section section) =>
        new(section.Find(PointsKey), section.Find(FormulationKey), section.Find(SpacingKey));
}

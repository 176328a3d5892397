using Sweep.Core.Geometry;
using Sweep.Modeling.Forms;

namespace Sweep.Core.Problems.Elasticity;

/// <summary>The condition on one Cartesian component: its displacement if it is held, or else its traction.</summary>
internal sealed record Restraint(bool IsHeld, ScalarField Data);

/// <summary>The conditions on a piece of boundary: one for each component.</summary>
internal sealed record ElasticCondition(Restraint X, Restraint Y)
{
    public static ConditionForms<ElasticCondition> Forms { get; } = ComponentForms.Of<ElasticCondition, Restraint>(
        [
            new("displacement", ComponentForms.Pair.Select(u => Displacement(u[0], u[1])), "The displacement, [ux, uy]."),
            new("traction", ComponentForms.Pair.Select(t => Traction(t[0], t[1])), "The force per unit area on the body, [tx, ty]."),
        ],
        KeysOf("x"),
        KeysOf("y"),
        (x, y) => new(x, y));

    public Restraint this[int component] => component == 0 ? X : Y;

    public static ElasticCondition Displacement(ScalarField x, ScalarField y) => new(new(true, x), new(true, y));

    public static ElasticCondition Traction(ScalarField x, ScalarField y) => new(new(false, x), new(false, y));

    public static string[] Spellings(string axis) => [$"u_{axis}", $"displacement_{axis}"];

    private static Key<Restraint>[] KeysOf(string axis) =>
    [
        new($"u{axis}", ScalarField.OnBoundary.Select(data => new Restraint(true, data)), $"The displacement along {axis}.")
        {
            Aliases = Spellings(axis),
        },
        new($"traction_{axis}", ScalarField.OnBoundary.Select(data => new Restraint(false, data)), $"The traction along {axis}."),
    ];
}

/// <summary>A point of the boundary at which one component of the displacement is held, or both.</summary>
internal sealed record Pin(Point At, double? X, double? Y)
{
    private static readonly Key<Point> AtKey = new("at", ShapeForms.Point, "A point of the boundary, [x, y].") { Required = true };

    private static readonly Key<Point> BothKey =
        new("displacement", ShapeForms.Point, "Its displacement, [ux, uy].") { DefaultRule = "[0, 0], without `ux` and `uy`" };

    private static readonly Key<double> XKey = Component("x"), YKey = Component("y");

    public static Form<Pin> Written { get; } = Form.Mapping(
        [AtKey, BothKey, XKey, YKey],
        section => section.Has(XKey) || section.Has(YKey)
            ? new Pin(section.Get(AtKey), section.Find(XKey), section.Find(YKey))
            : new Pin(section.Get(AtKey), section.Find(BothKey)?.X ?? 0, section.Find(BothKey)?.Y ?? 0),
        KeyRule.AtMostOneOf(BothKey, XKey),
        KeyRule.AtMostOneOf(BothKey, YKey));

    public double? this[int component] => component == 0 ? X : Y;

    private static Key<double> Component(string axis) =>
        new($"u{axis}", Form.Number, $"Its displacement along {axis}.") { Aliases = ElasticCondition.Spellings(axis) };
}

using Sweep.Core.Problems.Steady;
using Sweep.Modeling;
using Sweep.Modeling.Forms;

namespace Sweep.Core.Problems.Plates;

/// <summary>What an edge can prescribe, with n out of the plate and κ the curvature. Each is numbered by its order.</summary>
internal enum EdgeQuantity
{
    /// <summary>u.</summary>
    Deflection,

    /// <summary>u_n.</summary>
    Slope,

    /// <summary>m = u_nn + ν u_tt. The bending moment is -D m.</summary>
    Moment,

    /// <summary>v = u_nnn + (2 - ν) u_ntt + (1 - ν) κ (u_tt - u_nn). The effective shear is -D v.</summary>
    Shear,
}

/// <summary>How an edge is held.</summary>
internal enum Edge
{
    Clamped,
    SimplySupported,
    Free,
    Guided,
}

/// <summary>The value that an edge gives one quantity.</summary>
/// <param name="Quantity">The quantity.</param>
/// <param name="Given">The value as the user wrote it; null for 0.</param>
/// <param name="IsPhysical">Whether that is a moment or a force for each length, and so -D times the quantity.</param>
internal sealed record EdgeValue(EdgeQuantity Quantity, ComplexField? Given = null, bool IsPhysical = false)
{
    /// <summary>What turns the given value into the quantity.</summary>
    public double Factor(PlateMaterial material) => IsPhysical ? -1 / material.Rigidity : 1;
}

/// <summary>The two conditions on a piece of a plate's edge. The first is of the lower order.</summary>
internal sealed record EdgeCondition(Edge Kind, EdgeValue First, EdgeValue Second)
{
    private static readonly (string Word, Edge Kind)[] Kinds =
    [
        ("clamped", Edge.Clamped), ("simply_supported", Edge.SimplySupported), ("free", Edge.Free), ("guided", Edge.Guided),
        ("roller", Edge.Guided),
    ];

    private static readonly Key<Edge> EdgeKey = new(
        "edge",
        new ChoiceForm(Array.ConvertAll(Kinds, kind => kind.Word))
        {
            Hints = [("fixed", "clamped"), ("built_in", "clamped"), ("hinged", "simply_supported"), ("pinned", "simply_supported")],
        }.Select(index => Kinds[index].Kind),
        "Prescribes deflection and slope, deflection and moment, moment and shear, or (guided, roller) slope and shear.");

    /// <summary>The key <c>edge</c> alone, for a problem without data.</summary>
    public static ConditionForms<EdgeCondition> Homogeneous { get; } = new([EdgeKey], section => Of(section.Get(EdgeKey)));

    public bool HoldsDeflection => First.Quantity == EdgeQuantity.Deflection;

    public EdgeValue this[int index] => index == 0 ? First : Second;

    /// <summary>An edge on which both quantities are 0.</summary>
    public static EdgeCondition Of(Edge kind) => kind switch
    {
        Edge.Clamped => new(kind, new(EdgeQuantity.Deflection), new(EdgeQuantity.Slope)),
        Edge.SimplySupported => new(kind, new(EdgeQuantity.Deflection), new(EdgeQuantity.Moment)),
        Edge.Free => new(kind, new(EdgeQuantity.Moment), new(EdgeQuantity.Shear)),
        _ => new(kind, new(EdgeQuantity.Slope), new(EdgeQuantity.Shear)),
    };

    /// <summary>The key <c>edge</c> and the values beside it, whose formulas may use <c>i</c> if they are to be complex.</summary>
    public static ConditionForms<EdgeCondition> Forms(bool complex)
    {
        var field = ComplexField.Written(ScalarField.BoundaryVariables, complex);
        Key<EdgeValue> Value(string name, EdgeQuantity quantity, bool isPhysical, string meaning, params string[] aliases) =>
            new(name, field.Select(given => new EdgeValue(quantity, given, isPhysical)), meaning) { Aliases = aliases, DefaultRule = "0" };
        Key<EdgeValue>[] values =
        [
            Value("deflection", EdgeQuantity.Deflection, false, "The value of u.", "u"),
            Value("slope", EdgeQuantity.Slope, false, "The value of ∂u/∂n."),
            Value("moment", EdgeQuantity.Moment, true, "The bending moment -D m, for each length of edge."),
            Value("m", EdgeQuantity.Moment, false, "In place of `moment`: u_nn + ν u_tt."),
            Value("shear", EdgeQuantity.Shear, true, "The effective shear -D v: the force along the load, for each length of edge."),
            Value("v", EdgeQuantity.Shear, false, "In place of `shear`: u_nnn + (2 - ν) u_ntt + (1 - ν) κ (u_tt - u_nn)."),
        ];
        return new(
            [EdgeKey, .. values], section => Read(section, values), KeyRule.AtMostOneOf(values[2..4]), KeyRule.AtMostOneOf(values[4..]));
    }

    private static EdgeCondition Read(Section section, Key<EdgeValue>[] values)
    {
        var condition = Of(section.Get(EdgeKey));
        foreach (var key in values.Where(section.Has))
        {
            var value = section.Get(key);
            condition = value.Quantity == condition.First.Quantity ? condition with { First = value }
                : value.Quantity == condition.Second.Quantity ? condition with { Second = value }
                : throw new ProblemException(
                    $"this `edge` prescribes {Word(condition.First)} and {Word(condition.Second)}, so it cannot take `{key.Name}`",
                    $"Remove `{key.Name}`, or choose another `edge`.")
                {
                    Subject = key.Name,
                    DecidedBy = [EdgeKey.Name],
                };
        }

        return condition;
    }

    private static string Word(EdgeValue value) => value.Quantity.ToString().ToLowerInvariant();
}

using Sweep.Modeling;
using Sweep.Modeling.Forms;

namespace Sweep.Core.Problems;

/// <summary>A boundary on which u is an unknown constant, with ∮ ∂u/∂n given; null leaves that to the method's setting.</summary>
internal sealed record Floating(double? Flux);

/// <summary>The condition a·u + b·∂u/∂n = value on one real unknown, with n out of the region.</summary>
internal sealed record ScalarCondition(ScalarField A, ScalarField B, ScalarField Value)
{
    public static readonly Key<ScalarCondition> DirichletKey =
        new("dirichlet", ScalarField.OnBoundary.Select(Dirichlet), "The value of u.");

    public static readonly Key<ScalarCondition> NeumannKey =
        new("neumann", ScalarField.OnBoundary.Select(Neumann), "The value of ∂u/∂n, with n out of the region.");

    public static readonly Key<ScalarCondition> RobinKey =
        new("robin", RobinForm(ScalarField.OnBoundary, Oblique), "The condition a·u + b·∂u/∂n = value.");

    private static readonly Key<ScalarCondition>[] Kinds = [DirichletKey, NeumannKey, RobinKey];

    public static ConditionForms<ScalarCondition> Forms { get; } =
        new(Kinds, section => section.Get(Kinds.First(section.Has)), KeyRule.AtMostOneOf(Kinds));

    /// <summary>The same, with <c>floating</c> and with formulas that may be <see cref="ComplexValued"/>.</summary>
    public static ConditionForms<ScalarCondition> FormsWithFloating { get; } = FloatingForms();

    /// <summary>If not null, the value is only known up to a constant.</summary>
    public Floating? Floating { get; init; }

    /// <summary>A vector that stands in place of n, which makes the derivative oblique. It is not normalised.</summary>
    public (ScalarField X, ScalarField Y)? Direction { get; init; }

    /// <summary>The third component of <see cref="Direction"/>, in space.</summary>
    public ScalarField? DirectionZ { get; init; }

    public bool IsComplex => A is ComplexValued || B is ComplexValued || Value is ComplexValued;

    public static ScalarCondition Dirichlet(ScalarField value) => new(1, 0, value);

    public static ScalarCondition Neumann(ScalarField value) => new(0, 1, value);

    /// <summary>The general condition, along two or three components of a direction, or along n if there are none.</summary>
    public static ScalarCondition Oblique(ScalarField a, ScalarField b, ScalarField value, IReadOnlyList<ScalarField>? direction) =>
        new(a, b, value)
        {
            Direction = direction is [var x, var y, ..] ? (x, y) : null,
            DirectionZ = direction is [_, _, var z] ? z : null,
        };

    /// <summary>Refuses a direction of the plane in space, or the reverse.</summary>
    public void RequireDimensions(int dimensions)
    {
        if (Direction is not null && (DirectionZ is null ? 2 : 3) != dimensions)
        {
            throw new ProblemException($"`direction` does not suit a region in {dimensions} dimensions", $"Give {dimensions} components.")
            {
                Subject = "direction",
                DecidedBy = [],
            };
        }
    }

    private static ConditionForms<ScalarCondition> FloatingForms()
    {
        var flux = new Key<double>("flux", Form.Number, "∮ ∂u/∂n, with n out of the region.") { DefaultRule = "the method's `flux`" };
        var written = Form.Either(
            Form.Mapping([flux], given => new Floating(given.Find(flux))),
            Form.Choice(("true", new Floating(Flux: null))));
        var field = ComplexValued.Written(ScalarField.BoundaryVariables);
        Key<ScalarCondition>[] kinds =
        [
            new(DirichletKey.Name, field.Select(Dirichlet), DirichletKey.Meaning),
            new(NeumannKey.Name, field.Select(Neumann), NeumannKey.Meaning),
            new(RobinKey.Name, RobinForm(field, Oblique), RobinKey.Meaning),
            new("floating", written.Select(given => Dirichlet(0) with { Floating = given }), "u is an unknown constant on this body."),
        ];
        return new(kinds, section => section.Get(kinds.First(section.Has)), KeyRule.AtMostOneOf(kinds));
    }

    /// <summary>How <c>robin</c> is written, given the form of a, b and the value.</summary>
    public static Form<TCondition> RobinForm<TField, TCondition>(
        Form<TField> field, Func<TField, TField, TField, IReadOnlyList<ScalarField>?, TCondition> build)
    {
        Key<TField> Part(string name, string meaning) => new(name, field, meaning)
        {
            Required = true,
        };
        var (a, b, value) = (Part("a", "The factor of u."), Part("b", "The factor of ∂u/∂n."), Part("value", "The right side."));
        var direction = new Key<IReadOnlyList<ScalarField>>(
            "direction", Form.List(ScalarField.OnBoundary, 2, 3), "A vector in place of n, for an oblique derivative.");
        return Form.Mapping(
            [a, b, value, direction], given => build(given.Get(a), given.Get(b), given.Get(value), given.Find(direction)));
    }
}

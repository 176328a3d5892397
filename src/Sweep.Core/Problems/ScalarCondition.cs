using Sweep.Modeling.Forms;

namespace Sweep.Core.Problems;

/// <summary>The condition a·u + b·∂u/∂n = value on one real unknown, with n out of the region.</summary>
internal sealed record ScalarCondition(ScalarField A, ScalarField B, ScalarField Value)
{
    public static readonly Key<ScalarCondition> DirichletKey =
        new("dirichlet", ScalarField.OnBoundary.Select(Dirichlet), "The value of u.");

    public static readonly Key<ScalarCondition> NeumannKey =
        new("neumann", ScalarField.OnBoundary.Select(Neumann), "The value of ∂u/∂n, with n out of the region.");

    public static readonly Key<ScalarCondition> RobinKey = new("robin", RobinForm(), "The condition a·u + b·∂u/∂n = value.");

    private static readonly Key<ScalarCondition>[] Kinds = [DirichletKey, NeumannKey, RobinKey];

    public static ConditionForms<ScalarCondition> Forms { get; } =
        new(Kinds, section => section.Get(Kinds.First(section.Has)), KeyRule.AtMostOneOf(Kinds));

    /// <summary>A vector that stands in place of n, which makes the derivative oblique. It is not normalised.</summary>
    public (ScalarField X, ScalarField Y)? Direction { get; init; }

    public static ScalarCondition Dirichlet(ScalarField value) => new(1, 0, value);

    public static ScalarCondition Neumann(ScalarField value) => new(0, 1, value);

    private static Form<ScalarCondition> RobinForm()
    {
        static Key<ScalarField> Part(string name, string meaning) => new(name, ScalarField.OnBoundary, meaning)
        {
            Required = true,
        };
        var (a, b, value) = (Part("a", "The factor of u."), Part("b", "The factor of ∂u/∂n."), Part("value", "The right side."));
        var direction = new Key<IReadOnlyList<ScalarField>>(
            "direction", Form.List(ScalarField.OnBoundary, 2, 2), "A vector in place of n, for an oblique derivative.");
        return Form.Mapping([a, b, value, direction], given => new ScalarCondition(given.Get(a), given.Get(b), given.Get(value))
        {
            Direction = given.Find(direction) is [var x, var y] ? (x, y) : null,
        });
    }
}

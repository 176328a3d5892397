using Sweep.Modeling.Forms;

namespace Sweep.Core.Problems.Steady;

/// <summary>The condition a·u + b·∂u/∂n = value, where all three may be complex.</summary>
/// <param name="A">The factor of u.</param>
/// <param name="B">The factor of ∂u/∂n.</param>
/// <param name="Value">The right side.</param>
/// <param name="Direction">A real vector that stands in place of n; null for n itself.</param>
internal sealed record ComplexCondition(ComplexField A, ComplexField B, ComplexField Value, IReadOnlyList<ScalarField>? Direction = null)
{
    public static ComplexCondition Dirichlet(ComplexField value) => new(new(1), new(0), value);

    public static ComplexCondition Neumann(ComplexField value) => new(new(0), new(1), value);

    /// <summary>The keys of a <see cref="ScalarCondition"/>, whose formulas may use <c>i</c> if they are to be complex.</summary>
    public static ConditionForms<ComplexCondition> Forms(bool complex)
    {
        var field = ComplexField.Written(ScalarField.BoundaryVariables, complex);
        static Key<ComplexCondition> Like(Key real, Form<ComplexCondition> form) => new(real.Name, form, real.Meaning);
        Key<ComplexCondition>[] kinds =
        [
            Like(ScalarCondition.DirichletKey, field.Select(Dirichlet)),
            Like(ScalarCondition.NeumannKey, field.Select(Neumann)),
            Like(ScalarCondition.RobinKey, ScalarCondition.RobinForm(field, (a, b, value, n) => new ComplexCondition(a, b, value, n))),
        ];
        return new(kinds, section => section.Get(kinds.First(section.Has)), KeyRule.AtMostOneOf(kinds));
    }
}

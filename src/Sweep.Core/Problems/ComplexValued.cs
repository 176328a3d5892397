using Sweep.Core.Geometry;
using Sweep.Modeling;
using Sweep.Modeling.Forms;

namespace Sweep.Core.Problems;

/// <summary>A formula with <c>i</c>, in an equation that most methods solve only for real values. To them it is a refusal.</summary>
internal sealed class ComplexValued(ScalarField real, ScalarField imaginary) : ScalarField
{
    public static ProblemException Refusal =>
        new("a formula has `i`, but this problem is solved for real values", "Use `modified-mfs` with complex conditions, in the plane.")
        {
            DecidedBy = [],
        };

    /// <summary>A formula of some variables, which is complex if it has <c>i</c> and otherwise an ordinary field.</summary>
    public static Form<ScalarField> Written(IReadOnlyList<string> variables) => new RealOrComplexForm<ScalarField>(
        Form.Field(variables).Select(Of),
        Form.ComplexField(variables).Select<ScalarField>(parts => new ComplexValued(Of(parts.Real), Of(parts.Imaginary))));

    /// <summary>Both parts of any field.</summary>
    public static Steady.ComplexField Split(ScalarField field) => field is ComplexValued given ? given.Parts : new(field, 0);

    private Steady.ComplexField Parts => new(real, imaginary);

    internal override void Compute(PointSet points, Span<double> result, double time) => throw Refusal;
}

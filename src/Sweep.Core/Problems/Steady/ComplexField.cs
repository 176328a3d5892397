using System.Numerics;
using Sweep.Core.Geometry;
using Sweep.Modeling.Forms;

namespace Sweep.Core.Problems.Steady;

/// <summary>A given function of place, as its real part and, unless it is real, its imaginary part. Immutable.</summary>
internal sealed record ComplexField(ScalarField Real, ScalarField? Imaginary = null)
{
    public IReadOnlyList<ScalarField> Parts => Imaginary is null ? [Real] : [Real, Imaginary];

    /// <summary>A formula of some variables, which may use <c>i</c> if it is to be complex.</summary>
    public static Form<ComplexField> Written(IReadOnlyList<string> variables, bool complex) => complex
        ? Form.ComplexField(variables).Select(parts => new ComplexField(ScalarField.Of(parts.Real), ScalarField.Of(parts.Imaginary)))
        : Form.Field(variables).Select(formula => new ComplexField(ScalarField.Of(formula)));

    /// <inheritdoc cref="ScalarField.Evaluate"/>
    public Complex[] Values(PointSet points) => Imaginary is null
        ? Array.ConvertAll(Real.Values(points), value => new Complex(value, 0))
        : [.. Real.Values(points).Zip(Imaginary.Values(points), (real, imaginary) => new Complex(real, imaginary))];
}

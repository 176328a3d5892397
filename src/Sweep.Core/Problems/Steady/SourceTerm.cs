using Sweep.Core.Geometry;
using Sweep.Modeling;
using Sweep.Modeling.Forms;
using Sweep.Numerics;

namespace Sweep.Core.Problems.Steady;

/// <summary>The right side f(x, u) of an equation: a formula for its real part and, if it is complex, one for the other.</summary>
internal sealed class SourceTerm(params IReadOnlyList<FieldFormula> parts)
{
    private static readonly string[] RealUnknown = ["u"], ComplexUnknown = ["u_re", "u_im"];

    private readonly string[] unknown = parts.Count == 1 ? RealUnknown : ComplexUnknown;

    public bool DependsOnSolution => parts.Any(part => unknown.Any(part.Uses));

    public static Form<SourceTerm> Written(bool complex) => complex
        ? Form.ComplexField([.. ScalarField.RegionVariables, .. ComplexUnknown]).Select(f => new SourceTerm(f.Real, f.Imaginary))
        : Form.Field([.. ScalarField.RegionVariables, .. RealUnknown]).Select(f => new SourceTerm(f));

    /// <summary>The term at fixed points, as a function of u there. Both have a column for each part, and may not be finite.</summary>
    public Func<Matrix, Matrix> At(PointSet points)
    {
        ReadOnlyMemory<double>[] place = [.. ScalarField.RegionVariables.Select(name => FormulaField.Variable(name, points, time: 0))];
        return u =>
        {
            ReadOnlyMemory<double>[] variables = [.. place, .. unknown.Select((_, part) => u.Column(part).ToArray())];
            var values = new Matrix(new double[points.Count * parts.Count], points.Count, parts.Count);
            foreach (var (index, part) in parts.Index())
            {
                part.Evaluate(variables, values.Column(index));
            }

            return values;
        };
    }

    /// <summary>Refuses values of the term that are not all finite.</summary>
    public void RequireFinite(Matrix values, PointSet points)
    {
        for (int i = 0; i < values.Rows; i++)
        {
            if (!double.IsFinite(values[i, 0] + values[i, values.Columns - 1]))
            {
                string start = DependsOnSolution ? ", for the solution without a source, from which the iteration starts" : "";
                throw new ProblemException(
                    $"`source` is not finite at {points.At(i)}{start}",
                    "Keep its singularities off the region and its boundary, or guard it with if(condition, a, b).")
                {
                    Subject = "source",
                };
            }
        }
    }
}

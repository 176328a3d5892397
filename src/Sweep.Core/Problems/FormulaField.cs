using Sweep.Core.Geometry;
using Sweep.Modeling;
using Sweep.Modeling.Forms;

namespace Sweep.Core.Problems;

/// <summary>A user's formula, evaluated over whole spans of points.</summary>
internal sealed class FormulaField(FieldFormula formula) : ScalarField
{
    private static readonly double[] Zero = [0];

    public override (ScalarField X, ScalarField Y) Gradient() =>
        (new Slope(formula, alongX: true), new Slope(formula, alongX: false));

    public override string ToString() => Prose.Quote(formula.ToString());

    internal override void Compute(PointSet points, Span<double> result, double time)
    {
        if (points.Count == 0)
        {
            return;
        }

        var variables = new ReadOnlyMemory<double>[formula.Variables.Count];
        for (int i = 0; i < variables.Length; i++)
        {
            variables[i] = formula.Uses(formula.Variables[i]) ? Variable(formula.Variables[i], points, time) : default;
        }

        formula.Evaluate(variables, result);
    }

    private static ReadOnlyMemory<double> Variable(string name, PointSet points, double time) => (name, points) switch
    {
        ("x", _) => points.X,
        ("y", _) => points.Y,
        ("r", _) => Map(points, point => point.Length),
        ("theta", _) => Map(points, point => Math.Atan2(point.Y, point.X)),
        ("nx", Nodes nodes) => nodes.NormalX,
        ("ny", Nodes nodes) => nodes.NormalY,
        ("s", Nodes nodes) => nodes.S,
        ("t", _) => new[] { time },
        _ => Zero,
    };

    private static double[] Map(PointSet points, Func<Point, double> function)
    {
        var values = new double[points.Count];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = function(points[i]);
        }

        return values;
    }

    /// <summary>The chain rule through r and θ: ∇r = (x, y)/r and ∇θ = (-y, x)/r².</summary>
    private sealed class Slope(FieldFormula formula, bool alongX) : ScalarField
    {
        public override string ToString() => $"the gradient of {Prose.Quote(formula.ToString())}";

        internal override void Compute(PointSet points, Span<double> result, double time)
        {
            result.Clear();
            Add(alongX ? "x" : "y", _ => 1, result);
            Add("r", point => (alongX ? point.X : point.Y) / point.Length, result);
            Add("theta", point => (alongX ? -point.Y : point.X) / point.Dot(point), result);

            void Add(string variable, Func<Point, double> factor, Span<double> sum)
            {
                if (formula.Uses(variable))
                {
                    var partial = new double[sum.Length];
                    Of(formula.Derivative(variable)).Compute(points, partial, time);
                    for (int i = 0; i < sum.Length; i++)
                    {
                        sum[i] += partial[i] * factor(points[i]);
                    }
                }
            }
        }
    }
}

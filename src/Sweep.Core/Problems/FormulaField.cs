using Sweep.Core.Geometry;
using Sweep.Modeling;
using Sweep.Modeling.Forms;

namespace Sweep.Core.Problems;

/// <summary>A user's formula, evaluated over whole spans of points.</summary>
internal sealed class FormulaField(FieldFormula formula) : ScalarField
{
    private static readonly double[] Zero = [0];

    public override bool IsUniform => !formula.Variables.Any(formula.Uses);

    public override (ScalarField X, ScalarField Y) Gradient() => (new Slope(formula, axis: 0), new Slope(formula, axis: 1));

    public override bool Uses(string variable) => formula.Uses(variable);

    public override ScalarField SlopeAlongZ() => new Slope(formula, axis: 2);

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

    /// <summary>The values of a coordinate at some points, or one value for them all.</summary>
    public static ReadOnlyMemory<double> Variable(string name, PointSet points, double time) => (name, points) switch
    {
        ("x", _) => points.X,
        ("y", _) => points.Y,
        ("z", { Dimensions: 3 }) => points.Z,
        ("r", _) => Map(points, point => point.Length),
        ("theta", _) => Map(points, point => Math.Atan2(point.Y, point.X)),
        ("nx", Nodes nodes) => nodes.NormalX,
        ("ny", Nodes nodes) => nodes.NormalY,
        ("nz", Nodes { Dimensions: 3 } nodes) => nodes.NormalZ,
        ("s", Nodes nodes) => nodes.S,
        ("t", _) => new[] { time },
        _ => Zero,
    };

    private static double[] Map(PointSet points, Func<Point3, double> function)
    {
        var values = new double[points.Count];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = function(points.At(i).InSpace);
        }

        return values;
    }

    /// <summary>The chain rule through r and θ: ∇r = (x, y, z)/r and ∇θ = (-y, x, 0)/(x² + y²).</summary>
    private sealed class Slope(FieldFormula formula, int axis) : ScalarField
    {
        public override string ToString() => $"the gradient of {Prose.Quote(formula.ToString())}";

        internal override void Compute(PointSet points, Span<double> result, double time)
        {
            result.Clear();
            Add(axis == 0 ? "x" : axis == 1 ? "y" : "z", _ => 1, result);
            Add("r", point => point[axis] / point.Length, result);
            Add("theta", point => new Point3(-point.Y, point.X, 0)[axis] / (point.X * point.X + point.Y * point.Y), result);

            void Add(string variable, Func<Point3, double> factor, Span<double> sum)
            {
                if (formula.Uses(variable))
                {
                    var partial = new double[sum.Length];
                    Of(formula.Derivative(variable)).Compute(points, partial, time);
                    for (int i = 0; i < sum.Length; i++)
                    {
                        sum[i] += partial[i] * factor(points.At(i).InSpace);
                    }
                }
            }
        }
    }
}

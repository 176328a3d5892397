using Sweep.Core.Geometry;
using Sweep.Modeling;
using Sweep.Modeling.Forms;
using Sweep.Numerics;

namespace Sweep.Core.Problems;

/// <summary>What a C# function sees of a point. Off a boundary, the normal and s are 0.</summary>
internal readonly record struct Place(double X, double Y, double NormalX, double NormalY, double S, double Time)
{
    /// <summary>0 in the plane, as <see cref="NormalZ"/> is.</summary>
    public double Z { get; init; }

    public double NormalZ { get; init; }

    public double R => double.Hypot(double.Hypot(X, Y), Z);

    /// <summary>The angle about the origin, from -π to π.</summary>
    public double Theta => Math.Atan2(Y, X);
}

/// <summary>A given real function of place and time: a user's formula, a C# function or a constant. Immutable.</summary>
internal abstract class ScalarField
{
    public static readonly IReadOnlyList<string> BoundaryVariables = ["x", "y", "z", "r", "theta", "nx", "ny", "nz", "s", "t"];
    public static readonly IReadOnlyList<string> RegionVariables = ["x", "y", "z", "r", "theta", "t"];

    /// <summary>A formula on a boundary, of <c>x y z r theta nx ny nz s t</c>.</summary>
    public static Form<ScalarField> OnBoundary { get; } = Form.Field(BoundaryVariables).Select(Of);

    /// <summary>A formula anywhere in the region, of <c>x y z r theta t</c>.</summary>
    public static Form<ScalarField> InRegion { get; } = Form.Field(RegionVariables).Select(Of);

    /// <summary>The value, if the field was made from a number; null for a formula or a function, whatever it holds.</summary>
    public virtual double? ConstantValue => null;

    /// <summary>Whether it is known to be the same everywhere.</summary>
    public virtual bool IsUniform => ConstantValue is not null;

    public static implicit operator ScalarField(double value) => new Constant(value);

    public static ScalarField Of(Func<Place, double> function) => new Function(function);

    /// <summary>Takes a formula of any of the variables of <see cref="OnBoundary"/>.</summary>
    public static ScalarField Of(FieldFormula formula) => new FormulaField(formula);

    public static ScalarField Parse(string formula) => Of(FieldFormula.Parse(formula, BoundaryVariables));

    /// <summary>Whether it may depend on a variable, such as <c>t</c>. A C# function may depend on any.</summary>
    public virtual bool Uses(string variable) => ConstantValue is null;

    /// <summary>The values at some points, which must be <see cref="Nodes"/> if the field uses the normal or s.</summary>
    /// <exception cref="ProblemException">A value is not finite.</exception>
    public void Evaluate(PointSet points, Span<double> result, double time = 0)
    {
        result = result[..points.Count];
        Compute(points, result, time);
        if (double.IsFinite(Vectors.LargestMagnitude(result)))
        {
            return;
        }

        int bad = 0;
        while (double.IsFinite(result[bad]))
        {
            bad++;
        }

        string s = points is Nodes { Dimensions: 2 } nodes ? $", where s = {Prose.Number(nodes.S.Span[bad])}" : "";
        string when = time != 0 ? $" and t = {Prose.Number(time)}" : "";
        throw new ProblemException(
            $"{this} is {(double.IsNaN(result[bad]) ? "not a number" : "infinite")} at {points.At(bad)}{s}{when}",
            "Keep its singularities off the places where it is used, or guard it with if(condition, a, b).");
    }

    /// <inheritdoc cref="Evaluate"/>
    public double[] Values(PointSet points, double time = 0)
    {
        var values = new double[points.Count];
        Evaluate(points, values, time);
        return values;
    }

    /// <summary>The exact derivatives along x and y, of a formula or a constant.</summary>
    public virtual (ScalarField X, ScalarField Y) Gradient() =>
        throw new NotSupportedException("A C# function cannot be differentiated. Give its derivatives too, or use a formula.");

    /// <summary>The exact derivative along z, of a formula or a constant.</summary>
    public virtual ScalarField SlopeAlongZ() => 0;

    /// <summary>The values, finite or not.</summary>
    internal abstract void Compute(PointSet points, Span<double> result, double time);

    private sealed class Constant(double value) : ScalarField
    {
        public override double? ConstantValue => value;

        public override (ScalarField X, ScalarField Y) Gradient() => (0, 0);

        public override string ToString() => "the constant";

        internal override void Compute(PointSet points, Span<double> result, double time) => result.Fill(value);
    }

    private sealed class Function(Func<Place, double> function) : ScalarField
    {
        public override string ToString() => "the function";

        internal override void Compute(PointSet points, Span<double> result, double time)
        {
            var nodes = points as Nodes;
            for (int i = 0; i < result.Length; i++)
            {
                Point3 point = points.At(i).InSpace, normal = nodes?.NormalInSpace(i) ?? default;
                result[i] = function(
                    new Place(point.X, point.Y, normal.X, normal.Y, nodes?.S.Span[i] ?? 0, time) { Z = point.Z, NormalZ = normal.Z });
            }
        }
    }
}

using System.Numerics;
using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Methods.BoundarySources;

/// <summary>A <see cref="LumpedLayer"/> and a constant that meet conditions with complex factors.</summary>
/// <param name="Sources">The layer's plain sum.</param>
/// <param name="Strengths">Its strengths.</param>
/// <param name="Constant">The constant.</param>
/// <param name="Values">u at the nodes.</param>
/// <param name="Slopes">∂u/∂n at the nodes.</param>
/// <param name="ConditionNumber">An estimate for the system.</param>
internal sealed record ComplexLayer(
    Basis Sources, Complex[] Strengths, Complex Constant, Complex[] Values, Complex[] Slopes, double ConditionNumber)
{
    /// <summary>Solves A·u + B·∂u/∂n = Datum at each node. Some A must not be 0.</summary>
    public static ComplexLayer Solve(LumpedLayer layer, (Complex A, Complex B, Complex Datum)[] rows, Workspace workspace)
    {
        using var scope = workspace.Scope();
        int count = rows.Length;
        var matrix = ComplexMatrix.New(count + 1, count + 1, workspace);
        var right = ComplexVector.New(count + 1, workspace);
        for (int j = 0; j < count; j++)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            var column = matrix.Column(j);
            Span<double> values = layer.Values.Column(j), slopes = layer.Slopes.Column(j);
            for (int i = 0; i < count; i++)
            {
                column[i] = rows[i].A * values[i] + rows[i].B * slopes[i];
            }

            (column[count], matrix[j, count], right[j]) = (layer.Closure[j], rows[j].A, rows[j].Datum);
        }

        var (unknowns, conditionNumber) = ComplexSystem.Solve(matrix, right, workspace);
        Complex[] Times(Matrix influence, Complex constant) =>
            ByParts(unknowns[..count], count, constant, (strengths, result) => Products.Multiply(influence, strengths, result));
        Complex level = unknowns[count];
        return new(layer.Sources, unknowns[..count], level, Times(layer.Values, level), Times(layer.Slopes, 0), conditionNumber);
    }

    /// <summary>u by the plain sum, which holds from about one spacing off the boundary.</summary>
    public Complex[] Sum(PointSet points, Workspace workspace) => ByParts(Strengths, points.Count, Constant, (strengths, result) =>
        new Expansion([Sources], strengths).Evaluate(points, new Matrix(result, result.Length, 1), workspace));

    private static Complex[] ByParts(Complex[] strengths, int count, Complex constant, Action<double[], double[]> map)
    {
        double[] real = new double[count], imaginary = new double[count];
        map(Array.ConvertAll(strengths, strength => strength.Real), real);
        map(Array.ConvertAll(strengths, strength => strength.Imaginary), imaginary);
        return [.. real.Zip(imaginary, (x, y) => new Complex(x, y) + constant)];
    }
}

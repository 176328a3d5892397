using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Numerics;

namespace Sweep.Core.Fitting;

/// <summary>Value·u + AlongX·∂u/∂x + AlongY·∂u/∂y, and in space + AlongZ·∂u/∂z, with its own factors at each of some points.</summary>
internal sealed class BoundaryOperator(PointSet points, double[] value, double[] alongX, double[] alongY, double[]? alongZ = null)
{
    public PointSet Points { get; } = points;

    public ReadOnlySpan<double> Value => value;

    public ReadOnlySpan<double> AlongX => alongX;

    public ReadOnlySpan<double> AlongY => alongY;

    /// <summary>Empty in the plane.</summary>
    public ReadOnlySpan<double> AlongZ => alongZ;

    /// <summary>False if no point asks for u itself, so that a basis can skip that work.</summary>
    public bool UsesValue { get; } = Vectors.LargestMagnitude(value) != 0;

    /// <summary>False if no point asks for a derivative.</summary>
    public bool UsesGradient { get; } =
        Vectors.LargestMagnitude(alongX) + Vectors.LargestMagnitude(alongY) + Vectors.LargestMagnitude(alongZ) != 0;

    /// <summary>The operator that picks u (0), ∂u/∂x (1), ∂u/∂y (2) or ∂u/∂z (3).</summary>
    public static BoundaryOperator Selecting(int quantity, PointSet points)
    {
        double[] ones = new double[points.Count], zeros = new double[points.Count];
        Array.Fill(ones, 1);
        double[] Factor(int of) => quantity == of ? ones : zeros;
        return new(points, Factor(0), Factor(1), Factor(2), points.Dimensions == 3 ? Factor(3) : null);
    }

    /// <summary>The factors of the gradient at one point.</summary>
    public Point3 Along(int point) => new(alongX[point], alongY[point], alongZ?[point] ?? 0);

    /// <summary>
    /// The operator at one point, applied to a table of u and, if it <see cref="UsesGradient"/>, its derivatives.
    /// </summary>
    public double Of(Matrix table, int point) =>
        value[point] * table[point, 0] + (UsesGradient ? alongX[point] * table[point, 1] + alongY[point] * table[point, 2] : 0)
        + (alongZ is not null && UsesGradient ? alongZ[point] * table[point, 3] : 0);

    /// <summary>The operator at every point, applied to a solution that evaluates u and its derivatives.</summary>
    public double[] Of(IFieldSolution solution, Workspace workspace)
    {
        using var scope = workspace.Scope();
        Matrix table = workspace.NewMatrix(Points.Count, UsesGradient ? 1 + Points.Dimensions : 1);
        solution.Evaluate(Points, table, workspace);
        return Overwrite(table).ToArray();
    }

    /// <summary>The same, given their table. It spoils the table, and returns its first column.</summary>
    public Span<double> Overwrite(Matrix table)
    {
        Vectors.Multiply(value, table.Column(0));
        for (int axis = 1; UsesGradient && axis <= Points.Dimensions; axis++)
        {
            Vectors.Multiply(axis == 1 ? alongX : axis == 2 ? alongY : alongZ, table.Column(axis));
            Vectors.Axpy(1, table.Column(axis), table.Column(0));
        }

        return table.Column(0);
    }
}

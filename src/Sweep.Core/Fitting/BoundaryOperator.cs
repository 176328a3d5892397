using Sweep.Core.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Fitting;

/// <summary>The operator Value·u + AlongX·∂u/∂x + AlongY·∂u/∂y, with its own three factors at each of some points.</summary>
internal sealed class BoundaryOperator(PointSet points, double[] value, double[] alongX, double[] alongY)
{
    public PointSet Points { get; } = points;

    public ReadOnlySpan<double> Value => value;

    public ReadOnlySpan<double> AlongX => alongX;

    public ReadOnlySpan<double> AlongY => alongY;

    /// <summary>False if no point asks for u itself, so that a basis can skip that work.</summary>
    public bool UsesValue { get; } = Vectors.LargestMagnitude(value) != 0;

    /// <summary>False if no point asks for a derivative.</summary>
    public bool UsesGradient { get; } = Vectors.LargestMagnitude(alongX) + Vectors.LargestMagnitude(alongY) != 0;

    /// <summary>The operator that picks u (0), ∂u/∂x (1) or ∂u/∂y (2).</summary>
    public static BoundaryOperator Selecting(int quantity, PointSet points)
    {
        double[] ones = new double[points.Count], zeros = new double[points.Count];
        Array.Fill(ones, 1);
        return new(points, quantity == 0 ? ones : zeros, quantity == 1 ? ones : zeros, quantity == 2 ? ones : zeros);
    }

    /// <summary>
    /// The operator at one point, applied to a table of u and, if it <see cref="UsesGradient"/>, both derivatives.
    /// </summary>
    public double Of(Matrix table, int point) =>
        value[point] * table[point, 0] + (UsesGradient ? alongX[point] * table[point, 1] + alongY[point] * table[point, 2] : 0);
}

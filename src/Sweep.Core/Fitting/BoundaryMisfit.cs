using Sweep.Core.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Fitting;

/// <summary>How well a solution meets the boundary conditions between the nodes, gathered one boundary at a time.</summary>
internal struct BoundaryMisfit
{
    private double squares, length;

    /// <summary>The largest |a·u + b·∂u/∂n - value|, with a, b and the value as the user wrote them.</summary>
    public double Largest { get; private set; }

    /// <summary>The root mean square of the same, along the boundary.</summary>
    public readonly double Rms => Math.Sqrt(squares / length);

    /// <summary>The largest misfit in the units of u.</summary>
    public double Scaled { get; private set; }

    /// <summary>Where that is.</summary>
    public Coordinates Place { get; private set; }

    /// <param name="rows">The conditions of each boundary at its fresh points.</param>
    /// <param name="apply">Applies an operator to the solution.</param>
    public static BoundaryMisfit Of(IEnumerable<BoundaryRows> rows, Func<BoundaryOperator, double[]> apply)
    {
        BoundaryMisfit all = default;
        foreach (var part in rows)
        {
            all.Add(part, [.. apply(part.Operator)], Kernels.Widest);
        }

        return all;
    }

    /// <summary>Takes in the left sides of some rows, and spoils them.</summary>
    public void Add(BoundaryRows rows, Span<double> left, Kernels kernels)
    {
        Vectors.Axpy(-1, rows.Data, left);
        Add(rows.Nodes, rows.Scales, left, kernels);
    }

    /// <summary>Takes in misfits in the units of u, and spoils them. See <see cref="BoundaryRows.Scales"/>.</summary>
    public void Add(Nodes nodes, ReadOnlySpan<double> scales, Span<double> misfits, Kernels kernels)
    {
        int worst = kernels.IndexOfLargestMagnitude(misfits);
        Place = Math.Abs(misfits[worst]) > Scaled ? nodes.At(worst) : Place;
        Scaled = Math.Max(Scaled, Math.Abs(misfits[worst]));
        Vectors.Multiply(scales, misfits);
        Largest = Math.Max(Largest, Vectors.LargestMagnitude(misfits));
        Vectors.Multiply(misfits, misfits);
        squares += Vectors.Dot(misfits, nodes.Weights.Span);
        length += kernels.SumOfMagnitudes(nodes.Weights.Span);
    }

    /// <summary><see cref="Scaled"/> as a fraction of some size of u; 0 if that is.</summary>
    public readonly double Beside(double size) => size > 0 ? Scaled / size : 0;
}

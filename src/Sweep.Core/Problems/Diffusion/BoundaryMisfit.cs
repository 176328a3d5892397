using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Problems.Diffusion;

/// <summary>How well a solution meets the boundary conditions between the nodes.</summary>
/// <param name="Largest">The largest misfit, as the user wrote the conditions.</param>
/// <param name="Rms">Its root mean square along the boundary.</param>
/// <param name="Scaled">The largest misfit in the units of u.</param>
/// <param name="Place">Where that is.</param>
internal readonly record struct BoundaryMisfit(double Largest, double Rms, double Scaled, Coordinates Place)
{
    /// <param name="rows">The conditions of each boundary at its fresh points.</param>
    /// <param name="apply">Applies an operator to the solution.</param>
    public static BoundaryMisfit Of(IEnumerable<BoundaryRows> rows, Func<BoundaryOperator, double[]> apply)
    {
        var (all, length) = (default(BoundaryMisfit), 0.0);
        foreach (var part in rows)
        {
            double[] misfits = [.. apply(part.Operator)];
            Vectors.Axpy(-1, part.Data, misfits);
            int worst = Kernels.Widest.IndexOfLargestMagnitude(misfits);
            double scaled = Math.Abs(misfits[worst]);
            all = scaled > all.Scaled ? all with { Scaled = scaled, Place = part.Nodes.At(worst) } : all;
            Vectors.Multiply(part.Scales, misfits);
            all = all with { Largest = Math.Max(all.Largest, Vectors.LargestMagnitude(misfits)) };
            Vectors.Multiply(misfits, misfits);
            all = all with { Rms = all.Rms + Vectors.Dot(misfits, part.Nodes.Weights.Span) };
            length += Kernels.Widest.SumOfMagnitudes(part.Nodes.Weights.Span);
        }

        return all with { Rms = Math.Sqrt(all.Rms / length) };
    }
}

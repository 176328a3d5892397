using System.Runtime.CompilerServices;
using Sweep.Core.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Methods.ComplexBie;

/// <summary>
/// Holomorphic functions in one material, from their values g at the midpoints m of its elements: Σ g w/Σ w with w = ds/(m - z).
/// This is Cauchy's formula divided by that of the constant 1. The errors of the two sums cancel, so it holds up to the boundary.
/// </summary>
/// <param name="nodes">The midpoints.</param>
/// <param name="steps">ds for each, with the material on the left.</param>
internal sealed class HolomorphicField(PointSet nodes, Point[] steps)
{
    /// <summary>Writes the real and the imaginary part of the function with these values at the midpoints.</summary>
    public void Evaluate(Point[] values, PointSet points, Span<double> real, Span<double> imaginary) =>
        Lanes.Run(points.Count, new Kernel(nodes, steps, values, points, real, imaginary));

    private readonly ref struct Kernel(
        PointSet nodes, Point[] steps, Point[] values, PointSet points, Span<double> real, Span<double> imaginary) : ILaneKernel
    {
        // It moves nothing but a point that is exactly a midpoint, which then takes that element's value.
        private const double Nudge = 1e-60;

        private readonly ReadOnlySpan<double> nodeX = nodes.X.Span, nodeY = nodes.Y.Span, x = points.X.Span, y = points.Y.Span;
        private readonly Span<double> real = real, imaginary = imaginary;

        [MethodImpl(Compile.Inline)]
        public void Run<T>(LaneCursor<T> at)
            where T : unmanaged, ILanes<T>
        {
            T across = at.Load(x), up = at.Load(y), sumX = 0, sumY = 0, oneX = 0, oneY = 0;
            for (int j = 0; j < steps.Length; j++)
            {
                T dx = nodeX[j] - across + Nudge, dy = nodeY[j] - up, inverse = 1 / T.Fma(dx, dx, dy * dy);
                T weightX = T.Fma(dx, steps[j].X, dy * steps[j].Y) * inverse, weightY = T.Fma(dx, steps[j].Y, dy * -steps[j].X) * inverse;
                sumX = T.Fma(weightX, values[j].X, T.Fma(weightY, -values[j].Y, sumX));
                sumY = T.Fma(weightX, values[j].Y, T.Fma(weightY, values[j].X, sumY));
                oneX += weightX;
                oneY += weightY;
            }

            T square = T.Fma(oneX, oneX, oneY * oneY);
            at.Store(real, T.Fma(sumX, oneX, sumY * oneY) / square);
            at.Store(imaginary, (sumY * oneX - sumX * oneY) / square);
        }
    }
}

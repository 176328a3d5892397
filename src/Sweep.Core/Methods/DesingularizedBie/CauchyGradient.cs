using System.Numerics;
using System.Runtime.CompilerServices;
using Sweep.Core.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Methods.DesingularizedBie;

/// <summary>
/// The gradient of a harmonic disturbance outside bodies, from its values at their nodes. f = u_x - i u_y is analytic and vanishes
/// far away, so f(z) = Σ f_j k_j/(Σ k_j - 2πi) with k_j = dz_j/(z_j - z). The errors of the two sums cancel, even on the boundary.
/// </summary>
internal sealed class CauchyGradient
{
    private readonly Nodes nodes;
    private readonly Point[] gradients;
    private readonly Complex[] steps, weighted;

    public CauchyGradient(Nodes nodes, Point[] gradients)
    {
        (this.nodes, this.gradients) = (nodes, gradients);

        // dz/2πi, counter-clockwise round a body into which n points.
        steps = [.. gradients.Select((_, j) => -nodes.Weights.Span[j] / Math.Tau * new Complex(nodes.Normal(j).X, nodes.Normal(j).Y))];
        weighted = [.. gradients.Select((gradient, j) => steps[j] * new Complex(gradient.X, -gradient.Y))];
    }

    public Point[] At(PointSet points)
    {
        double[] alongX = new double[points.Count], alongY = new double[points.Count];
        Lanes.Run(points.Count, new Kernel(this, points, alongX, alongY));

        // At a node itself the quotient is ∞/∞.
        return [.. alongX.Select((x, i) => double.IsFinite(x + alongY[i]) ? new Point(x, alongY[i]) : gradients[Nearest(points[i])])];
    }

    /// <summary>The node nearest to a point.</summary>
    [MethodImpl(Compile.Hot)]
    public int Nearest(Point point)
    {
        ReadOnlySpan<double> x = nodes.X.Span, y = nodes.Y.Span;
        var (nearest, least) = (0, double.PositiveInfinity);
        for (int j = 0; j < x.Length; j++)
        {
            double square = (x[j] - point.X) * (x[j] - point.X) + (y[j] - point.Y) * (y[j] - point.Y);
            (nearest, least) = square < least ? (j, square) : (nearest, least);
        }

        return nearest;
    }

    private readonly ref struct Kernel(CauchyGradient field, PointSet points, double[] alongX, double[] alongY) : ILaneKernel
    {
        private readonly ReadOnlySpan<double> x = points.X.Span, y = points.Y.Span, nodeX = field.nodes.X.Span, nodeY = field.nodes.Y.Span;
        private readonly Complex[] steps = field.steps, weighted = field.weighted;

        [MethodImpl(Compile.Inline)]
        public void Run<T>(LaneCursor<T> at)
            where T : unmanaged, ILanes<T>
        {
            T across = at.Load(x), up = at.Load(y), topReal = 0, topImaginary = 0, real = -1, imaginary = 0;
            for (int j = 0; j < steps.Length; j++)
            {
                // 1/(z_j - z) = dx + i·dy, once both are divided by the square.
                T dx = (T)nodeX[j] - across, dy = up - nodeY[j], inverse = (T)1 / T.Fma(dx, dx, dy * dy);
                dx *= inverse;
                dy *= inverse;
                topReal += dx * weighted[j].Real - dy * weighted[j].Imaginary;
                topImaginary += dx * weighted[j].Imaginary + dy * weighted[j].Real;
                real += dx * steps[j].Real - dy * steps[j].Imaginary;
                imaginary += dx * steps[j].Imaginary + dy * steps[j].Real;
            }

            T square = T.Fma(real, real, imaginary * imaginary);
            at.Store(alongX, (topReal * real + topImaginary * imaginary) / square);
            at.Store(alongY, (topReal * imaginary - topImaginary * real) / square);
        }
    }
}

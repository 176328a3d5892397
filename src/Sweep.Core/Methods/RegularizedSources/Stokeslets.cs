using System.Runtime.CompilerServices;
using Sweep.Core.Geometry;
using Sweep.Core.Problems.Stokes;
using Sweep.Numerics;

namespace Sweep.Core.Methods.RegularizedSources;

/// <summary>
/// Forces smeared over blobs at some points, and the flows that they drive. A strength is a force over the viscosity.
/// </summary>
internal sealed class Stokeslets
{
    /// <summary>The columns of a table of flows: vx, vy, p/μ, ∂vx/∂x, ∂vy/∂x, ∂vx/∂y and ∂vy/∂y.</summary>
    public const int FlowColumns = 7;

    private readonly Blob blob;
    private readonly Source[] sources;

    /// <param name="centres">Where the blobs are.</param>
    /// <param name="widths">ε of each.</param>
    /// <param name="blob">Their shape.</param>
    /// <param name="kernelLength">The unit of length in the logarithm.</param>
    public Stokeslets(PointSet centres, double[] widths, Blob blob, double kernelLength)
    {
        this.blob = blob;
        sources = [.. widths.Select((width, i) =>
            new Source(centres[i].X, centres[i].Y, 1 / width, Math.Log(kernelLength / width) / (4 * Math.PI)))];
    }

    [MethodImpl(Compile.Inline)]
    public static Flow FlowIn(Matrix flows, int row) => new(
        new(flows[row, 0], flows[row, 1]), flows[row, 2], new(flows[row, 3], flows[row, 4]), new(flows[row, 5], flows[row, 6]));

    /// <summary>
    /// The velocities of one source: all vx and then all vy, in one column for each direction of a unit strength.
    /// </summary>
    public void WriteVelocities(int source, PointSet points, Span<double> fromX, Span<double> fromY)
    {
        if (blob == Blob.Rational)
        {
            Lanes.Run(points.Count, new Velocities<RationalBlob>(sources[source], points, fromX, fromY));
        }
        else
        {
            Lanes.Run(points.Count, new Velocities<ExponentialBlob>(sources[source], points, fromX, fromY));
        }
    }

    /// <summary>
    /// Writes the summed flow of consecutive sources: a row for each point, and 2 or all of the <see cref="FlowColumns"/>.
    /// </summary>
    public void WriteFlows(int first, ReadOnlySpan<Point> strengths, PointSet points, Matrix flows)
    {
        ReadOnlySpan<Source> some = sources.AsSpan(first, strengths.Length);
        if (blob == Blob.Rational)
        {
            Lanes.Run(points.Count, new Flows<RationalBlob>(some, strengths, points, flows));
        }
        else
        {
            Lanes.Run(points.Count, new Flows<ExponentialBlob>(some, strengths, points, flows));
        }
    }

    /// <summary>A blob's centre, 1/ε, and what the unit of length adds to H1.</summary>
    private readonly record struct Source(double X, double Y, double Sharpness, double Level);

    private readonly ref struct Velocities<TBlob>(Source source, PointSet points, Span<double> fromX, Span<double> fromY)
        : ILaneKernel
        where TBlob : struct, IBlob
    {
        private readonly ReadOnlySpan<double> x = points.X.Span, y = points.Y.Span;
        private readonly Span<double> xx = fromX, yx = fromX[points.Count..], xy = fromY, yy = fromY[points.Count..];

        [MethodImpl(Compile.Inline)]
        public void Run<T>(LaneCursor<T> at)
            where T : unmanaged, ILanes<T>
        {
            T dx = (at.Load(x) - source.X) * source.Sharpness, dy = (at.Load(y) - source.Y) * source.Sharpness;
            TBlob.Kernels(dx * dx + dy * dy, out T h1, out T h2, out _);
            h1 += source.Level;
            T mixed = h2 * dx * dy;
            at.Store(xx, T.Fma(h2 * dx, dx, h1));
            at.Store(yx, mixed);
            at.Store(xy, mixed);
            at.Store(yy, T.Fma(h2 * dy, dy, h1));
        }
    }

    private readonly ref struct Flows<TBlob>(
        ReadOnlySpan<Source> sources, ReadOnlySpan<Point> strengths, PointSet points, Matrix flows)
        : ILaneKernel
        where TBlob : struct, IBlob
    {
        private readonly ReadOnlySpan<Source> sources = sources;
        private readonly ReadOnlySpan<Point> strengths = strengths;
        private readonly ReadOnlySpan<double> x = points.X.Span, y = points.Y.Span;

        [MethodImpl(Compile.Inline)]
        public void Run<T>(LaneCursor<T> at)
            where T : unmanaged, ILanes<T>
        {
            SumVelocity(at);
            if (flows.Columns == FlowColumns)
            {
                SumStresses(at);
            }
        }

        [MethodImpl(Compile.Hot)]
        private void SumVelocity<T>(LaneCursor<T> at)
            where T : unmanaged, ILanes<T>
        {
            T atX = at.Load(x), atY = at.Load(y), vx = 0, vy = 0;
            for (int m = 0; m < sources.Length; m++)
            {
                ref readonly Source source = ref sources[m];
                T dx = (atX - source.X) * source.Sharpness, dy = (atY - source.Y) * source.Sharpness;
                TBlob.Kernels(dx * dx + dy * dy, out T h1, out T h2, out _);
                T fx = strengths[m].X, fy = strengths[m].Y, along = h2 * T.Fma(fx, dx, fy * dy);
                h1 += source.Level;
                vx += T.Fma(h1, fx, along * dx);
                vy += T.Fma(h1, fy, along * dy);
            }

            at.Store(flows.Column(0), vx);
            at.Store(flows.Column(1), vy);
        }

        // ∂v_i/∂x_k = (H2 - Q) f_i d_k + H2 [d_i f_k + (f·d) δ_ik] + (Q - 4 H2) (f·d) d_i d_k / |d|².
        [MethodImpl(Compile.Hot)]
        private void SumStresses<T>(LaneCursor<T> at)
            where T : unmanaged, ILanes<T>
        {
            T atX = at.Load(x), atY = at.Load(y), pressure = 0, stretch = 0, vyAlongX = 0, vxAlongY = 0;
            for (int m = 0; m < sources.Length; m++)
            {
                ref readonly Source source = ref sources[m];
                T dx = (atX - source.X) * source.Sharpness, dy = (atY - source.Y) * source.Sharpness, s = dx * dx + dy * dy;
                TBlob.Kernels(s, out _, out T h2, out T q);
                T fx = strengths[m].X * source.Sharpness, fy = strengths[m].Y * source.Sharpness, along = fx * dx + fy * dy;
                T radial = (q - 4 * h2) * along / T.Max(s, 1e-100), lag = h2 - q;
                pressure += q * along;
                stretch += (lag + h2) * fx * dx + h2 * along + radial * dx * dx;
                vyAlongX += lag * fy * dx + h2 * dy * fx + radial * dx * dy;
                vxAlongY += lag * fx * dy + h2 * dx * fy + radial * dx * dy;
            }

            at.Store(flows.Column(2), pressure);
            at.Store(flows.Column(3), stretch);
            at.Store(flows.Column(4), vyAlongX);
            at.Store(flows.Column(5), vxAlongY);
            at.Store(flows.Column(6), -stretch);
        }
    }
}

using System.Runtime.CompilerServices;
using Sweep.Core.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Biharmonic;

/// <summary>
/// The stream functions ψ = (cX + dY)(ln(T/L²) + 1), where (X, Y) leads from a source to the point and T = X² + Y². Their velocity is
/// (∂ψ/∂y, -∂ψ/∂x): that of the force 8πμ(-d, c). The coefficients are c and d of each source in turn.
/// </summary>
/// <param name="positions">The sources.</param>
/// <param name="unit">L.</param>
internal sealed class StreamSources(PointSet positions, double unit)
{
    /// <summary>The columns of a table of flows: vx, vy, ψ, p/μ, ∂vx/∂x, ∂vy/∂x, ∂vx/∂y, ∂²vx/∂x² and ∂³vx/∂x³.</summary>
    public const int FlowColumns = 9;

    private readonly double scale = 1 / (unit * unit);

    public PointSet Positions => positions;

    /// <summary>A column for each coefficient, with vx at all the points and then vy.</summary>
    public void WriteVelocities(PointSet points, Matrix matrix, Workspace workspace)
    {
        for (int j = 0; j < positions.Count; j++)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            Lanes.Run(points.Count, new Velocities(positions[j], scale, points, matrix.Column(2 * j), matrix.Column(2 * j + 1)));
        }
    }

    /// <summary>In the same order, how the velocity changes as each source moves along -x and along -y.</summary>
    public void WriteGradients(PointSet points, ReadOnlySpan<double> coefficients, Matrix matrix)
    {
        for (int j = 0; j < positions.Count; j++)
        {
            var strength = new Point(coefficients[2 * j], coefficients[2 * j + 1]);
            Lanes.Run(points.Count, new Gradients(positions[j], strength, points, matrix.Column(2 * j), matrix.Column(2 * j + 1)));
        }
    }

    /// <summary>Writes a row for each point, with 3 or all of the <see cref="FlowColumns"/>.</summary>
    public void WriteFlows(PointSet points, ReadOnlySpan<double> coefficients, Matrix flows) =>
        Lanes.Run(points.Count, new Flows(positions, scale, coefficients, points, flows));

    [MethodImpl(Compile.Inline)]
    private static (T XX, T XY, T YY) Hessian<T>(T x, T y, T c, T d)
        where T : unmanaged, ILanes<T>
    {
        T inverse = 2 / (x * x + y * y), s = c * x + d * y, bend = s * inverse;
        return (
            inverse * (2 * c * x + s - bend * x * x), inverse * (c * y + d * x - bend * x * y), inverse * (2 * d * y + s - bend * y * y));
    }

    private readonly ref struct Velocities(Point source, double scale, PointSet points, Span<double> ofC, Span<double> ofD) : ILaneKernel
    {
        private readonly ReadOnlySpan<double> xs = points.X.Span, ys = points.Y.Span;
        private readonly Span<double> xOfC = ofC, yOfC = ofC[points.Count..], xOfD = ofD, yOfD = ofD[points.Count..];

        [MethodImpl(Compile.Inline)]
        public void Run<T>(LaneCursor<T> at)
            where T : unmanaged, ILanes<T>
        {
            T x = at.Load(xs) - source.X, y = at.Load(ys) - source.Y, square = x * x + y * y;
            T level = Elementary.LogOfPositive(square * scale) + 1, inverse = 2 / square;
            at.Store(xOfC, inverse * x * y);
            at.Store(yOfC, -(level + inverse * x * x));
            at.Store(xOfD, level + inverse * y * y);
            at.Store(yOfD, -(inverse * x * y));
        }
    }

    private readonly ref struct Gradients(Point source, Point strength, PointSet points, Span<double> byX, Span<double> byY) : ILaneKernel
    {
        private readonly ReadOnlySpan<double> xs = points.X.Span, ys = points.Y.Span;
        private readonly Span<double> xByX = byX, yByX = byX[points.Count..], xByY = byY, yByY = byY[points.Count..];

        [MethodImpl(Compile.Inline)]
        public void Run<T>(LaneCursor<T> at)
            where T : unmanaged, ILanes<T>
        {
            var (xx, xy, yy) = Hessian<T>(at.Load(xs) - source.X, at.Load(ys) - source.Y, strength.X, strength.Y);
            at.Store(xByX, xy);
            at.Store(yByX, -xx);
            at.Store(xByY, yy);
            at.Store(yByY, -xy);
        }
    }

    private readonly ref struct Flows(PointSet sources, double scale, ReadOnlySpan<double> coefficients, PointSet points, Matrix flows)
        : ILaneKernel
    {
        private readonly ReadOnlySpan<double> coefficients = coefficients, xs = points.X.Span, ys = points.Y.Span;
        private readonly ReadOnlySpan<double> sourceX = sources.X.Span, sourceY = sources.Y.Span;

        [MethodImpl(Compile.Inline)]
        public void Run<T>(LaneCursor<T> at)
            where T : unmanaged, ILanes<T>
        {
            SumVelocity(at);
            if (flows.Columns == FlowColumns)
            {
                SumDerivatives(at);
            }
        }

        [MethodImpl(Compile.Hot)]
        private void SumVelocity<T>(LaneCursor<T> at)
            where T : unmanaged, ILanes<T>
        {
            T atX = at.Load(xs), atY = at.Load(ys), vx = 0, vy = 0, stream = 0;
            for (int j = 0; j < sourceX.Length; j++)
            {
                T x = atX - sourceX[j], y = atY - sourceY[j], c = coefficients[2 * j], d = coefficients[2 * j + 1], square = x * x + y * y;
                T level = Elementary.LogOfPositive(square * scale) + 1, s = c * x + d * y, bend = 2 * s / square;
                vx += d * level + bend * y;
                vy -= c * level + bend * x;
                stream += s * level;
            }

            at.Store(flows.Column(0), vx);
            at.Store(flows.Column(1), vy);
            at.Store(flows.Column(2), stream);
        }

        // With z = X + iY, vx = d(ln T + 2 - Re q) - c Im q for q = 1 - 2iY/z, so its derivatives along x are powers of w = 1/z.
        [MethodImpl(Compile.Hot)]
        private void SumDerivatives<T>(LaneCursor<T> at)
            where T : unmanaged, ILanes<T>
        {
            T atX = at.Load(xs), atY = at.Load(ys), pressure = 0, stretch = 0, vyAlongX = 0, vxAlongY = 0, second = 0, third = 0;
            for (int j = 0; j < sourceX.Length; j++)
            {
                T x = atX - sourceX[j], y = atY - sourceY[j], c = coefficients[2 * j], d = coefficients[2 * j + 1];
                var (xx, xy, yy) = Hessian(x, y, c, d);
                T inverse = 1 / (x * x + y * y), real = x * inverse, imaginary = -y * inverse;
                T real2 = real * real - imaginary * imaginary, imaginary2 = 2 * real * imaginary;
                T real3 = real2 * real - imaginary2 * imaginary, imaginary3 = real2 * imaginary + imaginary2 * real;
                T real4 = real2 * real2 - imaginary2 * imaginary2, imaginary4 = 2 * real2 * imaginary2;
                pressure -= 4 * (c * imaginary + d * real);
                stretch += xy;
                vyAlongX -= xx;
                vxAlongY += yy;
                second += 4 * y * (c * real3 - d * imaginary3) - 2 * d * real2;
                third += 4 * d * real3 - 12 * y * (c * real4 - d * imaginary4);
            }

            at.Store(flows.Column(3), pressure);
            at.Store(flows.Column(4), stretch);
            at.Store(flows.Column(5), vyAlongX);
            at.Store(flows.Column(6), vxAlongY);
            at.Store(flows.Column(7), second);
            at.Store(flows.Column(8), third);
        }
    }
}

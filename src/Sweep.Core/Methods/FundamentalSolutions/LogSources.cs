using System.Runtime.CompilerServices;
using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Methods.FundamentalSolutions;

/// <summary>Point sources of the plane Laplace equation: G = ln(r/ℓ)/2π, with ∇G = (x - source)/(2πr²).</summary>
/// <param name="sources">Where they are.</param>
/// <param name="length">ℓ. A size of the region makes the matrix the same in any unit of length.</param>
internal sealed class LogSources(PointSet sources, double length) : Basis
{
    private const double OverTwoPi = 1 / Math.Tau;

    private readonly double overSquare = 1 / (length * length);

    public override int Count => sources.Count;

    public override void Apply(BoundaryOperator rows, Matrix result, Workspace workspace)
    {
        for (int j = 0; j < Count; j++)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            Lanes.Run(result.Rows, new ColumnKernel(rows, sources[j], overSquare, result.Column(j)));
        }
    }

    public override void Accumulate(PointSet points, ReadOnlySpan<double> coefficients, Matrix values, Workspace workspace) =>
        Lanes.Run(points.Count, new SumKernel(points, sources, coefficients, overSquare, values));

    private readonly ref struct ColumnKernel(BoundaryOperator rows, Point source, double overSquare, Span<double> column)
        : ILaneKernel
    {
        private readonly ReadOnlySpan<double> x = rows.Points.X.Span, y = rows.Points.Y.Span;
        private readonly Span<double> column = column;

        [MethodImpl(Compile.Inline)]
        public void Run<T>(LaneCursor<T> at)
            where T : unmanaged, ILanes<T>
        {
            T dx = at.Load(x) - source.X, dy = at.Load(y) - source.Y, square = T.Fma(dx, dx, dy * dy), entry = 0;
            if (rows.UsesValue)
            {
                entry = Elementary.LogOfPositive(square * overSquare) * at.Load(rows.Value) * 0.5;
            }

            if (rows.UsesGradient)
            {
                entry += T.Fma(at.Load(rows.AlongX), dx, at.Load(rows.AlongY) * dy) / square;
            }

            at.Store(column, entry * OverTwoPi);
        }
    }

    private readonly ref struct SumKernel(
        PointSet points, PointSet sources, ReadOnlySpan<double> strengths, double overSquare, Matrix values) : ILaneKernel
    {
        private readonly ReadOnlySpan<double> x = points.X.Span, y = points.Y.Span;
        private readonly ReadOnlySpan<double> sourceX = sources.X.Span, sourceY = sources.Y.Span, strengths = strengths;

        [MethodImpl(Compile.Inline)]
        public void Run<T>(LaneCursor<T> at)
            where T : unmanaged, ILanes<T>
        {
            T across = at.Load(x), up = at.Load(y), sum = 0;
            for (int j = 0; j < strengths.Length; j++)
            {
                T dx = across - sourceX[j], dy = up - sourceY[j];
                sum = T.Fma(Elementary.LogOfPositive(T.Fma(dx, dx, dy * dy) * overSquare), strengths[j], sum);
            }

            Add(at, 0, sum * 0.5);
            if (values.Columns == 1)
            {
                return;
            }

            T alongX = 0, alongY = 0;
            for (int j = 0; j < strengths.Length; j++)
            {
                T dx = across - sourceX[j], dy = up - sourceY[j], factor = strengths[j] / T.Fma(dx, dx, dy * dy);
                alongX = T.Fma(factor, dx, alongX);
                alongY = T.Fma(factor, dy, alongY);
            }

            Add(at, 1, alongX);
            Add(at, 2, alongY);
        }

        [MethodImpl(Compile.Inline)]
        private void Add<T>(LaneCursor<T> at, int column, T sum)
            where T : unmanaged, ILanes<T> =>
            at.Store(values.Column(column), T.Fma(sum, OverTwoPi, at.Load(values.Column(column))));
    }
}

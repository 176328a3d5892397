using System.Runtime.CompilerServices;
using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Methods.FundamentalSolutions;

/// <summary>Point sources of Laplace's equation in space: G = -1/(4πr), with ∇G = (x - source)/(4πr³).</summary>
/// <param name="sources">Where they are.</param>
internal sealed class PointSources(PointSet sources) : Basis
{
    private const double OverFourPi = 1 / (4 * Math.PI);

    public override int Count => sources.Count;

    public override void Apply(BoundaryOperator rows, Matrix result, Workspace workspace)
    {
        for (int j = 0; j < Count; j++)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            Lanes.Run(result.Rows, new ColumnKernel(rows, sources.At(j).InSpace, result.Column(j)));
        }
    }

    public override void Accumulate(PointSet points, ReadOnlySpan<double> coefficients, Matrix values, Workspace workspace) =>
        Lanes.Run(points.Count, new SumKernel(points, sources, coefficients, values));

    private readonly ref struct ColumnKernel(BoundaryOperator rows, Point3 source, Span<double> column) : ILaneKernel
    {
        private readonly ReadOnlySpan<double> x = rows.Points.X.Span, y = rows.Points.Y.Span, z = rows.Points.Z.Span;
        private readonly Span<double> column = column;

        [MethodImpl(Compile.Inline)]
        public void Run<T>(LaneCursor<T> at)
            where T : unmanaged, ILanes<T>
        {
            T dx = at.Load(x) - source.X, dy = at.Load(y) - source.Y, dz = at.Load(z) - source.Z;
            T inverse = (T)1 / T.Sqrt(T.Fma(dx, dx, T.Fma(dy, dy, dz * dz))), entry = -at.Load(rows.Value);
            if (rows.UsesGradient)
            {
                T along = T.Fma(at.Load(rows.AlongX), dx, T.Fma(at.Load(rows.AlongY), dy, at.Load(rows.AlongZ) * dz));
                entry = T.Fma(along, inverse * inverse, entry);
            }

            at.Store(column, entry * inverse * OverFourPi);
        }
    }

    private readonly ref struct SumKernel(PointSet points, PointSet sources, ReadOnlySpan<double> strengths, Matrix values) : ILaneKernel
    {
        private readonly ReadOnlySpan<double> x = points.X.Span, y = points.Y.Span, z = points.Z.Span, strengths = strengths;
        private readonly ReadOnlySpan<double> sourceX = sources.X.Span, sourceY = sources.Y.Span, sourceZ = sources.Z.Span;

        [MethodImpl(Compile.Inline)]
        public void Run<T>(LaneCursor<T> at)
            where T : unmanaged, ILanes<T>
        {
            T atX = at.Load(x), atY = at.Load(y), atZ = at.Load(z), sum = 0, alongX = 0, alongY = 0, alongZ = 0;
            for (int j = 0; j < strengths.Length; j++)
            {
                // The root and the division take so long that the gradient comes free.
                T dx = atX - sourceX[j], dy = atY - sourceY[j], dz = atZ - sourceZ[j];
                T inverse = (T)1 / T.Sqrt(T.Fma(dx, dx, T.Fma(dy, dy, dz * dz)));
                T term = inverse * strengths[j], factor = term * inverse * inverse;
                sum -= term;
                alongX = T.Fma(factor, dx, alongX);
                alongY = T.Fma(factor, dy, alongY);
                alongZ = T.Fma(factor, dz, alongZ);
            }

            Add(at, 0, sum);
            if (values.Columns > 1)
            {
                Add(at, 1, alongX);
                Add(at, 2, alongY);
                Add(at, 3, alongZ);
            }
        }

        [MethodImpl(Compile.Inline)]
        private void Add<T>(LaneCursor<T> at, int column, T sum)
            where T : unmanaged, ILanes<T> =>
            at.Store(values.Column(column), T.Fma(sum, OverFourPi, at.Load(values.Column(column))));
    }
}

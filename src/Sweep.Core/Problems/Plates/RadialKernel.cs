using System.Runtime.CompilerServices;
using Sweep.Core.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Problems.Plates;

/// <summary>
/// Real functions f(|x - centre|) that share their work, such as the parts of a complex one. Each supplies its ladder
/// f_j = ((1/r) d/dr)^j f, and every derivative follows from that: with d = x - centre, ∂a f_j = f_(j+1) (a·d).
/// </summary>
internal abstract class RadialKernel
{
    /// <summary>The number of functions.</summary>
    public virtual int Parts => 1;

    /// <summary>Writes f_j of part p at each distance into column j × <see cref="Parts"/> + p, for as many j as there is room.</summary>
    public abstract void Ladder(ReadOnlySpan<double> r, Matrix ladder);

    /// <summary>Writes results[p][i, j] = row i of the operator, applied to part p about centre j.</summary>
    /// <param name="rows">The operator.</param>
    /// <param name="centres">The centres.</param>
    /// <param name="results">One matrix for each part.</param>
    /// <param name="workspace">Scratch memory.</param>
    /// <param name="dipoles">If given, each function is first differentiated as its centre moves along this vector.</param>
    public void Apply(PlateOperator rows, PointSet centres, ReadOnlySpan<Matrix> results, Workspace workspace, PointSet? dipoles = null)
    {
        using var scope = workspace.Scope();
        int count = rows.Points.Count, steps = rows.Order + (dipoles is null ? 1 : 2);
        Matrix offsets = workspace.NewUninitializedMatrix(count, 3), weights = workspace.NewUninitializedMatrix(count, 5);
        Matrix ladder = workspace.NewUninitializedMatrix(count, steps * Parts);
        for (int j = 0; j < centres.Count; j++)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            Lanes.Run(count, new Offsets(rows.Points, centres[j], offsets));
            Ladder(offsets.Column(2), ladder);
            for (int first = 0; first < rows.Rows; first += count)
            {
                Lanes.Run(count, new Weights(rows.Factors.Block(first, 0, count, PlateOperator.Terms), offsets, dipoles?[j], weights));
                for (int part = 0; part < Parts; part++)
                {
                    Lanes.Run(count, new Sum(weights, ladder, part, Parts, results[part].Column(j).Slice(first, count)));
                }
            }
        }
    }

    private readonly ref struct Offsets(PointSet points, Point centre, Matrix offsets) : ILaneKernel
    {
        private readonly ReadOnlySpan<double> x = points.X.Span, y = points.Y.Span;

        [MethodImpl(Compile.Inline)]
        public void Run<T>(LaneCursor<T> at)
            where T : unmanaged, ILanes<T>
        {
            T dx = at.Load(x) - centre.X, dy = at.Load(y) - centre.Y;
            at.Store(offsets.Column(0), dx);
            at.Store(offsets.Column(1), dy);
            at.Store(offsets.Column(2), T.Sqrt(T.Fma(dx, dx, dy * dy)));
        }
    }

    /// <summary>
    /// The factor w_j of each f_j. With P_k the operator's terms of order k as a polynomial in d, w_j = P_j + ΔP_(j+1)/2.
    /// A dipole m makes that -(m·∇w_j + (m·d) w_(j-1)).
    /// </summary>
    private readonly struct Weights(Matrix factors, Matrix offsets, Point? dipole, Matrix weights) : ILaneKernel
    {
        [MethodImpl(Compile.Hot)]
        public void Run<T>(LaneCursor<T> at)
            where T : unmanaged, ILanes<T>
        {
            T x = at.Load(offsets.Column(0)), y = at.Load(offsets.Column(1));
            T cx = at.Load(factors.Column(1)), cy = at.Load(factors.Column(2));
            T cxx = at.Load(factors.Column(3)), cxy = at.Load(factors.Column(4)), cyy = at.Load(factors.Column(5));
            T cxxx = at.Load(factors.Column(6)), cxxy = at.Load(factors.Column(7));
            T cxyy = at.Load(factors.Column(8)), cyyy = at.Load(factors.Column(9));
            T traceX = cxxx * 3 + cxyy, traceY = cyyy * 3 + cxxy;
            T w0 = at.Load(factors.Column(0)), w1 = cx * x + cy * y + cxx + cyy;
            T w2 = (cxx * x + cxy * y + traceX) * x + (cyy * y + traceY) * y;
            T w3 = (cxxx * x + cxxy * y) * x * x + (cxyy * x + cyyy * y) * y * y;
            if (dipole is { } m)
            {
                T mx = -m.X, my = -m.Y, along = mx * x + my * y;
                at.Store(weights.Column(4), along * w3);
                w3 = along * w2 + mx * ((cxxx * x * 3 + cxxy * y * 2) * x + cxyy * y * y)
                    + my * ((cyyy * y * 3 + cxyy * x * 2) * y + cxxy * x * x);
                w2 = along * w1 + mx * (cxx * x * 2 + cxy * y + traceX) + my * (cyy * y * 2 + cxy * x + traceY);
                (w1, w0) = (along * w0 + mx * cx + my * cy, 0);
            }

            at.Store(weights.Column(0), w0);
            at.Store(weights.Column(1), w1);
            at.Store(weights.Column(2), w2);
            at.Store(weights.Column(3), w3);
        }
    }

    private readonly ref struct Sum(Matrix weights, Matrix ladder, int part, int parts, Span<double> result) : ILaneKernel
    {
        private readonly Span<double> result = result;

        [MethodImpl(Compile.Inline)]
        public void Run<T>(LaneCursor<T> at)
            where T : unmanaged, ILanes<T>
        {
            T sum = 0;
            for (int step = 0, column = part; column < ladder.Columns; step++, column += parts)
            {
                sum = T.Fma(at.Load(weights.Column(step)), at.Load(ladder.Column(column)), sum);
            }

            at.Store(result, sum);
        }
    }
}

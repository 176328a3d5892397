using System.Runtime.CompilerServices;
using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Reciprocity;

/// <summary>A real function of a distance r > 0, written once for every vector width.</summary>
internal interface IRadial
{
    /// <summary>f(r), and f'(r)/r, which times x - centre is the gradient.</summary>
    void At<T>(in T r, out T value, out T slope)
        where T : unmanaged, ILanes<T>;
}

/// <summary>The functions f(|x - c_j|/ℓ), in the plane or in space.</summary>
/// <param name="centres">The c_j.</param>
/// <param name="length">ℓ.</param>
/// <param name="radial">f.</param>
internal sealed class RadialBasis<TRadial>(PointSet centres, double length, TRadial radial) : Basis
    where TRadial : struct, IRadial
{
    public override int Count => centres.Count;

    public override void Apply(BoundaryOperator rows, Matrix result, Workspace workspace)
    {
        for (int j = 0; j < Count; j++)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            Lanes.Run(result.Rows, new ColumnKernel(new OperatorLanes(rows, centres.At(j).InSpace), 1 / length, radial, result.Column(j)));
        }
    }

    private readonly ref struct ColumnKernel(OperatorLanes rows, double overLength, TRadial radial, Span<double> column) : ILaneKernel
    {
        private readonly OperatorLanes rows = rows;
        private readonly Span<double> column = column;

        [MethodImpl(Compile.Inline)]
        public void Run<T>(LaneCursor<T> at)
            where T : unmanaged, ILanes<T>
        {
            // At a centre itself, so small a distance gives the limit of r² ln r and its like.
            rows.Load(at, out T square, out T factor, out T along);
            radial.At(T.Max(T.Sqrt(square) * overLength, 1e-30), out T value, out T slope);
            at.Store(column, T.Fma(factor, value, along * (overLength * overLength) * slope));
        }
    }
}

/// <summary>What a kernel needs of an operator a·u + t·∇u, with d = x - centre.</summary>
internal readonly ref struct OperatorLanes(BoundaryOperator rows, Point3 centre)
{
    private readonly ReadOnlySpan<double> x = rows.Points.X.Span, y = rows.Points.Y.Span, z = rows.Points.Z.Span;
    private readonly ReadOnlySpan<double> value = rows.Value, alongX = rows.AlongX, alongY = rows.AlongY, alongZ = rows.AlongZ;

    /// <summary>d·d, a and t·d.</summary>
    [MethodImpl(Compile.Inline)]
    public void Load<T>(LaneCursor<T> at, out T square, out T factor, out T along)
        where T : unmanaged, ILanes<T>
    {
        T dx = at.Load(x) - centre.X, dy = at.Load(y) - centre.Y;
        square = T.Fma(dx, dx, dy * dy);
        factor = at.Load(value);
        along = T.Fma(at.Load(alongX), dx, at.Load(alongY) * dy);
        if (!z.IsEmpty)
        {
            T dz = at.Load(z) - centre.Z;
            square = T.Fma(dz, dz, square);
            along = T.Fma(at.Load(alongZ), dz, along);
        }
    }

    /// <summary>m·d and m·t, for a fixed vector m.</summary>
    [MethodImpl(Compile.Inline)]
    public void Project<T>(LaneCursor<T> at, in Point3 m, out T offset, out T along)
        where T : unmanaged, ILanes<T>
    {
        offset = T.Fma(at.Load(x) - centre.X, m.X, (at.Load(y) - centre.Y) * m.Y);
        along = T.Fma(at.Load(alongX), m.X, at.Load(alongY) * m.Y);
        if (!z.IsEmpty)
        {
            offset = T.Fma(at.Load(z) - centre.Z, m.Z, offset);
            along = T.Fma(at.Load(alongZ), m.Z, along);
        }
    }
}

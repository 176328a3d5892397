using System.Numerics;
using Sweep.Core.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Fitting;

/// <summary>A few harmonic functions, each the real part of a function f of z = x + iy. Its gradient is (Re f′, -Im f′).</summary>
internal abstract class AnalyticBasis : Basis
{
    public sealed override void Apply(BoundaryOperator rows, Matrix result, Workspace workspace)
    {
        Complex[] values = new Complex[Count], slopes = new Complex[Count];
        for (int i = 0; i < result.Rows; i++)
        {
            Evaluate(rows.Points[i], values, slopes);
            for (int j = 0; j < Count; j++)
            {
                result[i, j] = rows.Value[i] * values[j].Real + rows.AlongX[i] * slopes[j].Real - rows.AlongY[i] * slopes[j].Imaginary;
            }
        }
    }

    protected static Complex AsComplex(Point point) => new(point.X, point.Y);

    /// <summary>Writes each f and f′ at a point. They must be finite.</summary>
    protected abstract void Evaluate(Point point, Span<Complex> values, Span<Complex> slopes);
}

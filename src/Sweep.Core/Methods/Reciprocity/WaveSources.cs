using System.Runtime.CompilerServices;
using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Reciprocity;

/// <summary>
/// Radiating sources of Δ + k² for the time factor exp(-iωt): G + i m·∇G, with the gradient taken at the source.
/// G is -(i/4) H0(kr) in the plane and -exp(ikr)/(4πr) in space.
/// </summary>
/// <param name="sources">Where they are.</param>
/// <param name="moments">The m of each; zero for a plain source.</param>
/// <param name="wavenumber">k.</param>
internal sealed class WaveSources(PointSet sources, Point3[] moments, double wavenumber) : SplitBasis
{
    public override int Count => sources.Count;

    protected override int Parts => 2;

    protected override void Apply(BoundaryOperator rows, Matrix[] result, Workspace workspace)
    {
        var matrix = new ComplexMatrix(result[0], result[1]);
        for (int j = 0; j < Count; j++)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            var lanes = new OperatorLanes(rows, sources.At(j).InSpace);
            Lanes.Run(matrix.Rows, new ColumnKernel(lanes, moments[j], wavenumber, sources.Dimensions, matrix.Column(j)));
        }
    }

    private readonly ref struct ColumnKernel(OperatorLanes rows, Point3 moment, double k, int dimensions, ComplexVector column)
        : ILaneKernel
    {
        private readonly OperatorLanes rows = rows;
        private readonly ComplexVector column = column;

        // With g = G'/r and G'' = -k²G - (dimensions - 1) g, the entry is G (a + iα) + g (t·d + iβ).
        [MethodImpl(Compile.Inline)]
        public void Run<T>(LaneCursor<T> at)
            where T : unmanaged, ILanes<T>
        {
            rows.Load(at, out T square, out T a, out T along);
            rows.Project(at, moment, out T offset, out T turn);
            T r = T.Sqrt(square), inverse = 1 / r, phase = r * k, real, imaginary, slopeReal, slopeImaginary;
            if (dimensions == 2)
            {
                Bessel.JY(phase, out Orders<T> j, out Orders<T> y);
                (real, imaginary) = (y.Zero * 0.25, j.Zero * -0.25);
                (slopeReal, slopeImaginary) = (y.One * inverse * (-k / 4), j.One * inverse * (k / 4));
            }
            else
            {
                Trigonometry.SinCos(phase, out T sine, out T cosine);
                T size = inverse * (-1 / (4 * Math.PI)), over = -(inverse * inverse);
                (real, imaginary) = (cosine * size, sine * size);
                (slopeReal, slopeImaginary) = (T.Fma(phase, imaginary, real) * over, T.Fma(-phase, real, imaginary) * over);
            }

            T both = offset * along * inverse * inverse, alpha = both * (k * k), beta = both * dimensions - a * offset - turn;
            at.Store(column.Real, T.Fma(real, a, slopeReal * along) - T.Fma(imaginary, alpha, slopeImaginary * beta));
            at.Store(column.Imaginary, T.Fma(imaginary, a, slopeImaginary * along) + T.Fma(real, alpha, slopeReal * beta));
        }
    }
}

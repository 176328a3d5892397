using System.Runtime.CompilerServices;
using Sweep.Core.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Methods.ComplexBie;

/// <summary>
/// The exact integrals over one element, seen from every midpoint z of a mesh. With e the element's direction and a and b its ends,
/// A = (a - z)/e and B = (b - z)/e.
/// </summary>
internal readonly struct ElementIntegrals(Mesh mesh, Workspace workspace)
{
    private readonly Matrix columns = workspace.NewUninitializedMatrix(mesh.Count, 4);

    /// <summary>Arg(B/A), the angle that the element subtends; 0 from its own midpoint, as a principal value.</summary>
    public Span<double> Angle => columns.Column(0);

    /// <summary>ln|B/A|.</summary>
    public Span<double> LogRatio => columns.Column(1);

    /// <summary>∫ ln|s - z| |ds|.</summary>
    public Span<double> Potential => columns.Column(2);

    /// <summary>Im A, which is negative on the element's left.</summary>
    public Span<double> Offset => columns.Column(3);

    public void Compute(int element)
    {
        workspace.Cancellation.ThrowIfCancellationRequested();
        var (start, direction, length) = (mesh.Elements[element].From, mesh.Directions[element], mesh.Lengths[element]);
        Lanes.Run(mesh.Count, new Kernel(mesh.Midpoints, start, direction, length, columns));
        Angle[element] = 0;
    }

    private readonly ref struct Kernel(PointSet points, Point start, Point direction, double length, Matrix columns) : ILaneKernel
    {
        private readonly ReadOnlySpan<double> x = points.X.Span, y = points.Y.Span;

        [MethodImpl(Compile.Inline)]
        public void Run<T>(LaneCursor<T> at)
            where T : unmanaged, ILanes<T>
        {
            T dx = start.X - at.Load(x), dy = start.Y - at.Load(y);
            T a = T.Fma(dx, direction.X, dy * direction.Y), b = a + length, offset = dy * direction.X - dx * direction.Y;
            T square = offset * offset, angle = Trigonometry.Atan2(offset * -length, T.Fma(a, b, square));
            T logA = Elementary.LogOfPositive(T.Fma(a, a, square)) * 0.5, logB = Elementary.LogOfPositive(T.Fma(b, b, square)) * 0.5;
            at.Store(columns.Column(0), angle);
            at.Store(columns.Column(1), logB - logA);
            at.Store(columns.Column(2), b * logB - a * logA - T.Fma(offset, angle, length));
            at.Store(columns.Column(3), offset);
        }
    }
}

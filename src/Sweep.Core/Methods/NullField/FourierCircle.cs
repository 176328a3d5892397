using System.Runtime.CompilerServices;
using Sweep.Core.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Methods.NullField;

/// <summary>
/// The Fourier coefficients a₀, a₁, b₁, a₂, b₂... of u and of t = ∂u/∂n on a circle. The normal leaves the region.
/// </summary>
internal sealed record CircleData(double[] U, double[] T)
{
    public static CircleData Zero(int modes) => new(new double[modes], new double[modes]);
}

/// <summary>
/// A circle of a region's boundary, with its condition: each mode of u and t is Given + PerUnknown times one unknown.
/// </summary>
internal sealed record FourierCircle(Point Centre, double Radius, bool IsOuter, CircleData Given, CircleData PerUnknown)
{
    private static readonly RecentValues<int, PointSet> KnownDirections = new();

    /// <summary>2M + 1 for the order M. It is also the number of collocation points.</summary>
    public int Modes => Given.U.Length;

    /// <summary>Unit vectors at equal steps from the angle 0.</summary>
    public static PointSet Directions(int count) => KnownDirections.Get(
        count, _ => PointSet.Of([.. Enumerable.Range(0, count).Select(i => Point.Direction(Math.Tau * i / count))]));

    /// <summary>Fills the columns x and y with points of the circle, at equal steps from the angle 0.</summary>
    public void Trace(Matrix points)
    {
        PointSet directions = Directions(points.Rows);
        points.Column(0).Fill(Centre.X);
        points.Column(1).Fill(Centre.Y);
        Vectors.Axpy(Radius, directions.X.Span, points.Column(0));
        Vectors.Axpy(Radius, directions.Y.Span, points.Column(1));
    }

    /// <summary>This circle's term of Green's identity, ∮ [u ∂/∂n - t] ln(r/ℓ) ds / 2π, in closed form.</summary>
    /// <param name="data">u and t.</param>
    /// <param name="regionSide">
    /// Whether the term is wanted on the side of the region, or on the other, where the sum is null.
    /// </param>
    /// <param name="kernelLength">ℓ.</param>
    [MethodImpl(Compile.Hot)]
    public CircleSeries Integrate(CircleData data, bool regionSide, double kernelLength)
    {
        bool inside = regionSide == IsOuter;
        double sign = regionSide ? 1 : -1, flux = Radius * data.T[0];
        var coefficients = new double[Modes];
        coefficients[0] = (inside ? sign * data.U[0] : 0) - flux * Math.Log(Radius / kernelLength);
        for (int mode = 1; mode < coefficients.Length; mode++)
        {
            coefficients[mode] = (sign * data.U[mode] + Radius / ((mode + 1) / 2) * data.T[mode]) / 2;
        }

        return new CircleSeries(Centre, Radius, inside, coefficients, inside ? 0 : -flux);
    }
}

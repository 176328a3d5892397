using System.Runtime.CompilerServices;
using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.NullField;

/// <summary>
/// The Fourier coefficients a₀, a₁, b₁, a₂, b₂... of u and of t = ∂u/∂n on a circle. The normal leaves the region.
/// </summary>
internal sealed record CircleData(double[] U, double[] T)
{
    public static CircleData Zero(int modes) => new(new double[modes], new double[modes]);

    /// <summary>These data, with each mode moved by its own unknown.</summary>
    public CircleData Plus(CircleData perUnknown, ReadOnlySpan<double> unknowns)
    {
        var sum = Zero(U.Length);
        for (int mode = 0; mode < U.Length; mode++)
        {
            sum.U[mode] = U[mode] + perUnknown.U[mode] * unknowns[mode];
            sum.T[mode] = T[mode] + perUnknown.T[mode] * unknowns[mode];
        }

        return sum;
    }
}

/// <summary>
/// A circle of a region's boundary, with its condition: each mode of u and t is Given + PerUnknown times one unknown.
/// </summary>
internal sealed record FourierCircle(Point Centre, double Radius, bool IsOuter, CircleData Given, CircleData PerUnknown)
{
    private static readonly RecentValues<int, PointSet> KnownDirections = new();

    /// <summary>2M + 1 for the order M. It is also the number of collocation points.</summary>
    public int Modes => Given.U.Length;

    /// <summary>Refuses a region that has any other shape.</summary>
    public static void RequireCircles(Region region, string method = "null-field")
    {
        if (region.Borders.FirstOrDefault(border => border.Curve is not Circle) is { } other)
        {
            throw new ProblemException(
                $"the {method} method takes only circles, but {other.Name} is given by `{other.Curve.Kind}`",
                "Write it as a `circle`.")
            {
                Subject = other.Curve.Kind,
                DecidedBy = [],
            };
        }
    }

    /// <summary>Refuses an order, the method's or a boundary's own, that is not from 1 to the highest.</summary>
    public static void RequireOrders<TBoundary>(Domain<TBoundary> domain, int order, int highest)
        where TBoundary : Boundary
    {
        foreach (var (border, boundary) in domain.Parts)
        {
            if ((boundary.Own.Order ?? order) is var wrong && (wrong < 1 || wrong > highest))
            {
                throw new ProblemException($"the order of {border.Name} is {wrong}", $"Use one from 1 to {highest}.")
                {
                    Subject = "order",
                    DecidedBy = ["order"],
                };
            }
        }
    }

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

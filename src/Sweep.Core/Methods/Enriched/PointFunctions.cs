using System.Numerics;
using Sweep.Core.Fitting;
using Sweep.Core.Geometry;

namespace Sweep.Core.Methods.Enriched;

/// <summary>
/// For a jump at z₀, at a corner or on a curve: F_k = ((z - z₀)/|z₁ - z₀|)^k Log((z - z₀)/(z - z₁))/π, where the cut from z₀ to z₁
/// follows the outer bisector. The functions are Im F_k for k = 0..order, and then Re F_k for k = 1..order.
/// </summary>
internal sealed class PointFunctions(Corner corner, int order) : AnalyticBasis
{
    private readonly double length = corner.Room(corner.Border.Curve.Size);

    public override int Count => 2 * order + 1;

    protected override void Evaluate(Point point, Span<Complex> values, Span<Complex> slopes)
    {
        // The jump itself takes the value on the inner bisector.
        double rounding = 10 * corner.Border.Curve.Rounding;
        Complex cut = length * AsComplex(corner.Outward), near = AsComplex(point - corner.Point);
        near = near.Magnitude > rounding ? near : -rounding * AsComplex(corner.Outward);
        Complex far = near - cut, logarithm = Complex.Log(near / far) / Math.PI, logarithmSlope = -cut / (near * far) / Math.PI;

        // Outside bodies, the powers are of (z - z₀)/(z - z₁), which stays bounded.
        var (factor, rate) = corner.Border.Role == Role.Body ? (near / far, -cut / (near * far)) : (near / length, 1 / near);
        Complex power = 1;
        for (int k = 0; k <= order; k++, power *= factor)
        {
            Complex value = power * logarithm, slope = power * (logarithmSlope + k * rate * logarithm);
            (values[k], slopes[k]) = (-Complex.ImaginaryOne * value, -Complex.ImaginaryOne * slope);
            if (k > 0)
            {
                (values[order + k], slopes[order + k]) = (value, slope);
            }
        }
    }
}

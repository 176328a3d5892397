using System.Numerics;
using Sweep.Core.Fitting;
using Sweep.Core.Geometry;

namespace Sweep.Core.Methods.Enriched;

/// <summary>
/// Ψ_k = Im(I_k)/π with I_k = ∫ t^k/(t - w) dt from -1 to 1, for k = 0..order, where w runs from -1 to 1 along a straight piece.
/// Ψ_k is harmonic off the piece, equals w^k on it, and vanishes on the rest of its line.
/// </summary>
/// <param name="piece">The piece, with the region on its left.</param>
/// <param name="order">The highest k.</param>
/// <param name="margin">A point that is behind the piece by less than this is on it.</param>
internal sealed class SegmentFunctions(Segment piece, int order, double margin) : AnalyticBasis
{
    private const int SeriesTerms = 56;
    private const double NearestEnd = 1e-12;

    private readonly Complex toLocal = 2 / AsComplex(piece.To - piece.From);

    public override int Count => order + 1;

    protected override void Evaluate(Point point, Span<Complex> values, Span<Complex> slopes)
    {
        Complex w = toLocal * AsComplex(point - piece.From) - 1;
        if (w.Magnitude > 2)
        {
            // Upward the recurrence cancels, so it runs downward from the series I_k = -Σ μ_(k+m)/w^(m+1).
            Complex inverse = 1 / w, sum = 0, slope = 0;
            for (int k = order + SeriesTerms; k >= 0; k--)
            {
                sum = (sum - Moment(k)) * inverse;
                slope = (slope - sum) * inverse;
                if (k <= order)
                {
                    (values[k], slopes[k]) = (sum, slope);
                }
            }
        }
        else
        {
            // An end takes the mean of its two sides.
            w = (w * w - 1).Magnitude < NearestEnd ? new Complex(Math.Sign(w.Real), NearestEnd) : w;
            Complex first = Complex.Log((w - 1) / (w + 1));
            bool isBehind = first.Imaginary < -Math.PI / 2 && w.Imaginary > -margin * toLocal.Magnitude;
            (values[0], slopes[0]) = (first + new Complex(0, isBehind ? Math.Tau : 0), 2 / ((w - 1) * (w + 1)));
            for (int k = 1; k <= order; k++)
            {
                (values[k], slopes[k]) = (w * values[k - 1] + Moment(k - 1), values[k - 1] + w * slopes[k - 1]);
            }
        }

        var imaginaryPart = new Complex(0, -1 / Math.PI);
        for (int k = 0; k <= order; k++)
        {
            (values[k], slopes[k]) = (imaginaryPart * values[k], imaginaryPart * toLocal * slopes[k]);
        }
    }

    private static double Moment(int power) => power % 2 == 0 ? 2.0 / (power + 1) : 0;
}

using Sweep.Core.Geometry;

namespace Sweep.Core.Methods.Biharmonic;

/// <summary>Places that crowd towards both ends of each piece of a boundary, by a power law.</summary>
/// <param name="border">The boundary.</param>
/// <param name="corners">The values of s, in order, at which its pieces meet.</param>
/// <param name="grading">ρ. Of m places on a piece, number j from either end lies at the fraction ((2j - 1)/m)^ρ / 2.</param>
internal sealed class GradedSources(Border border, IReadOnlyList<double> corners, double grading)
{
    private const double Spacings = 2, PartOfNotch = 0.6, Clearance = 0.7, Shrink = 0.8;
    private const int MostShrinks = 60;

    /// <summary>What each piece claims of the places: 1, or more if it is over twice as long as the shape is wide.</summary>
    public static double[] Claims(Curve curve, IReadOnlyList<double> corners) =>
    [
        .. Enumerable.Range(0, corners.Count).Select(piece =>
            Math.Max(1, Width(corners, piece) / Math.Tau * curve.Length / (4 * curve.Incircle.Radius))),
    ];

    public Nodes Nodes(int count) => border.NodesAt(Places(count).Select(place => place.S));

    /// <summary>Each stands two of its own spacings off, or less beside a re-entrant corner and where the room is narrow.</summary>
    public PointSet Sources(int count)
    {
        var places = Places(count).ToArray();
        var feet = Geometry.Nodes.At(
            border.Curve, [.. places.Select(place => place.S)], [.. places.Select(place => place.Spacing)], border.Role == Role.Outer);
        Point[] notches =
            [.. corners.Select(s => new Corner(border, s)).Where(corner => corner.Opening > Math.PI + 1e-6).Select(corner => corner.Point)];
        return PointSet.Of([.. Enumerable.Range(0, count).Select(j =>
        {
            double distance = notches.Select(tip => PartOfNotch * (tip - feet[j]).Length).Append(Spacings * feet.Weights.Span[j]).Min();
            Point Source() => feet[j] + distance * feet.Normal(j);
            bool IsClear() => Region.IsBeyond(border, Source()) && border.Curve.Locate(Source(), Clearance * distance) != Position.On;
            for (int shrinks = 0; shrinks < MostShrinks && !IsClear(); shrinks++)
            {
                distance *= Shrink;
            }

            return Source();
        })]);
    }

    private static double Width(IReadOnlyList<double> corners, int piece) =>
        (piece + 1 < corners.Count ? corners[piece + 1] : corners[0] + Math.Tau) - corners[piece];

    /// <summary>A spacing is the mean of the gaps in s to the neighbours on the same piece.</summary>
    private IEnumerable<(double S, double Spacing)> Places(int count)
    {
        foreach (var (piece, share) in Polyline.Share(count, Claims(border.Curve, corners)).Index())
        {
            double from = corners[piece], width = Width(corners, piece);
            double Fraction(int j) => 2 * j < share ? Math.Pow((2.0 * j + 1) / share, grading) / 2 : 1 - Fraction(share - 1 - j);
            for (int j = 0; j < share; j++)
            {
                // The last place must stay far enough from the end for s to tell them apart.
                int before = Math.Max(j - 1, 0), after = Math.Min(j + 1, share - 1);
                yield return (
                    Angle.Wrap(from + Math.Clamp(width * Fraction(j), Corner.Aside / 10, width - Corner.Aside / 10)),
                    share == 1 ? width : width * (Fraction(after) - Fraction(before)) / (after - before));
            }
        }
    }
}

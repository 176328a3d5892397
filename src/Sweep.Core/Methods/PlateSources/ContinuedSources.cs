using Sweep.Core.Geometry;
using Sweep.Core.Methods.FundamentalSolutions;

namespace Sweep.Core.Methods.PlateSources;

/// <summary>
/// Sources on a smooth edge z(s) continued to z(s ± iδ), to second order. They stand close where the edge runs slowly and bends
/// sharply, as at the ends of an ellipse, and far elsewhere. One distance for all would need many more of them.
/// </summary>
internal static class ContinuedSources
{
    // The ripple between n sources is about exp(-nδ).
    private const double Decay = 24, PartOfFold = 0.7, Shrink = 0.8;
    private const int MostShrinks = 12;

    /// <summary>Null if no depth keeps the sources clear of the edge.</summary>
    public static SourceLayout? Lay(Border border, int count)
    {
        Nodes feet = border.Nodes(count);
        Point[] bends = border.Curve.Trace(feet.S.ToArray(), 2);
        var all = Enumerable.Range(0, count);
        double Speed(int j) => feet.Weights.Span[j] * count / Math.Tau;

        // The continued curve folds where δ × speed reaches the radius of a bend that curls round the sources.
        double curl = all.Select(j => -feet.Curvature.Span[j] * Speed(j)).Where(double.IsFinite).Append(0).Max();
        double depth = Math.Min(Decay / count, PartOfFold / Math.Abs(curl));
        for (int shrinks = 0; shrinks < MostShrinks; shrinks++, depth *= Shrink)
        {
            Point[] sources = [.. all.Select(j => feet[j] + depth * Speed(j) * feet.Normal(j) - depth * depth / 2 * bends[j])];
            if (all.All(j => double.IsFinite(sources[j].Length)
                && Region.IsBeyond(border, sources[j])
                && border.Curve.DistanceTo(sources[j]) > depth * Speed(j) / 2))
            {
                return new(border.Nodes(2 * count), border.FreshPoints(2 * count), PointSet.Of(sources));
            }
        }

        return null;
    }
}

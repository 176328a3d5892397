using Sweep.Core.Geometry;
using Sweep.Core.Problems;

namespace Sweep.Core.Methods.BoundarySources;

/// <summary>A layer's strengths, u and ∂u/∂n at the nodes of one boundary, and cubics between them that cross no corner.</summary>
internal sealed class BoundaryTrace(
    Border border, Boundary<ScalarCondition> boundary, Nodes nodes, LumpedLayer layer, double[] strengths, double[] values, double[] slopes)
{
    private const int Stencil = 4;

    private readonly double[] corners = [.. boundary.Corners];
    private readonly double widest = layer.Reach * nodes.Weights.ToArray().Max();

    public Nodes Nodes => nodes;

    /// <inheritdoc cref="LumpedLayer.Reach"/>
    public int Reach => layer.Reach;

    /// <summary>Σ l_i ∂u/∂n.</summary>
    public double Flux => Numerics.Vectors.Dot(nodes.Weights.Span, slopes);

    /// <summary>The trace on each border, from the values at the nodes of all.</summary>
    public static List<BoundaryTrace> Of(
        Domain<Boundary<ScalarCondition>> domain, Nodes[] borders, LumpedLayer layer, double[] strengths, double[] values, double[] slopes)
    {
        var traces = new List<BoundaryTrace>();
        foreach (var ((border, boundary), nodes) in domain.Parts.Zip(borders))
        {
            int first = traces.Sum(trace => trace.Nodes.Count);
            Range own = first..(first + nodes.Count);
            traces.Add(new BoundaryTrace(border, boundary, nodes, layer, strengths[own], values[own], slopes[own]));
        }

        return traces;
    }

    /// <summary>Σ l_i ∂u/∂n over a range of s of one border, given ∂u/∂n at the nodes of all.</summary>
    public static double FluxOver(IReadOnlyList<BoundaryTrace> traces, double[] slopes, int border, double from, double to)
    {
        var (nodes, first) = (traces[border].Nodes, traces.Take(border).Sum(trace => trace.Nodes.Count));
        return Enumerable.Range(0, nodes.Count).Where(i => Angle.Wrap(nodes.S.Span[i] + Angle.Tolerance - from) < to - from)
            .Sum(i => nodes.Weights.Span[i] * slopes[first + i]);
    }

    /// <summary>The s of a point's foot on the boundary, and its distance in units of <see cref="Reach"/>; null beyond 1.</summary>
    public (double S, double Spacings)? Approach(Point point)
    {
        if (border.Curve.DistanceTo(point) > widest)
        {
            return null;
        }

        double s = border.Curve.ParameterNear(point);
        double spacings = (point - border.Curve.At(s)).Length / (Reach * nodes.Weights.Span[Wrapped(Following(s))]);
        return spacings < 1 ? (s, spacings) : null;
    }

    /// <summary>u and its gradient beside the boundary, by one Taylor step from the foot at s.</summary>
    public (double Value, Point Gradient) Beside(double s, Point point)
    {
        var foot = Nodes.At(border.Curve, [s], [1], border.Role == Role.Outer);
        var (value, rate) = Interpolate(values, s);
        Point velocity = border.Curve.At(s, 1);
        Point gradient = Interpolate(slopes, s).Value * foot.Normal(0) + rate / velocity.Dot(velocity) * velocity;
        return (value + gradient.Dot(point - foot[0]), gradient);
    }

    /// <summary>
    /// How far the layer's own field is from the interpolated u at s, given the plain sum there; 0 in a gap that holds a corner.
    /// </summary>
    public double Discrepancy(double s, double plainSum)
    {
        int next = Following(s);
        if (AreParted(ParameterOf(next - 1), ParameterOf(next)))
        {
            return 0;
        }

        double part = (s - ParameterOf(next - 1)) / (ParameterOf(next) - ParameterOf(next - 1));
        double ripple = Interpolate(strengths, s).Value * LumpedLayer.Ripple(layer.Sources, part);
        return Math.Abs(plainSum - ripple - Interpolate(values, s).Value);
    }

    private (double Value, double Rate) Interpolate(double[] table, double s)
    {
        var near = Enumerable.Range(Following(s) - Stencil, 2 * Stencil).Where(i => !AreParted(ParameterOf(i), s))
            .OrderBy(i => Math.Abs(ParameterOf(i) - s)).Take(Stencil).ToArray();
        double value = 0, rate = 0;
        foreach (int i in near)
        {
            double weight = 1, slope = 0;
            foreach (int j in near.Where(j => j != i))
            {
                double gap = ParameterOf(i) - ParameterOf(j), factor = (s - ParameterOf(j)) / gap;
                (weight, slope) = (weight * factor, slope * factor + weight / gap);
            }

            (value, rate) = (value + weight * table[Wrapped(i)], rate + slope * table[Wrapped(i)]);
        }

        return (value, rate);
    }

    private bool AreParted(double one, double other) => Array.Exists(corners, corner =>
        Math.Floor((one + Angle.Tolerance - corner) / Math.Tau) != Math.Floor((other + Angle.Tolerance - corner) / Math.Tau));

    private int Following(double s) => nodes.S.Span.BinarySearch(s) is var index && index >= 0 ? index : ~index;

    // Indices and s run on past the ends, since the curve is closed.
    private int Wrapped(int index) => (index + nodes.Count) % nodes.Count;

    private double ParameterOf(int index) => nodes.S.Span[Wrapped(index)] + Math.Tau * Math.Floor((double)index / nodes.Count);
}

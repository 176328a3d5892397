using Sweep.Numerics;

namespace Sweep.Core.Geometry;

/// <summary>What a closed curve is to its region.</summary>
internal enum Role
{
    Outer,
    Hole,
    Inclusion,
    Body,
}

/// <summary>One closed curve of a region. It knows on which side the region lies, and so can lay nodes.</summary>
/// <param name="curve">The curve.</param>
/// <param name="role">What it is to the region.</param>
/// <param name="number">Its place, from 1, among the curves of that role.</param>
internal sealed class Border(Curve curve, Role role, int number = 1) : IBorder
{
    private const int Panels = 256, NodesPerPanel = 8;

    private readonly RecentValues<int, Nodes> nodes = new(), fresh = new();

    public Curve Curve { get; } = curve;

    public Role Role { get; } = role;

    public int Number { get; } = number;

    /// <summary>For messages: "the outer boundary", "hole 2".</summary>
    public string Name => Role.Name(Number);

    public double Radius => Curve.Length / Math.Tau;

    /// <summary>The key under which a study lists it.</summary>
    public string Key => Role.Key();

    /// <summary>A fine Gauss rule, for integrals of given functions that should not depend on a method's nodes.</summary>
    public Nodes Quadrature => field ??= MakeQuadrature();

    /// <summary>Its nodes. Call <c>Workspace.Require(count, Nodes.Footprint)</c> first if the user chose the count.</summary>
    public Nodes Nodes(int count) => nodes.Get(count, _ => Geometry.Nodes.On(Curve, count, Role == Role.Outer));

    /// <summary>
    /// The points at which a fit is judged: four between each pair of <see cref="Nodes"/>, at equal steps of s.
    /// </summary>
    public Nodes FreshPoints(int count) => fresh.Get(count, _ => Between(Nodes(count)));

    /// <summary>Nodes at any values of s, each standing for half the gaps beside it.</summary>
    /// <param name="parameters">The values of s, in any order.</param>
    /// <param name="corners">The corners at which they cluster, if any.</param>
    public Nodes NodesAt(IEnumerable<double> parameters, IReadOnlyList<Point>? corners = null)
    {
        double[] s = [.. parameters.Order()];
        double Gap(int i) => i + 1 < s.Length ? s[i + 1] - s[i] : s[0] + Math.Tau - s[i];
        double[] steps = [.. s.Select((_, i) => (Gap(i) + Gap((i + s.Length - 1) % s.Length)) / 2)];
        return Geometry.Nodes.At(Curve, s, steps, Role == Role.Outer, corners);
    }

    /// <summary>The fresh points of any nodes.</summary>
    public Nodes Between(Nodes given, IReadOnlyList<Point>? corners = null)
    {
        const int PerGap = Geometry.Nodes.FreshPerGap;
        var at = given.S.Span;
        int count = at.Length;
        var (s, steps) = (new double[PerGap * count], new double[PerGap * count]);
        for (int i = 0; i < s.Length; i++)
        {
            int node = i / PerGap;
            double gap = (node + 1 < count ? at[node + 1] : at[0] + Math.Tau) - at[node];
            (s[i], steps[i]) = (Angle.Wrap(at[node] + gap * (i % PerGap + 1) / (PerGap + 1)), gap / PerGap);
        }

        // On a polygon the last gap turns the first corner.
        Array.Sort(s, steps);
        return Geometry.Nodes.At(Curve, s, steps, Role == Role.Outer, corners);
    }

    private Nodes MakeQuadrature()
    {
        var rule = GaussLegendre.Rule(NodesPerPanel);
        var (middles, widths) = Curve.Divide(Math.Max(Panels, Curve.FewestNodes));
        var (s, steps) = (new double[NodesPerPanel * middles.Length], new double[NodesPerPanel * middles.Length]);
        for (int i = 0; i < s.Length; i++)
        {
            var (panel, node) = Math.DivRem(i, NodesPerPanel);
            s[i] = Angle.Wrap(middles[panel] + rule.Nodes[node] * widths[panel] / 2);
            steps[i] = rule.Weights[node] * widths[panel] / 2;
        }

        Array.Sort(s, steps);
        return Geometry.Nodes.At(Curve, s, steps, Role == Role.Outer);
    }
}

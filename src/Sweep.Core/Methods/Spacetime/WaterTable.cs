using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Seepage;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Spacetime;

/// <summary>The wet part of a dam at one time: what lies below y = Y(s). Immutable.</summary>
/// <param name="Dam">The dam.</param>
/// <param name="Height">Y, against a parameter u from 0 to 1.</param>
/// <param name="Taper">The parabola that falls to this part of its height is linear in u. With 1, u is s.</param>
internal sealed record WaterTable(Dam Dam, ChebyshevSeries Height, double Taper)
{
    /// <summary>The s of some u.</summary>
    public static double Across(double u, double taper) => u * (2 - (1 - taper) * u) / (1 + taper);

    public double HeightAt(double s) => Height.At(Parameter(s)).Value;

    public Point At(double s) => Dam.At(s, HeightAt(s));

    /// <summary>The height of the table above some x; NaN beyond its ends.</summary>
    public double Above(double x)
    {
        double low = 0, high = 1, slack = Region.TypingTolerance * Dam.WidthAt(Dam.Base);
        if (x < At(low).X - slack || x > At(high).X + slack)
        {
            return double.NaN;
        }

        for (int halving = 0; halving < 53; halving++)
        {
            double middle = (low + high) / 2;
            (low, high) = At(middle).X < x ? (middle, high) : (low, middle);
        }

        return HeightAt(low);
    }

    /// <summary>Whether a point of the dam is wet, or at most some part of the water's depth above it.</summary>
    public bool Covers(Point point, double slack) =>
        point.Y - Dam.Base <= (1 + slack) * (HeightAt(Math.Clamp(Dam.FractionOf(point), 0, 1)) - Dam.Base);

    /// <summary>A Lobatto grid in s and the part of the depth.</summary>
    public PointSet Grid(int count)
    {
        double[] nodes = ChebyshevSeries.LobattoNodes(count);
        return PointSet.Of([.. nodes.SelectMany(s => nodes.Select(part => Dam.At(s, Dam.Base + part * (HeightAt(s) - Dam.Base))))]);
    }

    /// <summary>The conditions at some fractions of each side in turn: the table, the base, the upstream and the downstream face.</summary>
    /// <param name="fractions">The fractions.</param>
    /// <param name="time">The time.</param>
    /// <param name="scale">Its radius multiplies the conditions on derivatives.</param>
    /// <param name="seepsUpstream">Whether the table may stand above the upstream level.</param>
    public BoundaryRows Rows(double[] fractions, double time, IBorder scale, bool seepsUpstream)
    {
        double[] across = Array.ConvertAll(fractions, u => Across(u, Taper));
        (Nodes Nodes, ScalarCondition Condition)[] sides =
        [
            (Side(across, s => (At(s), -1 * Tangent(s).TurnedRight)), ScalarCondition.Neumann(0)),
            (Side(across, s => (Dam.At(s, Dam.Base), new(0, -1))), Dam.BaseCondition),
            (Side(fractions, part => OnFace(0, part)), Dam.Upstream.Condition(seepsUpstream)),
            (Side(fractions, part => OnFace(1, part)), Dam.Downstream.Condition(seeps: true)),
        ];
        var runs = sides.Select((side, index) => (index * fractions.Length, side.Nodes, side.Condition));
        return BoundaryRows.Of(scale, runs, Nodes.Join([.. sides.Select(side => side.Nodes)]), known: null, time);
    }

    /// <summary>Why no fit can be made below this table; null if one can.</summary>
    public string? Fault(double[] fractions) => fractions.Append(0).Append(1).Select(u => Height.At(u).Value).Select(y =>
        !double.IsFinite(y) ? "the water table is not finite"
        : y <= Dam.Base ? "the water table has sunk to the base"
        : !(Dam.WidthAt(y) > 0) ? $"the water table has risen to y = {Prose.Number(y)}, where the faces have crossed"
        : null).FirstOrDefault(fault => fault is not null);

    private static Nodes Side(double[] fractions, Func<double, (Point Point, Point Normal)> at)
    {
        var places = Array.ConvertAll(fractions, fraction => at(fraction));
        return new(Array.ConvertAll(places, place => place.Point.X), Array.ConvertAll(places, place => place.Point.Y))
        {
            NormalX = Array.ConvertAll(places, place => place.Normal.X / place.Normal.Length),
            NormalY = Array.ConvertAll(places, place => place.Normal.Y / place.Normal.Length),
            Weights = Array.ConvertAll(places, _ => 1.0),
            Curvature = default,
            S = fractions,
            Side = new int[fractions.Length],
        };
    }

    private double Parameter(double s) => (1 + Taper) * s / (1 + Math.Sqrt(1 - (1 - Taper * Taper) * s));

    private Point Tangent(double s)
    {
        double u = Parameter(s);
        var (y, slope) = Height.At(u);
        slope *= (1 + Taper) / (2 - 2 * (1 - Taper) * u);
        return new(Dam.WidthAt(y) + ((1 - s) * Dam.Upstream.SlopeAt(y) + s * Dam.Downstream.SlopeAt(y)) * slope, slope);
    }

    private (Point Point, Point Normal) OnFace(int s, double part)
    {
        double y = Dam.Base + part * (HeightAt(s) - Dam.Base);
        return (Dam.At(s, y), s == 0 ? new(-1, Dam.Upstream.SlopeAt(y)) : new(1, -Dam.Downstream.SlopeAt(y)));
    }
}

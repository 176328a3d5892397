using Sweep.Core.Geometry;

namespace Sweep.Core.Methods.ComplexBie;

/// <summary>A closed curve cut at its corners, which must all be ends of elements. A smooth curve is one side.</summary>
internal sealed class Sides
{
    // Turns of the tangent, in radians: the least that counts as a corner of a formula, one that disturbs the stresses, and a cusp.
    private const double LeastTurn = 0.02, SharpTurn = 0.3, CuspTurn = 3.1;

    // Graded elements are shared by length, but a side claims this part of the whole curve for each sharp end.
    private const double CornerClaim = 0.02;

    private const double Aside = 1e-7;

    private readonly Curve curve;
    private readonly double[] starts, turns;

    public Sides(Curve curve)
    {
        this.curve = curve;
        double[] corners = curve switch { Polygon polygon => [.. polygon.Corners.SkipLast(1)], FormulaCurve => FindCorners(), _ => [] };
        starts = corners.Length > 0 ? [.. corners, corners[0] + Math.Tau] : [0, Math.Tau];
        turns = Array.ConvertAll(starts, s => curve.Orientation * Turn(s - Aside, s + Aside));
    }

    public int Count => starts.Length - 1;

    public int SharpCorners => turns.Skip(1).Count(turn => Math.Abs(turn) > SharpTurn);

    /// <summary>Whether a corner makes the stress infinite, on a curve of this role.</summary>
    public bool IsReentrant(Role role) => Array.Exists(turns, turn => role switch
    {
        Role.Outer => turn is < -SharpTurn and > -CuspTurn,
        Role.Hole => turn > SharpTurn || turn < -CuspTurn,
        _ => Math.Abs(turn) > SharpTurn,
    });

    /// <summary>The vertices of some elements, counter-clockwise, and which of them are sharp corners.</summary>
    public (Point Point, bool IsSharp)[] Divide(int count, Spacing spacing)
    {
        var (s, sharp) = (new List<double>(), new bool[count]);
        foreach (var (side, share) in Shares(count, spacing).Index())
        {
            sharp[s.Count] = Math.Abs(turns[side]) > SharpTurn;
            var (first, last) = (spacing == Spacing.Graded && Attracts(side), spacing == Spacing.Graded && Attracts(side + 1));
            s.AddRange(Enumerable.Range(0, share).Select(i => double.Lerp(starts[side], starts[side + 1], Grade(i, share, first, last))));
        }

        Point[] points = curve.Trace([.. s.Select(Angle.Wrap)]);
        if (spacing == Spacing.Graded && curve is not Polygon)
        {
            // An arc lies on average two thirds of its sag beyond its chord. Moving the vertices that far keeps the area.
            Point[] middles = curve.Trace([.. s.Select((from, i) => Angle.Wrap((from + (i + 1 < count ? s[i + 1] : starts[^1])) / 2))]);
            Point[] sags = [.. middles.Select((middle, i) => Sag(new Segment(points[i], points[(i + 1) % count]), middle))];
            points = [.. points.Select((point, i) => sharp[i] ? point : point + (sags[i] + sags[(i + count - 1) % count]) / 3)];
        }

        return [.. curve.Orientation > 0 ? points.Zip(sharp) : points.Zip(sharp).Reverse()];
    }

    private static Point Sag(Segment chord, Point middle) => middle - chord.At(chord.FractionNearest(middle));

    /// <summary>How far along its side a vertex lies: t²/(t² + (1 - t)²), or the half of that which suits one graded end.</summary>
    private static double Grade(int index, int count, bool first, bool last)
    {
        double along = (double)index / count, from = first ? 0 : 0.5, to = last ? 1 : 0.5, t = double.Lerp(from, to, along);
        return first || last ? (t * t / (t * t + (1 - t) * (1 - t)) - from) / (to - from) : along;
    }

    // Equal steps of s already crowd into a cusp.
    private bool Attracts(int corner) => Math.Abs(turns[corner]) is > SharpTurn and < CuspTurn;

    private int[] Shares(int count, Spacing spacing)
    {
        var claims = new Point[starts.Length];
        for (int side = 0; side < Count; side++)
        {
            double claim = spacing == Spacing.PerSide && curve is Polygon ? 1 : (starts[side + 1] - starts[side]) / Math.Tau;
            int ends = spacing == Spacing.Graded ? (Attracts(side) ? 1 : 0) + (Attracts(side + 1) ? 1 : 0) : 0;
            claims[side + 1] = new Point(claims[side].X + claim + ends * CornerClaim, 0);
        }

        return new Polyline(claims).Share(count);
    }

    private double Turn(double from, double to)
    {
        Point[] tangents = curve.Trace([Angle.Wrap(from), Angle.Wrap(to)], 1);
        return Math.Atan2(tangents[0].Cross(tangents[1]), tangents[0].Dot(tangents[1]));
    }

    /// <summary>A corner is a turn that survives the halving of its range of s.</summary>
    private double[] FindCorners()
    {
        // The shift keeps corners at round values of s off the ends of the ranges.
        const double Shift = 1.234567e-5;
        var (corners, pending) = (new List<double>(), new Stack<(double From, double To)>());
        double[] ends = curve.Chords.S;
        for (int chord = 1; chord < ends.Length; chord++)
        {
            pending.Push((ends[chord - 1] + Shift, ends[chord] + Shift));
        }

        while (pending.TryPop(out var range))
        {
            var (from, to) = range;
            if (Math.Abs(Turn(from, to)) < LeastTurn)
            {
                continue;
            }

            if (to - from < 1e-11)
            {
                corners.Add(Angle.Wrap(to + 1e-10) < Aside ? 0 : Angle.Wrap((from + to) / 2));
                continue;
            }

            pending.Push((from, (from + to) / 2));
            pending.Push(((from + to) / 2, to));
        }

        corners.Sort();
        return [.. corners.Where((s, i) => i == 0 || s - corners[i - 1] > 10 * Aside)];
    }
}

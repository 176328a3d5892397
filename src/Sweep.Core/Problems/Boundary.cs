using Sweep.Core.Geometry;
using Sweep.Modeling;

namespace Sweep.Core.Problems;

/// <summary>A closed curve of a problem. An equation derives from it to add what it must know, such as a material.</summary>
internal class Boundary(Curve curve)
{
    public Curve Curve { get; } = curve;

    /// <summary>The settings that this boundary gives itself, in place of the method's.</summary>
    public OwnSettings Own { get; init; } = OwnSettings.None;

    /// <summary>How the curve moves; null if it stands still.</summary>
    public Motion? Motion { get; init; }

    /// <summary>The values of s, in order, at which the curve has a vertex or its condition changes.</summary>
    public virtual IReadOnlyList<double> Corners => Curve is Polygon polygon ? [.. polygon.Corners.SkipLast(1)] : [];
}

/// <summary>
/// A condition on the range of s from <paramref name="From"/> up to <paramref name="To"/>. It may wrap past 2π.
/// </summary>
internal sealed record Arc<TCondition>(double From, double To, TCondition Condition)
{
    public bool Covers(double s) => To - From >= Math.Tau - Angle.Tolerance || Angle.Wrap(s - From) < Angle.Wrap(To - From);
}

/// <summary>A closed curve with a condition on every part of it.</summary>
internal class Boundary<TCondition> : Boundary
    where TCondition : class
{
    private readonly double[] starts;

    /// <param name="curve">The curve.</param>
    /// <param name="condition">What holds wherever no side or arc says otherwise.</param>
    /// <param name="sides">Conditions for sides of a polygon: left, right, top, bottom, or a number from 1.</param>
    /// <param name="arcs">Conditions for ranges of s. They override sides, and later ones override earlier ones.</param>
    /// <exception cref="ProblemException">A side does not exist, or a part is left without a condition.</exception>
    public Boundary(
        Curve curve,
        TCondition? condition,
        IReadOnlyList<(string Name, TCondition Condition)>? sides = null,
        IReadOnlyList<Arc<TCondition>>? arcs = null)
        : base(curve)
    {
        arcs ??= [];
        var bySide = new Dictionary<int, TCondition>();
        foreach (var (name, given) in sides ?? [])
        {
            foreach (int side in SideNames.Find(curve, name).Where(side => !bySide.TryAdd(side, given)))
            {
                throw new ProblemException($"side {side + 1} is given twice, by name and by number", "Keep one.")
                {
                    Subject = "sides",
                };
            }
        }

        starts = Breaks(curve, arcs);
        Pieces = [.. starts.Select((from, index) =>
        {
            double to = index + 1 < starts.Length ? starts[index + 1] : Math.Tau, middle = (from + to) / 2;
            var holds = arcs.LastOrDefault(arc => arc.Covers(middle))?.Condition
                ?? bySide.GetValueOrDefault(curve.SideAt(middle)) ?? condition;
            return new Arc<TCondition>(from, to, holds ?? throw Bare(from, to, bySide.Count > 0, arcs.Count > 0));
        })];
        Given = [.. bySide.Values.Concat(arcs.Select(arc => arc.Condition)).Append(condition).OfType<TCondition>()];
        Listed =
        [
            .. (sides ?? []).Select(side =>
                (side.Name, new Predicate<double>(s => SideNames.Find(curve, side.Name).Contains(curve.SideAt(s))))),
            .. arcs.Select((arc, index) => ($"arc_{index + 1}", new Predicate<double>(arc.Covers))),
        ];
    }

    /// <summary>Every condition that was written, whether or not it holds anywhere.</summary>
    public IReadOnlyList<TCondition> Given { get; }

    /// <summary>The sides and arcs that were given (<c>left</c>, <c>2</c>, <c>arc_1</c>), and which values of s each covers.</summary>
    public IReadOnlyList<(string Name, Predicate<double> Covers)> Listed { get; }

    public override IReadOnlyList<double> Corners =>
        Curve is Polygon || !ReferenceEquals(Pieces[0].Condition, Pieces[^1].Condition) ? starts : starts[1..];

    /// <summary>The curve from s = 0 to 2π, cut at every corner and at every end of an arc.</summary>
    public IReadOnlyList<Arc<TCondition>> Pieces { get; }

    /// <summary>The index among <see cref="Pieces"/> of the one that holds s. A piece has its start, but not its end.</summary>
    public int PieceAt(double s) => Angle.RangeOf(s, starts);

    public TCondition ConditionAt(double s) => Pieces[PieceAt(s)].Condition;

    /// <summary>Cuts this boundary's nodes into runs under one condition, whose data can then be evaluated at once.</summary>
    public IEnumerable<(int Start, Nodes Nodes, TCondition Condition)> Runs(Nodes nodes)
    {
        for (int start = 0, end; start < nodes.Count; start = end)
        {
            var condition = ConditionAt(nodes.S.Span[start]);
            end = Pieces.Count == 1 ? nodes.Count : start + 1;
            while (end < nodes.Count && ReferenceEquals(ConditionAt(nodes.S.Span[end]), condition))
            {
                end++;
            }

            yield return (start, nodes.Slice(start, end - start), condition);
        }
    }

    /// <exception cref="ProblemException">The nodes miss a condition altogether.</exception>
    public void RequireMet(Border border, Nodes nodes)
    {
        var met = Runs(nodes).Select(run => run.Condition).ToHashSet(ReferenceEqualityComparer.Instance);
        if (Pieces.FirstOrDefault(piece => !met.Contains(piece.Condition)) is { } missed)
        {
            throw new ProblemException(
                $"none of the {nodes.Count} points of {border.Name} falls on its part from s = {Prose.Number(missed.From)} to "
                    + $"{Prose.Number(missed.To)}, so that condition would be lost",
                "Use more points, or close the gap between the arcs.")
            {
                Subject = "arcs",
            };
        }
    }

    private static double[] Breaks(Curve curve, IReadOnlyList<Arc<TCondition>> arcs)
    {
        if (arcs.FirstOrDefault(arc => !arc.Covers(arc.From + 10 * Angle.Tolerance)) is { } empty)
        {
            throw new ProblemException(
                $"the arc from {Prose.Number(empty.From)} to {Prose.Number(empty.To)} is empty", "Give it two different ends.")
            {
                Subject = "arcs",
                DecidedBy = ["from", "to"],
            };
        }

        var breaks = new List<double> { 0 };
        var ends = arcs.SelectMany(arc => new[] { Angle.Wrap(arc.From), Angle.Wrap(arc.To) });
        foreach (double s in ends.Concat((curve as Polygon)?.Corners ?? []).Order())
        {
            if (s > breaks[^1] + Angle.Tolerance && s < Math.Tau - Angle.Tolerance)
            {
                breaks.Add(s);
            }
        }

        return [.. breaks];
    }

    private ProblemException Bare(double from, double to, bool hasSides, bool hasArcs)
    {
        string part = hasArcs ? $"the part of the {Curve.Kind} from s = {Prose.Number(from)} to {Prose.Number(to)}"
            : hasSides ? $"{SideNames.Describe((Polygon)Curve, Curve.SideAt((from + to) / 2))} of the {Curve.Kind}"
            : $"the {Curve.Kind}";
        return new ProblemException(
            $"{part} has no boundary condition", "Write one beside the shape: it holds wherever `sides` and `arcs` give none.")
        {
            Subject = hasArcs ? "arcs" : hasSides ? "sides" : Curve.Kind,
            DecidedBy = hasArcs ? ["from", "to", "polygon", "rectangle"] : hasSides ? ["polygon"] : [],
        };
    }
}

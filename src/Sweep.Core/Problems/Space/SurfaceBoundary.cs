using System.Globalization;
using Sweep.Core.Geometry;
using Sweep.Core.Geometry.Space;
using Sweep.Modeling;

namespace Sweep.Core.Problems.Space;

/// <summary>A surface with a condition on every face of it.</summary>
internal sealed class SurfaceBoundary<TCondition>
    where TCondition : class
{
    /// <param name="surface">The surface.</param>
    /// <param name="condition">What holds wherever no side says otherwise.</param>
    /// <param name="sides">Conditions for faces of a box, by name or by number from 1.</param>
    /// <exception cref="ProblemException">A side does not exist, or a part is left without a condition.</exception>
    public SurfaceBoundary(Surface surface, TCondition? condition, IReadOnlyList<(string Name, TCondition Condition)>? sides = null)
    {
        Surface = surface;
        var bySide = new TCondition?[Math.Max(1, surface.Sides.Count)];
        foreach (var (name, given) in sides ?? [])
        {
            int side = Find(name);
            bySide[side] = bySide[side] is null ? given
                : throw Fault($"side {side + 1} is given twice, by name and by number", "Keep one.", "sides");
        }

        Listed = [.. (sides ?? []).Select(side => (side.Name, Find(side.Name)))];
        Conditions = [.. bySide.Select((given, side) => given ?? condition ?? throw Fault(
            $"{(sides is [_, ..] ? $"side {side + 1} ({surface.Sides[side]}) of " : "")}the {surface.Kind} has no boundary condition",
            "Write one beside the shape: it holds wherever `sides` gives none.",
            surface.Kind))];
    }

    public Surface Surface { get; }

    /// <summary>The condition on each face; a smooth surface has one.</summary>
    public IReadOnlyList<TCondition> Conditions { get; }

    /// <summary>The faces that were given under <c>sides</c>, as written and by number from 0.</summary>
    public IReadOnlyList<(string Name, int Side)> Listed { get; }

    /// <summary>The settings that this boundary gives itself, in place of the method's.</summary>
    public OwnSettings Own { get; init; } = OwnSettings.None;

    /// <summary>Cuts this boundary's nodes into runs under one condition, whose data can then be evaluated at once.</summary>
    public IEnumerable<(int Start, Nodes Nodes, TCondition Condition)> Runs(Nodes nodes)
    {
        for (int start = 0, end; start < nodes.Count; start = end)
        {
            int side = nodes.Side.Span[start], length = nodes.Side.Span[start..].IndexOfAnyExcept(side);
            end = length < 0 ? nodes.Count : start + length;
            yield return (start, nodes.Slice(start, end - start), Conditions[side]);
        }
    }

    private static ProblemException Fault(string cause, string mend, string subject) =>
        new(cause, mend) { Subject = subject, DecidedBy = [] };

    private int Find(string name)
    {
        int side = int.TryParse(name, CultureInfo.InvariantCulture, out int number) ? number - 1 : Surface.Sides.ToList().IndexOf(name);
        return side >= 0 && side < Surface.Sides.Count ? side : throw Fault(
            $"the {Surface.Kind} has no side {Prose.Quote(name)}",
            Surface.Sides.Count > 0
                ? $"Its sides 1 to {Surface.Sides.Count} are {Prose.List(Surface.Sides)}."
                : "For mixed conditions use `robin`, with factors such as if(z > 0, 1, 0).",
            "sides");
    }
}

using System.Globalization;
using Sweep.Core.Geometry;
using Sweep.Modeling;

namespace Sweep.Core.Problems;

/// <summary>What users call the sides of a polygon. A name stands for every side along that edge of the polygon's box.</summary>
internal static class SideNames
{
    public static readonly IReadOnlyList<string> All = ["left", "right", "top", "bottom"];

    /// <summary>The sides, counted from 0, that a name or a number from 1 stands for.</summary>
    public static IReadOnlyList<int> Find(Curve curve, string name)
    {
        if (curve is not Polygon polygon)
        {
            throw Fault($"`{curve.Kind}` has no sides", "Use `arcs`, a list of {from, to, <condition>} over s.", []);
        }

        int count = polygon.Vertices.Count;
        if (int.TryParse(name, CultureInfo.InvariantCulture, out int number))
        {
            return number >= 1 && number <= count ? [number - 1]
                : throw Fault($"the {curve.Kind} has no side {number}", $"Its sides are numbered from 1 to {count}.", []);
        }

        int[] sides = [.. Enumerable.Range(0, count).Where(side => NameOf(polygon, side) == name)];
        return sides.Length > 0 ? sides : throw Fault(
            $"no side of the polygon lies along its {Prose.Quote(name)} edge",
            "Give the side's number: side 1 leaves vertex 1.",
            ["polygon"]);
    }

    /// <summary>"side 2 (right)".</summary>
    public static string Describe(Polygon polygon, int side) =>
        NameOf(polygon, side) is { } name ? $"side {side + 1} ({name})" : $"side {side + 1}";

    private static string? NameOf(Polygon polygon, int side)
    {
        var ((from, to), box) = (polygon.Side(side), polygon.Bounds);
        bool Along(double edge, double a, double b) => Math.Max(Math.Abs(a - edge), Math.Abs(b - edge)) <= polygon.Tolerance;
        return Along(box.Left, from.X, to.X) ? "left"
            : Along(box.Right, from.X, to.X) ? "right"
            : Along(box.Top, from.Y, to.Y) ? "top"
            : Along(box.Bottom, from.Y, to.Y) ? "bottom" : null;
    }

    private static ProblemException Fault(string cause, string mend, string[] decidedBy) =>
        new(cause, mend) { Subject = "sides", DecidedBy = decidedBy };
}

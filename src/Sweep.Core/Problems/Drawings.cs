using Sweep.Core.Geometry;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Problems;

/// <summary>Puts geometry into a <see cref="Drawing"/>.</summary>
internal static class Drawings
{
    public static void Add(this Drawing drawing, Mark mark, PointSet points) => drawing.Add(mark, points.X.Span, points.Y.Span);

    public static void Add(this Drawing drawing, Region region)
    {
        foreach (var border in region.Borders)
        {
            var line = border.Curve.Chords.Line;
            Point[] corners = [.. Enumerable.Range(0, line.Count + 1).Select(chord => line[chord % line.Count].At(0))];
            drawing.Add(border.Role == Role.Inclusion ? Mark.Interface : Mark.Boundary, PointSet.Of(corners));
        }
    }
}

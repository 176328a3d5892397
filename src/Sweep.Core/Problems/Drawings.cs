using Sweep.Core.Geometry;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Problems;

/// <summary>Puts geometry into a <see cref="Drawing"/>.</summary>
internal static class Drawings
{
    public static void Add(this Drawing drawing, Mark mark, PointSet points) => drawing.Add(mark, points.X.Span, points.Y.Span);

    public static void Add(this Drawing drawing, IRegion region)
    {
        foreach (var (role, line) in region.Outlines)
        {
            drawing.Add(role == Role.Inclusion ? Mark.Interface : Mark.Boundary, line);
        }
    }
}

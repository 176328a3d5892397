using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Modeling;

namespace Sweep.Core.Methods.FundamentalSolutions;

/// <summary>Points of the boundary that a user names, as singular points or as jumps.</summary>
internal static class MarkedPoints
{
    // Coordinates typed to six or seven digits still name a corner.
    private const double Near = 1e-6;

    /// <exception cref="ProblemException">A point is off the boundary, or is named twice.</exception>
    public static List<(Corner Corner, Boundary<ScalarCondition> Boundary)> Find(
        Domain<Boundary<ScalarCondition>> domain, IReadOnlyList<Point> points, string key)
    {
        ProblemException Fault(string cause, string mend) => new(cause, mend) { Subject = key, DecidedBy = [key, .. Region.ShapeKeys] };
        var found = new List<(Corner Corner, Boundary<ScalarCondition> Boundary)>();
        foreach (var point in points)
        {
            var (border, boundary) = domain.Parts.MinBy(part => part.Border.Curve.DistanceTo(point));
            double s = border.Curve.ParameterNear(point);
            var corner = new Corner(border, boundary.Corners.FirstOrDefault(at => Meets(new Corner(border, at), point), s));
            if (!Meets(corner, point))
            {
                throw Fault($"the point {point} of `{key}` is not on the boundary", $"The nearest point of it is {corner.Point}.");
            }

            if (found.Exists(other => Meets(other.Corner, point)))
            {
                throw Fault($"`{key}` names {point} twice", "Keep one.");
            }

            found.Add((corner, boundary));
        }

        return found;
    }

    public static bool Meets(Corner corner, Point point) =>
        (corner.Point - point).Length <= Near * corner.Border.Curve.Size + corner.Border.Curve.Rounding;

    /// <summary>Whether the condition at s is on u alone.</summary>
    public static bool GivesValueAt(this Boundary<ScalarCondition> boundary, double s)
    {
        var node = Nodes.At(boundary.Curve, [Angle.Wrap(s)], [0], regionIsInside: true);
        return boundary.ConditionAt(s).B.Values(node)[0] == 0;
    }
}

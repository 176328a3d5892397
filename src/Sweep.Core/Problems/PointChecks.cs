using Sweep.Core.Geometry;
using Sweep.Modeling;
using Sweep.Modeling.Forms;

namespace Sweep.Core.Problems;

/// <summary>Refuses points that a study writes where its region has no place for them.</summary>
internal static class PointChecks
{
    /// <summary>Refuses a point, written under some key, that is neither in the region nor on its boundary.</summary>
    public static void RequireInside(this IRegion region, Coordinates point, string name, Key key)
    {
        RequireDimensions(region, point, name, key);
        if (region.Excluder(point) is { } border)
        {
            throw new ProblemException(
                $"{name} at {point} lies {(border.Role == Role.Outer ? "outside" : "inside")} {border.Name}",
                "Move it into the region or onto its boundary.")
            {
                Subject = key.Name,
                DecidedBy = [key.Name, .. Region.ShapeKeys],
            };
        }
    }

    /// <summary>Refuses a pattern of other dimensions than the region, or a list with a point outside it.</summary>
    public static void RequireFitting(this IRegion region, PointPattern? pattern, string name, Key key)
    {
        RequireDimensions(region, pattern, name, key);
        foreach (var point in pattern is { IsList: true } ? pattern.Given : [])
        {
            RequireInside(region, point, name, key);
        }
    }

    /// <summary>Refuses a pattern of other dimensions than the region.</summary>
    public static void RequireDimensions(this IRegion region, PointPattern? pattern, string name, Key key)
    {
        foreach (var point in pattern?.Given.Append(pattern.PointAt(0, region.ViewCorners)) ?? [])
        {
            RequireDimensions(region, point, name, key);
        }
    }

    private static void RequireDimensions(IRegion region, Coordinates point, string name, Key key)
    {
        if (point.Dimensions != region.Dimensions)
        {
            throw new ProblemException(
                $"{name} at {point} has {point.Dimensions} coordinates, but the region has {region.Dimensions} dimensions",
                region.Dimensions == 3 ? "Write [x, y, z]." : "Leave out z.")
            {
                Subject = key.Name,
                DecidedBy = [],
            };
        }
    }
}

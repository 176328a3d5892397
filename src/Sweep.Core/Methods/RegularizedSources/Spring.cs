using Sweep.Core.Geometry;
using Sweep.Core.Problems.Stokes;

namespace Sweep.Core.Methods.RegularizedSources;

/// <summary>A point source of fluid inside a hole. Forces alone carry no net flux through a closed curve.</summary>
/// <param name="Part">The hole's place among the boundaries.</param>
/// <param name="Centre">Where the source is.</param>
/// <param name="Rate">The volume that it gives per unit time and depth; null while it is unknown.</param>
internal sealed record Spring(int Part, Point Centre, double? Rate)
{
    /// <summary>One for each hole through which fluid may pass.</summary>
    public static Spring[] Of(StokesProblem problem) =>
    [
        .. problem.Fluxes.Index().Skip(1)
            .Where(hole => !hole.Item.IsWhole || Math.Abs(hole.Item.Net) > hole.Item.Uncertainty)
            .Select(hole => new Spring(
                hole.Index, problem.Region.Borders[hole.Index].Curve.Incircle.Centre, hole.Item.IsWhole ? -hole.Item.Net : null)),
    ];

    /// <summary>v = rate d / (2π |d|²), at constant pressure. An unknown rate counts as 1.</summary>
    public Flow At(Point point)
    {
        Point offset = point - Centre, unit = offset / offset.Length;
        double factor = (Rate ?? 1) / (Math.Tau * offset.Dot(offset));
        return new(
            factor * offset, 0, factor * (new Point(1, 0) - 2 * unit.X * unit), factor * (new Point(0, 1) - 2 * unit.Y * unit));
    }
}

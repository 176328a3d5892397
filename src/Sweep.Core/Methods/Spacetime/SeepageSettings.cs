using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Spacetime;

/// <summary>The resolution of a dam, and how its water table is iterated. <see cref="SeepageMethod"/> explains each setting.</summary>
internal sealed record SeepageSettings(SpacetimeSettings Fit)
{
    public int SurfaceDegree { get; init; } = 6;

    public double Relaxation { get; init; } = 0.5;

    public double Tolerance { get; init; } = 1e-4;

    public int MaxIterations { get; init; } = 200;

    public int Order => Fit.Order ?? SpacetimeSettings.UsualOrder;

    public int WaveCount => Fit.WaveCount ?? 4;

    /// <summary>On each of the four sides.</summary>
    public int Points => Fit.Points ?? Math.Max(20, 2 * Order - 4);

    public int TimePoints => Fit.TimePoints ?? Math.Max(12, 2 * WaveCount + 2);

    public double RankTolerance => Fit.RankTolerance ?? 1e-10;

    /// <exception cref="ProblemException">The settings do not suit each other.</exception>
    public void Validate(bool isSteady, Workspace workspace)
    {
        int least = Math.Max(SurfaceDegree + 1, (2 * Order + 1) / 4 + 1);
        if (Points < least)
        {
            throw new ProblemException(
                $"{Prose.Count(Points, "point")} on each side cannot fix order {Order} and a surface of degree {SurfaceDegree}",
                $"Use at least {least}.")
            {
                Subject = "points",
                DecidedBy = ["points", "order", "surface_degree"],
            };
        }

        if (!isSteady && TimePoints < 2 * WaveCount + 2)
        {
            throw new ProblemException(
                $"with {TimePoints} `time_points`, the fit of {WaveCount} waves would swing between them",
                $"Use at least {2 * WaveCount + 2}.")
            {
                Subject = "time_points",
                DecidedBy = ["time_points", "wave_count"],
            };
        }

        long rows = isSteady ? 4L * Points : (4L * (TimePoints - 1) + Points) * Points;
        SpacetimeSettings.RequireRows(rows, (2 * Order + 1) * (isSteady ? 1 : 2 * WaveCount + 1), workspace);
    }
}

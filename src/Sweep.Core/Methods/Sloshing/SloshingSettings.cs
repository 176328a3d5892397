using Sweep.Core.Stepping;
using Sweep.Modeling;

namespace Sweep.Core.Methods.Sloshing;

/// <summary>
/// The resolution of the multiple-scale Trefftz method. <see cref="MultiscaleTrefftzMethod"/> explains each setting.
/// </summary>
internal sealed record SloshingSettings
{
    public const double UsualTimeStep = 0.02;

    public double DissipationFactor { get; init; } = 2;

    public int Order { get; init; } = 30;

    public int SurfaceModes { get; init; } = 12;

    public int? Points { get; init; }

    public int? WallPoints { get; init; }

    public int BaffleOrder { get; init; } = 8;

    public double Regularization { get; init; } = 1e-12;

    public double? TimeStep { get; init; }

    public int SurfaceNodes => Points ?? (Order < 40 ? 40 : Order + 10);

    public int WallNodes => WallPoints ?? Math.Max(60, 2 * Order);

    /// <summary>The degree k at which the penalty λ αᵏ reaches 1 and shuts the polynomial out.</summary>
    public double EffectiveOrder =>
        DissipationFactor == 1 ? Order : Math.Min(Order, -Math.Log(Regularization) / Math.Log(DissipationFactor));

    /// <summary>A surface mode that the polynomials cannot resolve would grow without bound, so it is left out.</summary>
    public int MostModes => Math.Min(SurfaceModes, (int)(EffectiveOrder / 2 + 1e-9));

    /// <exception cref="ProblemException">The settings do not suit each other.</exception>
    public void Validate()
    {
        if (!(DissipationFactor >= 1))
        {
            throw Fault(
                $"`dissipation_factor` is {Prose.Number(DissipationFactor)}", "It must be at least 1.", "dissipation_factor");
        }

        if (MostModes < 2)
        {
            throw Fault(
                $"an effective order of {Prose.Number(EffectiveOrder)} leaves fewer than 2 surface modes",
                "Lower `dissipation_factor` or `regularization`, or raise `order`.",
                "dissipation_factor", "regularization", "order", "surface_modes");
        }

        if (SurfaceNodes <= Order)
        {
            throw Fault($"{SurfaceNodes} `points` cannot fix order {Order}", $"Use more than {Order}.", "points", "order");
        }

        if (WallNodes < 2 * Order)
        {
            throw Fault(
                $"{WallNodes} `wall_points` cannot fix order {Order}", $"Use at least {2 * Order}.", "wall_points", "order");
        }
    }

    /// <summary>The step to take when the fastest mode has this angular frequency or rate of decay.</summary>
    /// <exception cref="ProblemException">The step that was asked for is unstable.</exception>
    public double StableTimeStep(double fastest)
    {
        double longest = RungeKutta.StabilityLimit / fastest, step = TimeStep ?? UsualTimeStep;
        while (TimeStep is null && step >= longest && step > 0)
        {
            step /= 2;
        }

        return step < longest ? step : throw new ProblemException(
            $"a `time_step` of {Prose.Number(step)} is unstable for the fastest mode, at {Prose.Number(fastest)} rad/s",
            $"Keep it below {Prose.Number(longest)}, or lower `surface_modes`.")
        { Subject = "time_step" };
    }

    private static ProblemException Fault(string cause, string mend, params string[] keys) =>
        new(cause, mend) { Subject = keys[0], DecidedBy = keys };
}

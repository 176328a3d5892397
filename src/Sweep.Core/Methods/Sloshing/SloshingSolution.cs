using Sweep.Core.Stepping;

namespace Sweep.Core.Methods.Sloshing;

/// <summary>The outcome of a run. The histories share <see cref="Times"/>, which end at the last sound step.</summary>
internal sealed record SloshingSolution
{
    public required double[] Times { get; init; }

    /// <summary>The elevation where the surface meets the left wall.</summary>
    public required double[] Left { get; init; }

    public required double[] Right { get; init; }

    /// <summary>Kinetic and potential energy, per unit breadth.</summary>
    public required double[] Energy { get; init; }

    /// <summary>In the order of the problem's probes.</summary>
    public required IReadOnlyList<ProbeHistory> Probes { get; init; }

    /// <summary>The angular frequencies of small waves, rising.</summary>
    public required double[] Frequencies { get; init; }

    /// <summary>The highest surface mode kept.</summary>
    public int ModesUsed => Frequencies.Length;

    public required int Unknowns { get; init; }

    /// <summary>max |E - E₀ - work| / max E.</summary>
    public required double EnergyError { get; init; }

    /// <summary>max ‖Bq - b‖ / max ‖b‖ of the fits.</summary>
    public required double Residual { get; init; }

    /// <summary>Null if the run reached its end time.</summary>
    public required Breakdown? Breakdown { get; init; }
}

/// <summary>
/// The record of one probe. The elevation is NaN while no surface lies above or below it. While it is in the air, the velocity
/// is NaN and the pressure is 0.
/// </summary>
internal sealed record ProbeHistory(double[] Elevation, double[] VelocityX, double[] VelocityY, double[] Pressure);

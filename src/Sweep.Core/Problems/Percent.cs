using Sweep.Modeling;

namespace Sweep.Core.Problems;

/// <summary>Writes fractions in warnings.</summary>
internal static class Percent
{
    /// <summary>"12.5%" for 0.125.</summary>
    public static string Of(double part, int decimals = 1) => $"{Prose.Number(Math.Round(100 * part, decimals))}%";
}

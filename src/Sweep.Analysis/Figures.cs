using System.Globalization;

namespace Sweep.Analysis;

internal static class Figures
{
    /// <summary>Null in place of NaN or an infinity.</summary>
    public static double? Finite(double? value) => value is { } number && double.IsFinite(number) ? number : null;

    /// <summary>So many significant digits; empty for null.</summary>
    public static string Text(double? value, int digits = 3) => value?.ToString($"g{digits}", CultureInfo.InvariantCulture) ?? "";
}

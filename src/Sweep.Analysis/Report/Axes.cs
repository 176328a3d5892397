using System.Text.Json.Nodes;
using Sweep.Modeling;

namespace Sweep.Analysis.Report;

/// <summary>Chooses between linear and logarithmic axes, and marks the latter in powers of ten.</summary>
internal static class Axes
{
    private const int MostTicks = 8;
    private static readonly double[] Coarse = [1, 2, 5], Fine = [1, 1.5, 2, 3, 4, 5, 6, 8];

    /// <summary>Whether the values span decades and crowd at the low end, as those of a linear range do not.</summary>
    public static bool SuitsLog(IEnumerable<double> values, bool isError = false)
    {
        double[] sorted = [.. values.Where(double.IsFinite).Distinct().Order()];
        if (sorted is not [>= 0 and var low, .., > 0 and var high])
        {
            return false;
        }

        return isError
            ? high > 3 * sorted.First(value => value > 0)
            : low > 0 && high >= 30 * low && sorted[(sorted.Length - 1) / 2] < high / 5;
    }

    public static JsonObject For(string title, IReadOnlyList<double> values, bool isError = false) =>
        SuitsLog(values, isError) ? Log(title, values) : Linear(title);

    public static JsonObject Linear(string title) => new() { ["title"] = new JsonObject { ["text"] = Plotly.Label(title) } };

    public static JsonObject Categories(string title)
    {
        var axis = Linear(title);
        (axis["type"], axis["showgrid"]) = ("category", false);
        return axis;
    }

    public static JsonObject Log(string title, IEnumerable<double> values)
    {
        var axis = Ticked(title, values, tick => tick);
        axis["type"] = "log";
        return axis;
    }

    /// <summary>The colour bar of a map that holds the values' logarithms.</summary>
    public static JsonObject LogColourBar(string title, IEnumerable<double> values) => Ticked(title, values, Math.Log10);

    private static JsonObject Ticked(string title, IEnumerable<double> values, Func<double, double> place)
    {
        var axis = Linear(title);
        double[] sorted = [.. values.Where(value => value > 0 && double.IsFinite(value)).Distinct().Order()];
        if (sorted is [var low, .., var high] && high >= 1.9 * low)
        {
            int first = (int)Math.Floor(Math.Log10(low)), last = (int)Math.Ceiling(Math.Log10(high));
            int step = (last - first) / (MostTicks + 1) + 1;
            var powers = Enumerable.Range(first, last - first + 1).Where(power => power % step == 0);
            bool isWide = high >= 100 * low;
            double[] ticks = isWide ? [.. powers.Select(power => Math.Pow(10, power))]
                : sorted.Length <= MostTicks && Array.TrueForAll(sorted, double.IsInteger) ? sorted
                : [.. powers.SelectMany(power => (high >= 8 * low ? Coarse : Fine).Select(digit => digit * Math.Pow(10, power)))];
            axis["tickvals"] = Plotly.Numbers(ticks.Select(place));
            axis["ticktext"] = Plotly.List(ticks.Select(tick => JsonValue.Create(
                isWide || low < 1e-3 || high > 1e5 ? Power(tick) : Prose.Number(tick))));
        }

        return axis;
    }

    private static string Power(double value)
    {
        int power = (int)Math.Floor(Math.Log10(value) + 1e-9);
        string digits = Prose.Number(value / Math.Pow(10, power));
        return $"{(digits == "1" ? "" : digits + "×")}10<sup>{(power < 0 ? "−" : "")}{Math.Abs(power)}</sup>";
    }
}

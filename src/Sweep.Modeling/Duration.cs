using System.Globalization;

namespace Sweep.Modeling;

/// <summary>Lengths of time as users write and read them.</summary>
internal static class Duration
{
    /// <summary>A timer cannot be set for much longer (2^32 ms).</summary>
    private const int MostDays = 45;

    /// <summary>Reads <c>500ms</c>, <c>30s</c>, <c>10m</c>, <c>12h</c>, <c>2d</c>, or a bare number of seconds.</summary>
    /// <exception cref="ProblemException">The text is no such thing.</exception>
    public static TimeSpan Parse(string text)
    {
        string written = text.Trim(), unit = string.Concat(written.Reverse().TakeWhile(char.IsLetter).Reverse());
        double seconds = unit.ToLowerInvariant() switch
        {
            "ms" => 0.001,
            "" or "s" or "sec" or "second" or "seconds" => 1,
            "m" or "min" or "minute" or "minutes" => 60,
            "h" or "hour" or "hours" => 3600,
            "d" or "day" or "days" => 86400,
            _ => double.NaN,
        };
        seconds *= double.TryParse(written[..^unit.Length], NumberStyles.Float, CultureInfo.InvariantCulture, out double count)
            ? count
            : double.NaN;
        return seconds is >= 0.001 and <= MostDays * 86400 ? TimeSpan.FromSeconds(seconds)
            : throw new ProblemException(
                $"{Prose.Quote(text)} is not a time from 1ms to {MostDays}d", "Write, say, `30s`, `10m` or `12h`.");
    }

    /// <summary>"0.42 s", "12 s", "3 min 05 s", "2 h 10 min".</summary>
    public static string Format(TimeSpan time) => FormattableString.Invariant(time.TotalSeconds switch
    {
        < 0.01 => $"{time.TotalMilliseconds:0.##} ms",
        < 10 => $"{time.TotalSeconds:0.##} s",
        < 60 => $"{time.TotalSeconds:0} s",
        < 3600 => $"{time.Minutes} min {time.Seconds:00} s",
        _ => (FormattableString)$"{(long)time.TotalHours} h {time.Minutes:00} min",
    });
}

using System.Globalization;

namespace Sweep.Modeling;

/// <summary>The small turns of phrase that messages share.</summary>
internal static class Prose
{
    private const int LongestQuote = 80;
    private const int LongestList = 24;

    /// <summary>A user's text in backquotes, on one line and cut to a readable length.</summary>
    public static string Quote(string text) =>
        $"`{Printable(text.Length > LongestQuote ? text[..LongestQuote] + "…" : text)}`";

    /// <summary>Text without control characters, which a terminal would obey instead of showing.</summary>
    public static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));

    /// <summary>A path as one argument of a command that the user may paste into a shell.</summary>
    public static string Argument(string path) => path.All(c => char.IsLetterOrDigit(c) || "/._-+,=".Contains(c, StringComparison.Ordinal))
        ? path
        : $"'{path.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    /// <summary>"`a`, `b` and `c`".</summary>
    public static string List(IEnumerable<string> names, string conjunction = "and")
    {
        string[] quoted = [.. names.Take(LongestList + 1).Select((name, index) => index < LongestList ? Quote(name) : "more")];
        return quoted.Length < 2 ? string.Concat(quoted) : $"{string.Join(", ", quoted[..^1])} {conjunction} {quoted[^1]}";
    }

    /// <summary>"1 job", "1,200 jobs".</summary>
    public static string Count(long count, string noun) =>
        string.Create(CultureInfo.InvariantCulture, $"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>A number to six digits, for people to read.</summary>
    public static string Number(double value) =>
        value.ToString(double.IsInteger(value) && Math.Abs(value) < 1e9 ? "0" : "g6", CultureInfo.InvariantCulture);
}

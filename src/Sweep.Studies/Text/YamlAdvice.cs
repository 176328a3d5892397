using Sweep.Modeling.Documents;

namespace Sweep.Studies.Text;

/// <summary>Turns the YAML parser's complaints into the likely cause and its mend.</summary>
internal static class YamlAdvice
{
    public const string OpenBracket = "a bracket is left open";

    public static Mistake Explain(string text, Location place, string complaint)
    {
        string[] lines = text.Split('\n');

        if (Array.FindIndex(lines, line => line.StartsWith("```", StringComparison.Ordinal)) is >= 0 and var fence)
        {
            return new Mistake(new Location(fence + 1, 1), "a Markdown fence was pasted with the study", "Remove the lines of backquotes.");
        }

        // The parser may place a tab at the token before it, or at the start of the whole mapping.
        int end = complaint.Contains(" tab", StringComparison.Ordinal) ? lines.Length : Math.Min(place.Line + 3, lines.Length);
        for (int index = Math.Max(place.Line - 2, 0); index < end; index++)
        {
            string line = lines[index];
            if (line.AsSpan(0, line.Length - line.TrimStart().Length).Contains('\t') && line.Trim().Length > 0)
            {
                return new Mistake(new Location(index + 1, 1), "a tab is used as indentation", "Indent with spaces.");
            }
        }

        // A bracket left open is noticed only on a later line.
        static bool LeavesOpen(string line) => line.Count(c => c is '[' or '{') > line.Count(c => c is ']' or '}');
        int unclosed = Array.FindLastIndex(lines, Math.Clamp(place.Line - 1, 0, lines.Length - 1), LeavesOpen);
        bool inBrackets = complaint.Contains("flow", StringComparison.Ordinal) || complaint == OpenBracket;
        place = unclosed >= 0 && inBrackets ? new Location(unclosed + 1, 1) : place;
        string mend =
            inBrackets ? "Close each `[` and `{`, and put commas between the items."
            : complaint.Contains("quoted", StringComparison.Ordinal) ? "Close the quote, or put single quotes round the whole value."
            : "Line up the keys of a mapping, put a space after each colon, "
                + "and quote a value that holds `: ` or starts with a quote or `*`.";
        return new Mistake(place with { Line = Math.Max(place.Line, 1) }, $"this is not valid YAML ({complaint.TrimEnd('.')})", mend);
    }
}

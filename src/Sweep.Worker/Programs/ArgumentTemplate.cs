using System.Globalization;
using System.Text.RegularExpressions;
using Sweep.Modeling;

namespace Sweep.Worker.Programs;

/// <summary>Fills in the arguments of a user's program. Each stays one argument, whatever a value holds: no shell sees them.</summary>
internal static partial class ArgumentTemplate
{
    /// <summary>A number with all its digits; a whole one without a point or an exponent, since the program may read an integer.</summary>
    public static string Text(Value value) =>
        double.IsInteger(value.Number) && Math.Abs(value.Number) < 1e18
            ? ((long)value.Number).ToString(CultureInfo.InvariantCulture)
            : value.ToString();

    /// <summary>Other braces are left alone, since arguments hold JSON and scripts; so only a likely slip is refused.</summary>
    public static void Check(IReadOnlyList<string> arguments, IReadOnlyList<string> parameters)
    {
        foreach (string argument in arguments.Where(argument => !argument.Any(c => char.IsWhiteSpace(c) || c == '$')))
        {
            var names = Placeholder().Matches(argument).Select(match => match.Groups["name"].Value);
            foreach (string name in names.Where(name => name != "").Except(parameters))
            {
                string? nearest = Spelling.Nearest(name, parameters);
                if (nearest is not null || argument == $"{{{name}}}")
                {
                    string mend = nearest is null ? "Declare it" : $"Did you mean `{{{nearest}}}`? If not, declare it";
                    throw new ProblemException(
                        $"`{{{name}}}` names no parameter", $"{mend}, or write `{{{{{name}}}}}` for the text itself.")
                    {
                        Subject = "run",
                        DecidedBy = [],
                    };
                }
            }
        }
    }

    /// <summary>
    /// The program runs in a scratch folder, so an argument that names a file beside the study becomes that file's full path.
    /// </summary>
    public static string Fill(string argument, IReadOnlyDictionary<string, Value> parameters, string studyFolder)
    {
        string filled = Placeholder().Replace(argument, match =>
            match.Groups["escaped"].Success ? match.Value[1..^1]
            : parameters.TryGetValue(match.Groups["name"].Value, out var value) ? Text(value)
            : match.Value);

        // A bare value is passed as it is, unless it looks like a file's name.
        bool isBareValue = filled != argument && Placeholder().Match(argument).Length == argument.Length
            && filled.AsSpan().IndexOfAny('.', '/') < 0;
        return !isBareValue && !Path.IsPathRooted(filled) && File.Exists(Path.Combine(studyFolder, filled))
            ? Path.GetFullPath(filled, studyFolder)
            : filled;
    }

    [GeneratedRegex(@"(?<escaped>\{\{[\p{L}_]\w*\}\})|\{(?<name>[\p{L}_]\w*)\}")]
    private static partial Regex Placeholder();
}

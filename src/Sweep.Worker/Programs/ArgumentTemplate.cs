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
                bool isSlip = Identifier().IsMatch(name) ? nearest is not null || argument == $"{{{name}}}"
                    : nearest is not null && !Identifier().IsMatch(nearest);
                if (isSlip)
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

    /// <summary>The program runs in a scratch folder, so an argument that names a file beside the study needs that file's path.</summary>
    public static ProgramArgument Fill(string argument, IReadOnlyDictionary<string, Value> parameters, string studyFolder)
    {
        string filled = Placeholder().Replace(argument, match =>
            match.Groups["escaped"] is { Success: true, Value: var name }
                ? Identifier().IsMatch(name) || parameters.ContainsKey(name) ? match.Value[1..^1] : match.Value
                : parameters.TryGetValue(match.Groups["name"].Value, out var value) ? Text(value) : match.Value);

        // A bare value is passed as it is, unless it looks like a file's name.
        bool isBareValue = filled != argument && Placeholder().Match(argument).Length == argument.Length
            && filled.AsSpan().IndexOfAny('.', '/') < 0;
        bool namesFile = !isBareValue && !Path.IsPathRooted(filled) && File.Exists(Path.Combine(studyFolder, filled));
        return new ProgramArgument(filled, filled != argument, namesFile ? Path.GetFullPath(filled, studyFolder) : null);
    }

    /// <summary>A column of a cases file may have any name, such as <c>wall:height</c>.</summary>
    [GeneratedRegex(@"\{\{(?<escaped>[^{}]+)\}\}|\{(?<name>[^{}]+)\}")]
    private static partial Regex Placeholder();

    [GeneratedRegex(@"^[\p{L}_]\w*$")]
    private static partial Regex Identifier();
}

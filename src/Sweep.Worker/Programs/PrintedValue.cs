using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Sweep.Worker.Programs;

/// <summary>What a program has printed so far for one name.</summary>
internal sealed class PrintedValue(string name)
{
    private readonly byte[] nameBytes = Encoding.UTF8.GetBytes(name);

    /// <summary>The last line that gave the name a value in a form that is not read, if no readable one has followed.</summary>
    private (string Line, string Value)? unread;

    public string Name => name;

    /// <summary>The last value that could be read.</summary>
    public string? Text { get; private set; }

    /// <summary>A line after that value which seems to give another, so that <see cref="Text"/> may be out of date.</summary>
    public string? UnreadLine => unread is var (line, value) && !IsSameValue(value) ? line : null;

    /// <summary>
    /// The name before <c>=</c>, or quoted before a colon, anywhere in a line. It may follow a terminal's colour code, but no word:
    /// <c>relative error</c> and <c>mesh.error</c> are other names than <c>error</c>.
    /// </summary>
    private Regex Assignment => field ??= new Regex(
        $$"""
        {{Regex.Escape(name)}}
        (?<=(\e\[[0-9;]*m | (?<!\w|\w\.|\p{L}[\ \t]+)) {{Regex.Escape(name)}})
        (\s*=(?!=) | ["']\s*:) \s*["']? (?<value>[^\s,;"')}\]\e]*)
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture);

    /// <summary>Reads a line that is no part of a JSON object.</summary>
    public void ReadLine(ReadOnlySpan<byte> bytes)
    {
        if (bytes.IndexOf(nameBytes) < 0)
        {
            return;
        }

        string line = Encoding.UTF8.GetString(bytes);
        if (line.StartsWith(name, StringComparison.Ordinal) && line.AsSpan(name.Length).TrimStart() is ['=', .. var value])
        {
            (Text, unread) = (value.Trim().ToString(), null);
            return;
        }

        if (Assignment.IsMatch(line))
        {
            unread = (line, Assignment.Matches(line)[^1].Groups["value"].Value);
        }
    }

    public void ReadObject(JsonElement printed)
    {
        if (printed.TryGetProperty(nameBytes, out var value))
        {
            // A program may print text in another encoding than UTF-8, which the parser would refuse to hand out.
            string raw = Encoding.UTF8.GetString(JsonMarshal.GetRawUtf8Value(value));
            (Text, unread) = (value.ValueKind == JsonValueKind.String ? JsonElement.Parse(raw).GetString()! : raw, null);
        }
    }

    private bool IsSameValue(string value) =>
        value == Text || (Text is not null && PrintedValues.Number(value) is { } number && number == PrintedValues.Number(Text));
}

using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Sweep.Modeling;

namespace Sweep.Worker.Programs;

/// <summary>
/// Finds named values in all that a program prints, as it comes: <c>name = value</c> lines, and JSON objects that start a line. The last
/// counts.
/// </summary>
/// <param name="wanted">The names to look for.</param>
/// <param name="hide">Takes out of a printed text what must not reach the results.</param>
internal sealed partial class PrintedValues(IEnumerable<string> wanted, Func<string, string> hide)
{
    /// <summary>A longer line or JSON object is passed over.</summary>
    public const int LongestPiece = 16 << 20;

    private const int ReadAtOnce = 1 << 18;

    private readonly PrintedValue[] values = [.. wanted.Distinct().Select(name => new PrintedValue(name))];
    private readonly Lock gate = new();
    private readonly List<byte> pending = [];

    /// <summary>How many of the pending bytes were an unfinished line or object when they were last read.</summary>
    private int unfinished;

    private bool isInLongLine, hasSkipped;

    /// <summary>A number as C, Fortran, Python, R or Julia print it; null for anything else.</summary>
    public static double? Number(string text) => text.ToLowerInvariant() switch
    {
        "true" => 1,
        "false" => 0,
        "nan" or "-nan" or "na" or "null" or "none" => double.NaN,
        "inf" or "+inf" => double.PositiveInfinity,
        "-inf" => double.NegativeInfinity,
        var other => double.TryParse(other.Replace('d', 'e'), NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            ? number
            : null,
    };

    public void Append(ReadOnlySpan<byte> bytes)
    {
        lock (gate)
        {
            int lineEnd = isInLongLine ? bytes.IndexOfAny("\r\n"u8) : 0;
            isInLongLine = lineEnd < 0;
            pending.AddRange(isInLongLine ? [] : bytes[lineEnd..]);

            // Waiting for twice as much keeps a long object from being read again with each piece.
            if (pending.Count >= Math.Clamp(2 * unfinished, ReadAtOnce, LongestPiece + 1))
            {
                ReadPending(isEnd: false);
            }
        }
    }

    /// <summary>The values, once the program has ended.</summary>
    /// <param name="warn">Told of each reason why a value may not be the last that was printed.</param>
    public Dictionary<string, string> Finish(Action<string> warn)
    {
        lock (gate)
        {
            ReadPending(isEnd: true);
            if (hasSkipped)
            {
                warn($"a line or JSON object of more than {LongestPiece >> 20} MB was not read, and may hold a later value");
            }

            foreach (var value in values.Where(value => value.UnreadLine is not null))
            {
                warn($"the last `{value.Name}` that the program printed was not read, since it is in neither valid JSON "
                    + $"nor a line of `{value.Name} = value`: {Prose.Quote(hide(value.UnreadLine!))}");
            }

            return values.Where(value => value.Text is not null).ToDictionary(value => value.Name, value => hide(value.Text!));
        }
    }

    /// <summary>Python's json module and C's printf write NaN and infinity as bare words, though JSON has no such values.</summary>
    private static ReadOnlySpan<byte> WithNonFiniteQuoted(ReadOnlySpan<byte> lines)
    {
        string text = lines.Contains((byte)'{') ? Encoding.UTF8.GetString(lines) : "";
        if (!NonFiniteWord().IsMatch(text))
        {
            return lines;
        }

        return Encoding.UTF8.GetBytes(BareNonFinite().Replace(text, match => match.Groups["bare"].Success ? $"\"{match}\"" : match.Value));
    }

    private void ReadPending(bool isEnd)
    {
        ReadOnlySpan<byte> all = CollectionsMarshal.AsSpan(pending);
        int length = isEnd ? all.Length : all.LastIndexOfAny("\r\n"u8) + 1;
        byte[] left = [.. ReadLines(WithNonFiniteQuoted(all[..length]), isEnd), .. all[length..]];
        pending.Clear();
        if (left.Length > LongestPiece)
        {
            int lineEnd = left.AsSpan().IndexOfAny("\r\n"u8);
            (hasSkipped, isInLongLine, left) = (true, lineEnd < 0, lineEnd < 0 ? [] : left[lineEnd..]);
        }

        pending.AddRange(left);
        unfinished = left.Length;
    }

    /// <summary>Returns the start of a JSON object whose end is yet to come.</summary>
    private ReadOnlySpan<byte> ReadLines(ReadOnlySpan<byte> rest, bool isEnd)
    {
        while (rest.IndexOfAny("={:"u8) is >= 0 and var mark)
        {
            rest = rest[(rest[..mark].LastIndexOfAny("\r\n"u8) + 1)..];
            rest = rest[(rest.StartsWith(Encoding.UTF8.Preamble) ? Encoding.UTF8.Preamble.Length : 0)..].TrimStart(" \t"u8);
            int? objectLength = rest[0] == '{' ? ReadObject(rest, isEnd) : 0;
            if (objectLength is null)
            {
                return rest;
            }

            rest = rest[(objectLength > 0 ? objectLength.Value : ReadLine(rest))..];
        }

        return [];
    }

    /// <summary>Returns the line's length in bytes.</summary>
    private int ReadLine(ReadOnlySpan<byte> text)
    {
        int length = text.IndexOfAny("\r\n"u8) is >= 0 and var end ? end : text.Length;
        foreach (var value in values)
        {
            value.ReadLine(text[..length]);
        }

        return length;
    }

    /// <summary>Returns the object's length in bytes; 0 if what starts here is not JSON after all, and null if it is unfinished.</summary>
    private int? ReadObject(ReadOnlySpan<byte> text, bool isEnd)
    {
        // A program may print a million of Python's dictionaries, and an exception for each would take a minute.
        if (text[1..].TrimStart(" \t\r\n"u8) is [not ((byte)'"' or (byte)'}'), ..])
        {
            return 0;
        }

        try
        {
            var reader = new Utf8JsonReader(text, isEnd, new JsonReaderState(new JsonReaderOptions { AllowTrailingCommas = true }));
            if (!JsonElement.TryParseValue(ref reader, out var parsed))
            {
                return isEnd ? 0 : null;
            }

            Array.ForEach(values, value => value.ReadObject(parsed.Value));
            return (int)reader.BytesConsumed;
        }
        catch (JsonException)
        {
            return 0;
        }
    }

    [GeneratedRegex(@"(nan|inf|infinity)\b", RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex NonFiniteWord();

    /// <summary>Matches <c>name = value</c> lines and strings whole, so that the bare words are found only outside them.</summary>
    [GeneratedRegex(
        """(?<![^\r\n])[^"{\r\n=]*=[^\r\n]*|"(?>[^"\\\r\n]+|\\.)*"|(?=-?[ni])(?<=[:,\[]\s*)(?<bare>-?(nan|inf(inity)?))(?=\s*([,\]}]|\z))""",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex BareNonFinite();
}

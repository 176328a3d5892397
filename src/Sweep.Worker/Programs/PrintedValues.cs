using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Sweep.Worker.Programs;

/// <summary>
/// Finds named values in all that a program prints, as it comes: <c>name = value</c> lines, and JSON objects that start a line. The last
/// counts.
/// </summary>
/// <param name="wanted">The names to look for.</param>
internal sealed partial class PrintedValues(IEnumerable<string> wanted)
{
    /// <summary>A longer line or JSON object is passed over.</summary>
    public const int LongestPiece = 16 << 20;

    private const int ReadAtOnce = 1 << 18;

    private readonly (string Name, byte[] Bytes)[] names = [.. wanted.Select(name => (name, Encoding.UTF8.GetBytes(name)))];
    private readonly Dictionary<string, string> values = [];
    private readonly Lock gate = new();
    private readonly List<byte> pending = [];

    /// <summary>How many of the pending bytes were an unfinished line or object when they were last read.</summary>
    private int unfinished;

    private bool isInLongLine;

    /// <summary>Whether something was too long to be read.</summary>
    public bool HasSkipped { get; private set; }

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
    public Dictionary<string, string> Finish()
    {
        lock (gate)
        {
            ReadPending(isEnd: true);
            return new Dictionary<string, string>(values);
        }
    }

    private void ReadPending(bool isEnd)
    {
        ReadOnlySpan<byte> all = CollectionsMarshal.AsSpan(pending);
        int length = isEnd ? all.Length : all.LastIndexOfAny("\r\n"u8) + 1;
        var lines = all[..length];
        if (lines.IndexOf("NaN"u8) >= 0 || lines.IndexOf("Infinity"u8) >= 0)
        {
            lines = Encoding.UTF8.GetBytes(BareNonFinite().Replace(Encoding.UTF8.GetString(lines), "\"$1\""));
        }

        byte[] left = [.. ReadLines(lines, isEnd), .. all[length..]];
        pending.Clear();
        if (left.Length > LongestPiece)
        {
            int lineEnd = left.AsSpan().IndexOfAny("\r\n"u8);
            (HasSkipped, isInLongLine, left) = (true, lineEnd < 0, lineEnd < 0 ? [] : left[lineEnd..]);
        }

        pending.AddRange(left);
        unfinished = left.Length;
    }

    /// <summary>Returns the start of a JSON object whose end is yet to come.</summary>
    private ReadOnlySpan<byte> ReadLines(ReadOnlySpan<byte> rest, bool isEnd)
    {
        for (int mark; (mark = rest.IndexOfAny("={"u8)) >= 0;)
        {
            rest = rest[(rest[..mark].LastIndexOfAny("\r\n"u8) + 1)..];
            rest = rest[(rest.StartsWith(Encoding.UTF8.Preamble) ? Encoding.UTF8.Preamble.Length : 0)..].TrimStart(" \t"u8);
            if ((rest[0] == '{' ? ReadObject(rest, isEnd) : 0) is not { } length)
            {
                return rest;
            }

            if (length == 0)
            {
                length = rest.IndexOfAny("\r\n"u8) is >= 0 and var end ? end : rest.Length;
                ReadPair(rest[..length]);
            }

            rest = rest[length..];
        }

        return [];
    }

    private void ReadPair(ReadOnlySpan<byte> line)
    {
        int sign = line.IndexOf((byte)'=');
        foreach (var (name, bytes) in sign < 0 ? [] : names)
        {
            if (line.StartsWith(bytes) && Encoding.UTF8.GetString(line[bytes.Length..sign]).AsSpan().IsWhiteSpace())
            {
                values[name] = Encoding.UTF8.GetString(line[(sign + 1)..]).Trim();
            }
        }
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
            var reader = new Utf8JsonReader(text, isEnd, default);
            if (!JsonElement.TryParseValue(ref reader, out var parsed))
            {
                return isEnd ? 0 : null;
            }

            foreach (var (name, bytes) in names)
            {
                if (parsed.Value.TryGetProperty(bytes, out var value))
                {
                    // A program may print text in another encoding than UTF-8, which the parser would refuse to hand out.
                    string raw = Encoding.UTF8.GetString(JsonMarshal.GetRawUtf8Value(value));
                    values[name] = value.ValueKind == JsonValueKind.String ? JsonElement.Parse(raw).GetString()! : raw;
                }
            }

            return (int)reader.BytesConsumed;
        }
        catch (JsonException)
        {
            return 0;
        }
    }

    /// <summary>Python's json module prints these, though JSON has no such values.</summary>
    [GeneratedRegex(@"(?<=""\s?:\s?)(NaN|-?Infinity)\b")]
    private static partial Regex BareNonFinite();
}

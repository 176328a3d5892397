using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Sweep.Worker.Programs;

/// <summary>
/// Finds named values in what a program printed: <c>name = value</c> lines, and JSON objects that start a line. The last counts.
/// </summary>
internal static partial class PrintedValues
{
    public static Dictionary<string, string> Read(string printed)
    {
        var values = new Dictionary<string, string>();
        byte[] bytes = Encoding.UTF8.GetBytes(BareNonFinite().Replace(printed.TrimStart('\uFEFF'), "\"$1\""));
        for (ReadOnlySpan<byte> rest = bytes; !(rest = rest.TrimStart(" \t\r\n"u8)).IsEmpty;)
        {
            int length = rest[0] == '{' ? ReadObject(rest, values) : 0;
            if (length == 0)
            {
                length = rest.IndexOf((byte)'\n') is >= 0 and var end ? end : rest.Length;
                if (Encoding.UTF8.GetString(rest[..length]).Split('=', 2, StringSplitOptions.TrimEntries) is [var name, var value])
                {
                    values[name] = value;
                }
            }

            rest = rest[length..];
        }

        return values;
    }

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

    /// <summary>Returns the object's length in bytes; 0 if what starts here is not JSON after all.</summary>
    private static int ReadObject(ReadOnlySpan<byte> text, Dictionary<string, string> values)
    {
        try
        {
            var reader = new Utf8JsonReader(text);
            foreach (var property in JsonElement.ParseValue(ref reader).EnumerateObject())
            {
                values[property.Name] = property.Value.ValueKind == JsonValueKind.String
                    ? property.Value.GetString()!
                    : property.Value.GetRawText();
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

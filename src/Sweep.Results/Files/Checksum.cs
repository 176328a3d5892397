using System.Buffers;
using System.Globalization;
using System.IO.Hashing;
using System.Text;

namespace Sweep.Results.Files;

/// <summary>The 64-bit XXH3 hash, as 16 hexadecimal digits. It finds accidents, not forgeries.</summary>
internal static class Checksum
{
    public const int Length = 16;

    public static string Of(ReadOnlySpan<byte> bytes) => Digits(XxHash3.HashToUInt64(bytes));

    /// <summary>Of the text in UTF-8.</summary>
    public static string Of(string text)
    {
        var (hash, encoder) = (new XxHash3(), Encoding.UTF8.GetEncoder());
        byte[] buffer = ArrayPool<byte>.Shared.Rent(1 << 16);
        for (var rest = text.AsSpan(); !rest.IsEmpty;)
        {
            encoder.Convert(rest, buffer, flush: true, out int characters, out int bytes, out _);
            hash.Append(buffer.AsSpan(0, bytes));
            rest = rest[characters..];
        }

        ArrayPool<byte>.Shared.Return(buffer);
        return Digits(hash.GetCurrentHashAsUInt64());
    }

    public static string OfFile(string path)
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 1 << 16);
        var hash = new XxHash3();
        hash.Append(file);
        return Digits(hash.GetCurrentHashAsUInt64());
    }

    /// <summary>
    /// Makes some bytes hold their own checksum. They have <see cref="Length"/> digits after the last <paramref name="label"/>, which
    /// count as zeros in the hash.
    /// </summary>
    public static string Seal(Span<byte> bytes, ReadOnlySpan<byte> label)
    {
        var digits = bytes.Slice(bytes.LastIndexOf(label) + label.Length, Length);
        digits.Fill((byte)'0');
        string checksum = Of(bytes);
        Encoding.ASCII.GetBytes(checksum, digits);
        return checksum;
    }

    /// <summary>Whether bytes are as <see cref="Seal"/> left them; null if they lack the label. It seals them anew to tell.</summary>
    public static bool? IsIntact(Span<byte> bytes, ReadOnlySpan<byte> label) =>
        bytes.LastIndexOf(label) is var start && start < 0 ? null
        : start + label.Length + Length <= bytes.Length
            && Encoding.ASCII.GetString(bytes.Slice(start + label.Length, Length)) == Seal(bytes, label);

    /// <summary>What stands in for the digits until they are known.</summary>
    public static string Blank => new('0', Length);

    private static string Digits(ulong hash) => hash.ToString("x16", CultureInfo.InvariantCulture);
}

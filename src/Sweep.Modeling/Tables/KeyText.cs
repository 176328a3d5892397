using System.Buffers.Binary;
using System.Globalization;

namespace Sweep.Modeling.Tables;

/// <summary>A 128-bit hash as the results hold it: 32 hexadecimal digits in lower case.</summary>
internal static class KeyText
{
    public const int Length = 32;

    public static string Format(UInt128 key) => string.Create(Length, key, (digits, value) => Format(value, digits));

    public static void Format(UInt128 key, Span<char> digits)
    {
        Span<byte> bytes = stackalloc byte[Length / 2];
        BinaryPrimitives.WriteUInt128BigEndian(bytes, key);
        Convert.TryToHexStringLower(bytes, digits, out _);
    }

    public static UInt128 Parse(string text) => UInt128.Parse(text, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
}

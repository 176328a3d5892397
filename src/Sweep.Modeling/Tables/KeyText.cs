using System.Globalization;
using System.Runtime.CompilerServices;

namespace Sweep.Modeling.Tables;

/// <summary>A 128-bit hash as the results hold it: 32 hexadecimal digits in lower case.</summary>
internal static class KeyText
{
    public const int Length = 32;

    public static string Format(UInt128 key) => string.Create(Length, key, (digits, value) => Format(value, digits));

    // Convert.TryToHexStringLower takes several times as long until the runtime has recompiled it, and a study has millions of keys.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Format(UInt128 key, Span<char> digits)
    {
        const string Digits = "0123456789abcdef";
        ulong high = (ulong)(key >> 64), low = (ulong)key;
        for (int i = Length / 2 - 1; i >= 0; i--, high >>= 4, low >>= 4)
        {
            (digits[i], digits[Length / 2 + i]) = (Digits[(int)(high & 15)], Digits[(int)(low & 15)]);
        }
    }

    public static UInt128 Parse(string text) => UInt128.Parse(text, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
}

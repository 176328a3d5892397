using System.Text.RegularExpressions;

namespace Sweep.Modeling.Forms;

/// <summary>Tells a date from the subtraction or division that it also spells.</summary>
internal static partial class Dates
{
    /// <summary><c>2024-03-04</c>, with or without a time; <c>2024/03/04</c>; <c>4/3/2024</c>; <c>2024-03</c>.</summary>
    public static bool IsOne(ReadOnlySpan<char> text) => Written().IsMatch(text);

    [GeneratedRegex("""
        ^((1[6-9]|2[01])[0-9]{2}(?<mark>[-/.])(0?[1-9]|1[0-2])\k<mark>[0-3]?[0-9]
        |[0-3]?[0-9](?<mark>[-/.])[0-3]?[0-9]\k<mark>(19|20)[0-9]{2}
        |(19|20)[0-9]{2}-(0[1-9]|1[0-2]))
        ([T\ ][0-9]{1,2}:[0-9]{2}.*)?$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Written();
}

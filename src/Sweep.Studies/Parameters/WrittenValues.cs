using System.Globalization;
using System.Text.RegularExpressions;
using Sweep.Modeling.Forms;

namespace Sweep.Studies.Parameters;

/// <summary>The values of a list or of a column of cases, as text. It tells labels (ids, versions, dates) from quantities.</summary>
/// <param name="name">The name of the parameter or the column.</param>
/// <param name="numbers">Each value as a number; NaN where it is none.</param>
/// <param name="textAt">Each value as it is written; empty for a gap.</param>
/// <param name="areQuoted">Whether the writer chose to quote them.</param>
internal sealed partial class WrittenValues(string name, double[] numbers, Func<int, ReadOnlySpan<char>> textAt, bool areQuoted)
{
    private bool? areLabels;

    public bool HasDate => Any(Dates.IsOne);

    /// <summary>Whether to read them as numbers would lose something, or would refuse what is no typo.</summary>
    public bool AreLabels => areLabels ??= Others.Any() ? !AreNumbersWithTypos() : Any(IsCode) || AreSerials() || AreVersions();

    /// <summary>The positions of the values that are not numbers.</summary>
    private IEnumerable<int> Others => Enumerable.Range(0, numbers.Length).Where(at => double.IsNaN(numbers[at]) && !textAt(at).IsEmpty);

    private bool IsNamedLikeLabel => LabelName().IsMatch(name);

    /// <summary>Whether this is a whole number past 2^53, from where doubles skip some.</summary>
    public static bool IsLong(ReadOnlySpan<char> text) => text.Length > 15 && DigitsOf(text) is { Length: > 15 } digits
        && !(long.TryParse(digits, CultureInfo.InvariantCulture, out long number) && number <= 1L << 53);

    /// <summary>Whether a program would get other digits of this if it were a number. Zeros at the end are taken for a magnitude.</summary>
    public static bool IsRounded(ReadOnlySpan<char> text) => IsLong(text) && DigitsOf(text).Trim('0').Length > 15;

    /// <summary>The position of the first value that <see cref="IsRounded"/>; -1 if there is none.</summary>
    public int FirstRounded() =>
        Enumerable.Range(0, numbers.Length).FirstOrDefault(at => IsRounded(textAt(at)) && !double.IsNaN(numbers[at]), -1);

    /// <summary>A whole number without its sign and its underscores; empty for any other text.</summary>
    private static ReadOnlySpan<char> DigitsOf(ReadOnlySpan<char> text)
    {
        var digits = (text.Contains('_') ? text.ToString().Replace("_", "", StringComparison.Ordinal) : text).TrimStart("+-");
        return digits.ContainsAnyExceptInRange('0', '9') ? [] : digits;
    }

    private static bool IsCode(ReadOnlySpan<char> text) => IsLong(text) || Code().IsMatch(text);

    [GeneratedRegex("""
        ^([-+]?0[0-9]                       # 007
        |\+[0-9]{7,}$                       # +442079460000
        |[0-9]+(-[0-9]+)+$                  # 555-1234
        |[0-9]+(\.[0-9]+){3}$               # 10.100.200.250
        |[0-9]{1,2}/[0-9]{1,2}/[0-9]{2}$    # 4/3/24, which as a formula would be two divisions
        |[-+−.,0-9]+\s?%$)                  # 10%
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Code();

    [GeneratedRegex("^[0-9]+(E[0-9]+)?$")]
    private static partial Regex Serial();

    [GeneratedRegex(@"^[0-9]{1,4}\.[0-9]{1,2}$")]
    private static partial Regex ShortDecimal();

    [GeneratedRegex(@"^[0-9]+\.[0-9]*0$")]
    private static partial Regex TrailingZero();

    [GeneratedRegex(@"^v?[0-9]+\.[0-9]+(\.\w|[-+]\p{L}|(a|b|rc)[0-9])")]
    private static partial Regex LongVersion();

    [GeneratedRegex(@"^(n/?a|n\.a\.|nan|null|none|nil|missing|tbd|[-+]?inf(inity)?|[-–—?.*]+|#.*)$", RegexOptions.IgnoreCase)]
    private static partial Regex NoValue();

    [GeneratedRegex(@"(version|release|revision|firmware|serial|(^|[\W_])(ver|build))$", RegexOptions.IgnoreCase)]
    private static partial Regex LabelName();

    /// <summary><c>1.5, n/a, 2.5</c> lacks a number, while <c>304, 316, 316L</c> are names.</summary>
    private bool AreNumbersWithTypos()
    {
        if (areQuoted || IsNamedLikeLabel || Others.Count() > numbers.Count(number => !double.IsNaN(number)) || Any(IsCode))
        {
            return false;
        }

        return Others.All(at => NoValue().IsMatch(textAt(at)))
            || (numbers.Any(number => double.IsFinite(number) && !double.IsInteger(number)) && !Any(LongVersion().IsMatch));
    }

    /// <summary><c>1E5</c> is a part's number, unless a neighbour is a quantity. <c>1e5</c> must be quoted to be one.</summary>
    private bool AreSerials() => areQuoted || IsNamedLikeLabel
        ? All(text => Serial().IsMatch(text.ToString().ToUpperInvariant())) && Any(text => text.ContainsAny('e', 'E'))
        : All(Serial().IsMatch) && Any(text => text.Contains('E'));

    /// <summary>1.10 comes after 1.9, and is not 1.1. But 1.20 beside 2.25 is in a fixed format, and 1.50 is one and a half.</summary>
    private bool AreVersions()
    {
        if (areQuoted || IsNamedLikeLabel)
        {
            return Any(TrailingZero().IsMatch);
        }

        if (!All(ShortDecimal().IsMatch))
        {
            return false;
        }

        var positions = Enumerable.Range(0, numbers.Length);
        var tenths = positions.Where(at => textAt(at) is [.., '.', _]).Select(at => numbers[at]).ToHashSet();
        bool HasTwinInTenths(int at) => textAt(at) is [.., '.', not '0', '0'] && tenths.Contains(numbers[at]);
        bool HasLikelyMinorNumber(int at) => textAt(at) is [.., '.', >= '1' and <= '4', '0'] && numbers[at] >= 1;
        return tenths.Count > 0 && positions.Any(at => HasTwinInTenths(at) || HasLikelyMinorNumber(at));
    }

    private bool All(Func<ReadOnlySpan<char>, bool> holds) => !Any(text => !holds(text));

    private bool Any(Func<ReadOnlySpan<char>, bool> holds) =>
        Enumerable.Range(0, numbers.Length).Any(at => textAt(at) is { IsEmpty: false } text && holds(text));
}

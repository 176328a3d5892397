using System.Globalization;
using System.Text.RegularExpressions;

namespace Sweep.Studies.Designs.Cases;

/// <summary>A cell that holds a number.</summary>
/// <param name="Value">The number, if a lone mark is the decimal one.</param>
/// <param name="Mark">Its decimal mark, or <c>\0</c>.</param>
/// <param name="CouldBeThousands">True for <c>1,234</c> and <c>1.234</c>.</param>
internal readonly partial record struct CsvNumber(double Value, char Mark, bool CouldBeThousands)
{
    /// <summary>Null for anything but a finite number.</summary>
    public static CsvNumber? Read(string cell)
    {
        string text = cell.Replace('−', '-');
        bool couldBeThousands = OneGroup().IsMatch(text);
        if (!couldBeThousands && Grouped().Match(text) is { Success: true } grouped)
        {
            text = text.Replace(grouped.Groups["gap"].Value, "", StringComparison.Ordinal);
        }

        char mark = text.Contains(',') ? ',' : text.Contains('.') ? '.' : '\0';
        return double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            && double.IsFinite(value)
            ? new CsvNumber(value + 0.0, mark, couldBeThousands)
            : null;
    }

    [GeneratedRegex("^[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex OneGroup();

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}(?<gap>[.,'’_ \u00A0\u202F])[0-9]{3}(\k<gap>[0-9]{3})*((?!\k<gap>)[.,][0-9]+)?$")]
    private static partial Regex Grouped();
}

using System.Globalization;
using System.Text.RegularExpressions;

namespace Sweep.Studies.Designs.Cases;

/// <summary>A cell that holds a number.</summary>
/// <param name="Value">The number, if a lone mark is the decimal one.</param>
/// <param name="Mark">Its decimal mark, or <c>\0</c>.</param>
/// <param name="CouldBeThousands">True for <c>1,234</c> and <c>1.234</c>.</param>
internal readonly partial record struct CsvNumber(double Value, char Mark, bool CouldBeThousands)
{
    /// <summary>Null for anything but a finite number. <c>10%</c> is 0.1.</summary>
    public static CsvNumber? Read(ReadOnlySpan<char> cell)
    {
        if (cell is not [(>= '0' and <= '9') or '+' or '-' or '−' or '.' or ',', ..])
        {
            return null;
        }

        // Most cells need no mending, and there may be ten million.
        return Parse(cell, cell.Contains('.') ? '.' : '\0', cell is [.., '.', _, _, _] && OneGroup().IsMatch(cell))
            ?? Mend(cell.ToString());
    }

    private static CsvNumber? Mend(string cell)
    {
        string text = cell.Replace('−', '-'), exponent = "";
        if (text.EndsWith('%'))
        {
            // Dividing by 100 would round a second time.
            (text, exponent) = (text[..^1].TrimEnd(), "e-2");
        }

        bool couldBeThousands = OneGroup().IsMatch(text);
        if (!couldBeThousands && Grouped().Match(text) is { Success: true } grouped)
        {
            text = text.Replace(grouped.Groups["gap"].Value, "", StringComparison.Ordinal);
        }

        return Parse(text.Replace(',', '.') + exponent, text.Contains(',') ? ',' : text.Contains('.') ? '.' : '\0', couldBeThousands);
    }

    private static CsvNumber? Parse(ReadOnlySpan<char> text, char mark, bool couldBeThousands) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value)
            ? new CsvNumber(value + 0.0, mark, couldBeThousands)
            : null;

    [GeneratedRegex("^[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex OneGroup();

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}(?<gap>[.,'’_ \u00A0\u202F])[0-9]{3}(\k<gap>[0-9]{3})*((?!\k<gap>)[.,][0-9]+)?$")]
    private static partial Regex Grouped();
}

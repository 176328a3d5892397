using System.Globalization;
using System.Text.RegularExpressions;
using Sweep.Modeling;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Tables;

namespace Sweep.Studies.Parameters;

/// <summary>The values of a listed parameter. Any one can be had by its index, so a range of any length takes no memory.</summary>
internal abstract class Axis
{
    public abstract long Count { get; }

    /// <summary>The least and the greatest value; null unless all are whole.</summary>
    public abstract WholeRange? Bounds { get; }

    public ColumnType Type => Words.Count > 0 ? ColumnType.Text : Bounds is null || HoldsDoubles ? ColumnType.Real : ColumnType.Integer;

    /// <summary>Pieces of a text that is equal for two axes only if their values are.</summary>
    public abstract IEnumerable<string> Identity { get; }

    /// <summary>The distinct words; empty for numbers.</summary>
    public virtual IReadOnlyList<string> Words => [];

    public virtual bool HoldsLongIntegers => false;

    private bool HoldsDoubles { get; set; }

    public abstract Value this[long index] { get; }

    /// <summary>Whole, and small enough that every whole number near it is a double too.</summary>
    public static bool IsWhole(double value) => double.IsInteger(value) && Math.Abs(value) <= 1L << 53;

    /// <summary>
    /// The same values in a column of doubles, even if they are whole. Whoever writes 1.0 may write 0.4 tomorrow, and a reader of both
    /// files takes the first one's type.
    /// </summary>
    public Axis AsDoubles()
    {
        var copy = (Axis)MemberwiseClone();
        copy.HoldsDoubles = true;
        return copy;
    }

    public Parameter ToParameter(string name) => new(name, Type, Words) { HoldsLongIntegers = HoldsLongIntegers };
}

internal sealed class NumberAxis(params double[] numbers) : Axis
{
    public override long Count => numbers.Length;

    public override WholeRange? Bounds { get; } = WholeRange.Around(numbers);

    public override IEnumerable<string> Identity => StudyIdentity.List(numbers.Select(number => new Value(number)));

    public override Value this[long index] => new(numbers[index]);
}

internal sealed partial class WordAxis(params string[] words) : Axis
{
    public override long Count => words.Length;

    public override WholeRange? Bounds => null;

    public override IEnumerable<string> Identity => StudyIdentity.List(words);

    public override IReadOnlyList<string> Words { get; } = [.. words.Distinct()];

    public override bool HoldsLongIntegers =>
        Words.All(word => Integer().IsMatch(word) && long.TryParse(word, CultureInfo.InvariantCulture, out _))
        && Words.Any(word => WrittenValues.IsLong(word));

    public override Value this[long index] => new(words[index]);

    [GeneratedRegex("^-?(0|[1-9][0-9]*)$")]
    private static partial Regex Integer();
}

using System.Globalization;

namespace Sweep.Modeling;

/// <summary>The value of a parameter or a formula: a number or a word. The default is the number 0.</summary>
public readonly record struct Value
{
    /// <summary>A number. NaN stands for a missing value.</summary>
    public Value(double number) => Number = number;

    /// <summary>A word, such as the name of a choice.</summary>
    public Value(string word)
    {
        ArgumentNullException.ThrowIfNull(word);
        (Number, Word) = (double.NaN, word);
    }

    /// <summary>The number, or NaN for a word.</summary>
    public double Number { get; }

    /// <summary>The word, or null for a number.</summary>
    public string? Word { get; }

    /// <summary>Whether this is a word.</summary>
    public bool IsWord => Word is not null;

    /// <summary>The word, or the shortest text that reads back as the same number.</summary>
    public override string ToString() => Word ?? Number.ToString("R", CultureInfo.InvariantCulture);
}

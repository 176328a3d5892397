namespace Sweep.Modeling.Formulas;

/// <summary>What a name stands for when a formula is evaluated over a span: one value, or one for each element.</summary>
internal readonly struct Argument
{
    private readonly Value single;
    private readonly ReadOnlyMemory<string?> words;

    public Argument(Value value) => (single, HoldsWords) = (value, value.IsWord);

    /// <summary>NaN marks a missing number.</summary>
    public Argument(ReadOnlyMemory<double> numbers) => (Numbers, Varies) = (numbers, true);

    /// <summary>Null marks a missing word.</summary>
    public Argument(ReadOnlyMemory<string?> words) => (this.words, Varies, HoldsWords) = (words, true, true);

    public bool Varies { get; }

    public bool HoldsWords { get; }

    public ReadOnlyMemory<double> Numbers { get; }

    public Value this[int index] =>
        !Varies ? single
        : !HoldsWords ? new Value(Numbers.Span[index])
        : words.Span[index] is { } word ? new Value(word) : new Value(double.NaN);
}

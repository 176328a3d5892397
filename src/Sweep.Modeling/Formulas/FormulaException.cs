namespace Sweep.Modeling.Formulas;

/// <summary>A mistake in a formula.</summary>
internal sealed class FormulaException(int position, string cause, string mend) : Exception($"{cause} {mend}")
{
    /// <summary>Where the mistake is in the formula's text, counting characters from 0.</summary>
    public int Position { get; } = position;

    /// <summary>What is wrong, as a sentence.</summary>
    public string Cause { get; } = cause;

    /// <summary>What to do about it, as a sentence.</summary>
    public string Mend { get; } = mend;
}

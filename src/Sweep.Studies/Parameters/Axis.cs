using Sweep.Modeling;
using Sweep.Modeling.Tables;

namespace Sweep.Studies.Parameters;

/// <summary>The values of a listed parameter. Any one can be had by its index, so a range of any length takes no memory.</summary>
internal abstract class Axis
{
    public abstract long Count { get; }

    public abstract ColumnType Type { get; }

    /// <summary>Pieces of a text that is equal for two axes only if their values are.</summary>
    public abstract IEnumerable<string> Identity { get; }

    /// <summary>The distinct words; empty for numbers.</summary>
    public virtual IReadOnlyList<string> Words => [];

    public abstract Value this[long index] { get; }

    /// <summary>Whole, and small enough that every whole number near it is a double too.</summary>
    public static bool IsWhole(double value) => double.IsInteger(value) && Math.Abs(value) <= 1L << 53;
}

internal sealed class ListAxis(IReadOnlyList<Value> values) : Axis
{
    public override long Count => values.Count;

    public override ColumnType Type { get; } =
        values[0].IsWord ? ColumnType.Text : values.All(value => IsWhole(value.Number)) ? ColumnType.Integer : ColumnType.Real;

    public override IEnumerable<string> Identity => StudyIdentity.List(values);

    public override IReadOnlyList<string> Words => [.. values.Select(value => value.Word).OfType<string>().Distinct()];

    public override Value this[long index] => values[(int)index];
}

using Sweep.Modeling.Tables;

namespace Sweep.Modeling.Forms;

/// <summary>What a model knows of a parameter before it has a value.</summary>
/// <param name="Name">Its name, which is also its column's.</param>
/// <param name="Type">Whole numbers, real numbers or words.</param>
/// <param name="Words">Every word that it can take; empty for a number.</param>
internal sealed record Parameter(string Name, ColumnType Type, IReadOnlyList<string> Words)
{
    public ColumnInfo Column => new(Name, Type);
}

/// <summary>The parameters' values for one job. It notes any reading, which tells whether another value could mend a fault.</summary>
internal sealed class ParameterValues(Value[] values)
{
    public static readonly ParameterValues None = new([]);

    public bool WasRead { get; private set; }

    public Value this[int slot]
    {
        get
        {
            WasRead = true;
            return values[slot];
        }
    }

    /// <summary>The values in one row of a table whose columns are the parameters, in order.</summary>
    public static ParameterValues OfRow(Table points, int row)
    {
        var values = new Value[points.Columns.Count];
        for (int slot = 0; slot < values.Length; slot++)
        {
            values[slot] = points.Columns[slot][row];
        }

        return new ParameterValues(values);
    }
}

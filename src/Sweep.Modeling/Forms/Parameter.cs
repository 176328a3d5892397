using Sweep.Modeling.Tables;

namespace Sweep.Modeling.Forms;

/// <summary>What a model knows of a parameter before it has a value.</summary>
/// <param name="Name">Its name, which is also its column's.</param>
/// <param name="Type">Whole numbers, real numbers or words.</param>
/// <param name="Words">Every word that it can take; empty for a number, or where they are not known.</param>
internal sealed record Parameter(string Name, ColumnType Type, IReadOnlyList<string> Words)
{
    /// <summary>Whether its words are 64-bit whole numbers, which are kept as text since a double would round some.</summary>
    public bool HoldsLongIntegers { get; init; }

    public ColumnInfo Column => new(Name, Type);
}

/// <summary>The parameters' values for one job. It notes any reading, which tells whether another value could mend a fault.</summary>
internal sealed class ParameterValues(IReadOnlyList<Column> columns, int row)
{
    public static readonly ParameterValues None = new([], 0);

    public bool WasRead { get; private set; }

    public Value this[int slot]
    {
        get
        {
            WasRead = true;
            return columns[slot][row];
        }
    }

    /// <summary>The values in one row of a table whose columns are the parameters, in order.</summary>
    public static ParameterValues OfRow(Table points, int row) => new(points.Columns, row);

    public Dictionary<string, Value> ByName() => columns.Index().ToDictionary(column => column.Item.Name, column => this[column.Index]);
}

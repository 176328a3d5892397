namespace Sweep.Modeling.Tables;

/// <summary>What a column of the results holds.</summary>
public enum ColumnType
{
    /// <summary>A double.</summary>
    Real,

    /// <summary>A 64-bit whole number.</summary>
    Integer,

    /// <summary>True or false.</summary>
    Boolean,

    /// <summary>A word or a sentence.</summary>
    Text,
}

internal sealed record ColumnInfo(string Name, ColumnType Type);

/// <summary>
/// The values of one column. All but text are held as doubles with NaN for null, so that formulas run over any of them;
/// whole numbers are therefore exact up to 2^53.
/// </summary>
internal sealed class Column
{
    public Column(ColumnInfo info, double[] numbers) => (Info, Numbers) = (info, numbers);

    public Column(ColumnInfo info, string?[] texts) => (Info, Texts) = (info, texts);

    public ColumnInfo Info { get; }

    public double[] Numbers { get; } = [];

    public string?[] Texts { get; } = [];

    public string Name => Info.Name;

    public bool IsText => Info.Type == ColumnType.Text;

    public int Length => IsText ? Texts.Length : Numbers.Length;

    public Value this[int row]
    {
        get => !IsText ? new Value(Numbers[row]) : Texts[row] is { } text ? new Value(text) : new Value(double.NaN);
        set
        {
            if (IsText)
            {
                Texts[row] = value.Word;
            }
            else
            {
                Numbers[row] = value.Number;
            }
        }
    }

    public static Column OfNulls(ColumnInfo info, int length)
    {
        if (info.Type == ColumnType.Text)
        {
            return new Column(info, new string?[length]);
        }

        double[] numbers = GC.AllocateUninitializedArray<double>(length);
        Array.Fill(numbers, double.NaN);
        return new Column(info, numbers);
    }

    public bool IsNull(int row) => IsText ? Texts[row] is null : double.IsNaN(Numbers[row]);

    public Column Take(ReadOnlySpan<int> rows) =>
        IsText ? new Column(Info, Gather(Texts, rows)) : new Column(Info, Gather(Numbers, rows));

    public Column Slice(int start, int end) => IsText ? new Column(Info, Texts[start..end]) : new Column(Info, Numbers[start..end]);

    public void CopyTo(Column target, int firstRow)
    {
        if (IsText)
        {
            Texts.CopyTo(target.Texts, firstRow);
        }
        else
        {
            Numbers.CopyTo(target.Numbers, firstRow);
        }
    }

    private static T[] Gather<T>(T[] values, ReadOnlySpan<int> rows)
    {
        var gathered = new T[rows.Length];
        for (int i = 0; i < rows.Length; i++)
        {
            gathered[i] = values[rows[i]];
        }

        return gathered;
    }
}

using Sweep.Modeling.Forms;
using Sweep.Modeling.Tables;

namespace Sweep.Modeling.Methods;

/// <summary>Something that a method reports: an <see cref="Output"/> or a <see cref="Series"/>.</summary>
/// <param name="Name">Its name. With <see cref="ForEach"/>, one part in angle brackets stands for the item: <c>&lt;probe&gt;_u</c>.</param>
/// <param name="Meaning">One line for the user.</param>
public abstract record Product(string Name, string Meaning)
{
    /// <summary>Which studies have it; null for all.</summary>
    public Func<Outline, bool>? When { get; init; }

    /// <summary>A key that holds names, or a list (counted from 1): there is one of these for each item.</summary>
    public Key? ForEach { get; init; }

    /// <summary>The items, where no one key holds them.</summary>
    internal Func<Outline, IEnumerable<string>>? Items { get; init; }

    internal string NameFor(string item) =>
        string.Concat(
            Name.AsSpan(0, Name.IndexOf('<', StringComparison.Ordinal)),
            item,
            Name.AsSpan(Name.IndexOf('>', StringComparison.Ordinal) + 1));

    internal IEnumerable<string> NamesFor(Outline outline) =>
        When?.Invoke(outline) == false ? []
        : (ForEach is null ? Items?.Invoke(outline) : outline.Items(ForEach))?.Select(NameFor) ?? [Name];
}

/// <summary>A column that a method reports.</summary>
/// <param name="Name">The column's name.</param>
/// <param name="Meaning">One line for the user.</param>
/// <param name="Type">What the column holds.</param>
public sealed record Output(string Name, string Meaning, ColumnType Type = ColumnType.Real) : Product(Name, Meaning)
{
    /// <summary>
    /// True if a sound job may leave it null, by reporting nothing or NaN. Otherwise a missing value makes the row <c>nonfinite</c>.
    /// </summary>
    public bool Optional { get; init; }

    /// <summary>True for an error or a residual: the smaller, the better the row.</summary>
    public bool IsError { get; init; }
}

/// <summary>A history or a field, stored in long form in <c>series/&lt;name&gt;.parquet</c>.</summary>
/// <param name="Name">The series' name.</param>
/// <param name="Meaning">One line for the user.</param>
/// <param name="Columns">Its columns of real numbers, the coordinates first: <c>t</c>, or <c>x</c> and <c>y</c>.</param>
public sealed record Series(string Name, string Meaning, IReadOnlyList<string> Columns) : Product(Name, Meaning)
{
    /// <summary>Whether every <c>ok</c> job has rows in it, so that a job without any shows a loss.</summary>
    internal bool IsNeverEmpty { get; init; }
}

using Sweep.Modeling;
using Sweep.Modeling.Documents;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Formulas;
using Sweep.Modeling.Models;
using Sweep.Modeling.Tables;
using Sweep.Results;
using Sweep.Studies;

namespace Sweep.Analysis.Rows;

/// <summary>A choice of stored rows and columns. Only a sort without a limit holds all of its rows at once.</summary>
internal sealed class RowQuery : IDisposable
{
    private readonly RowSource source;
    private readonly Formula? condition;
    private readonly (ColumnInfo Column, bool Descending)[] order;
    private readonly long limit;

    /// <param name="source">The rows to choose from.</param>
    /// <param name="where">A condition on the columns.</param>
    /// <param name="sort">Names between commas; <c>-name</c> or <c>name:desc</c> descends.</param>
    /// <param name="columns">Names between commas.</param>
    /// <param name="limit">The most rows to give.</param>
    /// <exception cref="ProblemException">A name or the condition is wrong.</exception>
    public RowQuery(RowSource source, string? where = null, string sort = "", string columns = "", long? limit = null)
    {
        (this.source, this.limit) = (source, limit ?? long.MaxValue);
        condition = where is null ? null : ReadCondition(where);
        order = [.. Split(sort).Select(ReadOrder)];
        Columns = Split(columns) is [_, ..] names ? [.. names.Select(name => Find(name, "--columns")).Distinct()] : source.Own;
    }

    public IReadOnlyList<ColumnInfo> Columns { get; }

    public StoredResults Stored => source.Stored;

    /// <summary>The chosen rows. Reading stops at the limit where it can.</summary>
    public async IAsyncEnumerable<Table> ReadAsync()
    {
        long left = limit;
        await foreach (var table in order.Length == 0 ? MatchingAsync() : SortedAsync())
        {
            var kept = table.RowCount <= left ? table : table.Take([.. Enumerable.Range(0, (int)left)]);
            yield return kept.Conform(Columns);
            if ((left -= kept.RowCount) == 0)
            {
                yield break;
            }
        }
    }

    /// <summary>How many rows meet the condition, whatever the limit.</summary>
    public async Task<long> CountAsync() => condition is null && source.KnownCount is { } known ? known
        : await source.ReadAsync([.. condition?.Names ?? []]).Select(table => (long)Filter(table).RowCount).SumAsync();

    public void Dispose() => source.Dispose();

    private static string[] Split(string names) => names.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Nulls come last in either direction.</summary>
    private static int Compare(Column column, int a, int b, bool descending) =>
        column.IsNull(a) || column.IsNull(b) ? column.IsNull(a).CompareTo(column.IsNull(b))
        : (descending ? -1 : 1)
            * (column.IsText ? string.CompareOrdinal(column.Texts[a], column.Texts[b]) : column.Numbers[a].CompareTo(column.Numbers[b]));

    private Table Filter(Table table) => condition?.Holds(table) is { } holds ? table.Where(row => holds[row]) : table;

    private IAsyncEnumerable<Table> MatchingAsync() => source
        .ReadAsync([.. Columns.Concat(order.Select(key => key.Column)).Select(column => column.Name), .. condition?.Names ?? []])
        .Select(Filter);

    private async IAsyncEnumerable<Table> SortedAsync()
    {
        var held = new List<Table>();
        await foreach (var table in MatchingAsync())
        {
            held.Add(table);
            if (held.Sum(part => (long)part.RowCount) / 2 > limit)
            {
                held = [Leading(Table.Concat(held))];
            }
        }

        if (held.Count > 0)
        {
            yield return Leading(Table.Concat(held));
        }
    }

    /// <summary>The first rows in the order asked for. Ties keep the order that they have.</summary>
    private Table Leading(Table table)
    {
        var keys = Array.ConvertAll(order, key => (table[key.Column.Name], key.Descending));
        var comparer = Comparer<int>.Create((a, b) =>
        {
            foreach (var (column, descending) in keys)
            {
                if (Compare(column, a, b, descending) is not 0 and var sign)
                {
                    return sign;
                }
            }

            return a.CompareTo(b);
        });
        return table.Take([.. Enumerable.Range(0, table.RowCount).Order(comparer).Take((int)Math.Min(limit, table.RowCount))]);
    }

    private (ColumnInfo, bool) ReadOrder(string key) => key.Split([':', ' '], StringSplitOptions.RemoveEmptyEntries) switch
    {
        [['-', .. var name]] => (Find(name, "--sort"), true),
        [var name] => (Find(name, "--sort"), false),
        [var name, var way] when Spelling.Normalize(way) is ("asc" or "desc") and var word => (Find(name, "--sort"), word == "desc"),
        _ => throw new ProblemException(
            $"--sort cannot be {Prose.Quote(key)}", "Write `name` or `name:desc`, with commas between several."),
    };

    private ColumnInfo Find(string name, string option) =>
        source.Schema.FirstOrDefault(column => column.Name == name) ?? throw new ProblemException(
            $"{option}: no column is named {Prose.Quote(name)}",
            new Mistakes().Suggest(name, [.. source.Schema.Select(column => column.Name)]));

    private Formula ReadCondition(string text)
    {
        var mistakes = new Mistakes();
        var scope = new FormulaScope(
            [.. source.Schema.Select(column =>
                new Parameter(column.Name, column.Type, column == ResultColumns.Status ? JobStatus.All : []))]);
        return Condition.Read(new ScalarNode(text), scope, new Reading([], mistakes))
            ?? throw new ProblemException($"--where: {mistakes.InFileOrder[0].Cause}", mistakes.InFileOrder[0].Mend);
    }
}

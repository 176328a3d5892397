using Sweep.Modeling;
using Sweep.Modeling.Documents;
using Sweep.Modeling.Tables;
using Sweep.Results;
using Sweep.Results.Files;

namespace Sweep.Analysis.Rows;

/// <summary>The rows of a results folder, or of one of its series with each job's columns beside it.</summary>
internal sealed class RowSource(StoredResults stored, IReadOnlyList<TableFile> files) : IDisposable
{
    public StoredResults Stored => stored;

    /// <summary>The columns of the table itself.</summary>
    public IReadOnlyList<ColumnInfo> Own => files[^1].Schema;

    /// <summary>Every column that can be read. A series hides a job's column of the same name.</summary>
    public IReadOnlyList<ColumnInfo> Schema => [.. Own.UnionBy(stored.Schema, column => column.Name)];

    /// <summary>The number of rows, where the footer tells it. Several files may hold a job twice.</summary>
    public long? KnownCount => files is [var only] ? only.RowCount : null;

    /// <param name="path">A results folder, or its <c>results.parquet</c>.</param>
    /// <param name="series">Null for the rows of the jobs.</param>
    public static Task<RowSource> OpenAsync(string path, string? series = null) =>
        StoredResults.SnapshotAsync(ResultsFolder.At(path), async stored =>
            new RowSource(stored, series is null ? stored.Files : await SeriesAsync(stored, series)));

    public void Dispose() => stored.Dispose();

    /// <summary>Some columns, and <c>job</c>, in design order.</summary>
    public IAsyncEnumerable<Table> ReadAsync(IReadOnlyCollection<string> names)
    {
        ColumnInfo[] joined = [.. Schema.Except(Own).Where(column => names.Contains(column.Name))];
        var tables = OrderedMerge.ReadAsync(files, names);
        return joined.Length == 0 ? tables : JoinAsync(tables, joined);
    }

    private static async Task<IReadOnlyList<TableFile>> SeriesAsync(StoredResults stored, string name)
    {
        string[] names = stored.SeriesNames;
        return names.Contains(name) && await stored.SeriesFilesAsync(name) is [_, ..] files ? files
            : throw new ProblemException(
                $"no series is named {Prose.Quote(name)}",
                new Mistakes().Suggest(name, [.. names.Where(other => other != name)], "This study has stored none."));
    }

    /// <summary>Both sides are in design order, so one pass over each will do.</summary>
    private async IAsyncEnumerable<Table> JoinAsync(IAsyncEnumerable<Table> series, ColumnInfo[] joined)
    {
        await using var tables = stored.ReadAsync([.. joined.Select(column => column.Name)]).GetAsyncEnumerator();
        (double[] jobs, Column[] sources, int at) = ([], [], 0);
        await foreach (var table in series)
        {
            var targets = Table.OfNulls(joined, table.RowCount).Columns;
            foreach (var (row, job) in table.Jobs.Index())
            {
                while (at < jobs.Length ? jobs[at] < job : await tables.MoveNextAsync())
                {
                    (jobs, sources, at) = at < jobs.Length ? (jobs, sources, at + 1)
                        : (tables.Current.Jobs, [.. tables.Current.Conform(joined).Columns], 0);
                }

                for (int column = 0; column < joined.Length && at < jobs.Length && jobs[at] == job; column++)
                {
                    targets[column][row] = sources[column][at];
                }
            }

            yield return table.Beside(targets);
        }
    }
}

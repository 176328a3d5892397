using Sweep.Modeling.Tables;
using Sweep.Results.Files;

namespace Sweep.Results;

/// <summary>Writes rows with their series into a locked folder. At whatever step it is cut short, no row is lost.</summary>
/// <param name="folder">The locked folder, or one that is retired in it.</param>
/// <param name="locked">The locked folder.</param>
/// <param name="warn">Told of a user's file that had to be renamed.</param>
internal sealed class FolderWriter(ResultsFolder folder, ResultsFolder locked, Action<string> warn)
{
    private long? lastPart;

    public ResultsFolder Folder => folder;

    public FolderWriter In(ResultsFolder other) => new(other, locked, warn);

    /// <summary>The place for a new part.</summary>
    public string NextPart()
    {
        lastPart = 1 + (lastPart ?? ResultsFolder.PartsIn(folder.Parts).Select(ResultsFolder.NumberOf).LastOrDefault());
        return folder.Part(lastPart.Value);
    }

    /// <summary>Writes the series, and then the rows that name them. So a part is stored once its rows are.</summary>
    /// <param name="rowFile">The merged file, or a part.</param>
    /// <param name="footer">What the files say of their study.</param>
    /// <param name="rows">The rows.</param>
    /// <param name="series">Their series, by name.</param>
    /// <param name="change">The change that the files are a step of; null to put each in its place at once.</param>
    public async Task WriteAsync(
        string rowFile, Footer footer, TableSource rows, IAsyncEnumerable<(string Name, TableSource Source)> series,
        FolderChange? change = null)
    {
        var checksums = new Dictionary<string, string>();
        await foreach (var (name, source) in series)
        {
            string path = folder.SeriesBeside(rowFile, name);
            if (rowFile == folder.Results && DurableFile.Exists(path)
                && !(await TableFile.TryOpenAsync(path) is { } there && SeriesFiles.IsSeries(there, name)))
            {
                UserFiles.KeepAside(path, warn);
            }

            await DurableFile.WriteAsync(change?.Staged(path) ?? path, locked.Scratch, async stream =>
                checksums[name] = await TableWriter.WriteAsync(stream, source, footer, name, new Dictionary<string, string>()));
        }

        await DurableFile.WriteAsync(
            change?.Staged(rowFile) ?? rowFile, locked.Scratch, stream => TableWriter.WriteAsync(stream, rows, footer, null, checksums));
    }

    /// <summary>Writes some of the jobs of a file of rows, and of its series, as another such file.</summary>
    public Task CopyAsync(
        string rowFile, TableFile rows, IReadOnlyDictionary<string, TableFile> series, Func<long, bool> keep,
        FolderChange? change = null, Func<RowGroup, bool>? isWorthReading = null)
    {
        TableSource Kept(TableFile file) => new(
            file.Schema, OrderedMerge.ReadAsync(file.Groups.Where(isWorthReading ?? (_ => true))).Select(table => table.WhereJob(keep)));
        return WriteAsync(
            rowFile, rows.Footer, Kept(rows), series.Select(each => (each.Key, Kept(each.Value))).ToAsyncEnumerable(), change);
    }

    /// <summary>Merges the parts into <c>results.parquet</c> and the series' files, and only then deletes them.</summary>
    /// <param name="stored">The folder's files.</param>
    /// <param name="layout">The study, if the rows are of the one that is being run.</param>
    /// <returns>The number of rows.</returns>
    public async Task<long> MergeAsync(StoredResults stored, StoreLayout? layout = null)
    {
        async IAsyncEnumerable<(string, TableSource)> Series()
        {
            foreach (string name in stored.SeriesNames)
            {
                if (await stored.SeriesFilesAsync(name) is [var first, ..] files && layout?.SeriesSchemas.ContainsKey(name) != false)
                {
                    yield return (name, new TableSource(first.Schema, OrderedMerge.ReadAsync(files).OneAhead()));
                }
            }
        }

        long merged = 0;
        Table Counted(Table table)
        {
            merged += table.RowCount;
            return table;
        }

        // Hashing a key again is quicker than reading it.
        string[] columns =
            [.. stored.Schema.Where(column => layout is null || column != ResultColumns.JobKey).Select(column => column.Name)];
        var rows = new TableSource(stored.Schema, stored.ReadAsync(columns).Select(Counted)) { KeysOf = layout?.KeysOf };

        // Rows that were merged before must be replaced together with their series.
        using var change = DurableFile.Exists(folder.Results) ? new FolderChange(locked) : null;
        await WriteAsync(folder.Results, layout?.Footer ?? stored.Footer, rows, Series(), change);
        if (change is not null)
        {
            await change.CommitAsync();
        }

        foreach (var part in stored.Files.Where(file => file.Path != folder.Results))
        {
            DurableFile.Delete(part.Path);
        }

        DurableFile.DeleteIfEmpty(folder.Parts);
        DeleteOrphanedSeries();
        return merged;
    }

    /// <summary>Parts of series without their rows are from a write or a merge that was cut short.</summary>
    public void DeleteOrphanedSeries()
    {
        foreach (string series in ResultsFolder.FoldersIn(folder.SeriesParts))
        {
            var orphans = ResultsFolder.PartsIn(series)
                .Where(part => !DurableFile.Exists(Path.Combine(folder.Parts, Path.GetFileName(part))));
            Array.ForEach([.. orphans], DurableFile.Delete);
            DurableFile.DeleteIfEmpty(series);
        }

        DurableFile.DeleteIfEmpty(folder.SeriesParts);
    }

    /// <summary>Moves files to a new folder under <c>damaged/</c>, and returns that.</summary>
    public string SetAside(IEnumerable<string> paths)
    {
        string target = Path.Combine(locked.Damaged, ResultsFolder.Stamp());
        foreach (string path in paths.Where(DurableFile.Exists))
        {
            // The added ending keeps a reader of every Parquet file below the folder from tripping over it.
            DurableFile.Move(path, Path.Combine(target, Path.GetRelativePath(locked.Root, path) + ".damaged"));
        }

        return target;
    }
}

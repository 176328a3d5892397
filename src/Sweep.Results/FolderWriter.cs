using Sweep.Modeling.Tables;
using Sweep.Results.Files;

namespace Sweep.Results;

/// <summary>The changes to a locked folder. Each leaves a folder that loses no row, at whatever step it is cut short.</summary>
internal sealed class FolderWriter(ResultsFolder folder)
{
    private string Retiring => Path.Combine(folder.Private, "retiring");

    /// <summary>Reads a file of rows and its series from end to end.</summary>
    /// <exception cref="DamagedFileException">One of them is not whole.</exception>
    public static async Task ReadThroughAsync(ResultsFolder folder, string rowFile)
    {
        foreach (string path in folder.SeriesBeside(rowFile).Prepend(rowFile))
        {
            await (await TableFile.OpenAsync(path)).ReadAsync().CountAsync();
        }
    }

    public Task WriteAsync(
        string path, IReadOnlyList<ColumnInfo> schema, Footer footer, IAsyncEnumerable<Table> tables,
        Func<Table, UInt128[]>? keysOf = null) =>
        DurableFile.WriteAsync(path, folder.Scratch, stream => TableWriter.WriteAsync(stream, schema, footer, tables, keysOf));

    /// <summary>Merges the parts into <c>results.parquet</c> and the series' files, and only then deletes them.</summary>
    public async Task MergeAsync(StoredResults stored, Footer footer, Func<Table, UInt128[]>? keysOf = null)
    {
        foreach (string name in folder.SeriesNames())
        {
            if (await stored.SeriesFilesAsync(name) is [var first, ..] files)
            {
                await WriteAsync(folder.SeriesFile(name), first.Schema, footer, OrderedMerge.ReadAsync(files));
            }
        }

        // Hashing a key again is quicker than reading it.
        string[] columns =
            [.. stored.Schema.Where(column => keysOf is null || column != ResultColumns.JobKey).Select(column => column.Name)];
        await WriteAsync(folder.Results, stored.Schema, footer, stored.ReadAsync(columns), keysOf);
        Array.ForEach(ResultsFolder.FilesIn(folder.Parts), File.Delete);
        DeleteIfEmpty(folder.Parts);
        DeleteOrphanedSeries();
    }

    /// <summary>A part is stored once its rows are, and they are written last; series without them are from a write cut short.</summary>
    public void DeleteOrphanedSeries()
    {
        foreach (string series in ResultsFolder.FoldersIn(folder.SeriesParts))
        {
            var orphans = ResultsFolder.FilesIn(series).Where(part => !File.Exists(Path.Combine(folder.Parts, Path.GetFileName(part))));
            Array.ForEach([.. orphans], File.Delete);
            DeleteIfEmpty(series);
        }

        DeleteIfEmpty(folder.SeriesParts);
    }

    /// <summary>Moves a file of rows, and its series, to <c>damaged/</c>.</summary>
    public string SetAside(string rowFile)
    {
        string target = Path.Combine(folder.Damaged, ResultsFolder.Stamp());
        foreach (string path in folder.SeriesBeside(rowFile).Prepend(rowFile).ToList())
        {
            // The added ending keeps a reader of every Parquet file below the folder from tripping over it.
            Move(path, Path.Combine(target, Path.GetRelativePath(folder.Root, path) + ".damaged"));
        }

        return target;
    }

    /// <summary>Moves the study that the folder holds to a new folder under <c>retired/</c>.</summary>
    public async Task RetireAsync()
    {
        var stored = await StoredResults.OpenAsync(folder);
        if (ResultsFolder.FilesIn(folder.Parts).Length > 0)
        {
            await MergeAsync(stored, stored.Footer);
        }

        DurableFile.CreateFolder(Retiring);
        FinishRetiring();
    }

    /// <summary>The files move one by one to a staging folder, whose presence tells the next run to finish the move.</summary>
    public void FinishRetiring()
    {
        if (!Directory.Exists(Retiring))
        {
            return;
        }

        foreach (string path in new[] { folder.Results, folder.Series, folder.Study, folder.Cases, folder.Report }.Where(Path.Exists))
        {
            Move(path, Path.Combine(Retiring, Path.GetFileName(path)));
        }

        Move(Retiring, Path.Combine(folder.Retired, ResultsFolder.Stamp()));
    }

    /// <summary>Moves all that is retired one level down, where nothing is reused from.</summary>
    public void BarReuse()
    {
        string target = Path.Combine(folder.Retired, "before-fresh");
        foreach (string generation in ResultsFolder.FoldersIn(folder.Retired).Where(path => path != target))
        {
            Move(generation, Path.Combine(target, Path.GetFileName(generation)));
        }
    }

    /// <summary>
    /// Takes the rows that are stored again in this folder out of a retired one, so that they have moved and not multiplied.
    /// </summary>
    public async Task PruneAsync(StoredResults retired, JobSet reused, long rows)
    {
        if (reused.Count == rows)
        {
            Directory.Delete(retired.Folder.Root, recursive: true);
            DeleteIfEmpty(folder.Retired);
            return;
        }

        Table Rest(Table table) => table.Jobs is var jobs ? table.Where(row => !reused.Contains((long)jobs[row])) : table;
        foreach (string path in ResultsFolder.FilesIn(retired.Folder.Series).Prepend(retired.Folder.Results))
        {
            var file = await TableFile.OpenAsync(path);
            await WriteAsync(path, file.Schema, file.Footer, file.ReadAsync().Select(Rest));
        }
    }

    private static void Move(string from, string to)
    {
        DurableFile.CreateFolder(Path.GetDirectoryName(to)!);
        Directory.Move(from, to); // It renames files too.
        DurableFile.SyncFolder(Path.GetDirectoryName(to)!);
    }

    private static void DeleteIfEmpty(string path)
    {
        if (Directory.Exists(path) && !Directory.EnumerateFileSystemEntries(path).Any())
        {
            Directory.Delete(path);
        }
    }
}

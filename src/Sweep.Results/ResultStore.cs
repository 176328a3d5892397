using Sweep.Modeling;
using Sweep.Modeling.Tables;
using Sweep.Results.Files;

namespace Sweep.Results;

/// <summary>What to do with the rows that a folder has already.</summary>
internal enum StartMode
{
    /// <summary>Keep every row whose key still holds.</summary>
    Resume,

    /// <summary>Keep only those that are <c>ok</c>.</summary>
    RetryFailed,

    /// <summary>Set them all aside, and all that were retired before.</summary>
    Fresh,

    /// <summary>Set aside those of the study's own points. The others stay retired, to be reused later.</summary>
    FreshPoints,
}

/// <summary>One study's rows on disk. It appends whole, immutable parts and merges them at the end. One caller at a time.</summary>
internal sealed class ResultStore
{
    private readonly StoreLayout layout;
    private readonly FolderWriter writer;
    private readonly Action<string> warn;

    private ResultStore(ResultsFolder folder, StoreLayout layout, Action<string> warn)
    {
        (Folder, this.layout, this.warn, writer) = (folder, layout, warn, new FolderWriter(folder, folder, warn));
        Stored = new JobSet(layout.Footer.Jobs);
    }

    public ResultsFolder Folder { get; }

    public JobSet Stored { get; private set; }

    /// <summary>How many of the stored rows are not <c>ok</c>.</summary>
    public long Failures { get; private set; }

    /// <summary>Locks a folder for a study, unless it holds someone else's files.</summary>
    /// <exception cref="StoreException">The folder is not ours, or another process writes it.</exception>
    public static async Task<FolderLock> ClaimAsync(ResultsFolder folder)
    {
        if (File.Exists(folder.Root))
        {
            throw new WrongFolderException($"{folder.Root} is a file. Name a folder for the results.");
        }

        string? foreignFile = !Directory.Exists(folder.Root) ? null
            : Directory.EnumerateFileSystemEntries(folder.Root).Select(Path.GetFileName)
                .FirstOrDefault(name => name is not ("lost+found" or ".DS_Store"));

        // A copy made without hidden files has lost the marker, but its Parquet footers still say whose it is.
        if (foreignFile is not null && !Directory.Exists(folder.Private) && !await HoldsResultsAsync(folder))
        {
            throw new WrongFolderException(
                $"{folder.Root} holds files that Sweep did not write, such as {foreignFile}. Choose a new or empty folder.");
        }

        return FolderLock.Take(folder);
    }

    /// <summary>
    /// Takes stock of a locked folder. Rows of another study, or of an earlier form of this one, move to <c>retired/</c>.
    /// </summary>
    /// <param name="held">The folder's lock.</param>
    /// <param name="layout">The study to store.</param>
    /// <param name="mode">What to do with the rows that are there.</param>
    /// <param name="warn">Told of all rows that are lost or retired.</param>
    /// <param name="reuse">Takes back the retired rows that the study can use.</param>
    public static async Task<ResultStore> OpenAsync(
        FolderLock held, StoreLayout layout, StartMode mode, Action<string> warn, Func<ResultStore, StudyEdit, Task>? reuse = null)
    {
        var store = new ResultStore(held.Folder, layout, warn);
        UserFiles.ClearFolderNames(held.Folder, warn);
        await FolderChange.FinishAsync(held.Folder);
        var stock = await new StockTaking(store.writer, layout, warn).RunAsync();
        bool startsAgain = mode is StartMode.Fresh or StartMode.FreshPoints || (mode == StartMode.RetryFailed && stock?.Failures > 0);
        bool retires = stock is not null && (stock.Footer.StudyId != layout.Footer.StudyId || startsAgain);
        store.Adopt(retires ? null : stock);

        using var edit = new StudyEdit(store.writer, layout, mode, warn);
        await edit.BeginAsync(stock, retires);
        if (reuse is not null)
        {
            await reuse(store, edit);
        }

        await edit.CommitAsync(stock);
        return store;
    }

    /// <summary>Completes once the results are durable. The jobs must be new to the store.</summary>
    public async Task AppendAsync(ResultSet results)
    {
        static IAsyncEnumerable<Table> InOrder(Table? table) => (table is null ? [] : new[] { table.SortedByJob() }).ToAsyncEnumerable();
        await writer.WriteAsync(
            writer.NextPart(), layout.Footer, layout.RowsFrom(InOrder(results.Rows)),
            layout.SeriesFrom(name => InOrder(results.Series.GetValueOrDefault(name))));
        Count(results.Rows);
    }

    /// <summary>Notes that rows are stored, or will be once a <see cref="StudyEdit"/> is committed.</summary>
    public void Count(Table rows)
    {
        var (jobs, status) = (rows.Jobs, rows[ResultColumns.Status.Name].Texts);
        for (int row = 0; row < rows.RowCount; row++)
        {
            bool isNew = Stored.Add((long)jobs[row]);
            Failures += isNew && status[row] != JobStatus.Ok ? 1 : 0;
        }
    }

    /// <summary>Leaves one <c>results.parquet</c>, in design order, whose footer has today's text of the study.</summary>
    /// <returns>False if rows were damaged or lost since they were stored. <see cref="Stored"/> then has those that are left.</returns>
    public async Task<bool> MergeAsync()
    {
        long expected = Stored.Count;
        if (await TryMergeAsync() == expected)
        {
            return true;
        }

        var stock = await new StockTaking(writer, layout, warn).RunAsync();
        if (stock is not null && stock.Footer.StudyId != layout.Footer.StudyId)
        {
            throw new StoreException($"{Folder.Root} was given the rows of another study while this one ran. Run it again.");
        }

        Adopt(stock);
        if (Stored.Count < expected)
        {
            warn($"{Prose.Count(expected - Stored.Count, "row")} went missing from {Folder.Root} while the study ran. "
                + "They are solved again.");
        }

        return false;
    }

    private static async Task<bool> HoldsResultsAsync(ResultsFolder folder) =>
        folder.RowFiles() is [var first, ..] && await TableFile.TryOpenAsync(first) is not null;

    /// <summary>Returns the number of merged rows; null if some are missing or damaged.</summary>
    private async Task<long?> TryMergeAsync()
    {
        if (Folder.RowFiles().Length == 0)
        {
            await AppendAsync(new ResultSet(Table.OfNulls(layout.Schema, 0)));
        }

        try
        {
            var stored = await StoredResults.OpenAsync(Folder);
            long rows = stored.Files.Sum(file => file.RowCount);
            if (rows < Stored.Count || stored.Footer.StudyId != layout.Footer.StudyId)
            {
                return null;
            }

            bool isMerged = stored.Files is [{ Checks: not null } only] && only.Path == Folder.Results && only.Footer == layout.Footer;
            return isMerged ? rows : await writer.MergeAsync(stored, layout);
        }
        catch (DamagedFileException)
        {
            return null;
        }
    }

    private void Adopt(Stock? stock) => (Stored, Failures) = (stock?.Jobs ?? new JobSet(layout.Footer.Jobs), stock?.Failures ?? 0);
}

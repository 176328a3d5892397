using System.Globalization;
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

    /// <summary>Set them all aside.</summary>
    Fresh,
}

/// <summary>The footer and the columns of a study's files, and how to compute <c>job_key</c> from the other columns.</summary>
internal sealed record StoreLayout(
    Footer Footer,
    IReadOnlyList<ColumnInfo> Schema,
    IReadOnlyDictionary<string, IReadOnlyList<ColumnInfo>> SeriesSchemas,
    Func<Table, UInt128[]> KeysOf,
    string? CasesText = null);

/// <summary>One study's rows on disk. It appends whole, immutable parts and merges them at the end. One caller at a time.</summary>
internal sealed class ResultStore
{
    private const string PartPrefix = "part-";
    private readonly StoreLayout layout;
    private long lastPart;

    private ResultStore(ResultsFolder folder, StoreLayout layout)
    {
        (Folder, this.layout, Writer) = (folder, layout, new FolderWriter(folder));
        Stored = new JobSet(layout.Footer.Jobs);
    }

    public ResultsFolder Folder { get; }

    public FolderWriter Writer { get; }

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

        string? stranger = !Directory.Exists(folder.Root) ? null
            : Directory.EnumerateFileSystemEntries(folder.Root).Select(Path.GetFileName)
                .FirstOrDefault(name => name is not ("lost+found" or ".DS_Store"));

        // A copy made without hidden files has lost the marker, but its Parquet footers still say whose it is.
        if (stranger is not null && !Directory.Exists(folder.Private) && !await HoldsResultsAsync(folder))
        {
            throw new WrongFolderException(
                $"{folder.Root} holds files that Sweep did not write, such as {stranger}. Choose a new or empty folder.");
        }

        return FolderLock.Take(folder);
    }

    /// <summary>
    /// Takes stock of a locked folder. Rows of another study, or of an earlier form of this one, move to <c>retired/</c>.
    /// </summary>
    /// <param name="held">The folder's lock.</param>
    /// <param name="layout">The study to store.</param>
    /// <param name="mode">What to do with the rows that are there.</param>
    /// <param name="warn">Told of each file that is set aside.</param>
    public static async Task<ResultStore> OpenAsync(FolderLock held, StoreLayout layout, StartMode mode, Action<string> warn)
    {
        var store = new ResultStore(held.Folder, layout);
        store.Writer.FinishRetiring();
        store.Writer.DeleteOrphanedSeries();
        string? found = await store.TakeStockAsync(warn);
        bool startsAgain = mode == StartMode.Fresh || (mode == StartMode.RetryFailed && store.Failures > 0);
        if (found is not null && (found != layout.Footer.StudyId || startsAgain))
        {
            await store.Writer.RetireAsync();
            (store.Stored, store.Failures) = (new JobSet(layout.Footer.Jobs), 0);
        }

        if (mode == StartMode.Fresh)
        {
            store.Writer.BarReuse();
        }

        if (layout.CasesText is { } cases)
        {
            await DurableFile.WriteTextAsync(held.Folder.Cases, held.Folder.Scratch, cases);
        }

        await DurableFile.WriteTextAsync(held.Folder.Study, held.Folder.Scratch, layout.Footer.StudyText);
        return store;
    }

    /// <summary>Completes once the results are durable. The jobs must be new to the store.</summary>
    public Task AppendAsync(ResultSet results) => AppendAsync(
        results.Rows,
        name => (results.Series.TryGetValue(name, out var table) ? [table.SortedByJob()] : Array.Empty<Table>()).ToAsyncEnumerable());

    /// <summary>As above, for series too large to hold at once.</summary>
    public async Task AppendAsync(Table rows, Func<string, IAsyncEnumerable<Table>> series)
    {
        string part = Path.Combine(
            Folder.Parts, string.Create(CultureInfo.InvariantCulture, $"{PartPrefix}{++lastPart:D8}{ResultsFolder.Extension}"));
        foreach (var (name, schema) in layout.SeriesSchemas)
        {
            await Writer.WriteAsync(
                Folder.SeriesPart(name, part), schema, layout.Footer, series(name).Select(table => table.Conform(schema)));
        }

        await Writer.WriteAsync(part, layout.Schema, layout.Footer, new[] { rows.SortedByJob() }.ToAsyncEnumerable(), layout.KeysOf);
        Count(rows);
    }

    /// <summary>Leaves one <c>results.parquet</c>, in design order, whose footer has today's text of the study.</summary>
    public async Task MergeAsync()
    {
        if (Folder.RowFiles().Length == 0)
        {
            await AppendAsync(new ResultSet(Table.OfNulls(layout.Schema, 0)));
        }

        var stored = await StoredResults.OpenAsync(Folder);
        if (stored.Files.Any(file => file.Path != Folder.Results || file.Footer != layout.Footer))
        {
            await Writer.MergeAsync(stored, layout.Footer, layout.KeysOf);
        }
    }

    private static async Task<bool> HoldsResultsAsync(ResultsFolder folder)
    {
        try
        {
            return folder.RowFiles() is [var first, ..] && await TableFile.OpenAsync(first) is not null;
        }
        catch (DamagedFileException)
        {
            return false;
        }
    }

    /// <summary>Reads every file through, so that damage shows now and not in the last merge. Returns the id of the study found.</summary>
    private async Task<string?> TakeStockAsync(Action<string> warn)
    {
        TableFile? first = null;
        foreach (string path in Folder.RowFiles())
        {
            string digits = Path.GetFileNameWithoutExtension(path).Replace(PartPrefix, "", StringComparison.Ordinal);
            _ = long.TryParse(digits, CultureInfo.InvariantCulture, out long number);
            lastPart = Math.Max(lastPart, number);
            try
            {
                var file = await TableFile.OpenAsync(path);
                if (file.Footer.StudyId != (first ?? file).Footer.StudyId)
                {
                    throw new DamagedFileException(path);
                }

                await FolderWriter.ReadThroughAsync(Folder, path);
                first ??= file;
                bool isOfThisStudy = file.Footer.StudyId == layout.Footer.StudyId;
                await foreach (var rows in isOfThisStudy ? file.ReadAsync([ResultColumns.Status.Name]) : AsyncEnumerable.Empty<Table>())
                {
                    Count(rows);
                }
            }
            catch (DamagedFileException)
            {
                warn($"{path} is damaged, cut short or not of this study. "
                    + $"It is set aside in {Writer.SetAside(path)}, and its jobs are solved again.");
            }
        }

        return first?.Footer.StudyId;
    }

    private void Count(Table rows)
    {
        var (jobs, status) = (rows.Jobs, rows[ResultColumns.Status.Name].Texts);
        for (int row = 0; row < rows.RowCount; row++)
        {
            Failures += Stored.Add((long)jobs[row]) && status[row] != JobStatus.Ok ? 1 : 0;
        }
    }
}

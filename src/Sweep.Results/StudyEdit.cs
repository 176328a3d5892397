using Sweep.Modeling.Tables;
using Sweep.Results.Files;

namespace Sweep.Results;

/// <summary>The merged rows of an earlier form of a study, and what becomes of them.</summary>
/// <param name="Folder">Where they are now.</param>
/// <param name="Place">Where those belong that stay retired.</param>
/// <param name="Rows">The rows.</param>
/// <param name="Series">Their series, by name.</param>
internal sealed record Generation(ResultsFolder Folder, ResultsFolder Place, TableFile Rows, IReadOnlyDictionary<string, TableFile> Series)
{
    /// <summary>The jobs whose rows move into the study.</summary>
    public JobSet Reused { get; } = new(Rows.Footer.Jobs);

    /// <summary>The jobs that the study solves again. Their rows move to where nothing is reused from.</summary>
    public JobSet Replaced { get; } = new(Rows.Footer.Jobs);

    public long Left => Rows.RowCount - Reused.Count - Replaced.Count;

    public bool IsTaken(long job) => Reused.Contains(job) || Replaced.Contains(job);
}

/// <summary>
/// Takes a folder from the rows that it has to those that a study can use, as one <see cref="FolderChange"/>. Until that is committed,
/// readers see the old study whole. Rows move and never multiply, so no two repeats of a point can get the same one.
/// </summary>
internal sealed class StudyEdit(FolderWriter writer, StoreLayout layout, StartMode mode, Action<string> warn) : IDisposable
{
    private readonly ResultsFolder folder = writer.Folder;
    private readonly FolderChange change = new(writer.Folder);
    private readonly List<Generation> generations = [];

    /// <summary>The rows that may be reused, the newest first.</summary>
    public IReadOnlyList<Generation> Generations => mode == StartMode.Fresh ? [] : generations;

    public string Scratch => folder.Scratch;

    /// <param name="stock">What the folder holds.</param>
    /// <param name="retires">Whether those rows leave.</param>
    public async Task BeginAsync(Stock? stock, bool retires)
    {
        if (retires)
        {
            string place = Path.Combine(mode == StartMode.Fresh ? folder.BeforeFresh : folder.Retired, ResultsFolder.Stamp());
            await AddAsync(writer, new ResultsFolder(place));
        }

        bool isComplete = !retires && stock?.Jobs.Count == layout.Footer.Jobs;
        foreach (var retired in isComplete || mode == StartMode.Fresh ? [] : folder.Generations())
        {
            await new StockTaking(writer.In(retired), layout, warn).RunAsync();
            await AddAsync(writer.In(retired), retired);
        }
    }

    /// <summary>Stores rows under their new job numbers, as a part.</summary>
    public Task AppendAsync(IAsyncEnumerable<Table> rows, Func<string, IAsyncEnumerable<Table>> series) =>
        writer.WriteAsync(writer.NextPart(), layout.Footer, layout.RowsFrom(rows), layout.SeriesFrom(series), change);

    /// <param name="stock">What the folder held.</param>
    public async Task CommitAsync(Stock? stock)
    {
        var notices = new List<string>();
        foreach (var generation in generations)
        {
            notices.AddRange(await SettleAsync(generation));
        }

        var blank = (await TableFile.TryOpenAsync(folder.Blank.Results))?.Footer;
        var wanted = layout.Footer with { StudyFolder = layout.StudyFolder };
        if (blank != wanted)
        {
            var none = AsyncEnumerable.Empty<Table>();
            await writer.In(folder.Blank)
                .WriteAsync(folder.Blank.Results, wanted, layout.RowsFrom(none), layout.SeriesFrom(_ => none), change);
        }

        string[] leftOver = await StudyCopies.ReplaceAsync(folder, change, layout, [stock?.Footer, blank], warn);
        if (mode == StartMode.Fresh)
        {
            await BarRetiredAsync();
        }

        await change.CommitAsync(whenCertain: () => notices.ForEach(warn));
        Array.ForEach(leftOver, DurableFile.Delete);
    }

    public void Dispose() => change.Dispose();

    private async Task AddAsync(FolderWriter holder, ResultsFolder place)
    {
        if (ResultsFolder.PartsIn(holder.Folder.Parts).Length > 0)
        {
            await holder.MergeAsync(await StoredResults.OpenAsync(holder.Folder));
        }

        if (DurableFile.Exists(holder.Folder.Results))
        {
            var rows = await TableFile.OpenAsync(holder.Folder.Results);
            generations.Add(new Generation(holder.Folder, place, rows, await SeriesFiles.AllBesideAsync(holder.Folder, rows)));
        }
    }

    /// <summary>Stages what is left of a generation, and returns what the user should be told.</summary>
    private async Task<List<string>> SettleAsync(Generation generation)
    {
        var (notices, rows, place) = (new List<string>(), generation.Rows, generation.Place);
        if (generation.Folder == folder)
        {
            await change.RetireAsync(place);
            if (generation.Left > 0)
            {
                await StudyCopies.CopyAsync(folder, place, rows.Footer, change, Scratch);
                notices.Add(mode == StartMode.Fresh
                    ? RetirementNotices.Barred(generation.Left, "--fresh", place.Root)
                    : RetirementNotices.Reusable(generation.Left, place.Root));
            }
        }

        if (generation.Left == rows.RowCount)
        {
            return notices;
        }

        var series = await OwnSeriesAsync(generation);
        if (generation.Replaced.Count > 0)
        {
            var (why, barred) = mode == StartMode.RetryFailed
                ? ("--retry-failed", new ResultsFolder(Path.Combine(folder.Retired, $"{ResultsFolder.Stamp()}-failed")))
                : ("--fresh", new ResultsFolder(Path.Combine(folder.BeforeFresh, ResultsFolder.Stamp())));
            await writer.In(barred).CopyAsync(barred.Results, rows, series, generation.Replaced.Contains, change);
            await StudyCopies.CopyAsync(generation.Folder, barred, rows.Footer, change, Scratch);
            notices.Add(RetirementNotices.Barred(generation.Replaced.Count, why, barred.Root));
        }

        await writer.In(place).CopyAsync(place.Results, rows, series, job => !generation.IsTaken(job), change, _ => generation.Left > 0);
        return notices;
    }

    /// <summary>
    /// Beside rows without checksums, a user's copy of a series passes for one more. But the study has every series that its reused jobs
    /// have, so a file that it does not know, with rows of those jobs, is left alone.
    /// </summary>
    private async Task<Dictionary<string, TableFile>> OwnSeriesAsync(Generation generation)
    {
        var own = new Dictionary<string, TableFile>();
        foreach (var (name, file) in generation.Series)
        {
            if (file.Checks is not null || layout.SeriesSchemas.ContainsKey(name)
                || !await file.ReadAsync([]).AnyAsync(table => table.Jobs.Any(job => generation.IsTaken((long)job))))
            {
                own[name] = file;
            }
        }

        return own;
    }

    /// <summary>Moves all that was retired earlier to where nothing is reused from.</summary>
    private async Task BarRetiredAsync()
    {
        foreach (var retired in folder.Generations())
        {
            string place = Path.Combine(folder.BeforeFresh, Path.GetFileName(retired.Root));
            long rows = (await TableFile.TryOpenAsync(retired.Results))?.RowCount ?? 0;
            DurableFile.Move(retired.Root, place);
            if (rows > 0)
            {
                warn(RetirementNotices.Barred(rows, "an earlier edit and moved by --fresh", place));
            }
        }
    }
}

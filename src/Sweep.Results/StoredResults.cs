using System.Diagnostics;
using Sweep.Modeling.Tables;
using Sweep.Results.Files;

namespace Sweep.Results;

/// <summary>Reads a results folder, finished or not, as one table in design order. It takes no lock and writes nothing.</summary>
internal sealed class StoredResults : IDisposable
{
    /// <summary>How long a reader waits for a writer that is between two steps.</summary>
    private static readonly TimeSpan WriterTimeout = TimeSpan.FromSeconds(10), Pause = TimeSpan.FromMilliseconds(20);

    /// <summary>Where the files are: <see cref="Folder"/>, or its blank.</summary>
    private readonly ResultsFolder source;

    private readonly OpenFiles? open;
    private readonly Dictionary<string, List<TableFile>> series = [];
    private IReadOnlyList<ColumnInfo> absent = [];

    private StoredResults(ResultsFolder folder, ResultsFolder source, IReadOnlyList<TableFile> files, OpenFiles? open) =>
        (Folder, this.source, Files, this.open) = (folder, source, files, open);

    public ResultsFolder Folder { get; }

    /// <summary>The merged file and the parts; at least one.</summary>
    public IReadOnlyList<TableFile> Files { get; }

    /// <summary>That of the newest file.</summary>
    public Footer Footer => Files[^1].Footer;

    public IReadOnlyList<ColumnInfo> Schema => [.. Files[^1].Schema, .. absent];

    /// <summary>The names to try with <see cref="SeriesFilesAsync"/>.</summary>
    public string[] SeriesNames => SeriesFiles.Names(source, Files);

    /// <summary>For a caller that holds the folder's lock, or knows that nothing writes it.</summary>
    /// <exception cref="StoreException">The folder holds no results, or a damaged file.</exception>
    public static Task<StoredResults> OpenAsync(ResultsFolder folder) => OpenAsync(folder, open: null);

    /// <summary>
    /// Opens a folder as it is at one moment, while a writer may be at work. The files stay readable until the results are disposed of.
    /// </summary>
    /// <param name="folder">The folder.</param>
    /// <param name="prepare">Opens the series and the cases that will be needed. It is called again if the folder changes.</param>
    public static async Task<T> SnapshotAsync<T>(ResultsFolder folder, Func<StoredResults, Task<T>> prepare)
    {
        var clock = Stopwatch.StartNew();
        while (true)
        {
            bool hadWriter = WriterClaim.IsStaked(folder);
            var lastChange = FolderChange.TimeOfLast(folder);
            var open = new OpenFiles(path => lastChange is null ? FolderChange.Locate(folder, path) : path);
            StoredResults? results = null;
            bool MayChange() => clock.Elapsed < WriterTimeout && (hadWriter || WriterClaim.IsStaked(folder));
            bool HasChanged() => lastChange is null || FolderChange.TimeOfLast(folder) != lastChange || results?.IsOutdated() == true;
            try
            {
                results = await OpenAsync(folder, open);
                var prepared = await prepare(results);
                if (!HasChanged() || !MayChange())
                {
                    // The results now own the open files.
                    open = null;
                    return prepared;
                }
            }
            catch (Exception error) when ((error is MissingFileException or NoResultsException || HasChanged()) && MayChange())
            {
                // The writer is between two steps.
            }
            finally
            {
                open?.Dispose();
            }

            await Task.Delay(Pause);
        }
    }

    /// <param name="columns">The columns wanted beside <c>job</c>; null for all.</param>
    public IAsyncEnumerable<Table> ReadAsync(IReadOnlyCollection<string>? columns = null) =>
        OrderedMerge.ReadAsync(Files, columns).Select(rows => WithAbsent(rows, columns)).OneAhead();

    /// <summary>How many jobs have a row.</summary>
    public async Task<long> CountAsync() => Files is [var first, _, ..] && first.Path == Folder.Results
        ? await ReadAsync([]).Select(rows => (long)rows.RowCount).SumAsync() // A merge's parts outlast it for a moment.
        : Files.Sum(file => file.RowCount);

    /// <summary>Gives the rows nulls in columns that a method has gained since they were stored.</summary>
    public void Widen(IReadOnlyList<ColumnInfo> gained) => absent = gained;

    /// <summary>The files of one series, for <see cref="OrderedMerge"/>; none if the study has no such series.</summary>
    /// <exception cref="MissingFileException">Some rows lack it.</exception>
    public async Task<List<TableFile>> SeriesFilesAsync(string name)
    {
        if (series.TryGetValue(name, out var known))
        {
            return known;
        }

        var found = new List<TableFile>();
        var lacking = new List<TableFile>();
        foreach (var rows in Files)
        {
            if (await SeriesFiles.BesideAsync(source, rows, name, found.LastOrDefault(), open) is { } file)
            {
                found.Add(file);
            }
            else
            {
                lacking.Add(rows);
            }
        }

        if (lacking.Find(rows => found.Count > 0 || rows.Checks?.Series.ContainsKey(name) == true) is { } without)
        {
            throw new MissingFileException(source.SeriesBeside(without.Path, name));
        }

        series[name] = found;
        return found;
    }

    /// <summary>The text of the study's cases file; null if it has none.</summary>
    /// <exception cref="MissingFileException">The copy is gone, or is not the one that the rows came from.</exception>
    public async Task<string?> CasesAsync()
    {
        if (!Footer.HasCases)
        {
            return null;
        }

        // A file that was only saved in another way gives the same study, and a new copy.
        var latest = (await TableFile.TryOpenAsync(Folder.Blank.Results, open: open))?.Footer;
        string copy = open?.Locate(Folder.Cases) ?? Folder.Cases;
        string? text = DurableFile.Exists(copy) ? await File.ReadAllTextAsync(copy) : null;
        string? checksum = text is null ? null : Checksum.Of(text);
        bool isTheirs = checksum == (Footer.CasesChecksum ?? checksum)
            || (latest?.StudyId == Footer.StudyId && checksum == latest.CasesChecksum);
        return text is not null && isTheirs ? text : throw new MissingFileException(Folder.Cases);
    }

    public void Dispose() => open?.Dispose();

    private static async Task<StoredResults> OpenAsync(ResultsFolder folder, OpenFiles? open)
    {
        // A merge deletes the parts only after it has written the merged file. So with that opened last, no row slips between them.
        var files = new List<TableFile>();
        foreach (string part in ResultsFolder.PartsIn(folder.Parts).Union(FolderChange.PartsToCome(folder)))
        {
            files.Add(await TableFile.OpenAsync(part, files.LastOrDefault(), open));
        }

        bool Exists(string path) => DurableFile.Exists(open?.Locate(path) ?? path);
        var source = files.Count > 0 || Exists(folder.Results) ? folder : folder.Blank;
        if (Exists(source.Results))
        {
            files.Insert(0, await TableFile.OpenAsync(source.Results, files.LastOrDefault(), open));
        }

        if (files.Count == 0)
        {
            throw new NoResultsException(folder.Root);
        }

        return files.Find(file => file.Footer.StudyId != files[0].Footer.StudyId) is { } foreign
            ? throw new MissingFileException(foreign.Path)
            : new StoredResults(folder, source, files, open);
    }

    private Table WithAbsent(Table rows, IReadOnlyCollection<string>? columns) =>
        absent.Count == 0 ? rows : rows.Conform([.. rows.Schema, .. absent.Where(column => columns?.Contains(column.Name) ?? true)]);

    /// <summary>Whether the files have moved, or rows have come to a folder that had none. A coarse clock may hide a change.</summary>
    private bool IsOutdated() =>
        !Files.All(file => DurableFile.Exists(file.FoundAt)) || (source != Folder && Folder.RowFiles().Length > 0);
}

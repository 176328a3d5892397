using Sweep.Modeling.Tables;
using Sweep.Results.Files;

namespace Sweep.Results;

/// <summary>Reads a results folder, finished or not, as one table in design order. It takes no lock and writes nothing.</summary>
internal sealed class StoredResults
{
    private StoredResults(ResultsFolder folder, IReadOnlyList<TableFile> files) => (Folder, Files) = (folder, files);

    public ResultsFolder Folder { get; }

    /// <summary>The merged file and the parts; at least one.</summary>
    public IReadOnlyList<TableFile> Files { get; }

    /// <summary>That of the newest file.</summary>
    public Footer Footer => Files[^1].Footer;

    public IReadOnlyList<ColumnInfo> Schema => field ??= [.. Files[^1].Schema, .. Absent];

    private IReadOnlyList<ColumnInfo> Absent { get; init; } = [];

    /// <exception cref="StoreException">The folder holds no results, or a damaged file.</exception>
    public static async Task<StoredResults> OpenAsync(ResultsFolder folder)
    {
        var files = await OpenAllAsync(folder.RowFiles());
        return files.Count == 0
            ? throw new WrongFolderException(
                $"{folder.Root} holds no results. Name a folder that `sweep run` wrote, such as results/<name>.")
            : files.Find(file => file.Footer.StudyId != files[0].Footer.StudyId) is { } stranger
                ? throw new DamagedFileException(stranger.Path)
            : new StoredResults(folder, files);
    }

    /// <param name="columns">The columns wanted beside <c>job</c>; null for all.</param>
    public IAsyncEnumerable<Table> ReadAsync(IReadOnlyCollection<string>? columns = null) =>
        OrderedMerge.ReadAsync(Files, columns).Select(rows => Absent.Count == 0 ? rows : rows.Beside(
            Absent.Where(column => columns?.Contains(column.Name) ?? true).Select(column => Column.OfNulls(column, rows.RowCount))))
            .OneAhead();

    /// <summary>The same rows, with nulls in columns that a method has gained since they were stored.</summary>
    public StoredResults With(IReadOnlyList<ColumnInfo> absent) => new(Folder, Files) { Absent = absent };

    /// <summary>The files of one series, for <see cref="OrderedMerge"/>.</summary>
    public Task<List<TableFile>> SeriesFilesAsync(string name) =>
        OpenAllAsync(Files.Select(file => Folder.SeriesBeside(file.Path, name)).Where(File.Exists));

    private static async Task<List<TableFile>> OpenAllAsync(IEnumerable<string> paths)
    {
        var files = new List<TableFile>();
        foreach (string path in paths)
        {
            files.Add(await TableFile.OpenAsync(path, files.LastOrDefault()));
        }

        return files;
    }
}

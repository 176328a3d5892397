using Sweep.Modeling.Tables;
using Sweep.Results.Files;

namespace Sweep.Results;

/// <summary>Tells which files of series belong to a file of rows. The others in <c>series/</c> are stale, or the user's.</summary>
internal static class SeriesFiles
{
    /// <summary>
    /// The names that the series of some rows may have. Rows from before there were checksums do not list theirs, but each part had all
    /// of them, so only where there are no parts do the files in <c>series/</c> have to tell.
    /// </summary>
    public static string[] Names(ResultsFolder folder, IReadOnlyList<TableFile> rows) =>
    [
        .. rows.SelectMany(file => file.Checks?.Series.Keys ?? [])
            .Concat(ResultsFolder.FoldersIn(folder.SeriesParts).Select(path => Path.GetFileName(path)))
            .Concat(rows is [{ Checks: null }] ? ResultsFolder.FilesIn(folder.Series).Select(NameOf) : [])
            .Where(name => name == Path.GetFileName(name)).Distinct().Order(StringComparer.Ordinal),
    ];

    public static string NameOf(string path) => Path.GetFileNameWithoutExtension(path);

    /// <summary>Null if the file is absent, unreadable or another's.</summary>
    public static async Task<TableFile?> BesideAsync(
        ResultsFolder folder, TableFile rows, string name, TableFile? sibling = null, OpenFiles? open = null) =>
        await TableFile.TryOpenAsync(folder.SeriesBeside(rows.Path, name), sibling, open) is { } file && Belongs(file, name, rows)
            ? file
            : null;

    public static bool Belongs(TableFile file, string name, TableFile rows) => rows.Checks is { } checks
        ? file.Checks is not null && file.Checks.Whole == checks.Series.GetValueOrDefault(name)
        : file.Footer.StudyId == rows.Footer.StudyId && IsSeries(file, name);

    /// <summary>All that can be found of the series of some rows, by name.</summary>
    public static async Task<Dictionary<string, TableFile>> AllBesideAsync(ResultsFolder folder, TableFile rows)
    {
        var found = new Dictionary<string, TableFile>();
        foreach (string name in Names(folder, [rows]))
        {
            if (await BesideAsync(folder, rows, name) is { } file)
            {
                found[name] = file;
            }
        }

        return found;
    }

    /// <summary>Whether Sweep wrote a file as this series. A user's copy keeps the footer, but has another name.</summary>
    public static bool IsSeries(TableFile file, string name) =>
        file.Checks is { } checks ? checks.SeriesName == name : !file.Schema.Contains(ResultColumns.JobKey);
}

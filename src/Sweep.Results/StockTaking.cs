using System.Text.RegularExpressions;
using Sweep.Modeling;
using Sweep.Results.Files;

namespace Sweep.Results;

/// <summary>The rows that a folder holds, all of them checked.</summary>
/// <param name="Footer">That of its newest file.</param>
/// <param name="Jobs">The jobs that have a row and all their series.</param>
/// <param name="Failures">How many of those are not <c>ok</c>.</param>
internal sealed record Stock(Footer Footer, JobSet Jobs, long Failures);

/// <summary>
/// Checks every byte of a folder's rows and series. A file that fails is set aside, once the jobs that are sound in it are stored anew.
/// </summary>
/// <param name="writer">The locked folder, or one that is retired in it.</param>
/// <param name="layout">The study that is about to run. The rows may be of another.</param>
/// <param name="warn">Told of each loss.</param>
internal sealed class StockTaking(FolderWriter writer, StoreLayout layout, Action<string> warn)
{
    private readonly ResultsFolder folder = writer.Folder;
    private Stock? stock;

    /// <summary>Null if the folder has no file of rows.</summary>
    public async Task<Stock?> RunAsync()
    {
        writer.DeleteOrphanedSeries();
        foreach (string path in folder.RowFiles())
        {
            if (await TableFile.TryOpenAsync(path) is { } rows && rows.Footer.StudyId == (stock?.Footer ?? rows.Footer).StudyId)
            {
                await CheckAsync(rows);
                continue;
            }

            string[] series = path == folder.Results ? await StaleSeriesAsync(rows: null)
                : [.. ResultsFolder.FoldersIn(folder.SeriesParts).Select(name => folder.SeriesPart(Path.GetFileName(name), path))];
            string aside = writer.SetAside([path, .. series]);
            warn($"{path} is damaged, cut short or not of this study. It is set aside in {aside}, and its jobs are solved again.");
        }

        if (await StaleSeriesAsync(await TableFile.TryOpenAsync(folder.Results)) is [_, ..] stale)
        {
            string aside = writer.SetAside(stale);
            warn($"The rows that {string.Join(" and ", stale)} belonged to are gone, so {(stale.Length == 1 ? "it is" : "they are")} "
                + $"set aside in {aside}.");
        }

        return stock;
    }

    private async Task CheckAsync(TableFile rows)
    {
        var jobs = stock?.Jobs ?? new JobSet(rows.Footer.Jobs);
        var check = new RowFileCheck(folder, rows, layout);
        await check.RunAsync(jobs);
        stock = new Stock(rows.Footer, jobs, (stock?.Failures ?? 0) + check.Failures);
        if (check.Faults.Count == 0)
        {
            return;
        }

        if (check.SoundRows > 0)
        {
            await writer.CopyAsync(writer.NextPart(), rows, check.Series, check.IsSound, isWorthReading: check.IsSound);
        }

        string aside = writer.SetAside(check.Paths);
        warn($"{string.Join(", and ", check.Faults)}. That costs {rows.RowCount - check.SoundRows:N0} of the "
            + $"{Prose.Count(rows.RowCount, "row")} in {Path.GetFileName(rows.Path)}, whose jobs are solved again if the study needs them. "
            + $"The files are set aside in {aside}.");
    }

    /// <summary>Sweep's files in <c>series/</c> that no stored rows go with. Another program would join them to the wrong ones.</summary>
    private async Task<string[]> StaleSeriesAsync(TableFile? rows)
    {
        var stale = new List<string>();
        foreach (string path in ResultsFolder.FilesIn(folder.Series))
        {
            string name = SeriesFiles.NameOf(path);
            if (await TableFile.TryOpenAsync(path) is not { } file || !SeriesFiles.IsSeries(file, name))
            {
                continue;
            }

            // A file without checksums does not say its name, so a user's copy is told by the studies' never using that.
            bool isOurs = file.Checks is not null || layout.SeriesSchemas.ContainsKey(name)
                || Regex.IsMatch(file.Footer.StudyText, $@"\b{Regex.Escape(name)}[""']?\s*:");

            // A first merge that was cut short has written series, and will write them again.
            bool isInUse = rows is null ? file.Footer.StudyId == stock?.Footer.StudyId : SeriesFiles.Belongs(file, name, rows);
            if (isOurs && !isInUse)
            {
                stale.Add(path);
            }
        }

        return [.. stale];
    }
}

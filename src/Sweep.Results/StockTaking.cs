using System.Text.RegularExpressions;
using Sweep.Modeling;
using Sweep.Modeling.Tables;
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
    private static readonly string[] Status = [ResultColumns.Status.Name];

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
            warn($"{path} is damaged, cut short or not of this study. "
                + $"It is set aside in {writer.SetAside([path, .. series])}, and its jobs are solved again.");
        }

        if (await StaleSeriesAsync(await TableFile.TryOpenAsync(folder.Results)) is [_, ..] stale)
        {
            warn($"The rows that {string.Join(" and ", stale)} belonged to are gone, so {(stale.Length == 1 ? "it is" : "they are")} "
                + $"set aside in {writer.SetAside(stale)}.");
        }

        return stock;
    }

    /// <summary>The jobs of the row groups that can be read. The others are added to <paramref name="damaged"/>.</summary>
    private static async IAsyncEnumerable<Table> SoundAsync(TableFile file, string[] columns, HashSet<RowGroup> damaged)
    {
        foreach (var group in file.Groups)
        {
            Table? table = null;
            try
            {
                // Without a checksum, only decoding every column can show damage.
                table = await group.ReadAsync(file.Checks is null ? null : columns);
            }
            catch (DamagedFileException)
            {
                damaged.Add(group);
            }

            if (table is not null)
            {
                yield return table;
            }
        }
    }

    private async Task CheckAsync(TableFile rows)
    {
        string[] names = rows.Checks is null && rows.Footer.StudyId == layout.Footer.StudyId ? [.. layout.SeriesSchemas.Keys]
            : SeriesFiles.Names(folder, [rows]);
        var (series, faults, damaged) = (new Dictionary<string, TableFile>(), new List<string>(), new HashSet<RowGroup>());
        var expectedOfSolved = new List<(string Path, JobSet Jobs)>();
        foreach (string name in names)
        {
            string path = folder.SeriesBeside(rows.Path, name);
            if (await SeriesFiles.BesideAsync(folder, rows, name) is { } file)
            {
                series[name] = file;
                var covered = rows.Checks is null && file.RowCount > 0 && layout.SeriesOfEveryJob.Contains(name)
                    ? new JobSet(rows.Footer.Jobs) : null;
                await foreach (var table in SoundAsync(file, [], damaged))
                {
                    covered?.AddAll(table.Jobs);
                }

                // Rows without checksums do not vouch for their series, so each solved job is looked for.
                expectedOfSolved.AddRange(covered is null ? [] : [(path, covered)]);
            }
            else if (IsExpected(rows, name))
            {
                faults.Add($"{path} is {(DurableFile.Exists(path) ? "damaged, or is of other rows" : "missing")}");
            }
        }

        // A series that is gone takes all the jobs with it, and a damaged row group those in its range.
        (bool lacksSeries, RowGroup[] ranges) = (faults.Count > 0, [.. damaged]);
        stock = new Stock(rows.Footer, stock?.Jobs ?? new JobSet(rows.Footer.Jobs), stock?.Failures ?? 0);
        var lost = new Lazy<JobSet>(() => new JobSet(rows.Footer.Jobs));
        long kept = 0, failures = 0;
        await foreach (var table in lacksSeries ? AsyncEnumerable.Empty<Table>() : SoundAsync(rows, Status, damaged))
        {
            var (jobs, status) = (table.Jobs, table[Status[0]].Texts);
            for (int row = 0; row < table.RowCount; row++)
            {
                long job = (long)jobs[row];
                if (ranges.Length + expectedOfSolved.Count > 0 && IsLost(job, status[row]))
                {
                    lost.Value.Add(job);
                    continue;
                }

                kept++;
                failures += stock.Jobs.Add(job) && status[row] != JobStatus.Ok ? 1 : 0;
            }
        }

        stock = stock with { Failures = stock.Failures + failures };
        faults.AddRange(damaged.Select(group => $"{group.File.Path} is damaged").Distinct());
        if (faults.Count == 0 && kept == rows.RowCount)
        {
            return;
        }

        if (kept > 0)
        {
            ranges = [.. damaged];
            await writer.CopyAsync(
                writer.NextPart(), rows, series, job => !lost.Value.Contains(job) && !IsLost(job, status: null),
                isWorthReading: group => !damaged.Contains(group));
        }

        string cause = faults.Count > 0 ? string.Join(", and ", faults)
            : $"{string.Join(" or ", expectedOfSolved.Select(each => each.Path))} lacks some jobs";
        var files = names.Where(name => series.ContainsKey(name) || IsExpected(rows, name))
            .Select(name => folder.SeriesBeside(rows.Path, name));
        string aside = writer.SetAside([rows.Path, .. files]);
        warn($"{cause}. Of the {Prose.Count(rows.RowCount, "row")} in {Path.GetFileName(rows.Path)}, {kept:N0} are kept and "
            + $"{rows.RowCount - kept:N0} are solved again if the study needs them. The files are set aside in {aside}.");

        bool IsLost(long job, string? status) => Array.Exists(ranges, range => range.FirstJob <= job && job <= range.LastJob)
            || (JobStatus.IsSolved(status) && expectedOfSolved.Exists(each => !each.Jobs.Contains(job)));
    }

    private bool IsExpected(TableFile rows, string name) => rows.Checks?.Series.ContainsKey(name)
        ?? (rows.Footer.StudyId == layout.Footer.StudyId || Directory.Exists(Path.Combine(folder.SeriesParts, name)));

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
            stale.AddRange(isOurs && !isInUse ? [path] : []);
        }

        return [.. stale];
    }
}

using Sweep.Modeling.Tables;
using Sweep.Results.Files;

namespace Sweep.Results;

/// <summary>Reads one file of rows and its series, and finds the jobs that are sound in all of them. It changes nothing.</summary>
/// <param name="folder">The folder that holds them.</param>
/// <param name="rows">The merged file, or a part.</param>
/// <param name="layout">The study that is about to run. The rows may be of another.</param>
internal sealed class RowFileCheck(ResultsFolder folder, TableFile rows, StoreLayout layout)
{
    private readonly HashSet<RowGroup> damaged = [];

    /// <summary>Rows without checksums do not vouch for their series, so each <c>ok</c> job is looked for in these.</summary>
    private readonly List<(string Path, JobSet Jobs)> coverage = [];

    /// <summary>The <c>ok</c> jobs that are not found there.</summary>
    private JobSet? uncovered;

    /// <summary>The series that could be opened, by name.</summary>
    public Dictionary<string, TableFile> Series { get; } = [];

    /// <summary>The rows' file, and the places of their series.</summary>
    public List<string> Paths { get; } = [rows.Path];

    /// <summary>A clause for each fault.</summary>
    public List<string> Faults { get; } = [];

    public long SoundRows { get; private set; }

    /// <summary>How many of the jobs that were added are not <c>ok</c>.</summary>
    public long Failures { get; private set; }

    private bool IsOfThisStudy => rows.Footer.StudyId == layout.Footer.StudyId;

    /// <param name="stored">Gets the sound jobs.</param>
    public async Task RunAsync(JobSet stored)
    {
        string[] names = rows.Checks is null && IsOfThisStudy ? [.. layout.SeriesSchemas.Keys] : SeriesFiles.Names(folder, [rows]);
        foreach (string name in names)
        {
            await CheckSeriesAsync(name);
        }

        // A series that is gone takes all the jobs with it.
        if (Faults.Count == 0)
        {
            await CheckRowsAsync(stored);
        }

        Faults.AddRange(damaged.Select(group => $"{group.File.Path} is damaged").Distinct());
        if (Faults.Count == 0 && uncovered is not null)
        {
            Faults.Add($"{string.Join(" or ", coverage.Select(series => series.Path))} lacks some jobs");
        }
    }

    /// <summary>A damaged row group, of the rows or of a series, takes the jobs in its range with it.</summary>
    public bool IsSound(long job) => uncovered?.Contains(job) != true && (damaged.Count == 0 || !IsInDamagedRange(job));

    public bool IsSound(RowGroup group) => !damaged.Contains(group);

    private bool IsInDamagedRange(long job) => damaged.Any(group => group.FirstJob <= job && job <= group.LastJob);

    private bool IsCovered(long job) => coverage.TrueForAll(series => series.Jobs.Contains(job));

    private bool IsExpected(string name) =>
        rows.Checks?.Series.ContainsKey(name) ?? (IsOfThisStudy || Directory.Exists(Path.Combine(folder.SeriesParts, name)));

    private async Task CheckSeriesAsync(string name)
    {
        string path = folder.SeriesBeside(rows.Path, name);
        if (await SeriesFiles.BesideAsync(folder, rows, name) is not { } file)
        {
            if (IsExpected(name))
            {
                Paths.Add(path);
                Faults.Add($"{path} is {(DurableFile.Exists(path) ? "damaged, or is of other rows" : "missing")}");
            }

            return;
        }

        Paths.Add(path);
        Series[name] = file;
        JobSet? covered = null;
        if (rows.Checks is null && layout.SeriesOfEveryJob.Contains(name))
        {
            covered = new JobSet(rows.Footer.Jobs);
            coverage.Add((path, covered));
        }

        await foreach (var table in ReadSoundGroupsAsync(file, []))
        {
            covered?.AddAll(table.Jobs);
        }
    }

    private async Task CheckRowsAsync(JobSet stored)
    {
        await foreach (var table in ReadSoundGroupsAsync(rows, [ResultColumns.Status.Name]))
        {
            var (jobs, status) = (table.Jobs, table[ResultColumns.Status.Name].Texts);
            for (int row = 0; row < table.RowCount; row++)
            {
                long job = (long)jobs[row];
                if (coverage.Count > 0 && status[row] == JobStatus.Ok && !IsCovered(job))
                {
                    uncovered ??= new JobSet(rows.Footer.Jobs);
                    uncovered.Add(job);
                }

                if (IsSound(job))
                {
                    SoundRows++;
                    bool isNew = stored.Add(job);
                    Failures += isNew && status[row] != JobStatus.Ok ? 1 : 0;
                }
            }
        }
    }

    /// <summary>The row groups that can be read. The others are noted as damaged.</summary>
    private async IAsyncEnumerable<Table> ReadSoundGroupsAsync(TableFile file, string[] columns)
    {
        foreach (var group in file.Groups)
        {
            Table table;
            try
            {
                // Without a checksum, only decoding every column can show damage.
                table = await group.ReadAsync(file.Checks is null ? null : columns);
            }
            catch (DamagedFileException)
            {
                damaged.Add(group);
                continue;
            }

            yield return table;
        }
    }
}

using Sweep.Results.Files;

namespace Sweep.Results;

/// <summary>Moves a study's own files to <c>retired/</c>, and clears them from there. A user's files stay where they are.</summary>
internal static class Retirement
{
    /// <summary>Moves the merged rows, their series and their report; or what is left of them.</summary>
    public static async Task MoveRowsAsync(ResultsFolder from, ResultsFolder to)
    {
        if (DurableFile.Exists(from.Results))
        {
            DurableFile.Move(from.Results, to.Results);
        }

        if (await TableFile.TryOpenAsync(to.Results) is not { } rows)
        {
            return;
        }

        foreach (string path in ResultsFolder.FilesIn(from.Series))
        {
            string name = SeriesFiles.NameOf(path);
            if (await TableFile.TryOpenAsync(path) is { } file && SeriesFiles.Belongs(file, name, rows))
            {
                DurableFile.Move(path, to.SeriesFile(name));
            }
        }

        DurableFile.DeleteIfEmpty(from.Series);
        if (ReportFile.IsOurs(from))
        {
            DurableFile.Move(from.Report, to.Report);
        }
    }

    /// <summary>The first release moved the files one by one to <c>.sweep/retiring</c>, and may have been stopped on the way.</summary>
    public static async Task FinishUnstagedAsync(ResultsFolder folder)
    {
        var retiring = new ResultsFolder(Path.Combine(folder.Private, "retiring"));
        if (Directory.Exists(retiring.Root))
        {
            await MoveRowsAsync(folder, retiring);
            foreach (string copy in StudyCopies.Of(folder, (await TableFile.TryOpenAsync(retiring.Results))?.Footer))
            {
                DurableFile.Move(copy, Path.Combine(retiring.Root, Path.GetFileName(copy)));
            }

            DurableFile.Move(retiring.Root, Path.Combine(folder.Retired, ResultsFolder.Stamp()));
        }
    }

    /// <summary>Deletes the retired studies whose rows have all moved back.</summary>
    public static async Task DeleteEmptiedAsync(ResultsFolder folder)
    {
        foreach (var retired in folder.Generations())
        {
            if (retired.RowFiles() is [var only] && only == retired.Results && await TableFile.TryOpenAsync(only) is { RowCount: 0 } rows)
            {
                string[] series = [.. (await SeriesFiles.AllBesideAsync(retired, rows)).Values.Select(file => file.Path)];
                string[] report = ReportFile.IsOurs(retired) ? [retired.Report] : [];
                Array.ForEach([.. series, .. report, .. StudyCopies.Of(retired, rows.Footer), only], DurableFile.Delete);
            }

            DurableFile.DeleteIfEmpty(retired.Series);
            DurableFile.DeleteIfEmpty(retired.Root);
        }

        DurableFile.DeleteIfEmpty(folder.Retired);
    }
}

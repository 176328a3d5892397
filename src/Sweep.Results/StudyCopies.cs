using Sweep.Results.Files;

namespace Sweep.Results;

/// <summary>The copies of a study and of its cases file in a results folder. A footer vouches for each.</summary>
internal static class StudyCopies
{
    /// <summary>Those of the two files that are there and are the copies for this footer.</summary>
    public static string[] Of(ResultsFolder folder, Footer? footer) => footer is null ? [] :
    [
        .. Holds(folder.Study, Checksum.Of(footer.StudyText)) ? [folder.Study] : Array.Empty<string>(),
        .. footer.HasCases && Holds(folder.Cases, footer.CasesChecksum) ? [folder.Cases] : Array.Empty<string>(),
    ];

    /// <summary>Stages the copies of the study that is about to run, and returns those of earlier ones that it leaves over.</summary>
    /// <param name="folder">The locked folder.</param>
    /// <param name="change">The change.</param>
    /// <param name="layout">The study.</param>
    /// <param name="earlier">The footers that the folder has.</param>
    /// <param name="warn">Told of a user's file that had to be renamed.</param>
    public static async Task<string[]> ReplaceAsync(
        ResultsFolder folder, FolderChange change, StoreLayout layout, IEnumerable<Footer?> earlier, Action<string> warn)
    {
        string[] current = Of(folder, layout.Footer);
        string[] outdated = [.. earlier.Distinct().Where(footer => footer != layout.Footer).SelectMany(footer => Of(folder, footer))];
        foreach (var (path, text) in new[] { (folder.Study, layout.Footer.StudyText), (folder.Cases, layout.CasesText) })
        {
            if (text is not null && !current.Contains(path))
            {
                if (DurableFile.Exists(path) && !outdated.Contains(path))
                {
                    UserFiles.KeepAside(path, warn);
                }

                await change.WriteTextAsync(path, text);
            }
        }

        return layout.CasesText is null && outdated.Contains(folder.Cases) ? [folder.Cases] : [];
    }

    /// <summary>Stages copies beside rows that move to another folder.</summary>
    public static async Task CopyAsync(ResultsFolder from, ResultsFolder to, Footer footer, FolderChange change, string scratch)
    {
        await change.WriteTextAsync(to.Study, footer.StudyText);
        if (Of(from, footer).Contains(from.Cases))
        {
            await using var cases = File.OpenRead(from.Cases);
            await DurableFile.WriteAsync(change.Staged(to.Cases), scratch, cases.CopyToAsync);
        }
    }

    private static bool Holds(string path, string? checksum) =>
        DurableFile.Exists(path) && (checksum is null || Checksum.OfFile(path) == checksum);
}

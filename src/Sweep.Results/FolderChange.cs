using Sweep.Results.Files;

namespace Sweep.Results;

/// <summary>
/// A change to several files of a locked folder, which happens whole or not at all. The new files are written in the scratch folder, each
/// under the path that it will have. One rename commits them, and from then on the next run finishes the change if this one cannot.
/// </summary>
internal sealed class FolderChange(ResultsFolder folder) : IDisposable
{
    /// <summary>A file beside the staged ones, which names the place for the rows that the folder holds now.</summary>
    private const string RetirementNote = "retire-to";

    private readonly string staging = Path.Combine(folder.Scratch, $"{Guid.NewGuid():N}");

    /// <summary>A time that every change moves; null while one is under way.</summary>
    public static DateTime? TimeOfLast(ResultsFolder folder)
    {
        var time = Directory.GetLastWriteTimeUtc(folder.Private);
        return IsUnderWay(folder) ? null : time;
    }

    /// <summary>
    /// Where to read a file of a folder, so as to see a committed change whole although its writer stopped before it was carried out.
    /// </summary>
    public static string Locate(ResultsFolder folder, string path)
    {
        bool isRetired = path == folder.Results && DurableFile.Exists(Path.Combine(Committed(folder), RetirementNote));
        string staged = Committed(folder, path);
        return isRetired || DurableFile.Exists(staged) ? staged : path;
    }

    /// <summary>The parts that a committed change has yet to move into a folder, by the paths that they will have.</summary>
    public static IEnumerable<string> PartsToCome(ResultsFolder folder) =>
        ResultsFolder.PartsIn(Committed(folder, folder.Parts)).Select(part => Path.Combine(folder.Parts, Path.GetFileName(part)));

    /// <summary>Carries out a change that is committed, if there is one. Each step can be taken twice.</summary>
    public static async Task FinishAsync(ResultsFolder folder)
    {
        await Retirement.FinishUnstagedAsync(folder);
        string committed = Committed(folder), note = Path.Combine(committed, RetirementNote);
        if (!IsUnderWay(folder))
        {
            return;
        }

        if (DurableFile.Exists(note))
        {
            await Retirement.MoveRowsAsync(folder, PlaceNamedBy(await File.ReadAllTextAsync(note), folder));
            DurableFile.Delete(note);
            DurableFile.SyncFolder(committed);
        }

        // The deepest first, which puts series before their rows.
        var staged = Directory.GetFiles(committed, "*", SearchOption.AllDirectories).Select(path => Path.GetRelativePath(committed, path));
        foreach (string path in staged.OrderByDescending(path => path.Count(c => c == Path.DirectorySeparatorChar)))
        {
            DurableFile.Move(Path.Combine(committed, path), Path.Combine(folder.Root, path));
        }

        await Retirement.DeleteEmptiedAsync(folder);
        Directory.Delete(committed, recursive: true);
    }

    /// <summary>Where to write a file that is to have this path.</summary>
    public string Staged(string path) => Path.Combine(staging, Path.GetRelativePath(folder.Root, path));

    public Task WriteTextAsync(string path, string text) => DurableFile.WriteTextAsync(Staged(path), folder.Scratch, text);

    /// <summary>Has the folder's merged rows move to a place under <c>retired/</c>, before the staged files move in.</summary>
    public Task RetireAsync(ResultsFolder target) => DurableFile.WriteTextAsync(
        Path.Combine(staging, RetirementNote), folder.Scratch, Path.GetRelativePath(folder.Retired, target.Root).Replace('\\', '/'));

    /// <param name="whenCertain">Called once the change can no longer be lost, and before the files move.</param>
    public async Task CommitAsync(Action? whenCertain = null)
    {
        if (Directory.Exists(staging))
        {
            DurableFile.Move(staging, Committed(folder));
        }

        whenCertain?.Invoke();
        if (IsUnderWay(folder))
        {
            await FinishAsync(folder);
        }
    }

    /// <summary>Frees the space of a change that was not committed.</summary>
    public void Dispose()
    {
        if (Directory.Exists(staging))
        {
            Directory.Delete(staging, recursive: true);
        }
    }

    /// <summary>If the note is damaged, the rows go where nothing is reused from, and so can do no harm.</summary>
    private static ResultsFolder PlaceNamedBy(string note, ResultsFolder folder)
    {
        if (ResultsFolder.IsStamp(note))
        {
            return new ResultsFolder(Path.Combine(folder.Retired, note));
        }

        string name = Path.GetFileName(note);
        return new ResultsFolder(Path.Combine(folder.BeforeFresh, ResultsFolder.IsStamp(name) ? name : ResultsFolder.Stamp()));
    }

    private static bool IsUnderWay(ResultsFolder folder) => Directory.Exists(Committed(folder));

    private static string Committed(ResultsFolder folder) => Path.Combine(folder.Private, "committed");

    private static string Committed(ResultsFolder folder, string path) =>
        Path.Combine(Committed(folder), Path.GetRelativePath(folder.Root, path));
}

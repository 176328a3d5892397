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
            string[] names = (await File.ReadAllTextAsync(note)).Split('/');

            // If the note is damaged, the rows go where they can do no harm.
            string stamp = ResultsFolder.IsStamp(names[^1]) ? names[^1] : ResultsFolder.Stamp();
            string retired = Path.Combine(names is [var only] && only == stamp ? folder.Retired : folder.BeforeFresh, stamp);
            await Retirement.MoveRowsAsync(folder, new ResultsFolder(retired));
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

    public async Task CommitAsync()
    {
        if (Directory.Exists(staging))
        {
            DurableFile.Move(staging, Committed(folder));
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

    private static bool IsUnderWay(ResultsFolder folder) => Directory.Exists(Committed(folder));

    private static string Committed(ResultsFolder folder) => Path.Combine(folder.Private, "committed");
}

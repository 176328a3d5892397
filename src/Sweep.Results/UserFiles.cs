using Sweep.Results.Files;

namespace Sweep.Results;

/// <summary>A user's file in a results folder is never deleted or replaced.</summary>
internal static class UserFiles
{
    /// <summary>Renames any file that stands where Sweep keeps a folder.</summary>
    public static void ClearFolderNames(ResultsFolder folder, Action<string> warn)
    {
        foreach (string path in new[] { folder.Parts, folder.Series, folder.Retired, folder.Damaged }.Where(DurableFile.Exists))
        {
            KeepAside(path, warn);
        }
    }

    /// <summary>Renames a file that has a name which Sweep needs, and is not known to be Sweep's.</summary>
    public static void KeepAside(string path, Action<string> warn)
    {
        string kept = Enumerable.Range(1, int.MaxValue)
            .Select(number => Path.ChangeExtension(path, $"kept{(number > 1 ? $"-{number}" : "")}{Path.GetExtension(path)}"))
            .First(name => !Path.Exists(name));
        DurableFile.Move(path, kept);
        warn($"Sweep needs the name {path}, and the file there is not as Sweep wrote it. That file is now {kept}.");
    }
}

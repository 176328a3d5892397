using System.Text;

namespace Sweep.Results.Files;

/// <summary>Writes, moves and deletes files so that each is whole or absent, whenever the process or the machine stops.</summary>
internal static class DurableFile
{
    /// <summary>Called before each change that others can see. A test throws from it, to stop a run at any step.</summary>
    public static AsyncLocal<Action?> BeforeChange { get; } = new();

    /// <summary>Writes to a temporary name in <paramref name="scratch"/>, syncs, and renames.</summary>
    public static async Task WriteAsync(string path, string scratch, Func<FileStream, Task> write)
    {
        string temporary = Path.Combine(scratch, $"{Guid.NewGuid():N}.tmp");
        try
        {
            await using (var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.Read, 1 << 16))
            {
                await write(stream);
                Sync(stream, path);
            }

            Move(temporary, path);
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    public static Task WriteTextAsync(string path, string scratch, string text) => WriteAsync(path, scratch, async stream =>
    {
        await using var writer = new StreamWriter(stream, new UTF8Encoding(false), 1 << 14, leaveOpen: true);
        writer.Write(text);
    });

    /// <summary>Renames a folder, or a file over any that has the name.</summary>
    public static void Move(string from, string to)
    {
        string parent = Path.GetDirectoryName(Path.GetFullPath(to))!;
        CreateFolder(parent);
        BeforeChange.Value?.Invoke();
        if (Directory.Exists(from))
        {
            Directory.Move(from, to);
        }
        else
        {
            File.Move(from, to, overwrite: true);
        }

        SyncFolder(parent);
    }

    public static void Delete(string file)
    {
        if (Exists(file))
        {
            BeforeChange.Value?.Invoke();
            File.Delete(file);
        }
    }

    public static void DeleteIfEmpty(string folder)
    {
        if (Directory.Exists(folder) && new DirectoryInfo(folder).LinkTarget is null && !Directory.EnumerateFileSystemEntries(folder).Any())
        {
            Directory.Delete(folder);
        }
    }

    /// <summary>Whether there is such a file. <see cref="File.Exists"/> would say no where the disk fails to tell.</summary>
    public static bool Exists(string file) =>
        new FileInfo(file).Attributes is var attributes && (int)attributes != -1 && !attributes.HasFlag(FileAttributes.Directory);

    public static void CreateFolder(string folder)
    {
        if (!Directory.Exists(folder) && Path.GetDirectoryName(Path.GetFullPath(folder)) is { } parent)
        {
            CreateFolder(parent);
            Directory.CreateDirectory(folder);
            SyncFolder(parent);
        }
    }

    /// <summary>A rename or a deletion survives a power cut only once its folder is synced. NTFS needs no such step.</summary>
    public static void SyncFolder(string folder)
    {
        if (!OperatingSystem.IsWindows())
        {
            Posix.SyncFolder(folder);
        }
    }

    private static void Sync(FileStream stream, string shownAs)
    {
        // Only the first sync hears of a failure, so ours comes first. Off Linux, .NET's also empties the drive's cache.
        stream.Flush();
        if (!OperatingSystem.IsWindows())
        {
            Posix.SyncFile(stream.SafeFileHandle, shownAs);
        }

        stream.Flush(flushToDisk: !OperatingSystem.IsLinux());
    }
}

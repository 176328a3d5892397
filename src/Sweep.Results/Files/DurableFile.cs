using System.Runtime.InteropServices;
using System.Text;

namespace Sweep.Results.Files;

/// <summary>Writes files that are whole or absent, whenever the process or the machine stops.</summary>
internal static class DurableFile
{
    /// <summary>Writes to a temporary name in <paramref name="scratch"/>, syncs, and renames.</summary>
    public static async Task WriteAsync(string path, string scratch, Func<Stream, Task> write)
    {
        string temporary = Path.Combine(scratch, $"{Guid.NewGuid():N}.tmp");
        try
        {
            await using (var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.Read, 1 << 16))
            {
                await write(stream);
                stream.Flush(flushToDisk: true);
            }

            CreateFolder(Path.GetDirectoryName(path)!);
            File.Move(temporary, path, overwrite: true);
            SyncFolder(Path.GetDirectoryName(path)!);
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    public static Task WriteTextAsync(string path, string scratch, string text) =>
        WriteAsync(path, scratch, stream => stream.WriteAsync(Encoding.UTF8.GetBytes(text)).AsTask());

    public static void CreateFolder(string folder)
    {
        if (!Directory.Exists(folder) && Path.GetDirectoryName(Path.GetFullPath(folder)) is { } parent)
        {
            CreateFolder(parent);
            Directory.CreateDirectory(folder);
            SyncFolder(parent);
        }
    }

    /// <summary>A rename survives a power cut only once its folder is synced, for which .NET has no call. NTFS needs none.</summary>
    public static void SyncFolder(string folder)
    {
        if (!OperatingSystem.IsWindows() && Open(Encoding.UTF8.GetBytes(folder + '\0'), flags: 0) is >= 0 and var descriptor)
        {
            // Some network file systems refuse this; the file's own data is synced all the same.
            _ = Sync(descriptor);
            _ = Close(descriptor);
        }
    }

    [DllImport("libc", EntryPoint = "open")]
    private static extern int Open(byte[] path, int flags);

    [DllImport("libc", EntryPoint = "fsync")]
    private static extern int Sync(int descriptor);

    [DllImport("libc", EntryPoint = "close")]
    private static extern int Close(int descriptor);
}

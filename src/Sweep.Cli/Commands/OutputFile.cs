using System.Runtime.InteropServices;
using Sweep.Results.Files;

namespace Sweep.Cli.Commands;

/// <summary>Writes the file that <c>--out</c> names, whole or not at all. If that fails, an earlier file stays as it was.</summary>
internal static class OutputFile
{
    public static async Task WriteAsync(string path, Func<Stream, Task> write)
    {
        var target = new FileInfo(path);
        if (!CanBeReplaced(target))
        {
            await using var direct = File.Create(path);
            await write(direct);
            return;
        }

        await DurableFile.WriteAsync(path, target.DirectoryName!, async temporary =>
        {
            // These signals end the process at once, with no `finally`.
            using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => File.Delete(temporary.Name));
            using var onTermination = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => File.Delete(temporary.Name));
            if (target.Exists && !OperatingSystem.IsWindows())
            {
                File.SetUnixFileMode(temporary.SafeFileHandle, target.UnixFileMode);
            }

            await write(temporary);
        });
    }

    /// <summary>A link is written through, and so is a pipe or a device, which has no length. A read-only file stays refused.</summary>
    private static bool CanBeReplaced(FileInfo target) =>
        target.LinkTarget is null && (target.Exists ? target is { Length: > 0, IsReadOnly: false } : target.Directory is { Exists: true });
}

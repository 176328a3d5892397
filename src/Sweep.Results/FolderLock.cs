using System.Security.Cryptography;
using System.Text;
using Sweep.Results.Files;

namespace Sweep.Results;

/// <summary>
/// Makes this process the one writer of a folder. The operating system holds the lock, so it dies with the process. Where the file system
/// has no locks, or only within each machine, a <see cref="WriterClaim"/> keeps writers apart.
/// </summary>
internal sealed class FolderLock : IDisposable
{
    private readonly FileStream held;
    private readonly WriterClaim claim;
    private readonly Timer heartbeat;

    private FolderLock(FileStream held, WriterClaim claim, ResultsFolder folder)
    {
        (this.held, this.claim, Folder) = (held, claim, folder);
        heartbeat = new Timer(_ => claim.Beat(), null, WriterClaim.HeartbeatInterval, WriterClaim.HeartbeatInterval);
    }

    public ResultsFolder Folder { get; }

    /// <param name="folder">The folder.</param>
    /// <param name="shownAs">What the lock stands for, if not the folder itself.</param>
    /// <exception cref="StoreException">Another process writes the folder.</exception>
    public static FolderLock Take(ResultsFolder folder, string? shownAs = null)
    {
        StoreException Busy(string writer, string remedy = "") =>
            new($"{shownAs ?? folder.Root} is being written by {writer}. Wait for it, stop it, or choose another folder.{remedy}");

        DurableFile.CreateFolder(folder.Scratch);
        string writerFile = Path.Combine(folder.Private, "writer");
        var taken = TryTake(folder)
            ?? throw Busy(File.Exists(writerFile) && File.ReadAllText(writerFile) is [_, ..] named ? named : "another process");
        try
        {
            if (taken.claim.FindRival() is { } rival)
            {
                throw Busy(rival.Writer, $" No lock can tell here whether it still runs; if it does not, delete {rival.Path}.");
            }

            // What a killed writer left half written may be just what fills the disk.
            Array.ForEach(Directory.GetFiles(folder.Scratch), File.Delete);
            Array.ForEach(Directory.GetDirectories(folder.Scratch), staged => Directory.Delete(staged, recursive: true));
            File.WriteAllText(writerFile, taken.claim.Writer);
            return taken;
        }
        catch
        {
            taken.Dispose();
            throw;
        }
    }

    /// <summary>A random name that stays with the folder, so that answers on their way to it find it again after a restart.</summary>
    public async Task<string> IdentityAsync()
    {
        string path = Path.Combine(Folder.Private, "identity");
        if (!DurableFile.Exists(path) || !Guid.TryParse(await File.ReadAllTextAsync(path), out var identity))
        {
            identity = Guid.NewGuid();
            await DurableFile.WriteTextAsync(path, Folder.Scratch, identity.ToString("N"));
        }

        // A copy of the folder must not take the original's answers.
        string place = Path.GetFullPath(Folder.Root).TrimEnd('/');
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes($"{identity}{place}")), 0, 8);
    }

    public void Dispose()
    {
        heartbeat.Dispose();
        claim.Withdraw();
        held.Dispose();
    }

    /// <summary>Null if another process has the lock.</summary>
    private static FolderLock? TryTake(ResultsFolder folder)
    {
        const int SharingViolation = unchecked((int)0x80070020);
        FileStream held;
        try
        {
            held = new FileStream(Path.Combine(folder.Private, "lock"), FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException error) when (Posix.IsBusy(error.HResult) || error.HResult == SharingViolation)
        {
            return null;
        }

        FolderLock? taken = null;
        try
        {
            // The stream has tried the same lock, but does not say if the file system refused the call.
            int lockError = OperatingSystem.IsWindows() ? 0 : Posix.Lock(held.SafeFileHandle);
            taken = Posix.IsBusy(lockError) ? null : new FolderLock(held, WriterClaim.Stake(folder, hasLock: lockError == 0), folder);
            return taken;
        }
        finally
        {
            if (taken is null)
            {
                held.Dispose();
            }
        }
    }
}

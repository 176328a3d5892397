using System.Security.Cryptography;
using System.Text;
using Sweep.Results.Files;

namespace Sweep.Results;

/// <summary>
/// Makes this process the one writer of a folder. The operating system holds the lock, so it dies with the process. Where the file system
/// has no locks, a <see cref="WriterClaim"/> keeps writers apart.
/// </summary>
internal sealed class FolderLock : IDisposable
{
    private readonly FileStream held;
    private readonly WriterClaim claim;

    private FolderLock(FileStream held, WriterClaim claim, ResultsFolder folder) => (this.held, this.claim, Folder) = (held, claim, folder);

    public ResultsFolder Folder { get; }

    /// <param name="folder">The folder.</param>
    /// <param name="shownAs">What the lock stands for, if not the folder itself.</param>
    /// <exception cref="StoreException">Another process writes the folder.</exception>
    public static FolderLock Take(ResultsFolder folder, string? shownAs = null)
    {
        const int SharingViolation = unchecked((int)0x80070020);
        DurableFile.CreateFolder(folder.Scratch);
        string writer = Path.Combine(folder.Private, "writer");
        StoreException Busy(string? name = null, string remedy = "") => new(
            $"{shownAs ?? folder.Root} is being written by "
            + $"{name ?? (File.Exists(writer) && File.ReadAllText(writer) is [_, ..] text ? text : "another process")}. "
            + $"Wait for it, stop it, or choose another folder.{remedy}");

        (FileStream? held, WriterClaim? claim) = (null, null);
        try
        {
            held = new FileStream(Path.Combine(folder.Private, "lock"), FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
            int lockError = OperatingSystem.IsWindows() ? 0 : Posix.Lock(held.SafeFileHandle);
            claim = Posix.IsBusy(lockError) ? throw Busy() : WriterClaim.Stake(folder, hasLock: lockError == 0);
            if (claim.FindRival() is { } rival)
            {
                throw Busy(
                    rival.Writer, $" The file system has no locks to tell whether it still runs; if it does not, delete {rival.Path}.");
            }

            // What a killed writer left half written may be just what fills the disk.
            Array.ForEach(Directory.GetFiles(folder.Scratch), File.Delete);
            Array.ForEach(Directory.GetDirectories(folder.Scratch), staged => Directory.Delete(staged, recursive: true));
            File.WriteAllText(writer, claim.Writer);
            return new FolderLock(held, claim, folder);
        }
        catch (IOException error) when (held is null && (Posix.IsBusy(error.HResult) || error.HResult == SharingViolation))
        {
            throw Busy();
        }
        catch
        {
            claim?.Withdraw();
            held?.Dispose();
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
        claim.Withdraw();
        held.Dispose();
    }
}

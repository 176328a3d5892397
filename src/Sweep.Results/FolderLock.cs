using System.Security.Cryptography;
using System.Text;
using Sweep.Results.Files;

namespace Sweep.Results;

/// <summary>Makes this process the one writer of a folder. The operating system holds the lock, so it dies with the process.</summary>
internal sealed class FolderLock : IDisposable
{
    private readonly FileStream held;

    private FolderLock(FileStream held, ResultsFolder folder) => (this.held, Folder) = (held, folder);

    public ResultsFolder Folder { get; }

    /// <param name="folder">The folder.</param>
    /// <param name="shownAs">What the lock stands for, if not the folder itself.</param>
    /// <exception cref="StoreException">Another process writes the folder.</exception>
    public static FolderLock Take(ResultsFolder folder, string? shownAs = null)
    {
        DurableFile.CreateFolder(folder.Scratch);
        string path = Path.Combine(folder.Private, "lock"), writer = Path.Combine(folder.Private, "writer");
        FileStream held;
        try
        {
            held = new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException error) when (error.HResult is 11 or 35 or unchecked((int)0x80070020)) // Busy: Linux, macOS, Windows.
        {
            string name = File.Exists(writer) && File.ReadAllText(writer) is { Length: > 0 } text ? text : "another process";
            throw new StoreException(
                $"{shownAs ?? folder.Root} is being written by {name}. Wait for it, stop it, or choose another folder.", error);
        }

        try
        {
            // What a killed writer left half written may be just what fills the disk.
            Array.ForEach(Directory.GetFiles(folder.Scratch), File.Delete);
            File.WriteAllText(writer, $"sweep, process {Environment.ProcessId} on {Environment.MachineName}");
            return new FolderLock(held, folder);
        }
        catch
        {
            held.Dispose();
            throw;
        }
    }

    /// <summary>A random name that stays with the folder, so that answers on their way to it find it again after a restart.</summary>
    public async Task<string> IdentityAsync()
    {
        string path = Path.Combine(Folder.Private, "identity");
        if (!File.Exists(path) || !Guid.TryParse(await File.ReadAllTextAsync(path), out var identity))
        {
            identity = Guid.NewGuid();
            await DurableFile.WriteTextAsync(path, Folder.Scratch, identity.ToString("N"));
        }

        // A copy of the folder must not take the original's answers.
        string place = Path.GetFullPath(Folder.Root).TrimEnd('/');
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes($"{identity}{place}")), 0, 8);
    }

    public void Dispose() => held.Dispose();
}

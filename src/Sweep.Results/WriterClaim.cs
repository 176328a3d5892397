using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using Sweep.Results.Files;

namespace Sweep.Results;

/// <summary>
/// An empty file whose name says who writes a folder. Each writer makes its own and then looks for others, so of two that start at once
/// at least one sees the other and leaves. That needs no lock, and nothing of the file system but a listing.
/// </summary>
/// <param name="Path">The file.</param>
/// <param name="HasLock">Whether the file system granted the writer a lock.</param>
/// <param name="ProcessId">The writer's process.</param>
/// <param name="Machine">Its machine's name.</param>
/// <param name="IdSpace">Its PID namespace, since containers may share a machine's name and still number their processes apart.</param>
internal sealed record WriterClaim(string Path, bool HasLock, int ProcessId, string Machine, string IdSpace)
{
    public static readonly TimeSpan HeartbeatInterval = TimeSpan.FromSeconds(0.5);

    private const string Locked = "locked", Unlocked = "unlocked";

    private static readonly TimeSpan HeartbeatTimeout = 10 * HeartbeatInterval;
    private static readonly string OwnIdSpace =
        string.Concat((new FileInfo("/proc/self/ns/pid").LinkTarget ?? "").Where(char.IsAsciiDigit));

    /// <summary>The names of this process's claims. One with its id but another name is from before a container's restart.</summary>
    private static readonly ConcurrentDictionary<string, bool> Own = new();

    public string Writer => $"sweep, process {ProcessId} on {Machine}";

    /// <summary>Only a process that this one can see is ever known to have ended.</summary>
    private bool HasEnded => Machine == Environment.MachineName && IdSpace == OwnIdSpace
        && !(ProcessId == Environment.ProcessId ? Own.ContainsKey(Name) : IsRunning(ProcessId));

    private string Name => System.IO.Path.GetFileName(Path);

    public static WriterClaim Stake(ResultsFolder folder, bool hasLock)
    {
        string name = string.Join(
            ',', $"{Guid.NewGuid():N}", hasLock ? Locked : Unlocked, Environment.ProcessId, Uri.EscapeDataString(Environment.MachineName),
            OwnIdSpace);
        var claim = Read(System.IO.Path.Combine(Directory.CreateDirectory(ClaimsOf(folder)).FullName, name))!;
        Own[name] = true;
        File.Create(claim.Path).Dispose();
        return claim;
    }

    /// <summary>Whether a writer may be at work in a folder.</summary>
    public static bool IsStaked(ResultsFolder folder) => All(ClaimsOf(folder)).Any(claim => !claim.HasEnded);

    /// <summary>Another claim whose writer may be live. Those of writers that have ended are deleted.</summary>
    public WriterClaim? FindRival()
    {
        foreach (var other in All(System.IO.Path.GetDirectoryName(Path)!).Where(other => other.Name != Name))
        {
            // A writer that had the lock which we now have is gone, unless this mount's locks hold only within one machine.
            bool isGone = other.HasEnded || (HasLock && other.HasLock && !HearsHeartbeatOf(other));
            if (!isGone)
            {
                return other;
            }

            File.Delete(other.Path);
        }

        return null;
    }

    /// <summary>Moves the file's time. Truncating does so by the file server's clock, and needs no free space.</summary>
    public void Beat() =>
        IgnoringDiskTrouble(() => File.OpenHandle(Path, FileMode.Truncate, FileAccess.Write, FileShare.ReadWrite).Dispose());

    /// <summary>If this fails, the next writer finds that the process has ended.</summary>
    public void Withdraw()
    {
        Own.TryRemove(Name, out _);
        IgnoringDiskTrouble(() => File.Delete(Path));
    }

    private static string ClaimsOf(ResultsFolder folder) => System.IO.Path.Combine(folder.Private, "claims");

    private static IEnumerable<WriterClaim> All(string claims) =>
        Directory.Exists(claims) ? Directory.GetFiles(claims).Select(Read).OfType<WriterClaim>() : [];

    private static WriterClaim? Read(string path) =>
        System.IO.Path.GetFileName(path).Split(',') is [_, (Locked or Unlocked) and var kind, var process, var machine, var idSpace]
        && int.TryParse(process, CultureInfo.InvariantCulture, out int id)
            ? new WriterClaim(path, kind == Locked, id, Uri.UnescapeDataString(machine), idSpace)
            : null;

    private static bool IsRunning(int id)
    {
        try
        {
            Process.GetProcessById(id).Dispose();
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    private static void IgnoringDiskTrouble(Action action)
    {
        try
        {
            action();
        }
        catch (Exception error) when (StoreException.IsDiskTrouble(error))
        {
            // The store reports a failing disk when it next writes.
        }
    }

    /// <summary>Watches another claim until it beats, or has been silent for the timeout.</summary>
    private bool HearsHeartbeatOf(WriterClaim other)
    {
        if (other.LastBeat() is not { } heard)
        {
            return false;
        }

        // Both times are by the file server's clock.
        var silence = LastBeat() is { } now && now > heard ? now - heard : TimeSpan.Zero;
        for (; silence < HeartbeatTimeout; silence += HeartbeatInterval)
        {
            Thread.Sleep(HeartbeatInterval);
            if (other.LastBeat() > heard)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Null once the claim is withdrawn. The file is opened, since only then does NFS look past its cache.</summary>
    private DateTime? LastBeat()
    {
        try
        {
            using var file = OpenFiles.Open(Path);
            return File.GetLastWriteTimeUtc(file);
        }
        catch (FileNotFoundException)
        {
            return null;
        }
    }
}

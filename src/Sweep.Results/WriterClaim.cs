using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;

namespace Sweep.Results;

/// <summary>
/// An empty file whose name says who writes a folder. Each writer makes its own and then looks for others, so of two that start at once
/// at least one sees the other and leaves. That needs no lock, and nothing of the file system but a listing.
/// </summary>
internal sealed record WriterClaim(string Path, bool HasLock, int ProcessId, string Machine)
{
    private const string Locked = "locked", Unlocked = "unlocked";

    /// <summary>The names of this process's claims. One with its id but another name is from before a container's restart.</summary>
    private static readonly ConcurrentDictionary<string, bool> Own = new();

    public string Writer => $"sweep, process {ProcessId} on {Machine}";

    /// <summary>Only a process on this machine can be known to have ended.</summary>
    private bool MayBeLive => Machine != Environment.MachineName
        || (ProcessId == Environment.ProcessId ? Own.ContainsKey(Name) : IsRunning(ProcessId));

    private string Name => System.IO.Path.GetFileName(Path);

    public static WriterClaim Stake(ResultsFolder folder, bool hasLock)
    {
        string name = FormattableString.Invariant(
            $"{Guid.NewGuid():N},{(hasLock ? Locked : Unlocked)},{Environment.ProcessId},{Uri.EscapeDataString(Environment.MachineName)}");
        var claim = Read(System.IO.Path.Combine(Directory.CreateDirectory(ClaimsOf(folder)).FullName, name))!;
        Own[name] = true;
        File.Create(claim.Path).Dispose();
        return claim;
    }

    /// <summary>Whether a writer may be at work in a folder.</summary>
    public static bool IsStaked(ResultsFolder folder) => All(ClaimsOf(folder)).Any(claim => claim.MayBeLive);

    /// <summary>Another claim whose writer may be live. Those of writers that have ended are deleted.</summary>
    public WriterClaim? FindRival()
    {
        foreach (var other in All(System.IO.Path.GetDirectoryName(Path)!).Where(other => other.Name != Name))
        {
            // A writer that had the lock which we now have is gone, wherever it ran.
            if (!(HasLock && other.HasLock) && other.MayBeLive)
            {
                return other;
            }

            File.Delete(other.Path);
        }

        return null;
    }

    public void Withdraw()
    {
        try
        {
            Own.TryRemove(Name, out _);
            File.Delete(Path);
        }
        catch (Exception error) when (StoreException.IsDiskTrouble(error))
        {
            // The next writer finds that this process has ended.
        }
    }

    private static string ClaimsOf(ResultsFolder folder) => System.IO.Path.Combine(folder.Private, "claims");

    private static IEnumerable<WriterClaim> All(string claims) =>
        Directory.Exists(claims) ? Directory.GetFiles(claims).Select(Read).OfType<WriterClaim>() : [];

    private static WriterClaim? Read(string path) =>
        System.IO.Path.GetFileName(path).Split(',') is [_, (Locked or Unlocked) and var kind, var process, var machine]
        && int.TryParse(process, CultureInfo.InvariantCulture, out int id)
            ? new WriterClaim(path, kind == Locked, id, Uri.UnescapeDataString(machine))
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
}

namespace Sweep.Worker.Programs;

/// <summary>Watches a file that a program is given in place, and that other jobs may be given too.</summary>
internal sealed class SharedFile : IDisposable
{
    private static readonly List<SharedFile> InUse = [];

    private readonly (long Length, DateTime Written)? before;
    private bool isShared;

    /// <param name="path">Its full path. It need not exist yet.</param>
    /// <param name="isSameForAll">Whether every job is given this path.</param>
    public SharedFile(string path, bool isSameForAll)
    {
        (Path, isShared, before) = (path, isSameForAll, Look(path));
        lock (InUse)
        {
            foreach (var other in InUse.Where(other => other.Path == path))
            {
                (other.isShared, isShared) = (true, true);
            }

            InUse.Add(this);
        }
    }

    public string Path { get; }

    public bool WasSharedAndChanged => isShared && Look(Path) != before;

    public void Dispose()
    {
        lock (InUse)
        {
            InUse.Remove(this);
        }
    }

    private static (long, DateTime)? Look(string path) =>
        File.Exists(path) && (File.ResolveLinkTarget(path, returnFinalTarget: true) ?? new FileInfo(path)) is FileInfo { Exists: true } file
            ? (file.Length, file.LastWriteTimeUtc)
            : null;
}

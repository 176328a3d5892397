using Microsoft.Win32.SafeHandles;

namespace Sweep.Results.Files;

/// <summary>Keeps files open for a reader without the lock, so that they stay readable when the writer moves or deletes them.</summary>
/// <param name="locate">Where to read the file of a path.</param>
internal sealed class OpenFiles(Func<string, string> locate) : IDisposable
{
    private readonly List<SafeFileHandle> handles = [];

    /// <summary>The runtime needs descriptors too.</summary>
    private readonly long most = Posix.OpenFileLimit - 400;

    public static SafeFileHandle Open(string path) =>
        File.OpenHandle(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    public string Locate(string path) => locate(path);

    /// <summary>Null if no more may be kept open.</summary>
    public SafeFileHandle? Keep(string path)
    {
        if (handles.Count >= most)
        {
            return null;
        }

        handles.Add(Open(path));
        return handles[^1];
    }

    public void Dispose() => handles.ForEach(handle => handle.Dispose());
}

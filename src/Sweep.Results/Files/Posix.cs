using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Sweep.Results.Files;

/// <summary>The system calls whose failures .NET hides: it reports neither a failed <c>fsync</c> nor a failed <c>flock</c>.</summary>
internal static class Posix
{
    private const string Library = "libc";
    private const int Interrupted = 4, BadDescriptor = 9, InvalidArgument = 22;

    // Looking the calls up as the runtime's own are looked up lets a preloaded library, such as a parallel file system's client, see them.
    static Posix() => NativeLibrary.SetDllImportResolver(
        typeof(Posix).Assembly, (name, _, _) => name == Library ? NativeLibrary.GetMainProgramHandle() : 0);

    /// <summary>How many files this process may have open.</summary>
    public static long OpenFileLimit
    {
        get
        {
            ulong[] limits = new ulong[2];
            return !OperatingSystem.IsWindows() && GetLimit(OperatingSystem.IsLinux() ? 7 : 8, limits) == 0
                ? (long)Math.Min(limits[0], int.MaxValue)
                : int.MaxValue;
        }
    }

    /// <summary>Whether an error number says that another process has the lock, on Linux or macOS.</summary>
    public static bool IsBusy(int error) => error == (OperatingSystem.IsLinux() ? 11 : 35);

    /// <exception cref="SyncException">The data may not be on the disk.</exception>
    public static void SyncFile(SafeFileHandle file, string shownAs) => Sync((int)file.DangerousGetHandle(), shownAs, isFolder: false);

    /// <exception cref="SyncException">The folder's entries may not be on the disk.</exception>
    public static void SyncFolder(string folder)
    {
        // A folder that may be entered but not read, as a shared parent often is, cannot be synced by us.
        if (Open(Encoding.UTF8.GetBytes(folder + '\0'), flags: 0) is >= 0 and var descriptor)
        {
            using var handle = new SafeFileHandle(descriptor, ownsHandle: true);
            Sync(descriptor, folder, isFolder: true);
        }
    }

    /// <summary>Locks a file for this process alone. Returns 0, or the error number.</summary>
    public static int Lock(SafeFileHandle file)
    {
        const int Exclusive = 2, WithoutWaiting = 4;
        return ErrorOf(() => Flock((int)file.DangerousGetHandle(), Exclusive | WithoutWaiting));
    }

    private static void Sync(int descriptor, string shownAs, bool isFolder)
    {
        // Some file systems have no such call, above all for folders. That is no sign of lost data.
        int error = ErrorOf(() => Fsync(descriptor));
        bool isUnsupported = error == InvalidArgument || (OperatingSystem.IsLinux() ? error is 38 or 95 : error is 45 or 78)
            || (isFolder && error == BadDescriptor);
        if (error != 0 && !isUnsupported)
        {
            throw new SyncException($"{shownAs} could not be synced to the disk: {Marshal.GetPInvokeErrorMessage(error)}");
        }
    }

    private static int ErrorOf(Func<int> call)
    {
        int error;
        do
        {
            error = call() == 0 ? 0 : Marshal.GetLastPInvokeError();
        }
        while (error == Interrupted);
        return error;
    }

    [DllImport(Library, EntryPoint = "open")]
    private static extern int Open(byte[] path, int flags);

    [DllImport(Library, EntryPoint = "fsync", SetLastError = true)]
    private static extern int Fsync(int descriptor);

    [DllImport(Library, EntryPoint = "flock", SetLastError = true)]
    private static extern int Flock(int descriptor, int operation);

    [DllImport(Library, EntryPoint = "getrlimit")]
    private static extern int GetLimit(int resource, [Out] ulong[] limits);
}

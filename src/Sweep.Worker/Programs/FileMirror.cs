namespace Sweep.Worker.Programs;

/// <summary>
/// One job's own copies of some files. Nothing tells a program's input from the output that a trial by hand left behind, so it may do what
/// it likes to a copy. Links to the neighbours stand around each, since an input often names other files by where they are from it.
/// </summary>
/// <param name="root">An empty folder. A copy's path is this, followed by the original's.</param>
internal sealed class FileMirror(string root)
{
    private const long LargestCopy = 64 << 20;
    private const int MostNeighbours = 1000;

    private readonly HashSet<string> folders = [], originals = [];

    /// <summary>Whether a file and its folder are small enough to mirror for every job.</summary>
    public static bool CanHold(string path) =>
        !OperatingSystem.IsWindows() && CanCopy(path) && !IsCrowded(Path.GetDirectoryName(path)!);

    public string PathOf(string original) => root + original;

    /// <summary>Copies files, and mirrors the folders from each up to the one above the study's.</summary>
    public void Fill(IReadOnlyList<string> files, string studyFolder)
    {
        originals.UnionWith(files);
        string top = Path.GetDirectoryName(studyFolder) ?? studyFolder;
        foreach (string file in files)
        {
            string? folder = Path.GetDirectoryName(file)!;
            do
            {
                folders.Add(folder);
                folder = Path.GetDirectoryName(folder);
            }
            while (folder is not null && folder.StartsWith(top, StringComparison.Ordinal) && !IsCrowded(folder));
        }

        Array.ForEach([.. folders], folder => Directory.CreateDirectory(PathOf(folder)));
        var stems = files.Select(file => Path.ChangeExtension(file, null)).ToHashSet();
        foreach (string path in folders.SelectMany(Directory.GetFileSystemEntries).Where(path => !Directory.Exists(PathOf(path))))
        {
            // A program that reads wing.inp is likely to write wing.out.
            if (stems.Contains(Path.ChangeExtension(path, null)) && CanCopy(path))
            {
                File.Copy(path, PathOf(path));
            }
            else
            {
                File.CreateSymbolicLink(PathOf(path), path);
            }
        }
    }

    /// <summary>The files whose copies the program made longer and left alone otherwise, as it would a log.</summary>
    public IEnumerable<string> AppendedTo() => originals.Where(path =>
        CanCopy(path) && CanCopy(PathOf(path)) && LengthOf(PathOf(path)) > LengthOf(path)
        && File.ReadAllBytes(PathOf(path)).AsSpan().StartsWith(File.ReadAllBytes(path)));

    /// <summary>Moves what the program created beside the copies to the real folders, where it replaces nothing.</summary>
    public void KeepNewFiles()
    {
        foreach (string folder in folders.Where(folder => Directory.Exists(PathOf(folder))))
        {
            Keep(new DirectoryInfo(PathOf(folder)));
        }
    }

    private static long LengthOf(string path) => (File.ResolveLinkTarget(path, returnFinalTarget: true) as FileInfo ?? new(path)).Length;

    /// <summary>Whether this is a plain file that is small and can be read.</summary>
    private static bool CanCopy(string path)
    {
        try
        {
            // A pipe has no length either, and to open one only for reading would wait for a writer.
            long length = LengthOf(path);
            using var file = new FileStream(path, FileMode.Open, length == 0 ? FileAccess.ReadWrite : FileAccess.Read, FileShare.ReadWrite);
            return file.CanSeek && length <= LargestCopy;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    private static bool IsCrowded(string folder)
    {
        try
        {
            return Directory.EnumerateFileSystemEntries(folder).Skip(MostNeighbours).Any();
        }
        catch (UnauthorizedAccessException)
        {
            return true;
        }
    }

    private void Keep(DirectoryInfo mirrored)
    {
        foreach (var entry in mirrored.GetFileSystemInfos().Where(entry => entry.LinkTarget is null))
        {
            string real = entry.FullName[root.Length..];
            if (entry is DirectoryInfo folder && !Directory.Exists(real))
            {
                Directory.CreateDirectory(real);
                Keep(folder);
            }
            else if (entry is FileInfo file && !Path.Exists(real))
            {
                file.MoveTo(real);
            }
        }
    }
}

using Sweep.Modeling;

namespace Sweep.Worker.Programs;

/// <summary>One argument of a program.</summary>
/// <param name="Text">Its text, with the values filled in.</param>
/// <param name="Varies">Whether it holds a value.</param>
/// <param name="File">The full path of the file beside the study that it names, if it does.</param>
internal sealed record ProgramArgument(string Text, bool Varies, string? File);

/// <summary>
/// The files of one job: its scratch folder, and those that its arguments name. Each of these is copied for the job, or else watched, so
/// that jobs never share an output in silence.
/// </summary>
internal sealed class JobFiles : IDisposable
{
    private static readonly HashSet<string> CodeEndings = new(
        ".py .sh .bash .r .jl .m .pl .rb .js .mjs .lua .tcl .awk .php .ps1 .wl .wls .jar .dll .exe".Split(' '),
        StringComparer.OrdinalIgnoreCase);

    private readonly DirectoryInfo scratch = Directory.CreateTempSubdirectory("sweep-job-");
    private readonly List<SharedFile> watched = [];
    private (DirectoryInfo Folder, FileMirror Mirror)? copies;

    public string Scratch => scratch.FullName;

    /// <summary>Returns the arguments as the program gets them. The first is the program.</summary>
    public string[] Prepare(IReadOnlyList<ProgramArgument> arguments, string studyFolder)
    {
        string[] copied =
        [
            .. arguments.Skip(1).Select(argument => argument.File).OfType<string>().Distinct()
                .Where(file => FileMirror.CanHold(file) && !IsCode(file)),
        ];
        if (copied.Length > 0)
        {
            var folder = Directory.CreateTempSubdirectory("sweep-files-");
            copies = (folder, new FileMirror(folder.FullName));
            copies.Value.Mirror.Fill(copied, studyFolder);
        }

        var inPlace = arguments.Skip(1).Where(argument => !copied.Contains(argument.File))
            .Select(argument => (Path: argument.File ?? FullPathIn(argument.Text), argument.Varies)).DistinctBy(each => each.Path);
        watched.AddRange(inPlace.Where(each => each.Path is not null).Select(each => new SharedFile(each.Path!, !each.Varies)));
        return [.. arguments.Select(each => copied.Contains(each.File) ? copies!.Value.Mirror.PathOf(each.File!) : each.File ?? each.Text)];
    }

    /// <summary>What a program printed, with the originals' paths for the copies'.</summary>
    public string WithRealPaths(string text) =>
        copies is var (folder, _) ? text.Replace(folder.FullName, "", StringComparison.Ordinal) : text;

    /// <summary>What the row should say of the files, once the program has ended.</summary>
    public IEnumerable<string> Warnings() =>
    [
        .. watched.Where(file => file.WasSharedAndChanged).Select(file =>
            $"{Prose.Printable(file.Path)} changed while the program ran, and other jobs are given the same file, so this row may hold "
            + "their values. Name an output by a relative path at which no file lies beside the study"),
        .. (copies?.Mirror.AppendedTo() ?? []).Select(path =>
            $"the program added to its own copy of {Prose.Printable(path)}, which is not kept. Give the full path to keep one log for all"),
    ];

    public void Dispose()
    {
        watched.ForEach(file => file.Dispose());
        if (copies is var (folder, mirror))
        {
            Tidy(mirror.KeepNewFiles);
            Tidy(() => folder.Delete(recursive: true));
        }

        Tidy(() => scratch.Delete(recursive: true));
    }

    private static void Tidy(Action step)
    {
        try
        {
            step();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Another job was first, or a leftover stays in the temporary folder. Neither is a reason to lose the job's result.
        }
    }

    /// <summary>Code stays in place, where it finds its own libraries and caches.</summary>
    private static bool IsCode(string path)
    {
        if (CodeEndings.Contains(Path.GetExtension(path)))
        {
            return true;
        }

        using var file = File.OpenHandle(path, share: FileShare.ReadWrite);
        Span<byte> start = stackalloc byte[4];
        return start[..RandomAccess.Read(file, start, 0)] is [(byte)'#', (byte)'!', ..] or [0x7F, (byte)'E', (byte)'L', (byte)'F'];
    }

    /// <summary>The path in <c>/data/out.txt</c> or <c>--out=/data/out.txt</c>.</summary>
    private static string? FullPathIn(string argument) => (argument is ['-', ..] ? argument.Split('=', 2)[^1] : argument) is var path
        && Path.IsPathFullyQualified(path) && !path.StartsWith("/dev/", StringComparison.Ordinal) ? path : null;
}

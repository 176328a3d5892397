using Sweep.Modeling;
using Sweep.Results;
using Sweep.Results.Files;
using Sweep.Studies;

namespace Sweep.Cli.Commands;

/// <summary>Keeps a typo in <c>export --out</c> from writing over results, a study, or a file that a study reads.</summary>
internal static class ExportTarget
{
    /// <summary>A folder of many studies is searched no further than this.</summary>
    private const int MostStudiesRead = 2000;

    /// <exception cref="UsageException">The file must not be written.</exception>
    public static async Task CheckAsync(string path, StoredResults results)
    {
        if (await ReasonToKeepAsync(new FileInfo(RealPath(path)), results) is { } reason)
        {
            throw new UsageException($"--out cannot be {Prose.Quote(path)}, which is {reason}. Name another file.");
        }
    }

    private static async Task<string?> ReasonToKeepAsync(FileInfo target, StoredResults results)
    {
        var folder = new ResultsFolder(RealPath(Path.Combine(results.Folder.Root, ".")));
        if (target.FullName == folder.Report
            || target.FullName.StartsWith(folder.Private + Path.DirectorySeparatorChar, StringComparison.Ordinal))
        {
            return "a file of the results";
        }

        // A pipe or a device has no length, and must not be read.
        if (target is not { Exists: true, Length: > 0 })
        {
            return null;
        }

        if (StartsAsParquet(target))
        {
            return "a Parquet file";
        }

        if (StudyInputs.Read(target.FullName) is not null)
        {
            return "a study";
        }

        if (results.Footer.HasCases && File.Exists(folder.Cases) && StudyInputs.AreSameCases(folder.Cases, target.FullName))
        {
            return "the study's cases file";
        }

        bool Reads(IEnumerable<string>? files, string from) =>
            files?.Any(file => RealPath(Path.Combine(from, file)) == target.FullName) == true;
        string? origin = (await TableFile.TryOpenAsync(folder.Blank.Results))?.Footer.StudyFolder;
        return origin is not null && Reads(StudyInputs.Of(results.Footer.StudyText), origin) ? "a file that the study reads"
            : StudiesNear(target).FirstOrDefault(study => Reads(StudyInputs.Read(study.FullName), study.DirectoryName!)) is { } reader
                ? $"a file that {reader.FullName} reads"
            : null;
    }

    /// <summary>The files that may be studies, in the working folder, the target's, and the one above that.</summary>
    private static IEnumerable<FileInfo> StudiesNear(FileInfo target) =>
        new[] { target.Directory, target.Directory?.Parent, new DirectoryInfo(Environment.CurrentDirectory) }
            .OfType<DirectoryInfo>().DistinctBy(folder => folder.FullName)
            .SelectMany(folder => folder.EnumerateFiles("*", new EnumerationOptions { IgnoreInaccessible = true }))
            .Where(file => StudyFiles.HasStudyEnding(file.Name) && file.Length > 0).Take(MostStudiesRead);

    private static bool StartsAsParquet(FileInfo file)
    {
        using var stream = file.OpenRead();
        Span<byte> start = stackalloc byte[FileWindow.Magic.Length];
        return start[..stream.Read(start)].SequenceEqual(FileWindow.Magic);
    }

    /// <summary>The full path, with the links in it followed.</summary>
    private static string RealPath(string path, int linksLeft = 40)
    {
        string full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(full) is not { } parent)
        {
            return full;
        }

        var file = new FileInfo(Path.Combine(RealPath(parent, linksLeft), Path.GetFileName(full)));
        return linksLeft > 0 && Path.Exists(file.FullName) && file.LinkTarget is { } link
            ? RealPath(Path.Combine(file.DirectoryName!, link), linksLeft - 1)
            : file.FullName;
    }
}

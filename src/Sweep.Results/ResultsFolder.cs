using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Sweep.Results.Files;

namespace Sweep.Results;

/// <summary>The names of the files in a results folder. A file of any other name is the user's.</summary>
internal sealed partial record ResultsFolder(string Root)
{
    public const string Extension = ".parquet";

    private const string PartPrefix = "part-";
    private static readonly Lock StampGate = new();
    private static DateTime lastStamped;

    public string Study => Below("study.yaml");

    /// <summary>The copy of a study's cases file, which the stored study reads in place of the original.</summary>
    public string Cases => Below("cases.csv");

    public string Results => Below("results" + Ending);

    public string Report => Below("report.html");

    public string Parts => Below("parts");

    public string Series => Below("series");

    /// <summary>Apart from <see cref="Parts"/>, so that all files there have one schema. No series is named with a dot.</summary>
    public string SeriesParts => Path.Combine(Series, ".parts");

    public string Retired => Below("retired");

    /// <summary>Where <c>--fresh</c> puts rows, so that none is reused.</summary>
    public string BeforeFresh => Path.Combine(Retired, "before-fresh");

    public string Damaged => Below("damaged");

    /// <summary>Sweep's own bookkeeping. It also marks the folder as Sweep's.</summary>
    public string Private => Below(".sweep");

    public string Scratch => Path.Combine(Private, "scratch");

    /// <summary>
    /// The study's files without any row. They tell readers its columns before the first row is stored. Their ending keeps them out of
    /// another program's search for Parquet files.
    /// </summary>
    public ResultsFolder Blank => new(Path.Combine(Private, "blank")) { Ending = ".blank" };

    private string Ending { get; init; } = Extension;

    /// <summary>The folder that a user means by its path, or by that of its <c>results.parquet</c>.</summary>
    /// <exception cref="WrongFolderException">The path is of another file.</exception>
    public static ResultsFolder At(string path) => Path.GetFileName(path) == "results" + Extension && !Directory.Exists(path)
        ? new(Path.GetDirectoryName(path) is [_, ..] folder ? folder : ".")
        : !File.Exists(path) ? new(path)
        : throw new WrongFolderException($"{path} is not a results folder or its results.parquet. Name one, such as results/<name>.");

    /// <summary>
    /// The folder name for a study's name, which may be any text. A name that had to be changed gets a hash, so that two never meet.
    /// </summary>
    public static string NameFor(string study)
    {
        string safe = string.Concat(
            study.Select(c => char.IsLetterOrDigit(c) || " -_.,+=()".Contains(c, StringComparison.Ordinal) ? c : '_'));
        safe = string.Concat(safe.Trim('.', ' ').Take(70)).TrimEnd('.', ' ');
        return safe == study && safe.Length > 0 ? safe
            : $"{(safe.Length > 0 ? safe : "study")}-{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(study)), 0, 4)}";
    }

    /// <summary>The Parquet files directly in a folder, by name; none if there is no such folder.</summary>
    public static string[] FilesIn(string folder) => List(folder, () => Directory.GetFiles(folder, "*" + Extension));

    public static string[] FoldersIn(string folder) => List(folder, () => Directory.GetDirectories(folder));

    public static string[] PartsIn(string folder) => Array.FindAll(FilesIn(folder), path => PartName().IsMatch(Path.GetFileName(path)));

    public static long NumberOf(string part) =>
        long.Parse(Path.GetFileNameWithoutExtension(part).AsSpan(PartPrefix.Length), CultureInfo.InvariantCulture);

    /// <summary>A new name for now, which sorts by time.</summary>
    public static string Stamp()
    {
        lock (StampGate)
        {
            lastStamped = new[] { DateTime.UtcNow, lastStamped.AddMilliseconds(1) }.Max();
            return lastStamped.ToString("yyyyMMdd'T'HHmmss.fff'Z'", CultureInfo.InvariantCulture);
        }
    }

    public static bool IsStamp(string name) => StampName().IsMatch(name);

    /// <summary>The merged file, if there is one, and then the parts.</summary>
    public string[] RowFiles() => [.. DurableFile.Exists(Results) ? [Results] : Array.Empty<string>(), .. PartsIn(Parts)];

    /// <summary>The retired folders whose rows may be reused, the newest first.</summary>
    public IEnumerable<ResultsFolder> Generations() =>
        FoldersIn(Retired).Where(path => IsStamp(Path.GetFileName(path))).Reverse().Select(path => new ResultsFolder(path));

    public string Part(long number) =>
        Path.Combine(Parts, string.Create(CultureInfo.InvariantCulture, $"{PartPrefix}{number:D8}{Extension}"));

    public string SeriesFile(string name) => Path.Combine(Series, name + Ending);

    public string SeriesPart(string name, string part) => Path.Combine(SeriesParts, name, Path.GetFileName(part));

    /// <summary>The place of a series that belongs with one of <see cref="RowFiles"/>.</summary>
    public string SeriesBeside(string rowFile, string name) => rowFile == Results ? SeriesFile(name) : SeriesPart(name, rowFile);

    public override string ToString() => Root;

    private static string[] List(string folder, Func<string[]> list)
    {
        try
        {
            bool isFolder = new FileInfo(folder).Attributes is var kind && (int)kind != -1 && kind.HasFlag(FileAttributes.Directory);
            return isFolder ? [.. list().Order(StringComparer.Ordinal)] : [];
        }
        catch (DirectoryNotFoundException)
        {
            return [];
        }
    }

    [GeneratedRegex(@"^part-[0-9]{8,18}\.parquet$")]
    private static partial Regex PartName();

    [GeneratedRegex(@"^[0-9]{8}T[0-9]{6}\.[0-9]{3}Z$")]
    private static partial Regex StampName();

    private string Below(string name) => Path.Combine(Root, name);
}

using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace Sweep.Results;

/// <summary>The names of the files in a results folder.</summary>
internal sealed record ResultsFolder(string Root)
{
    public const string Extension = ".parquet";

    public string Study => Below("study.yaml");

    /// <summary>The copy of a study's cases file, which the stored study reads in place of the original.</summary>
    public string Cases => Below("cases.csv");

    public string Results => Below("results" + Extension);

    public string Report => Below("report.html");

    public string Parts => Below("parts");

    public string Series => Below("series");

    /// <summary>Apart from <see cref="Parts"/>, so that all files there have one schema. No series is named with a dot.</summary>
    public string SeriesParts => Path.Combine(Series, ".parts");

    public string Retired => Below("retired");

    public string Damaged => Below("damaged");

    /// <summary>Sweep's own bookkeeping. It also marks the folder as Sweep's.</summary>
    public string Private => Below(".sweep");

    public string Scratch => Path.Combine(Private, "scratch");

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
    public static string[] FilesIn(string folder) =>
        Directory.Exists(folder) ? [.. Directory.GetFiles(folder, "*" + Extension).Order(StringComparer.Ordinal)] : [];

    public static string[] FoldersIn(string folder) =>
        Directory.Exists(folder) ? [.. Directory.GetDirectories(folder).Order(StringComparer.Ordinal)] : [];

    /// <summary>A name for now that sorts by time.</summary>
    public static string Stamp() => DateTime.UtcNow.ToString("yyyyMMdd'T'HHmmss.fff'Z'", CultureInfo.InvariantCulture);

    /// <summary>The merged file, if there is one, and then the parts.</summary>
    public string[] RowFiles() => [.. File.Exists(Results) ? [Results] : Array.Empty<string>(), .. FilesIn(Parts)];

    public string SeriesFile(string name) => Path.Combine(Series, name + Extension);

    public string SeriesPart(string name, string part) => Path.Combine(SeriesParts, name, Path.GetFileName(part));

    public string[] SeriesNames() =>
        [.. FilesIn(Series).Concat(FoldersIn(SeriesParts)).Select(path => Path.GetFileNameWithoutExtension(path)).Distinct()];

    /// <summary>The files of series that belong with one of <see cref="RowFiles"/>.</summary>
    public IEnumerable<string> SeriesBeside(string rowFile) => SeriesNames().Select(name => SeriesBeside(rowFile, name)).Where(File.Exists);

    public string SeriesBeside(string rowFile, string name) => rowFile == Results ? SeriesFile(name) : SeriesPart(name, rowFile);

    private string Below(string name) => Path.Combine(Root, name);
}

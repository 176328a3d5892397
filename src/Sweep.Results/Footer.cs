using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;

namespace Sweep.Results;

/// <summary>What each Parquet file says of its study, as key-value metadata.</summary>
/// <param name="Name">The study's name.</param>
/// <param name="StudyId">Files of one id have the same columns, and mean the same job by each number.</param>
/// <param name="Jobs">The number of jobs in the whole study.</param>
/// <param name="StudyText">The study file's text.</param>
internal sealed partial record Footer(string Name, string StudyId, long Jobs, string StudyText)
{
    public const int FormatVersion = 1;

    /// <summary>The <see cref="CasesChecksum"/> of a study without a cases file.</summary>
    public const string NoCases = "none";

    private const string CasesKey = "sweep.cases_checksum", FolderKey = "sweep.study_folder";

    public static string SweepVersion { get; } =
        typeof(Footer).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion.Split('+')[0];

    /// <summary>The checksum of <c>cases.csv</c>; null for rows from before there were checksums.</summary>
    public string? CasesChecksum { get; init; }

    /// <summary>Where the study file was. Only <see cref="ResultsFolder.Blank"/> says, so that results can be shared without it.</summary>
    public string? StudyFolder { get; init; }

    public bool HasCases => CasesChecksum is null ? CasesDesign().IsMatch(StudyText) : CasesChecksum != NoCases;

    /// <summary>The footer, or null if the metadata is not Sweep's.</summary>
    /// <exception cref="WrongFolderException">A later release wrote the file.</exception>
    public static Footer? From(IReadOnlyDictionary<string, string> metadata, string path)
    {
        if (!int.TryParse(metadata.GetValueOrDefault("sweep.format_version"), CultureInfo.InvariantCulture, out int version))
        {
            return null;
        }

        return version > FormatVersion
            ? throw new WrongFolderException(
                $"{path} has results format {version}, and this Sweep reads up to {FormatVersion}. Upgrade Sweep.")
            : new Footer(
                metadata["sweep.name"],
                metadata["sweep.study_id"],
                long.Parse(metadata["sweep.jobs"], CultureInfo.InvariantCulture),
                metadata["sweep.study"])
            {
                CasesChecksum = metadata.GetValueOrDefault(CasesKey),
                StudyFolder = metadata.GetValueOrDefault(FolderKey),
            };
    }

    public Dictionary<string, string> ToMetadata()
    {
        (string Key, string? Value)[] entries =
        [
            ("sweep.format_version", FormatVersion.ToString(CultureInfo.InvariantCulture)),
            ("sweep.version", SweepVersion),
            ("sweep.name", Name),
            ("sweep.study_id", StudyId),
            ("sweep.jobs", Jobs.ToString(CultureInfo.InvariantCulture)),
            ("sweep.study", StudyText),
            (CasesKey, CasesChecksum),
            (FolderKey, StudyFolder),
        ];
        var metadata = new Dictionary<string, string>();
        foreach (var (key, value) in entries)
        {
            if (value is not null)
            {
                metadata[key] = value;
            }
        }

        return metadata;
    }

    [GeneratedRegex("""^[^#\n]*\bkind["']?\s*:\s*["']?cases\b""", RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex CasesDesign();
}

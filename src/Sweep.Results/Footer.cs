using System.Globalization;
using System.Reflection;

namespace Sweep.Results;

/// <summary>What each Parquet file says of its study, as key-value metadata.</summary>
/// <param name="Name">The study's name.</param>
/// <param name="StudyId">Files of one id have the same columns, and mean the same job by each number.</param>
/// <param name="Jobs">The number of jobs in the whole study.</param>
/// <param name="StudyText">The study file's text.</param>
internal sealed record Footer(string Name, string StudyId, long Jobs, string StudyText)
{
    public const int FormatVersion = 1;

    public static string SweepVersion { get; } =
        typeof(Footer).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion.Split('+')[0];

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
                metadata["sweep.study"]);
    }

    public Dictionary<string, string> ToMetadata() => new()
    {
        ["sweep.format_version"] = FormatVersion.ToString(CultureInfo.InvariantCulture),
        ["sweep.version"] = SweepVersion,
        ["sweep.name"] = Name,
        ["sweep.study_id"] = StudyId,
        ["sweep.jobs"] = Jobs.ToString(CultureInfo.InvariantCulture),
        ["sweep.study"] = StudyText,
    };
}

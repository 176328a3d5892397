namespace Sweep.Results.Files;

/// <summary>
/// The keys of a Parquet footer by which damage is found. The footer's own checksum covers those of the row groups, so it stands for
/// the whole file, and a file of rows names its series by theirs.
/// </summary>
/// <param name="Whole">The footer's checksum.</param>
/// <param name="Groups">The checksum of each row group's bytes.</param>
/// <param name="SeriesName">The series that the file holds; null for rows.</param>
/// <param name="Series">For rows, the checksum of each file of series that belongs to them.</param>
internal sealed record FileChecks(
    string Whole, IReadOnlyList<string> Groups, string? SeriesName, IReadOnlyDictionary<string, string> Series)
{
    private const string WholeKey = "sweep.checksum", GroupsKey = "sweep.row_group_checksums";
    private const string NameKey = "sweep.series_name", SeriesPrefix = "sweep.series.";

    /// <summary>What comes before the footer's checksum: its key, and Thrift's two bytes for a second field of 16 characters.</summary>
    public static ReadOnlySpan<byte> Label => "sweep.checksum\u0018\u0010"u8;

    /// <summary>Null for a file from before there were checksums.</summary>
    /// <exception cref="KeyNotFoundException">One of the keys is damaged.</exception>
    public static FileChecks? From(IReadOnlyDictionary<string, string> metadata) =>
        !metadata.ContainsKey(WholeKey) && !metadata.ContainsKey(GroupsKey) ? null : new(
            metadata[WholeKey],
            metadata[GroupsKey].Split(' ', StringSplitOptions.RemoveEmptyEntries),
            metadata.GetValueOrDefault(NameKey),
            metadata.Where(entry => entry.Key.StartsWith(SeriesPrefix, StringComparison.Ordinal))
                .ToDictionary(entry => entry.Key[SeriesPrefix.Length..], entry => entry.Value));

    public void AddTo(Dictionary<string, string> metadata)
    {
        if (SeriesName is not null)
        {
            metadata[NameKey] = SeriesName;
        }

        foreach (var (name, checksum) in Series)
        {
            metadata[SeriesPrefix + name] = checksum;
        }

        metadata[GroupsKey] = string.Join(' ', Groups);

        // Last, so that no text of the user's follows the label.
        metadata[WholeKey] = Whole;
    }
}

using Sweep.Modeling.Tables;
using Sweep.Results.Files;

namespace Sweep.Results;

/// <summary>The footer and the columns of a study's files, and how to compute <c>job_key</c> from the other columns.</summary>
internal sealed record StoreLayout(
    Footer Footer,
    IReadOnlyList<ColumnInfo> Schema,
    IReadOnlyDictionary<string, IReadOnlyList<ColumnInfo>> SeriesSchemas,
    Func<Table, UInt128[]> KeysOf,
    string? CasesText = null)
{
    public Footer Footer { get; } = Footer with { CasesChecksum = CasesText is null ? Footer.NoCases : Checksum.Of(CasesText) };

    /// <summary>The series in which every <c>ok</c> job has rows.</summary>
    public IReadOnlyCollection<string> SeriesOfEveryJob { get; init; } = [];

    /// <summary>The full path of the study file's folder.</summary>
    public string? StudyFolder { get; init; }

    public TableSource RowsFrom(IAsyncEnumerable<Table> rows) => new(Schema, rows) { KeysOf = KeysOf };

    public IAsyncEnumerable<(string Name, TableSource Source)> SeriesFrom(Func<string, IAsyncEnumerable<Table>> tablesOf) => SeriesSchemas
        .Select(series => (series.Key, new TableSource(series.Value, tablesOf(series.Key).Select(table => table.Conform(series.Value)))))
        .ToAsyncEnumerable();
}

using Sweep.Modeling.Tables;

namespace Sweep.Results.Files;

/// <summary>Rows in design order that are read at once. They hold all that their file has of each of their jobs.</summary>
internal interface IRowBlock
{
    long FirstJob { get; }

    long LastJob { get; }

    /// <param name="columns">The columns wanted beside <c>job</c>; null for all.</param>
    Task<Table> ReadAsync(IReadOnlyCollection<string>? columns = null);
}

/// <summary>One row group of a file: its rows, the range of their jobs, and the place of their bytes.</summary>
internal sealed record RowGroup(TableFile File, int Index, long Rows, long FirstJob, long LastJob, long Offset, int Length) : IRowBlock
{
    public Task<Table> ReadAsync(IReadOnlyCollection<string>? columns = null) => File.ReadAsync(this, columns);
}

namespace Sweep.Modeling.Tables;

/// <summary>The columns that every results table has, whatever the study.</summary>
internal static class ResultColumns
{
    public static readonly ColumnInfo Job = new("job", ColumnType.Integer);
    public static readonly ColumnInfo Status = new("status", ColumnType.Text);
    public static readonly ColumnInfo Message = new("message", ColumnType.Text);
    public static readonly ColumnInfo Seconds = new("seconds", ColumnType.Real);
    public static readonly ColumnInfo Worker = new("worker", ColumnType.Text);
    public static readonly ColumnInfo JobKey = new("job_key", ColumnType.Text);

    /// <summary>The columns after the outputs.</summary>
    public static readonly IReadOnlyList<ColumnInfo> Closing = [Status, Message, Seconds, Worker, JobKey];

    /// <summary>Letter case is ignored, because SQL engines ignore it in column names.</summary>
    public static bool IsReserved(string name) =>
        Closing.Append(Job).Any(column => column.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}

/// <summary>The values of the <c>status</c> column.</summary>
internal static class JobStatus
{
    public const string Ok = "ok";
    public const string NonFinite = "nonfinite";
    public const string Failed = "failed";
    public const string Timeout = "timeout";
    public const string Crashed = "crashed";

    public static readonly IReadOnlyList<string> All = [Ok, NonFinite, Failed, Timeout, Crashed];

    /// <summary>True when the method ran to its end, so that the row has outputs.</summary>
    public static bool IsSolved(string? status) => status is Ok or NonFinite;
}

namespace Sweep.Modeling.Models;

/// <summary>
/// The <c>message</c> of a solved row: the method's warnings, then "not finite: a, b". The last clause is read back when
/// <c>outputs</c> are recomputed, so its wording is part of the results format.
/// </summary>
internal static class RowMessage
{
    public const string Separator = "; ";
    private const string NonFinite = "not finite: ";

    public static string WithNonFinite(string? message, string column) =>
        message is null ? NonFinite + column
        : ClauseStart(message) < 0 ? message + Separator + NonFinite + column
        : $"{message}, {column}";

    /// <summary>Splits the message of a <c>nonfinite</c> row into its warnings and the columns that it names.</summary>
    public static (string? Warnings, string[] Columns) Split(string? message) =>
        message is null || ClauseStart(message) is var start && start < 0 ? (message, [])
        : (start == 0 ? null : message[..(start - Separator.Length)], message[(start + NonFinite.Length)..].Split(", "));

    private static int ClauseStart(string message)
    {
        int last = message.LastIndexOf(Separator, StringComparison.Ordinal);
        int start = last < 0 ? 0 : last + Separator.Length;
        return message.AsSpan(start).StartsWith(NonFinite, StringComparison.Ordinal) ? start : -1;
    }
}

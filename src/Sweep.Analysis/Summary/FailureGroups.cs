using System.Text.RegularExpressions;
using Sweep.Modeling.Tables;

namespace Sweep.Analysis.Summary;

/// <summary>The rows that share a status and a message, but for the numbers in it.</summary>
/// <param name="Status">Their status; <c>ok</c> for a warning.</param>
/// <param name="Message">The message of the first.</param>
/// <param name="FirstJob">The first one's job.</param>
internal sealed record FailureGroup(string Status, string Message, long FirstJob)
{
    public long Count { get; set; }
}

/// <summary>Groups failures and warnings by cause.</summary>
internal sealed partial class FailureGroups
{
    private const int MostGroups = 200;
    private readonly Dictionary<(string Status, string Cause), FailureGroup> groups = [];

    /// <summary>Failures before warnings, and the commonest first.</summary>
    public IReadOnlyList<FailureGroup> All =>
        [.. groups.Values.OrderBy(group => group.Status == JobStatus.Ok).ThenByDescending(group => group.Count)];

    public void Add(Table rows)
    {
        var (jobs, status, messages) = (rows.Jobs, rows[ResultColumns.Status.Name].Texts, rows[ResultColumns.Message.Name].Texts);
        (string? Message, string Cause) last = (null, "");
        for (int row = 0; row < rows.RowCount; row++)
        {
            if (messages[row] is not { } message)
            {
                continue;
            }

            last = message == last.Message ? last : (message, Numbers().Replace(message, "#"));
            bool hasRoom = groups.Count < MostGroups || groups.ContainsKey((status[row]!, last.Cause));
            var key = (status[row]!, hasRoom ? last.Cause : "");
            if (!groups.TryGetValue(key, out var group))
            {
                groups[key] = group = new FailureGroup(status[row]!, hasRoom ? message : "other causes", (long)jobs[row]);
            }

            group.Count++;
        }
    }

    [GeneratedRegex(@"-?\b\d[\d.,]*([eE][-+]?\d+)?")]
    private static partial Regex Numbers();
}

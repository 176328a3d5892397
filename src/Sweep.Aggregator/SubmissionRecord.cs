using System.Text.Json;
using Sweep.Messaging;
using Sweep.Results;
using Sweep.Results.Files;
using Sweep.Studies;

namespace Sweep.Aggregator;

/// <summary>What a long-lived aggregator keeps in a study's folder, so that after a restart it goes on without being asked again.</summary>
/// <param name="Source">The study.</param>
/// <param name="RetryFailed">Whether failed rows are to be solved again.</param>
/// <param name="Outcome">How the study ended; null while it is still to be finished.</param>
internal sealed record SubmissionRecord(StudySource Source, bool RetryFailed, StudyProgress? Outcome)
{
    /// <summary>Null if the folder was not submitted.</summary>
    /// <exception cref="JsonException">The record is damaged.</exception>
    public static SubmissionRecord? Read(ResultsFolder folder) => !File.Exists(PathIn(folder)) ? null
        : JsonSerializer.Deserialize<SubmissionRecord>(File.ReadAllText(PathIn(folder))) is { Source.Text: not null } record ? record
        : throw new JsonException("The record holds no study.");

    /// <summary>For a run by hand: the folder is then no longer the aggregator's to resume.</summary>
    public static void Withdraw(ResultsFolder folder) => File.Delete(PathIn(folder));

    public Task WriteAsync(ResultsFolder folder) =>
        DurableFile.WriteTextAsync(PathIn(folder), folder.Scratch, JsonSerializer.Serialize(this));

    private static string PathIn(ResultsFolder folder) => Path.Combine(folder.Private, "submission.json");
}

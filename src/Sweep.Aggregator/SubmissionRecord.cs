using System.Diagnostics.CodeAnalysis;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Sweep.Messaging;
using Sweep.Results;
using Sweep.Results.Files;
using Sweep.Studies;

namespace Sweep.Aggregator;

/// <summary>
/// What a long-lived aggregator keeps in a study's folder, so that after a restart it goes on without being asked again.
/// Every later release reads <c>submission.json</c>, so its keys are spelt out here and do not follow the names of members.
/// </summary>
/// <param name="Source">The study. Once it has ended, it is read without its cases.</param>
/// <param name="RetryFailed">Whether failed rows are to be solved again.</param>
/// <param name="Outcome">How the study ended; null while it is still to be finished.</param>
[SuppressMessage("Maintainability", "CA1507", Justification = "A stored key must not change when a member is renamed.")]
internal sealed record SubmissionRecord(StudySource Source, bool RetryFailed, StudyProgress? Outcome)
{
    private static ReadOnlySpan<byte> ChecksumLabel => "\"Checksum\":\""u8;

    /// <summary>Null if the folder was not submitted.</summary>
    /// <exception cref="JsonException">The record is damaged.</exception>
    public static SubmissionRecord? Read(ResultsFolder folder)
    {
        if (!DurableFile.Exists(PathIn(folder)))
        {
            return null;
        }

        byte[] bytes = File.ReadAllBytes(PathIn(folder));
        try
        {
            var record = Checksum.IsIntact(bytes, ChecksumLabel) == false ? throw new FormatException() : JsonElement.Parse(bytes);
            var (source, outcome) = (record.GetProperty("Source"), Optional(record, "Outcome"));
            var study = new StudySource(Text(source, "Path"), Text(source, "Text"))
            {
                Folder = Text(source, "Folder"),
                Cases = outcome is not null ? null : Optional(source, "Cases")?.GetString() ?? ReadCases(folder, source),
            };
            return new SubmissionRecord(
                study, record.GetProperty("RetryFailed").GetBoolean(), outcome is { } end ? ReadOutcome(end) : null);
        }
        catch (Exception error) when (error is KeyNotFoundException or InvalidOperationException or FormatException or JsonException)
        {
            throw new JsonException($"{PathIn(folder)} is damaged.", error);
        }
    }

    /// <summary>For a run by hand: the folder is then no longer the aggregator's to resume.</summary>
    public static void Withdraw(ResultsFolder folder) => File.Delete(PathIn(folder));

    /// <summary>The cases are left out, since the folder has a copy of them.</summary>
    public Task WriteAsync(ResultsFolder folder)
    {
        var record = new JsonObject
        {
            ["Source"] = new JsonObject
            {
                ["Path"] = Source.Path,
                ["Text"] = Source.Text,
                ["Folder"] = Source.Folder,
                ["CasesChecksum"] = Source.Cases is null ? null : Checksum.Of(Source.Cases),
            },
            ["RetryFailed"] = RetryFailed,
            ["Outcome"] = Outcome is null ? null : Write(Outcome),
            ["Checksum"] = Checksum.Blank,
        };
        byte[] bytes = Encoding.UTF8.GetBytes(record.ToJsonString());
        Checksum.Seal(bytes, ChecksumLabel);
        return DurableFile.WriteAsync(PathIn(folder), folder.Scratch, stream => stream.WriteAsync(bytes).AsTask());
    }

    private static string PathIn(ResultsFolder folder) => Path.Combine(folder.Private, "submission.json");

    private static JsonObject Write(StudyProgress outcome) => new()
    {
        ["Name"] = outcome.Name,
        ["StudyId"] = outcome.StudyId,
        ["State"] = (int)outcome.State,
        ["Jobs"] = outcome.Jobs,
        ["Done"] = outcome.Done,
        ["Failed"] = outcome.Failed,
        ["Reused"] = outcome.Reused,
        ["Rate"] = outcome.Rate,
        ["Note"] = outcome.Note,
        ["Folder"] = outcome.Folder,
        ["Verdict"] = outcome.Verdict is not { } verdict ? null : new JsonObject
        {
            ["AllWell"] = verdict.AllWell,
            ["Findings"] = new JsonArray([.. verdict.Findings.Select(line => JsonValue.Create(line))]),
        },
    };

    private static StudyProgress ReadOutcome(JsonElement outcome)
    {
        long Count(string key) => outcome.GetProperty(key).GetInt64();
        return new StudyProgress(
            Text(outcome, "Name"), Text(outcome, "StudyId"), (StudyState)Count("State"), Count("Jobs"), Count("Done"), Count("Failed"),
            Count("Reused"), outcome.GetProperty("Rate").GetDouble(), Optional(outcome, "Note")?.GetString(), Text(outcome, "Folder"))
        {
            Verdict = Optional(outcome, "Verdict") is not { } verdict ? null : new Verdict(
                verdict.GetProperty("AllWell").GetBoolean(),
                [.. verdict.GetProperty("Findings").EnumerateArray().Select(line => line.GetString() ?? "")]),
        };
    }

    private static string? ReadCases(ResultsFolder folder, JsonElement source) =>
        Optional(source, "CasesChecksum")?.GetString() is not { } checksum ? null
        : DurableFile.Exists(folder.Cases) && File.ReadAllText(folder.Cases) is var text && Checksum.Of(text) == checksum ? text
        : throw new StoreException($"{folder.Cases} is missing or damaged.");

    private static JsonElement? Optional(JsonElement parent, string key) =>
        parent.TryGetProperty(key, out var value) && value.ValueKind != JsonValueKind.Null ? value : null;

    private static string Text(JsonElement parent, string key) => parent.GetProperty(key).GetString() ?? throw new FormatException();
}

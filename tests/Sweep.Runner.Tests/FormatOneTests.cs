using System.Text.Json;
using System.Text.Json.Nodes;
using Sweep.Aggregator;
using Sweep.Messaging;
using Sweep.Modeling.Methods;
using Sweep.Results;
using Sweep.Studies;
using Sweep.Worker.Programs;

namespace Sweep.Runner.Tests;

/// <summary>Pins what is stored to what the first release wrote. Never write the fixtures again.</summary>
public sealed class FormatOneTests
{
    private static readonly string Fixtures = Path.Combine(AppContext.BaseDirectory, "Fixtures", "format-1");
    private static readonly MethodCatalogue Catalogue = new([new CommandMethod(launcher: null)]);

    public static TheoryData<string> StudyIds => [.. File.ReadAllLines(Path.Combine(Fixtures, "study-ids.tsv"))];

    [Theory]
    [MemberData(nameof(StudyIds))]
    public void StudyId_IsThatOfTheFirstRelease(string line)
    {
        string[] parts = line.Split('\t');
        var source = new StudySource("study.yaml", parts[1]) { Cases = "a,w,note,m\n1,left,x,0.5\n2.5,right,,\n" };

        Assert.Equal(parts[0], StudyReader.Read(source, Catalogue).Id);
    }

    [Theory]
    [InlineData("typed")]
    [InlineData("worded")]
    public async Task StudyThatNowReadsOtherwise_ReadsAsItDidByTheFirstRules(string name)
    {
        var stored = await StoredResults.OpenAsync(new ResultsFolder(Path.Combine(Fixtures, name)));
        var source = new StudySource("study.yaml", stored.Footer.StudyText) { Cases = await stored.CasesAsync() };

        Assert.Equal(stored.Footer.StudyId, StudyReader.ReadByFirstRules(source, Catalogue).Id);
        Assert.NotEqual(stored.Footer.StudyId, StudyReader.Read(source, Catalogue).Id);
    }

    [Fact]
    public void Submissions_ReadAsTheyWereWritten()
    {
        var (finished, cancelled, waiting) = (Submitted("finished"), Submitted("cancelled"), Submitted("waiting"));

        Assert.Equal((StudyState.Finished, 2, false), (finished.Outcome.State, finished.Outcome.Done, finished.Outcome.Verdict.AllWell));
        Assert.Equal("Expectations: 0 of 1 passed", finished.Outcome.Verdict.Findings[0]);
        Assert.Equal((StudyState.Cancelled, 3, 0), (cancelled.Outcome.State, cancelled.Outcome.Jobs, cancelled.Outcome.Done));
        Assert.Equal((true, null, "a,note\n1,one\n2,two\n"), (waiting.RetryFailed, waiting.Outcome, waiting.Source.Cases));
    }

    [Theory]
    [InlineData("finished")]
    [InlineData("cancelled")]
    public async Task Submission_IsWrittenWithTheSameKeysAndNumbers_AndItsDamageIsFound(string name)
    {
        using var bench = new Bench();
        using var held = await ResultStore.ClaimAsync(bench.Folder);
        await Submitted(name).WriteAsync(bench.Folder);

        string path = Path.Combine(bench.Folder.Private, "submission.json"), text = await File.ReadAllTextAsync(path);
        var old = JsonNode.Parse(await File.ReadAllTextAsync(Path.Combine(Fixtures, "submitted", name, ".sweep", "submission.json")));
        var outcome = JsonNode.Parse(text)["Outcome"].AsObject();
        Assert.Contains("State", outcome.Select(pair => pair.Key));
        Assert.All(outcome, pair => Assert.True(JsonNode.DeepEquals(old["Outcome"][pair.Key], pair.Value), pair.Key));

        await File.WriteAllTextAsync(path, text.Replace("2*a", "3*a", StringComparison.Ordinal));
        Assert.Throws<JsonException>(() => SubmissionRecord.Read(bench.Folder));
    }

    private static SubmissionRecord Submitted(string name) =>
        SubmissionRecord.Read(new ResultsFolder(Path.Combine(Fixtures, "submitted", name)));
}

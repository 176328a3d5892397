using System.Text.Json;
using Sweep.Modeling.Documents;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;
using Sweep.Modeling.Tables;

namespace Sweep.Modeling.Models;

/// <summary>All that is needed to solve any point of a study: the problem, the method and the further outputs, compiled once.</summary>
internal sealed class Model
{
    public required IReadOnlyList<Parameter> Parameters { get; init; }

    /// <summary>The parameters whose words a worker must know. The others may have a million, such as the ids of cases.</summary>
    public required IReadOnlySet<string> ReadWordByWord { get; init; }

    /// <summary>The <c>problem</c>, <c>method</c> and <c>outputs</c> as the user wrote them.</summary>
    public required MappingNode Source { get; init; }

    /// <summary>The methods, by the word that chooses each. It is empty for a study that only evaluates its outputs.</summary>
    public required IReadOnlyDictionary<string, PreparedMethod> Methods { get; init; }

    /// <summary>The parameter that holds the method's name, if that is swept.</summary>
    public required string? MethodParameter { get; init; }

    /// <summary>The columns that the methods report, less the settings that are parameters already.</summary>
    public required IReadOnlyList<Output> MethodOutputs { get; init; }

    public required DerivedOutputs Derived { get; init; }

    /// <summary>The columns of each series, <c>job</c> first.</summary>
    public required IReadOnlyDictionary<string, IReadOnlyList<ColumnInfo>> SeriesSchemas { get; init; }

    /// <summary>The series that all the methods have.</summary>
    public IReadOnlyList<string> SeriesOfEveryMethod => SeriesOfAllMethods(_ => true);

    /// <summary>Those of them in which every <c>ok</c> job has rows.</summary>
    public IReadOnlyList<string> SeriesOfEveryJob => SeriesOfAllMethods(series => series.IsNeverEmpty);

    /// <summary>Whether two jobs with the same point give the same answer.</summary>
    public bool IsDeterministic => Methods.Values.All(prepared => prepared.Method.IsDeterministic);

    public IReadOnlyList<ColumnInfo> OutputColumns =>
        [.. MethodOutputs.Select(output => new ColumnInfo(output.Name, output.Type)), .. Derived.Columns];

    /// <summary>The spare columns of a cases file. They are in the results, but no worker sees them.</summary>
    public IReadOnlyList<ColumnInfo> Carried { get; set; } = [];

    /// <summary>The columns of the results.</summary>
    public IReadOnlyList<ColumnInfo> Schema =>
        [ResultColumns.Job, .. Parameters.Select(parameter => parameter.Column), .. Carried, .. OutputColumns, .. ResultColumns.Closing];

    /// <summary>
    /// The columns that a worker sends back. The aggregator adds the parameters and the key from its own copy of the study.
    /// </summary>
    public IReadOnlyList<ColumnInfo> AnswerSchema =>
        [ResultColumns.Job, .. OutputColumns, .. ResultColumns.Closing.Where(column => column != ResultColumns.JobKey)];

    /// <summary>The methods and revisions that a worker must have.</summary>
    public IReadOnlyList<string> Revisions => [.. Methods.Values.Select(prepared => PreparedMethod.Revision(prepared.Method)).Distinct()];

    /// <summary>Why this process may not solve the model's jobs; null if it may.</summary>
    public string? WhyNotHere => Methods.Values.Select(prepared => prepared.Method.WhyNotHere).FirstOrDefault(reason => reason is not null);

    /// <summary>Compiles a model that was sent as <see cref="ToJson"/> wrote it.</summary>
    /// <exception cref="InvalidDataException">The text is not a model that this process understands.</exception>
    public static Model FromJson(string json, MethodCatalogue catalogue)
    {
        var sent = JsonSerializer.Deserialize<Sent>(json);
        if (sent?.Parameters is null || sent.Source is null || NodeJson.Read(sent.Source) is not MappingNode source)
        {
            throw new InvalidDataException("The message holds no model.");
        }

        var reading = new Reading(sent.Parameters, new Mistakes()) { StudyFolder = sent.StudyFolder ?? "" };
        return ModelReader.Read(source, reading, catalogue) ?? throw new InvalidDataException(reading.Mistakes.InFileOrder[0].Cause);
    }

    public string ToJson() => JsonSerializer.Serialize(new Sent(
        [.. Parameters.Select(parameter => ReadWordByWord.Contains(parameter.Name) ? parameter : parameter with { Words = [] })],
        NodeJson.Write(Source), Methods.Values.FirstOrDefault()?.StudyFolder));

    /// <summary>The method of one row of a table that has the parameters; null if the study has no method.</summary>
    public PreparedMethod? MethodAt(Table points, int row) =>
        MethodParameter is null ? Methods.Values.FirstOrDefault() : Methods[points[MethodParameter].Texts[row]!];

    private string[] SeriesOfAllMethods(Func<Series, bool> counts) =>
    [
        .. SeriesSchemas.Keys
            .Where(name => Methods.Values.All(prepared => prepared.Series.Any(series => series.Name == name && counts(series)))),
    ];

    private sealed record Sent(IReadOnlyList<Parameter>? Parameters, string? Source, string? StudyFolder);
}

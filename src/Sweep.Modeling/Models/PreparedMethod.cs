using Sweep.Modeling.Documents;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;
using Sweep.Numerics;

namespace Sweep.Modeling.Models;

/// <summary>A method with the study's problem and settings read for it. A study that sweeps the method's name has several.</summary>
internal sealed class PreparedMethod
{
    private readonly Swept<object>? problem;
    private readonly Swept<Section> settings;

    public PreparedMethod(Method method, Swept<object>? problem, Swept<Section> settings)
    {
        (Method, this.problem, this.settings) = (method, problem, settings);
        var problemNode = problem?.Canonical as MappingNode ?? new MappingNode([]);
        var outline = new Outline(problemNode, (MappingNode)settings.Canonical);
        Outputs = [.. method.OutputsFor(outline)];
        Series = [.. method.SeriesFor(outline)];
        Written = new MappingNode([new("method", settings.Canonical), new("problem", problemNode)], settings.Canonical.Location);
    }

    public Method Method { get; }

    public string StudyFolder { get; init; } = "";

    public IReadOnlyList<Parameter> Declared { get; init; } = [];

    public IReadOnlyList<Output> Outputs { get; }

    public IReadOnlyList<Series> Series { get; }

    /// <summary>The problem and settings in their standard spelling, with their places in the file.</summary>
    public MappingNode Written { get; }

    /// <summary>
    /// All that decides the answer but the parameter values. It is hashed into stored keys, so its form must never change.
    /// </summary>
    public string Identity => $"{Revision(Method)}\n{NodeJson.Write(Written, sortKeys: true)}";

    /// <summary>A method and its revision, such as <c>laplace/mfs@1</c>: what a worker must have to take a job.</summary>
    public static string Revision(Method method) => FormattableString.Invariant($"{method}@{method.Revision}");

    public Job JobAt(ParameterValues values, Workspace workspace) =>
        new(() => problem?.At(values), settings.At(values), values, workspace) { StudyFolder = StudyFolder, Declared = Declared };

    /// <summary>The same problem put to another method, with that method's defaults.</summary>
    public Job JobWithDefaults(ParameterValues values, Workspace workspace) =>
        new(() => problem?.At(values), new Section(new Dictionary<string, Swept>(), values), values, workspace);
}

using Sweep.Modeling.Models;
using Sweep.Modeling.Tables;
using Sweep.Studies.Designs;

namespace Sweep.Studies;

/// <summary>All the text that defines a study. It is what travels from <c>sweep submit</c> to the aggregator.</summary>
/// <param name="Path">The file as the user named it: for messages, and for the default name.</param>
/// <param name="Text">The file's text.</param>
internal sealed record StudySource(string Path, string Text)
{
    /// <summary>The full path of the file's folder, on the machine that read it.</summary>
    public string Folder { get; init; } = "";

    /// <summary>The text of the cases file, if the design has one.</summary>
    public string? Cases { get; init; }
}

/// <summary>A study that has passed every check.</summary>
internal sealed class Study
{
    public required StudySource Source { get; init; }

    public required string Name { get; init; }

    public required string Description { get; init; }

    public required string Reference { get; init; }

    public required Design Design { get; init; }

    public required Model Model { get; init; }

    public required IReadOnlyList<Expectation> Expectations { get; init; }

    public required AnalysisRequest Analysis { get; init; }

    /// <summary>The time allowed for one job.</summary>
    public required TimeSpan? Timeout { get; init; }

    /// <summary>What the user should know before it runs, each as <c>file:line:column: cause. Mend.</c></summary>
    public required IReadOnlyList<string> Warnings { get; init; }

    public JobKeys Keys => field ??= new JobKeys(Model, Model.Parameters.Select(parameter => parameter.Name).Except(Design.Unkeyed));

    /// <summary>Equal for two studies only if they have the same rows under the same job numbers and columns.</summary>
    public string Id => field ??= StudyIdentity.Of(Design, Model);

    /// <summary>Adds the parameters to what a worker answered. The rows then lack only <c>job_key</c>, which the store computes.</summary>
    public Table Complete(Table answers) =>
        Design.PointsOf(answers.Jobs).Beside(Design.SpareOf(answers.Jobs, Model.Carried)).Beside(answers.Columns);
}

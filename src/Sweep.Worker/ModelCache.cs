using System.Collections.Concurrent;
using Sweep.Messaging;
using Sweep.Modeling;
using Sweep.Modeling.Methods;
using Sweep.Modeling.Models;

namespace Sweep.Worker;

/// <summary>Compiles each model once, though every batch carries it.</summary>
internal sealed class ModelCache(MethodCatalogue catalogue)
{
    private const int MostKept = 64;
    private readonly ConcurrentDictionary<string, Model> models = new();

    public string[] Revisions { get; } = [.. catalogue.Methods.Select(PreparedMethod.Revision)];

    /// <summary>The batch's model, or why this worker must leave the batch to another.</summary>
    /// <exception cref="System.Text.Json.JsonException">The model is not even JSON.</exception>
    public (Model? Model, string? Refusal) For(JobBatch batch)
    {
        // Another revision would give other answers under this one's keys.
        if (batch.Revisions.Except(Revisions).ToArray() is [_, ..] missing)
        {
            return (null, $"it lacks the method and revision {Prose.List(missing)}. Give all roles the same release and plugins");
        }

        if (models.Count > MostKept)
        {
            models.Clear();
        }

        try
        {
            var model = models.GetOrAdd(batch.Model, json => Model.FromJson(json, catalogue));
            return model.Revisions.Except(batch.Revisions).Any() ? (null, "the batch does not name its methods' revisions")
                : model.WhyNotHere is { } reason ? (null, reason)
                : (model, null);
        }
        catch (InvalidDataException error)
        {
            return (null, $"it cannot read the study ({error.Message}). Give all roles the same release and plugins");
        }
    }
}

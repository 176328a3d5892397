namespace Sweep.Modeling.Forms;

/// <summary>A mapping of the study file, with the parameters set to one job's values. Each value is worked out when asked for.</summary>
public sealed class Section
{
    private readonly IReadOnlyDictionary<string, Swept> given;
    private readonly ParameterValues parameters;

    internal Section(IReadOnlyDictionary<string, Swept> given, ParameterValues parameters) =>
        (this.given, this.parameters) = (given, parameters);

    /// <summary>Whether the user gave this key.</summary>
    public bool Has(Key key) => given.ContainsKey(key.Name);

    /// <summary>The value of a key that is given, is required or has a default.</summary>
    /// <exception cref="ProblemException">The value is out of its range for this job.</exception>
    public T Get<T>(Key<T> key) =>
        given.TryGetValue(key.Name, out var value) ? ((Swept<T>)value).At(parameters)
        : key.HasDefault ? key.Default!
        : throw new ProblemException($"`{key.Name}` is missing", $"Add it: {key.Meaning}") { DecidedBy = [] };
}

/// <summary>Reads keys that may be left out.</summary>
public static class OptionalValues
{
    /// <summary>The value, or null if the user did not give the key.</summary>
    public static T? Find<T>(this Section section, Key<T> key)
        where T : struct => section.Has(key) ? section.Get(key) : null;
}

/// <summary>Reads keys that may be left out. C# cannot overload on a constraint, hence a second class.</summary>
public static class OptionalReferences
{
    /// <summary>The value, or null if the user did not give the key.</summary>
    public static T? Find<T>(this Section section, Key<T> key)
        where T : class => section.Has(key) ? section.Get(key) : null;
}

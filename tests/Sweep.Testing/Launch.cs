namespace Sweep.Testing;

/// <summary>Where and how a process starts.</summary>
/// <param name="Folder">Its working folder.</param>
public sealed record Launch(string Folder)
{
    /// <summary>Changes to the inherited environment. A null value removes the variable.</summary>
    public IReadOnlyDictionary<string, string?> Variables { get; private init; } = new Dictionary<string, string?>();

    public Launch With(string variable, string? value) =>
        this with { Variables = new Dictionary<string, string?>(Variables) { [variable] = value } };

    /// <summary>Removes the inherited variables with a prefix, but for those that this launch sets.</summary>
    public Launch WithoutInherited(string prefix) => Environment.GetEnvironmentVariables().Keys.Cast<string>()
        .Where(name => name.StartsWith(prefix, StringComparison.Ordinal) && !Variables.ContainsKey(name))
        .Aggregate(this, (launch, name) => launch.With(name, null));
}

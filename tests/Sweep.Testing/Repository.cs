using System.Reflection;

namespace Sweep.Testing;

/// <summary>The checkout that this assembly was built from, or the copy of its build that <c>TESTED_CHECKOUT</c> names.</summary>
public static class Repository
{
    public static string Root { get; } = Environment.GetEnvironmentVariable("TESTED_CHECKOUT") ?? Metadata("Repository");

    /// <summary>The built <c>sweep</c> executable.</summary>
    public static string Tool { get; } = Path.Combine(Root, Metadata("Tool"));

    /// <summary>See <see cref="TrialPlugin"/>.</summary>
    internal static string Plugin { get; } = Path.Combine(Root, Metadata("Plugin"));

    public static string Version { get; } = Metadata("Version");

    public static string Studies { get; } = Path.Combine(Root, "studies");

    public static string Study(string name) => Path.Combine(Studies, name + ".yaml");

    private static string Metadata(string key) =>
        typeof(Repository).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(entry => entry.Key == key).Value!;
}

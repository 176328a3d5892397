using Sweep.Modeling;

namespace Sweep.Analysis;

/// <summary>One parameter's value. A list of them names a series.</summary>
internal readonly record struct Setting(string Name, Value Value)
{
    /// <summary>"points = 64, kernel = rational"; empty for no settings.</summary>
    public static string Describe(IEnumerable<Setting> settings) => string.Join(", ", settings);

    public override string ToString() => $"{Name} = {Value.Word ?? Prose.Number(Value.Number)}";
}

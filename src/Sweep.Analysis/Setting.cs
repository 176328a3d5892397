using Sweep.Modeling;
using Sweep.Modeling.Tables;

namespace Sweep.Analysis;

/// <summary>One parameter's value. A list of them names a series.</summary>
internal readonly record struct Setting(string Name, Value Value)
{
    public static IReadOnlyList<Setting> Of(Table rows, int row, IEnumerable<string> names) =>
        [.. names.Select(name => new Setting(name, rows[name][row]))];

    /// <summary>"points = 64, kernel = rational"; empty for no settings.</summary>
    public static string Describe(IEnumerable<Setting> settings) => string.Join(", ", settings);

    public override string ToString() => $"{Name} = {Value.Word ?? Prose.Number(Value.Number)}";
}

using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using YamlDotNet.Serialization;

namespace Sweep.EndToEnd.Tests;

public sealed class StarterAndSchemaTests : ToolTest
{
    private static readonly string Starters = Path.Combine(Repository.Root, "src", "Sweep.Cli", "Starters");

    [Fact]
    public async Task EveryEquation_HasAStarterThatPasses()
    {
        var methods = JsonNode.Parse((await RunAsync(0, "methods", "--json")).Output)!.AsArray();
        string[] equations = [.. methods.Select(method => (string?)method!["equation"]).OfType<string>().Distinct()];
        Assert.Contains("laplace", equations);
        Assert.All(equations, equation =>
            Assert.True(File.Exists(Path.Combine(Starters, equation + ".yaml")), $"{equation} has no starter"));

        await RunAsync(0, "run", Starters, "--allow-commands");

        Assert.Equal(File.ReadAllText(Path.Combine(Starters, "stokes.yaml")).Trim(), (await RunAsync(0, "new", "Stokes")).Output.Trim());
        (await RunAsync(2, "new", "laplase")).ExpectError("Did you mean `laplace`?", "`formulas`");
    }

    [Fact]
    public async Task Schema_AcceptsTheShippedStudiesAndRefusesMisspeltKeys()
    {
        var schema = JsonSchema.FromText((await RunAsync(0, "schema")).Output);
        var yaml = new DeserializerBuilder().WithAttemptingUnquotedStringTypeDeserialization().Build();
        bool IsValid(string study) => schema.Evaluate(JsonSerializer.SerializeToElement(yaml.Deserialize<object>(study))).IsValid;

        string[] files =
            [.. Directory.GetFiles(Repository.Studies, "*.yaml", SearchOption.AllDirectories), .. Directory.GetFiles(Starters)];
        Assert.All(files, file => Assert.True(IsValid(File.ReadAllText(file)), file));

        const string Study = """
            parameters: {solver: [mfs]}
            problem: {equation: laplace, outer: {circle: {radius: 1}, dirichlet: x}}
            method: {name: mfs, sources: 8}
            """;
        foreach (string study in new[] { Study, Study.Replace("name: mfs", "name: solver", StringComparison.Ordinal) })
        {
            Assert.True(IsValid(study));
            Assert.All(
                ["parameters", "laplace", "radius", "dirichlet", "sources"],
                word => Assert.False(IsValid(study.Replace(word, word + "x", StringComparison.Ordinal))));
        }

        Assert.True(IsValid("{parameters: {points: [8]}, method: command}"));
    }
}

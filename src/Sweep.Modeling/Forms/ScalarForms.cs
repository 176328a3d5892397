using System.Text.Json;
using System.Text.Json.Nodes;
using Sweep.Modeling.Documents;

namespace Sweep.Modeling.Forms;

/// <summary>A form that is written as one number, word or formula.</summary>
internal abstract class ScalarForm<T> : Form<T>
{
    internal override bool Fits(Node node) => node is ScalarNode { IsEmpty: false };

    internal override JsonObject Schema() => new() { ["type"] = new JsonArray("number", "string") };

    internal sealed override Swept<T>? Read(Node node, Reading reading) =>
        Fits(node) ? Read((ScalarNode)node, reading) : reading.Refuse<T>(node, Description);

    protected abstract Swept<T>? Read(ScalarNode node, Reading reading);

    /// <summary>Reads each word of a parameter as if it stood here, so that a bad one is found before anything runs.</summary>
    protected static Swept<T>? ReadEachWord(ScalarNode node, Parameter parameter, Reading reading, Func<ScalarNode, Swept<T>?> read)
    {
        int slot = reading.UseEachWord(parameter);
        var place = reading.Declarations.GetValueOrDefault(parameter.Name, node.Location);
        var byWord = parameter.Words.ToDictionary(word => word, word => read(new ScalarNode(word, place)));
        return byWord.ContainsValue(null) ? null
            : new Swept<T>(node with { Text = parameter.Name }, true, values => byWord[values[slot].Word!]!.At(values));
    }
}

internal sealed class NumberForm(string description, Func<double, bool> allows) : ScalarForm<double>
{
    public override string Description => description;

    public bool IsCount { get; init; }

    protected override Swept<double>? Read(ScalarNode node, Reading reading)
    {
        if (IsCount)
        {
            reading.Counts.Add(node.Text.Trim());
        }

        if (reading.ReadFormula(node, []) is not { } bound)
        {
            return null;
        }

        string key = reading.Key;
        return reading.Finish(node with { Text = bound.Formula.ToString() }, bound.UsesParameters, values =>
        {
            double value = bound.Evaluate(values, []);
            return double.IsFinite(value) && allows(value) ? value
                : throw new ProblemException($"`{key}` is {Prose.Number(value)}", $"It must be {description}.") { Subject = key };
        });
    }
}

internal sealed class FieldForm(IReadOnlyList<string> variables) : ScalarForm<FieldFormula>
{
    public override string Description => $"a formula of {string.Join(' ', variables)}";

    protected override Swept<FieldFormula>? Read(ScalarNode node, Reading reading) => reading.WordsNamedBy(node) is { } formulas
        ? ReadEachWord(node, formulas, reading, word => ReadFormula(word, reading))
        : ReadFormula(node, reading);

    private Swept<FieldFormula>? ReadFormula(ScalarNode node, Reading reading) => reading.ReadFormula(node, variables) is { } bound
        ? reading.Finish(node with { Text = bound.Formula.ToString() }, bound.UsesParameters, values => new FieldFormula(bound, values))
        : null;
}

/// <summary>One of some words; its value is the word's position.</summary>
internal sealed class ChoiceForm(IReadOnlyList<string> words) : ScalarForm<int>
{
    public override string Description => Prose.List(words, "or");

    /// <summary>Other words that people write for a choice. They are refused, and the choice is suggested.</summary>
    public IReadOnlyList<(string Written, string Meant)> Hints { get; init; } = [];

    public static string WordFor(Enum member) => JsonNamingPolicy.SnakeCaseLower.ConvertName(member.ToString());

    // Any other string may name a parameter; the list is there for completion.
    internal override JsonObject Schema() => new()
    {
        ["anyOf"] = new JsonArray(
            new JsonObject { ["enum"] = new JsonArray([.. words.Select(word => JsonValue.Create(word))]) },
            new JsonObject { ["type"] = "string" }),
    };

    protected override Swept<int>? Read(ScalarNode node, Reading reading) => reading.WordsNamedBy(node) is { } parameter
        ? ReadEachWord(node, parameter, reading, word => ReadWord(word, reading))
        : ReadWord(node, reading);

    private Swept<int>? ReadWord(ScalarNode node, Reading reading)
    {
        int index = words.Select(Spelling.Normalize).ToList().IndexOf(Spelling.Normalize(node.Text));
        if (index < 0)
        {
            string meant = Hints.FirstOrDefault(hint => hint.Written == Spelling.Normalize(node.Text)).Meant ?? node.Text;
            reading.Mistakes.Add(node.Location, $"`{reading.Key}` cannot be {node.Kind}", reading.Mistakes.Suggest(meant, words));
            return null;
        }

        return new Swept<int>(node with { Text = words[index] }, false, _ => index);
    }
}

internal sealed class FlagForm : ScalarForm<bool>
{
    public override string Description => "`true` or `false`";

    internal override JsonObject Schema() => new() { ["type"] = new JsonArray("boolean", "string", "number") };

    protected override Swept<bool>? Read(ScalarNode node, Reading reading) => reading.WordsNamedBy(node) is { } parameter
        ? ReadEachWord(node, parameter, reading, word => ReadCondition(word, reading))
        : ReadCondition(node, reading);

    private static Swept<bool>? ReadCondition(ScalarNode node, Reading reading)
    {
        string condition = reading.Find(node.Text) is not null ? node.Text : Spelling.Normalize(node.Text) switch
        {
            "true" or "yes" or "on" => "1",
            "false" or "no" or "off" => "0",
            _ => node.Text,
        };
        return Number.Select(value => value != 0).Read(node with { Text = condition }, reading);
    }
}

internal sealed class TextForm : ScalarForm<string>
{
    public override string Description => "text";

    internal override bool Fits(Node node) => node is ScalarNode;

    internal override JsonObject Schema() => new() { ["type"] = new JsonArray("string", "number", "boolean") };

    protected override Swept<string> Read(ScalarNode node, Reading reading) => new(node, false, _ => node.Text);
}

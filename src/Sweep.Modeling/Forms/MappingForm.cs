using System.Text.Json.Nodes;
using Sweep.Modeling.Documents;

namespace Sweep.Modeling.Forms;

/// <summary>A mapping with known keys.</summary>
internal sealed class MappingForm(IReadOnlyList<Key> keys, IReadOnlyList<KeyRule> rules) : Form<Section>
{
    public override string Description => $"{{{string.Join(", ", keys.Select(key => key.Name))}}}";

    public static Mistake GivenTwice(Entry second, Entry first) => new(
        second.Location,
        $"{Prose.Quote(second.Key)} is given twice, on lines {first.Location.Line} and {second.Location.Line}",
        "Keep one.");

    /// <summary>Pairs each entry with its key's name, and reports entries that are unknown or repeated.</summary>
    public static Dictionary<string, Entry> Match(Node node, IReadOnlyList<Key> keys, string owner, Mistakes mistakes)
    {
        var matched = new Dictionary<string, Entry>();
        foreach (var entry in (node as MappingNode)?.Entries ?? [])
        {
            if (keys.FirstOrDefault(key => key.Matches(entry.Key)) is not { } key)
            {
                string mend = mistakes.Suggest(Spelling.Normalize(entry.Key), [.. keys.Select(known => known.Name)]);
                mistakes.Add(entry.Location, $"unknown key {Prose.Quote(entry.Key)} in `{owner}`", mend);
            }
            else if (!matched.TryAdd(key.Name, entry))
            {
                mistakes.Add(GivenTwice(entry, matched[key.Name]));
            }
        }

        return matched;
    }

    internal override bool Fits(Node node) => node is MappingNode || node.IsEmpty;

    internal override JsonObject Schema()
    {
        var properties = new JsonObject();
        foreach (var key in keys)
        {
            foreach (string name in key.Aliases.Prepend(key.Name))
            {
                var schema = key.UntypedForm.Schema();
                schema["description"] = key.DefaultText is { } text ? $"{key.Meaning} Default: {text}." : key.Meaning;
                properties[name] = schema;
            }
        }

        return new JsonObject
        {
            ["type"] = "object",
            ["properties"] = properties,
            ["required"] = new JsonArray(
                [.. keys.Where(key => key.Required && key.Aliases.Count == 0).Select(key => JsonValue.Create(key.Name))]),
            ["additionalProperties"] = false,
        };
    }

    internal override Swept<Section>? Read(Node node, Reading reading)
    {
        if (!Fits(node))
        {
            return reading.Refuse<Section>(node, Description);
        }

        int before = reading.Mistakes.Count;
        var entries = Match(node, keys, reading.Key, reading.Mistakes);
        CheckPresence(node, entries, reading);

        var given = new Dictionary<string, Swept>();
        var canonical = new List<Entry>();
        foreach (var (name, entry) in entries)
        {
            var form = keys.First(key => key.Name == name).UntypedForm;
            if (reading.Below(name, () => form.ReadUntyped(entry.Value, reading)) is { } value)
            {
                given[name] = value;
                canonical.Add(new Entry(name, value.Canonical, entry.Location));
            }
        }

        return reading.Mistakes.Count > before ? null : new Swept<Section>(
            new MappingNode(canonical, node.Location), given.Values.Any(value => value.Varies), values => new Section(given, values));
    }

    private void CheckPresence(Node node, Dictionary<string, Entry> entries, Reading reading)
    {
        // A misspelt key has been reported with its mend; calling it missing as well would only add noise.
        string[] names = [.. keys.Select(key => key.Name)];
        var misspelt = ((node as MappingNode)?.Entries ?? []).Except(entries.Values).Take(20)
            .Select(entry => Spelling.Nearest(Spelling.Normalize(entry.Key), names)).ToHashSet();
        bool Absent(Key key) => !entries.ContainsKey(key.Name) && !misspelt.Contains(key.Name);

        foreach (var key in keys.Where(key => key.Required && Absent(key)))
        {
            reading.Mistakes.Add(node.Location, $"`{reading.Key}` lacks `{key.Name}`", $"Add it: {key.Meaning}");
        }

        foreach (var rule in rules)
        {
            string[] present = [.. rule.Keys.Select(key => key.Name).Where(entries.ContainsKey)];
            if (present.Length > 1)
            {
                reading.Mistakes.Add(entries[present[1]].Location, $"{Prose.List(present)} exclude each other", "Keep one.");
            }
            else if (rule.NeedsOne && rule.Keys.All(Absent))
            {
                string options = Prose.List(rule.Keys.Select(key => key.Name), "or");
                reading.Mistakes.Add(node.Location, $"`{reading.Key}` lacks {options}", "Add one of them.");
            }
        }
    }
}

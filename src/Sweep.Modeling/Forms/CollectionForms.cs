using System.Globalization;
using System.Text.Json.Nodes;
using Sweep.Modeling.Documents;

namespace Sweep.Modeling.Forms;

internal sealed class ListForm<T>(Form<T> item, int least, int most) : Form<IReadOnlyList<T>>
{
    public override string Description => $"a list{Length}, each {item.Description}";

    private string Length =>
        least == most ? $" of {least}" : most < int.MaxValue ? $" of {least} to {most}" : least > 0 ? $" of at least {least}" : "";

    internal override bool Fits(Node node) =>
        node is ListNode list ? list.Items.Count >= least && list.Items.Count <= most : node.IsEmpty && least == 0;

    internal override JsonObject Schema()
    {
        var schema = new JsonObject { ["type"] = "array", ["items"] = item.Schema(), ["minItems"] = least };
        if (most < int.MaxValue)
        {
            schema["maxItems"] = most;
        }

        return schema;
    }

    internal override Swept<IReadOnlyList<T>>? Read(Node node, Reading reading)
    {
        if (!Fits(node))
        {
            return reading.Refuse<IReadOnlyList<T>>(node, Description);
        }

        var written = (node as ListNode)?.Items ?? [];
        Swept<T>[] items = [.. written.Select(child => item.Read(child, reading)).OfType<Swept<T>>()];
        return items.Length < written.Count ? null : reading.Finish<IReadOnlyList<T>>(
            new ListNode([.. items.Select(read => read.Canonical)], node.Location),
            items.Any(read => read.Varies),
            values => Array.ConvertAll(items, read => read.At(values)));
    }
}

internal sealed class NamedForm<T>(Form<T> item, IReadOnlyList<string>? keys, bool numbered) : Form<IReadOnlyList<(string Name, T Value)>>
{
    public override string Description => $"names, each with {item.Description}";

    internal override bool Fits(Node node) => node is MappingNode || node.IsEmpty;

    internal override JsonObject Schema() => new() { ["type"] = "object", ["additionalProperties"] = item.Schema() };

    internal override Swept<IReadOnlyList<(string Name, T Value)>>? Read(Node node, Reading reading)
    {
        if (!Fits(node))
        {
            return reading.Refuse<IReadOnlyList<(string, T)>>(node, Description);
        }

        int before = reading.Mistakes.Count;
        var seen = new Dictionary<string, Entry>(StringComparer.OrdinalIgnoreCase);
        var items = new List<(Entry Entry, Swept<T> Read)>();
        foreach (var entry in (node as MappingNode)?.Entries ?? [])
        {
            string name = ReadName(entry, reading.Mistakes);
            if (!seen.TryAdd(name, entry))
            {
                reading.Mistakes.Add(MappingForm.GivenTwice(entry, seen[name]));
            }
            else if (item.Read(entry.Value, reading) is { } read)
            {
                items.Add((entry with { Key = name, Value = read.Canonical }, read));
            }
        }

        return reading.Mistakes.Count > before ? null : reading.Finish<IReadOnlyList<(string, T)>>(
            new MappingNode([.. items.Select(named => named.Entry)], node.Location),
            items.Any(named => named.Read.Varies),
            values => items.ConvertAll(named => (named.Entry.Key, named.Read.At(values))));
    }

    private string ReadName(Entry entry, Mistakes mistakes)
    {
        if (keys is null)
        {
            if (!PlainName.Is(entry.Key))
            {
                mistakes.Add(entry.Location, $"{Prose.Quote(entry.Key)} cannot name a column or a file", PlainName.Mend);
            }

            return entry.Key;
        }

        if (numbered && int.TryParse(entry.Key, CultureInfo.InvariantCulture, out int number) && number > 0)
        {
            return number.ToString(CultureInfo.InvariantCulture);
        }

        string name = Spelling.Normalize(entry.Key);
        if (!keys.Contains(name))
        {
            string mend = mistakes.Suggest(entry.Key, keys) + (numbered ? " A number from 1 will do too." : "");
            mistakes.Add(entry.Location, $"unknown key {Prose.Quote(entry.Key)}", mend);
        }

        return name;
    }
}

internal sealed class EitherForm<T>(IReadOnlyList<Form<T>> forms) : Form<T>
{
    public override string Description => string.Join(", or ", forms.Select(form => form.Description));

    internal override bool Fits(Node node) => forms.Any(form => form.Fits(node));

    internal override JsonObject Schema() => new() { ["anyOf"] = new JsonArray([.. forms.Select(form => form.Schema())]) };

    internal override Swept<T>? Read(Node node, Reading reading) =>
        forms.FirstOrDefault(form => form.Fits(node)) is { } form ? form.Read(node, reading) : reading.Refuse<T>(node, Description);
}

using System.Globalization;
using Sweep.Modeling.Documents;
using Sweep.Modeling.Forms;

namespace Sweep.Modeling.Methods;

/// <summary>
/// Which keys a study gives under <c>problem</c> and <c>method</c>. No parameter changes this, so columns may depend on it.
/// </summary>
public sealed class Outline
{
    private readonly Entry[] entries;

    internal Outline(params IEnumerable<MappingNode> sections) => entries = [.. sections.SelectMany(section => section.Entries)];

    /// <summary>Whether the key stands directly under <c>problem</c> or <c>method</c>.</summary>
    public bool Has(Key key) => Find(key) is not null;

    /// <summary>Whether the key stands anywhere, as a shape does inside a list of bodies.</summary>
    public bool Mentions(Key key) =>
        Has(key) || entries.SelectMany(entry => MappingNode.Descendants(entry.Value)).Any(entry => entry.Key == key.Name);

    /// <summary>The names under a key, or "1", "2"... for the items of a list; empty if the key is left out.</summary>
    public IReadOnlyList<string> Items(Key key) => ItemsAt([key.Name]);

    /// <summary>The items of a list of <see cref="Form.Text"/>; empty if the key is left out.</summary>
    public IReadOnlyList<string> Texts(Key<IReadOnlyList<string>> key) =>
        Find(key) is ListNode list ? [.. list.Items.OfType<ScalarNode>().Select(item => item.Text)] : [];

    /// <summary>Whether a formula under one of some keys, wherever they stand, has <c>i</c>.</summary>
    internal bool HasImaginaryUnit(params IReadOnlyList<Key> keys) => entries.SelectMany(entry => MappingNode.Descendants(entry.Value))
        .Any(entry => keys.Any(key => key.Name == entry.Key) && ImaginaryUnit.IsIn(entry.Value));

    /// <summary>The value of a key that is written as a plain number; otherwise null.</summary>
    internal double? Number(Key key) =>
        Find(key) is ScalarNode scalar && double.TryParse(scalar.Text, CultureInfo.InvariantCulture, out double value) ? value : null;

    /// <summary>The items that stand further down, at a path such as <c>holes</c>, <c>1</c>, <c>sides</c>.</summary>
    internal IReadOnlyList<string> ItemsAt(IReadOnlyList<string> path) => [.. path
        .Aggregate(
            entries.Select(entry => (Name: entry.Key, entry.Value)),
            (level, name) => level.Where(item => item.Name == name).Take(1).SelectMany(item => Children(item.Value)))
        .Select(item => item.Name)];

    private static IEnumerable<(string Name, Node Value)> Children(Node node) => node switch
    {
        MappingNode mapping => mapping.Entries.Select(entry => (entry.Key, entry.Value)),
        ListNode list => list.Items.Select((item, index) => ((index + 1).ToString(CultureInfo.InvariantCulture), item)),
        _ => [],
    };

    private Node? Find(Key key) => entries.FirstOrDefault(entry => entry.Key == key.Name)?.Value;
}

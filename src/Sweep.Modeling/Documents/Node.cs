namespace Sweep.Modeling.Documents;

/// <summary>A place in a text file. Lines and columns count from 1; the default value means "nowhere in particular".</summary>
internal readonly record struct Location(int Line, int Column);

/// <summary>A piece of a study, whether it came from a YAML file or from a message.</summary>
internal abstract record Node(Location Location)
{
    /// <summary>What this is, in words that fit "but this is ...".</summary>
    public abstract string Kind { get; }

    /// <summary>True for a key with nothing after its colon.</summary>
    public bool IsEmpty => this is ScalarNode { Text: "", Quoted: false };
}

/// <summary>A number, word or formula. It stays text until a form says which.</summary>
internal sealed record ScalarNode(string Text, Location Location = default, bool Quoted = false) : Node(Location)
{
    public override string Kind => IsEmpty ? "empty" : Prose.Quote(Text);
}

internal sealed record ListNode(IReadOnlyList<Node> Items, Location Location = default) : Node(Location)
{
    public override string Kind => $"a list of {Items.Count}";
}

/// <summary>One key of a mapping, with the place of the key itself.</summary>
internal sealed record Entry(string Key, Node Value, Location Location = default);

internal sealed record MappingNode(IReadOnlyList<Entry> Entries, Location Location = default) : Node(Location)
{
    public override string Kind => "a mapping";

    /// <summary>Finds a key in any letter case, with <c>-</c> for <c>_</c>.</summary>
    public Entry? Find(string key) => Entries.FirstOrDefault(entry => Spelling.Normalize(entry.Key) == key);

    public MappingNode Without(Entry? entry) => this with { Entries = [.. Entries.Where(other => !ReferenceEquals(other, entry))] };

    /// <summary>Every entry at any depth, outermost first.</summary>
    public static IEnumerable<Entry> Descendants(Node node) => node switch
    {
        MappingNode mapping => mapping.Entries.Concat(mapping.Entries.SelectMany(entry => Descendants(entry.Value))),
        ListNode list => list.Items.SelectMany(Descendants),
        _ => [],
    };
}

using Sweep.Modeling;
using Sweep.Modeling.Documents;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Sweep.Studies.Text;

/// <summary>
/// Turns YAML into located nodes. It works from the parser's events, so scalars stay text (<c>no</c> and <c>on</c> are words), tags
/// construct nothing, and the limits hold before memory is spent.
/// </summary>
internal sealed class YamlReader(IParser parser)
{
    private readonly Dictionary<string, (Node Node, long Size, int Height)> anchors = [];

    /// <summary>The size that the document would have so far with every alias written out.</summary>
    private long size;

    private int deepest;

    /// <summary>The document, or null after a mistake.</summary>
    public static Node? Read(string text, Mistakes mistakes)
    {
        // Text pasted from a web page has no-break spaces where YAML needs plain ones.
        var parser = new Parser(new PeekingScanner(new Scanner(new StringReader(text.Replace('\u00A0', ' ')))));
        try
        {
            return new YamlReader(parser).ReadDocument();
        }
        catch (RefusalException refusal)
        {
            mistakes.Add(refusal.Mistake);
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException or ArgumentException)
        {
            // The scanner reports a few malformed inputs by the last two kinds, without a place.
            var place = (error as YamlException)?.Start ?? parser.Current?.End ?? Mark.Empty;
            mistakes.Add(YamlAdvice.Explain(text, At(place), error is YamlException ? error.Message : YamlAdvice.OpenBracket));
        }

        return null;
    }

    private static Location At(Mark mark) => new((int)mark.Line, (int)mark.Column);

    private static bool IsBraced(Node mapping, Entry only) =>
        only.Location == mapping.Location with { Column = mapping.Location.Column + 1 };

    private static RefusalException Refusal(Mark mark, string cause, string mend) => new(new Mistake(At(mark), cause, mend));

    private Node ReadDocument()
    {
        parser.Consume<StreamStart>();
        Node? document = null;
        while (parser.TryConsume<DocumentStart>(out var start))
        {
            var node = ReadNode(depth: 0);
            parser.Consume<DocumentEnd>();
            if (!node.IsEmpty)
            {
                document = document is null
                    ? node
                    : throw Refusal(start.Start, "a second document starts here", "Put each study in a file of its own.");
            }
        }

        return document ?? throw new RefusalException(
            new Mistake(new Location(1, 1), "the file is empty", "`sweep new laplace` prints a study to start from."));
    }

    private Node ReadNode(int depth)
    {
        if (parser.TryConsume<AnchorAlias>(out var alias))
        {
            if (!anchors.TryGetValue(alias.Value.Value, out var target))
            {
                throw Refusal(
                    alias.Start,
                    $"no anchor {Prose.Quote("&" + alias.Value.Value)} stands before this alias",
                    "Define it first, or quote the text.");
            }

            Grow(alias.Start, target.Size, depth + target.Height);
            return target.Node;
        }

        var start = parser.Consume<NodeEvent>();
        (long sizeBefore, int deepestBefore) = (size, deepest);
        deepest = depth;
        Grow(start.Start, start is Scalar text ? text.Value.Length + 1 : 1, start is Scalar ? depth : depth + 1);
        Node node = start switch
        {
            Scalar { Style: ScalarStyle.Plain } plain => new ScalarNode(plain.Value is "~" or "null" ? "" : plain.Value, At(start.Start)),
            Scalar quoted => new ScalarNode(quoted.Value, At(start.Start), Quoted: true),
            SequenceStart list => ReadList(list, depth),
            _ => ReadMapping((MappingStart)start, depth),
        };
        if (!start.Anchor.IsEmpty)
        {
            anchors[start.Anchor.Value] = (node, size - sizeBefore, deepest - depth);
        }

        deepest = Math.Max(deepest, deepestBefore);
        return node;
    }

    private void Grow(Mark place, long characters, int depth)
    {
        deepest = Math.Max(deepest, depth);
        if (depth > Limits.Nesting)
        {
            throw Refusal(place, $"the nesting is deeper than the limit of {Limits.Nesting}", "Flatten it.");
        }

        if ((size += characters) > Limits.StudyBytes && anchors.Count > 0)
        {
            throw Refusal(place, $"the aliases expand past the limit of {Limits.StudyBytes >> 20} MB", "Use fewer aliases.");
        }
    }

    private ListNode ReadList(SequenceStart start, int depth)
    {
        var items = new List<Node>();
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            // To YAML an unquoted `{name}` is a mapping; in a list it can only be meant as a program's argument.
            var item = ReadNode(depth + 1);
            items.Add(item is MappingNode { Entries: [{ Value.IsEmpty: true } only] } && IsBraced(item, only)
                ? new ScalarNode($"{{{only.Key}}}", item.Location, Quoted: true)
                : item);
        }

        return new ListNode(start.Style == SequenceStyle.Flow ? CutFormulas.Rejoin(items) : items, At(start.Start));
    }

    private MappingNode ReadMapping(MappingStart start, int depth)
    {
        List<Entry> entries = [], merged = [];
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var place = parser.Current!.Start;
            var key = ReadNode(depth + 1) as ScalarNode
                ?? throw Refusal(place, "a key must be a plain name", "If this is text, put it in quotes.");
            var value = ReadNode(depth + 1);
            if (key is not { Text: "<<", Quoted: false })
            {
                entries.Add(new Entry(key.Text.Trim(), value.IsEmpty ? value with { Location = key.Location } : value, key.Location));
                continue;
            }

            foreach (var source in (value as ListNode)?.Items ?? [value])
            {
                merged.AddRange((source as MappingNode)?.Entries
                    ?? throw Refusal(place, "`<<` merges mappings only", "Write `<<: *anchor`."));
            }
        }

        // A key written here wins over a merged one, and an earlier merge over a later.
        var taken = entries.Select(entry => entry.Key).ToHashSet();
        return new MappingNode(
            [.. merged.Where(entry => taken.Add(entry.Key)), .. start.Style == MappingStyle.Flow ? CutFormulas.Rejoin(entries) : entries],
            At(start.Start));
    }

    private sealed class RefusalException(Mistake mistake) : Exception(mistake.Cause)
    {
        public Mistake Mistake { get; } = mistake;
    }
}

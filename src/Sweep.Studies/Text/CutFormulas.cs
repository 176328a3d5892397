using Sweep.Modeling.Documents;

namespace Sweep.Studies.Text;

/// <summary>Inside <c>{ }</c> and <c>[ ]</c>, YAML cuts <c>atan2(y, x)</c> at its comma. This puts such pieces together again.</summary>
internal static class CutFormulas
{
    /// <summary>Joining costs the square of the length, so a bracket that is never closed must not swallow a long list.</summary>
    private const int LongestJoined = 10_000;

    public static List<Node> Rejoin(List<Node> items)
    {
        var joined = new List<Node>(items.Count);
        foreach (var item in HasDecimalCommas(items) ? items.Chunk(2).Select(JoinDecimal) : items)
        {
            if (joined is [.., ScalarNode last] && IsOpen(last) && item is ScalarNode next)
            {
                joined[^1] = last with { Text = $"{last.Text}, {(next.Quoted ? $"\"{next.Text}\"" : next.Text)}" };
            }
            else
            {
                joined.Add(item);
            }
        }

        return joined;
    }

    public static List<Entry> Rejoin(List<Entry> entries)
    {
        var joined = new List<Entry>(entries.Count);
        foreach (var entry in entries)
        {
            // In a mapping the cut piece arrives as a key without a value. `{radius: 0,5}` is joined too, for the formula's error to name.
            if (joined is [.., { Value: ScalarNode last }] && entry.Value.IsEmpty && (IsOpen(last) || IsDecimalComma(last, entry.Key)))
            {
                joined[^1] = joined[^1] with { Value = last with { Text = last.Text + (IsOpen(last) ? ", " : ",") + entry.Key } };
            }
            else
            {
                joined.Add(entry);
            }
        }

        return joined;
    }

    /// <summary>
    /// <c>[0,1, 0,25]</c> is four numbers to YAML. Pairs of digits with no space within and a space between are surely meant as two,
    /// and are joined for the formula's error to name.
    /// </summary>
    private static bool HasDecimalCommas(List<Node> items)
    {
        bool IsTight(int index) => (items[index - 1], items[index]) is (ScalarNode before, ScalarNode after)
            && after.Location == before.Location with { Column = before.Location.Column + before.Text.Length + 1 }
            && !before.Text.Contains('.', StringComparison.Ordinal) && IsDecimalComma(before, after.Text);
        return items.Count >= 4 && items.Count % 2 == 0
            && Enumerable.Range(1, items.Count - 1).All(index => IsTight(index) == (index % 2 == 1));
    }

    private static Node JoinDecimal(Node[] pair) =>
        (ScalarNode)pair[0] with { Text = $"{((ScalarNode)pair[0]).Text},{((ScalarNode)pair[1]).Text}" };

    private static bool IsOpen(ScalarNode scalar) =>
        scalar is { Quoted: false, Text.Length: < LongestJoined } && scalar.Text.AsSpan().Count('(') > scalar.Text.AsSpan().Count(')');

    private static bool IsDecimalComma(ScalarNode before, string after) =>
        before.Text is [.., >= '0' and <= '9'] and { Length: < LongestJoined } && after is [>= '0' and <= '9', ..];
}

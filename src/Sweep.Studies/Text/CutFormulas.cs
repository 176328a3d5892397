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
        foreach (var item in items)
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

    private static bool IsOpen(ScalarNode scalar) =>
        scalar is { Quoted: false, Text.Length: < LongestJoined } && scalar.Text.AsSpan().Count('(') > scalar.Text.AsSpan().Count(')');

    private static bool IsDecimalComma(ScalarNode before, string after) =>
        before.Text is [.., >= '0' and <= '9'] and { Length: < LongestJoined } && after is [>= '0' and <= '9', ..];
}

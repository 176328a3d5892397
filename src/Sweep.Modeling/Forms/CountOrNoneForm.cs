using Sweep.Modeling.Documents;

namespace Sweep.Modeling.Forms;

/// <summary>A whole number from 0, or the word <c>none</c>. That is read as -1, which a sweep of numbers may write for it.</summary>
internal sealed class CountOrNoneForm(int most) : ScalarForm<int>
{
    private const string None = "none";

    public override string Description => $"a whole number from 0 to {most}, or `{None}` (also written -1)";

    protected override Swept<int>? Read(ScalarNode node, Reading reading) => reading.WordsNamedBy(node) is { } parameter
        ? ReadEachWord(node, parameter, reading, word => ReadCount(word, reading))
        : ReadCount(node, reading);

    private Swept<int>? ReadCount(ScalarNode node, Reading reading) =>
        Count(-1, most).Read(Spelling.Normalize(node.Text) == None ? node with { Text = "-1" } : node, reading);
}

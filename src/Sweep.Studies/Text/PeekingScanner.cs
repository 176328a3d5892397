using YamlDotNet.Core;
using YamlDotNet.Core.Tokens;

namespace Sweep.Studies.Text;

/// <summary>
/// After an anchored scalar, YamlDotNet's parser looks ahead twice and its scanner moves on each time,
/// so the comma in <c>{a: &amp;size 1, b: 2}</c> is lost.
/// </summary>
internal sealed class PeekingScanner(IScanner inner) : IScanner
{
    private bool hasUnconsumed;

    public Mark CurrentPosition => inner.CurrentPosition;

    public Token? Current => inner.Current;

    public bool MoveNext()
    {
        hasUnconsumed = false;
        return inner.MoveNext();
    }

    public bool MoveNextWithoutConsuming() =>
        hasUnconsumed = (hasUnconsumed && Current is FlowEntry or FlowMappingEnd) || inner.MoveNextWithoutConsuming();

    public void ConsumeCurrent()
    {
        hasUnconsumed = false;
        inner.ConsumeCurrent();
    }
}

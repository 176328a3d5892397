using Sweep.Modeling;
using Sweep.Modeling.Documents;

namespace Sweep.Studies;

/// <summary>A study with mistakes. The message has a line for each, as <c>file:line:column: cause. Mend.</c></summary>
internal sealed class StudyException(string path, IReadOnlyList<Mistake> mistakes)
    : Exception(string.Join('\n', mistakes.Select(mistake => Describe(path, mistake))))
{
    public IReadOnlyList<Mistake> Mistakes { get; } = mistakes;

    public static string Describe(string path, Mistake mistake)
    {
        string place = mistake.Location.Line > 0 ? $":{mistake.Location.Line}:{mistake.Location.Column}" : "";
        return Prose.Printable($"{mistake.File ?? path}{place}: {mistake.Cause}. {mistake.Mend}".TrimEnd());
    }
}

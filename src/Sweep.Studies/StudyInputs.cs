using Sweep.Modeling.Documents;
using Sweep.Studies.Text;

namespace Sweep.Studies;

/// <summary>Tells a study by its keys and lists the files that it may read, without the methods that a full reading needs.</summary>
internal static class StudyInputs
{
    private static readonly string[] TellingKeys = ["parameters", "problem", "method", "outputs", "design"];

    /// <summary>As <see cref="Of"/>, for a file.</summary>
    public static IEnumerable<string>? Read(string path) => TextFile.Study.Read(path, (_, _) => { }) is { } text ? Of(text) : null;

    /// <summary>The cases file and the arguments of a program, as they are written; null if the text is no study.</summary>
    public static IEnumerable<string>? Of(string text)
    {
        // Parsing is slow, and most large files start as no mapping does.
        if (text.AsSpan().TrimStart() is ['[', ..] || YamlReader.Read(text, new Mistakes()) is not MappingNode study
            || TellingKeys.All(key => study.Find(key) is null))
        {
            return null;
        }

        Node? Below(string section, string key) => (study.Find(section)?.Value as MappingNode)?.Find(key)?.Value;
        Node?[] named = [Below("design", "file"), .. (Below("method", "run") as ListNode)?.Items ?? []];
        return named.OfType<ScalarNode>().Select(name => name.Text.Replace('\\', '/')).Where(name => name is { Length: > 0 and < 256 });
    }

    /// <summary>Whether two files have the same text, in whatever encodings.</summary>
    public static bool AreSameCases(string path, string other) =>
        TextFile.Cases.Read(path, (_, _) => { }) is { } text && text == TextFile.Cases.Read(other, (_, _) => { });
}

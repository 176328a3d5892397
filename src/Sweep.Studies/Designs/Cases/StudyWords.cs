using System.Text.RegularExpressions;
using Sweep.Modeling;
using Sweep.Modeling.Documents;
using Sweep.Modeling.Formulas;
using Sweep.Modeling.Methods;

namespace Sweep.Studies.Designs.Cases;

/// <summary>The names that a study mentions, and those of all settings: what a header of its cases file may mean.</summary>
internal sealed partial class StudyWords(IReadOnlyDictionary<string, Entry> study, MethodCatalogue catalogue)
{
    /// <summary>Where the study names the file.</summary>
    public Location Place => study["design"].Location;

    public bool HasMethod => study.ContainsKey("method");

    /// <summary>The keys under <c>problem</c> that are given one value.</summary>
    public IEnumerable<Entry> ProblemKeys => study.TryGetValue("problem", out var problem)
        ? MappingNode.Descendants(problem.Value).Where(entry => entry.Value is ScalarNode)
        : [];

    private ILookup<string, string> Known => field ??= Texts("problem", "method", "parameters", "outputs", "where", "expect", "analysis")
        .SelectMany(written => Word().Matches(written).Select(match => match.Value))
        .Concat(catalogue.Methods.SelectMany(method => method.Settings).SelectMany(setting => setting.Aliases.Prepend(setting.Name)))
        .Distinct().ToLookup(Spelling.Normalize);

    /// <summary>The study's spelling of a name, which may differ in letter case, spaces and hyphens; null if it has none.</summary>
    public string? SpellingOf(string name) =>
        Known[Spelling.Normalize(name)] is var names && names.Contains(name) ? name : names.FirstOrDefault();

    /// <summary>Whether <c>{name}</c> stands in a program's arguments. <c>${name}</c> is a shell's, and <c>{{name}}</c> is text.</summary>
    public bool HasPlaceholder(string name) =>
        name != "" && Texts("method").Any(text => Regex.IsMatch(text, $@"(?<![${{])\{{{Regex.Escape(name)}\}}"));

    /// <summary>The names that a section defines.</summary>
    public IEnumerable<string> KeysOf(string section) =>
        (study.GetValueOrDefault(section)?.Value as MappingNode)?.Entries.Select(entry => entry.Key) ?? [];

    /// <summary>The names in the formulas of some sections.</summary>
    public IEnumerable<string> NamesIn(params string[] sections) =>
        Texts(sections).SelectMany(text => Formula.TryParse(text, out var formula) ? formula.Names : []);

    private static IEnumerable<string> TextsIn(Node node) => node switch
    {
        MappingNode mapping => mapping.Entries.SelectMany(entry => TextsIn(entry.Value)),
        ListNode list => list.Items.SelectMany(TextsIn),
        _ => [((ScalarNode)node).Text],
    };

    [GeneratedRegex(@"[\p{L}_]\w*")]
    private static partial Regex Word();

    private IEnumerable<string> Texts(params string[] sections) =>
        sections.Where(study.ContainsKey).SelectMany(key => TextsIn(study[key].Value));
}

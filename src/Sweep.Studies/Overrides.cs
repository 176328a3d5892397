using Sweep.Modeling;
using Sweep.Modeling.Documents;
using Sweep.Studies.Parameters;
using Sweep.Studies.Text;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Sweep.Studies;

/// <summary>Applies <c>--set name=value</c>, where the value is anything that could stand under <c>parameters</c>.</summary>
internal static class Overrides
{
    /// <summary>The study with those parameters replaced, or added if it has none of that name.</summary>
    /// <param name="study">The study as it is written.</param>
    /// <param name="settings">Each <c>name=value</c>.</param>
    /// <param name="holdsLabels">Whether that study has labels under a name. The values that replace them are labels too.</param>
    /// <param name="mistakes">Takes the mistakes.</param>
    public static MappingNode Apply(MappingNode study, IReadOnlyList<string> settings, Func<string, bool> holdsLabels, Mistakes mistakes)
    {
        var section = study.Find("parameters") ?? new Entry("parameters", new ScalarNode(""));
        if (settings.Count == 0 || (section.Value is not MappingNode && !section.Value.IsEmpty))
        {
            return study;
        }

        var entries = (section.Value as MappingNode)?.Entries.ToList() ?? [];
        foreach (var (index, setting) in settings.Index())
        {
            var (place, slips) = (new Location(~index, 0), new Mistakes());
            if (setting.Split('=', 2, StringSplitOptions.TrimEntries) is not [[_, ..] name, [_, ..] text]
                || YamlReader.Read(text, slips) is not { } value)
            {
                string cause = slips.InFileOrder is [var slip, ..] ? slip.Cause : "this is not name=value";
                mistakes.Add(place, cause, "Write, say, `points=64` or `'points=[32, 64]'`.");
                continue;
            }

            int known = entries.FindIndex(entry => entry.Key == name);
            if (known >= 0 && AsWords(value) is { } words && holdsLabels(name))
            {
                value = words;
            }

            entries.RemoveAll(entry => entry.Key == name);
            entries.Insert(known < 0 ? entries.Count : known, new Entry(name, Relocate(value, place), place));
        }

        var replaced = section with { Value = new MappingNode(entries, section.Value.Location) };
        return study.Entries.Contains(section)
            ? study with { Entries = [.. study.Entries.Select(entry => entry == section ? replaced : entry)] }
            : study with { Entries = [replaced, .. study.Entries] };
    }

    /// <summary>A mistake in an override has no line; its place is the complement (~) of the override's index.</summary>
    public static Mistake Attribute(Mistake mistake, IReadOnlyList<string> settings) =>
        mistake.Location.Line < 0 ? mistake with { File = $"--set {settings[~mistake.Location.Line]}", Location = default } : mistake;

    /// <summary>The study as it was run, for the results folder: it runs again as it is, but has lost its comments.</summary>
    public static string Write(MappingNode study, IReadOnlyList<string> settings)
    {
        using var text = new StringWriter { NewLine = "\n" };
        text.WriteLine($"# With {Prose.Printable(string.Join(' ', settings.Select(setting => $"--set {setting}")))}");
        var emitter = new Emitter(text, EmitterSettings.Default.WithBestWidth(120).WithNewLine("\n"));
        ParsingEvent[] events =
            [new StreamStart(), new DocumentStart(), .. Events(study), new DocumentEnd(isImplicit: true), new StreamEnd()];
        Array.ForEach(events, emitter.Emit);
        return text.ToString();
    }

    /// <summary>A value or a list as <c>{words: [...]}</c>; null if it has nothing that could be taken for a number.</summary>
    private static MappingNode? AsWords(Node value)
    {
        var list = value as ListNode ?? new ListNode([value], value.Location);
        bool hasNumber = list.Items.All(item => item is ScalarNode)
            && list.Items.Cast<ScalarNode>().Any(item => AxisReader.Constant(item.Text) is not null);
        return hasNumber ? new MappingNode([new Entry(AxisReader.Words.Name, list)]) : null;
    }

    private static IEnumerable<ParsingEvent> Events(Node node) => node switch
    {
        MappingNode mapping =>
        [
            new MappingStart(),
            .. mapping.Entries.SelectMany(entry => Events(entry.Value).Prepend(new Scalar(entry.Key))),
            new MappingEnd(),
        ],
        ListNode list =>
        [
            new SequenceStart(
                default, default, true, list.Items.All(item => item is ScalarNode) ? SequenceStyle.Flow : SequenceStyle.Block),
            .. list.Items.SelectMany(Events),
            new SequenceEnd(),
        ],
        ScalarNode { Quoted: true } quoted => [new Scalar(default, default, quoted.Text, ScalarStyle.SingleQuoted, true, true)],
        _ => [new Scalar(node.IsEmpty ? "null" : ((ScalarNode)node).Text)],
    };

    private static Node Relocate(Node node, Location place) => node switch
    {
        MappingNode mapping =>
            new MappingNode([.. mapping.Entries.Select(entry => new Entry(entry.Key, Relocate(entry.Value, place), place))], place),
        ListNode list => new ListNode([.. list.Items.Select(item => Relocate(item, place))], place),
        _ => node with { Location = place },
    };
}

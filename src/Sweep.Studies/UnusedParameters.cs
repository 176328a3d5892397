using Sweep.Modeling;
using Sweep.Modeling.Documents;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;
using Sweep.Studies.Parameters;

namespace Sweep.Studies;

/// <summary>Reports parameters that nothing uses: a sweep over one would solve the same job again and again.</summary>
internal static class UnusedParameters
{
    public static void Report(MappingNode study, ParameterSet parameters, Reading reading, MethodCatalogue catalogue)
    {
        if (reading.UsesEveryParameter)
        {
            return;
        }

        var used = reading.UsedParameters.Concat(parameters.Derived.SelectMany(derived => derived.Formula.Names)).ToHashSet();
        string[] settings = [.. catalogue.Methods.SelectMany(method => method.Settings).Select(setting => setting.Name).Distinct()];
        Entry[] written = [.. MappingNode.Descendants(study.Without(study.Find("parameters")))];
        if (reading.Mistakes.Count > 0)
        {
            // Another mistake may have hidden a use, so any mention will do, and so will the name of a setting.
            used.UnionWith([.. settings, .. WordsIn(study)]);
        }

        foreach (var unused in parameters.All.Where(definition => !used.Contains(definition.Name)))
        {
            string mend = written.FirstOrDefault(entry => Spelling.Normalize(entry.Key) == unused.Name) is { } twin
                ? $"Line {twin.Location.Line}{(unused is CaseParameter ? " of the study" : "")} sets `{unused.Name}` without it; "
                    + $"write `{unused.Name}: {unused.Name}` there."
                : Spelling.Nearest(unused.Name, settings) is { } nearest && nearest != unused.Name ? $"Did you mean `{nearest}`?"
                : "Use it in a formula, name it like a setting of the method, or remove it.";
            var column = unused as CaseParameter;
            string cause = $"nothing uses the parameter `{unused.Name}`";
            reading.Mistakes.Add(new Mistake(column?.Header ?? unused.Location, cause, mend, column?.File));
        }
    }

    private static IEnumerable<string> WordsIn(Node node) => node switch
    {
        MappingNode mapping => mapping.Entries.SelectMany(entry => WordsIn(entry.Value)),
        ListNode list => list.Items.SelectMany(WordsIn),
        _ => string.Concat(((ScalarNode)node).Text.Select(c => char.IsLetterOrDigit(c) || c == '_' ? c : ' '))
            .Split(' ').Select(word => word.TrimStart("0123456789".ToCharArray())),
    };
}

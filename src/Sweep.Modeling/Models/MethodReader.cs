using Sweep.Modeling.Documents;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;

namespace Sweep.Modeling.Models;

/// <summary>Finds the equation and the methods that a study names, and reads the problem and each method's settings.</summary>
internal sealed class MethodReader(Reading reading, MethodCatalogue catalogue)
{
    private Mistakes Mistakes => reading.Mistakes;

    /// <summary>The methods by the word that chooses each, and the parameter that holds that word if there is one.</summary>
    public static (Dictionary<string, PreparedMethod> Methods, string? Parameter) Read(
        Entry? problem, Entry? method, Reading reading, MethodCatalogue catalogue) =>
        new MethodReader(reading, catalogue).Read(problem, method);

    private (Dictionary<string, PreparedMethod>, string?) Read(Entry? problemEntry, Entry? methodEntry)
    {
        var (equation, problem) = problemEntry is null ? default : ReadProblem(problemEntry);
        if (problemEntry is not null && equation is null)
        {
            return ([], null);
        }

        // `method: mfs` is short for `method: {name: mfs}`.
        var section = methodEntry?.Value as MappingNode
            ?? new MappingNode(methodEntry is { Value.IsEmpty: false } ? [methodEntry with { Key = "name" }] : []);
        if (section.Find("name") is not { Value: ScalarNode { IsEmpty: false } name } nameEntry)
        {
            if ((methodEntry ?? problemEntry) is { } entry)
            {
                string options = Prose.List(catalogue.For(equation).Select(known => known.Name), "or");
                string mend = $"Write `method: {{name: ...}}` with {(options == "" ? "a `problem`" : options)}.";
                Mistakes.Add(entry.Location, "the study names no method", mend);
            }

            return ([], null);
        }

        var selector = reading.WordsNamedBy(name);
        if (selector is not null)
        {
            reading.UseEachWord(selector);
        }

        var place = selector is null ? name.Location : reading.Declarations.GetValueOrDefault(selector.Name);
        var chosen = (selector?.Words ?? [name.Text]).Select(word => (Word: word, Method: FindMethod(word, equation, place))).ToList();
        if (chosen.Exists(choice => choice.Method is null))
        {
            return ([], null);
        }

        Key[] everySetting = [.. chosen.SelectMany(choice => choice.Method!.Settings)];
        var written = MappingForm.Match(Without(section, nameEntry), everySetting, "method", Mistakes);
        var methods = new Dictionary<string, PreparedMethod>();
        foreach (var (word, method) in chosen)
        {
            reading.Methods.Add(method!);
            var settings = ReadSettings(method!, written, methodEntry!.Location);
            if (settings is not null && (problem is not null || equation is null))
            {
                methods[word] = new PreparedMethod(method!, problem, settings)
                {
                    StudyFolder = reading.StudyFolder,
                    Declared = reading.Parameters,
                };
            }
        }

        return (methods, selector?.Name);
    }

    private (Equation?, Swept<object>?) ReadProblem(Entry entry)
    {
        string[] known = [.. catalogue.Equations.Select(equation => equation.Name)];
        if (entry.Value is not MappingNode section || section.Find("equation") is not { Value: ScalarNode name } nameEntry)
        {
            Mistakes.Add(entry.Location, "`problem` lacks `equation`", $"Add it, with {Prose.List(known, "or")}.");
            return default;
        }

        if (catalogue.FindEquation(name.Text) is not { } equation)
        {
            Mistakes.Add(name.Location, $"unknown equation {Prose.Quote(name.Text)}", Mistakes.Suggest(name.Text, known));
            return default;
        }

        var keys = Without(section, nameEntry) with { Location = entry.Location };
        return (equation, reading.Below("problem", () => equation.Form.Read(keys, reading)));
    }

    /// <summary>The section without the key that says how to read the rest, which like any other may stand only once.</summary>
    private MappingNode Without(MappingNode section, Entry first)
    {
        section = section.Without(first);
        if (section.Find(Spelling.Normalize(first.Key)) is { } second)
        {
            Mistakes.Add(MappingForm.GivenTwice(second, first));
            return section.Without(second);
        }

        return section;
    }

    private Method? FindMethod(string word, Equation? equation, Location place)
    {
        bool IsNamed(Method method) => Spelling.Normalize(method.Name) == Spelling.Normalize(word);
        var candidates = catalogue.For(equation);
        if (candidates.FirstOrDefault(IsNamed) is { } found)
        {
            return found;
        }

        string[] names = [.. candidates.Select(method => method.Name)];
        if (catalogue.Methods.FirstOrDefault(IsNamed) is not { } foreign)
        {
            string mend = Mistakes.Suggest(
                word, equation is null ? [.. catalogue.Methods.Select(method => method.Name).Distinct()] : names);
            Mistakes.Add(place, $"unknown method {Prose.Quote(word)}", mend);
        }
        else if (equation is null)
        {
            Mistakes.Add(place, $"`{foreign.Name}` needs a problem", $"Add `problem` with `equation: {foreign.Equation?.Name}`.");
        }
        else
        {
            Mistakes.Add(place, $"`{foreign.Name}` does not solve `{equation.Name}`", $"Use {Prose.List(names, "or")}.");
        }

        return null;
    }

    private Swept<Section>? ReadSettings(Method method, Dictionary<string, Entry> written, Location place)
    {
        var entries = new List<Entry>();
        foreach (var setting in method.Settings)
        {
            if (written.TryGetValue(setting.Name, out var entry))
            {
                entries.Add(entry);
            }
            else if (reading.Parameters.FirstOrDefault(parameter => setting.Matches(parameter.Name)) is { } parameter)
            {
                // A parameter named like a setting sets it.
                var declared = reading.Declarations.GetValueOrDefault(parameter.Name, place);
                entries.Add(new Entry(setting.Name, new ScalarNode(parameter.Name, declared), declared));
            }
        }

        var form = new MappingForm(method.Settings, method.SettingRules);
        return reading.Below("method", () => form.Read(new MappingNode(entries, place), reading));
    }
}

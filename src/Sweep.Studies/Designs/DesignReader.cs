using Sweep.Modeling;
using Sweep.Modeling.Documents;
using Sweep.Studies.Parameters;

namespace Sweep.Studies.Designs;

/// <summary>Reads <c>parameters</c> and <c>design</c> into the study's points.</summary>
internal static class DesignReader
{
    /// <summary>After a mistake the design has stand-ins, and serves only to check the rest of the study.</summary>
    public static Design Read(IReadOnlyDictionary<string, Entry> study, Mistakes mistakes)
    {
        var parameters = ParameterReader.Read(study.GetValueOrDefault("parameters"), mistakes);
        if (study.GetValueOrDefault("design") is { } design && (design.Value is not ScalarNode kind || Spelling.Normalize(kind.Text) != "grid"))
        {
            mistakes.Add(design.Location, $"`design` cannot be {design.Value.Kind}", "Use `grid`.");
        }

        Factor[] factors = [.. parameters.All.OfType<ListedParameter>().Select(parameter => new AxisFactor(parameter))];
        if (Design.Size(factors) is > Limits.Jobs and var size)
        {
            string cause = $"the design has {Prose.Number(size)} jobs, past the limit of {Prose.Count(Limits.Jobs, "job")}";
            mistakes.Add(study["parameters"].Location, cause, "Use fewer values.");
        }

        return new Design(parameters, factors);
    }
}

using Sweep.Modeling;
using Sweep.Modeling.Documents;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Tables;

namespace Sweep.Studies;

/// <summary>Asks how <paramref name="Output"/> converges along <paramref name="Parameter"/>.</summary>
internal sealed record ConvergenceRequest(string Parameter, string Output);

/// <summary>The <c>analysis</c> section.</summary>
/// <param name="Convergence">The convergence studies asked for.</param>
/// <param name="Sensitivity">The outputs whose sensitivity is asked for; null if it is not.</param>
internal sealed record AnalysisRequest(IReadOnlyList<ConvergenceRequest> Convergence, IReadOnlyList<string>? Sensitivity)
{
    public static readonly AnalysisRequest None = new([], null);

    /// <summary>The form of the section, given how a parameter and an output are named.</summary>
    public static Form<AnalysisRequest> Written(Form<string> parameterName, Form<string> outputName)
    {
        var parameter = new Key<string>("parameter", parameterName, "The parameter that sets the resolution.") { Required = true };
        var output = new Key<string>("output", outputName, "The column that should converge.") { Required = true };
        var outputs = new Key<IReadOnlyList<string>>("outputs", OneOrMore(outputName), "The columns to explain.") { Required = true };
        var convergence = new Key<IReadOnlyList<ConvergenceRequest>>(
            "convergence",
            OneOrMore(Form.Mapping([parameter, output], section => new ConvergenceRequest(section.Get(parameter), section.Get(output)))),
            "How an output converges along a parameter.")
        { Default = [] };
        var sensitivity = new Key<IReadOnlyList<string>>(
            "sensitivity", Form.Mapping([outputs], section => section.Get(outputs)), "Which parameters matter to some outputs.");
        return Form.Mapping([convergence, sensitivity], section => new AnalysisRequest(section.Get(convergence), section.Find(sensitivity)));
    }

    public static AnalysisRequest Read(Entry? section, IReadOnlyList<ColumnInfo> outputs, Reading reading)
    {
        var form = Written(
            NumericColumn(reading.Parameters.Select(parameter => parameter.Column), "a parameter", reading.Mistakes),
            NumericColumn([.. outputs, ResultColumns.Seconds], "an output", reading.Mistakes));
        return section is null ? None : reading.Below("analysis", () => form.Read(section.Value, reading))?.At(ParameterValues.None) ?? None;
    }

    private static Form<IReadOnlyList<T>> OneOrMore<T>(Form<T> item) =>
        Form.Either(Form.List(item, least: 1), item.Select<IReadOnlyList<T>>(one => [one]));

    private static Form<string> NumericColumn(IEnumerable<ColumnInfo> columns, string role, Mistakes mistakes)
    {
        string[] names = [.. columns.Where(column => column.Type != ColumnType.Text).Select(column => column.Name)];
        return Form.Text.Select(name => names.Contains(name) ? name
            : throw new ProblemException($"{Prose.Quote(name)} is not {role} that holds numbers", mistakes.Suggest(name, names)));
    }
}

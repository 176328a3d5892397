using Sweep.Modeling;
using Sweep.Modeling.Documents;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Tables;
using Sweep.Studies.Designs;
using Sweep.Studies.Parameters;

namespace Sweep.Studies;

/// <summary>Asks how <paramref name="Output"/> converges along <paramref name="Parameter"/>. Null is "not said".</summary>
internal sealed record ConvergenceRequest(
    string Parameter, string Output, bool? StepSize = null, double? Tolerance = null, double? Exact = null);

/// <summary>The <c>analysis</c> section.</summary>
/// <param name="Convergence">The convergence studies asked for.</param>
/// <param name="Sensitivity">The outputs whose sensitivity is asked for; null if it is not.</param>
internal sealed record AnalysisRequest(IReadOnlyList<ConvergenceRequest> Convergence, IReadOnlyList<string>? Sensitivity)
{
    public static readonly AnalysisRequest None = new([], null);

    /// <summary>The section at any job, since <c>exact</c> and <c>tolerance</c> may be formulas of the parameters.</summary>
    /// <remarks>It throws a <see cref="ProblemException"/> where such a formula has no value.</remarks>
    public Func<double, AnalysisRequest> AtJob { get; private init; } = _ => None;

    /// <summary>The form of the section, given how a parameter and an output are named.</summary>
    public static Form<AnalysisRequest> Written(Form<string> parameterName, Form<string> outputName)
    {
        var parameter = new Key<string>("parameter", parameterName, "The parameter that sets the resolution.") { Required = true };
        var output = new Key<string>("output", outputName, "The column that should converge.") { Required = true };
        var stepSize = new Key<bool>("step_size", Form.Flag, "Whether smaller is finer.")
        {
            DefaultRule = "true for `time_step` and `element_size`",
        };
        var tolerance = new Key<double>("tolerance", Form.Positive, "Find the coarsest setting with at most this absolute error.");
        var exact = new Key<double>("exact", Form.Number, "The output's limit, if it is known.") { DefaultRule = "0 for an error" };
        var outputs = new Key<IReadOnlyList<string>>("outputs", OneOrMore(outputName), "The columns to explain.") { Required = true };
        var request = Form.Mapping(
            [parameter, output, stepSize, tolerance, exact],
            given => new ConvergenceRequest(
                given.Get(parameter), given.Get(output), given.Find(stepSize), given.Find(tolerance), given.Find(exact)));
        var convergence = new Key<IReadOnlyList<ConvergenceRequest>>(
            "convergence", OneOrMore(request), "How an output converges along a parameter.")
        { Default = [] };
        var sensitivity = new Key<IReadOnlyList<string>>(
            "sensitivity", Form.Mapping([outputs], section => section.Get(outputs)), "Which parameters matter to some outputs.");
        return Form.Mapping([convergence, sensitivity], given => new AnalysisRequest(given.Get(convergence), given.Find(sensitivity)));
    }

    public static AnalysisRequest Read(Entry? section, IReadOnlyList<ColumnInfo> outputs, Design design, Reading reading)
    {
        var form = Written(
            NumericColumn(reading.Parameters.Select(parameter => parameter.Column), "a parameter", reading.Mistakes)
                .Select(name => !design.Parameters.All.OfType<SampledParameter>().Any(sampled => sampled.Name == name) ? name
                    : throw new ProblemException(
                        $"{Prose.Quote(name)} is sampled, so no series runs along it", "Give it a list of values, such as [16, 32, 64].")),
            NumericColumn([.. outputs, ResultColumns.Seconds], "an output", reading.Mistakes));
        if (section is null || reading.Below("analysis", () => form.Read(section.Value, reading)) is not { } swept
            || reading.Mistakes.Count > 0)
        {
            return None;
        }

        AnalysisRequest At(double job) => swept.At(ParameterValues.OfRow(design.PointsOf([job]), 0));
        try
        {
            var request = At(0) with { AtJob = At };
            if (request.Sensitivity is not null && design.Kind == DesignKind.Zip && design.Varying.Count > 1)
            {
                reading.Mistakes.Add(
                    section.Location,
                    "`sensitivity` cannot tell apart parameters that `zip` moves together",
                    "Use `grid`, `saltelli` or `morris`.");
            }

            return request;
        }
        catch (ProblemException problem)
        {
            reading.Mistakes.Add(section.Location, problem.Message.TrimEnd('.'), "");
            return None;
        }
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

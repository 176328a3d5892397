using Sweep.Modeling;
using Sweep.Modeling.Documents;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;
using Sweep.Modeling.Models;
using Sweep.Modeling.Tables;
using Sweep.Studies.Parameters;

namespace Sweep.Studies;

/// <summary>
/// A first reading of a study, with every value that could be a number taken as one, and its mistakes dropped. Only a method's forms know
/// what they do with a name, and that decides which columns of cases are parameters and which values are numbers.
/// </summary>
internal sealed class TrialReading
{
    private readonly IReadOnlyDictionary<string, Entry> study;
    private readonly ParameterSet parameters;

    /// <summary>The parameters that could be labels.</summary>
    private readonly HashSet<string> undecided = [];

    /// <param name="study">The study's sections.</param>
    /// <param name="columns">The columns of its cases file that could be parameters.</param>
    /// <param name="catalogue">The methods.</param>
    /// <param name="byFirstRules">See <see cref="Mistakes.ByFirstRules"/>.</param>
    public TrialReading(
        IReadOnlyDictionary<string, Entry> study, Func<ParameterUse, IReadOnlyList<CaseParameter>> columns, MethodCatalogue catalogue,
        bool byFirstRules)
    {
        bool TakeAsNumber(string name)
        {
            undecided.Add(name);
            return true;
        }

        var (use, dropped) = (ParameterUse.AsNumbers with { IsNumber = TakeAsNumber }, new Mistakes { ByFirstRules = byFirstRules });
        (this.study, parameters) = (study, ParameterReader.Read(study.GetValueOrDefault("parameters"), columns(use), use, dropped));
        Reading = new Reading([.. parameters.All.Select(definition => definition.Parameter)], dropped);
        var (methods, _) = MethodReader.Read(study.GetValueOrDefault("problem"), study.GetValueOrDefault("method"), Reading, catalogue);
        MethodOutputs = [.. methods.Values.SelectMany(method => method.Outputs)];
    }

    public Reading Reading { get; }

    public IReadOnlyList<Output> MethodOutputs { get; }

    /// <summary>The names that the problem, the settings or a derived parameter use.</summary>
    public IEnumerable<string> NamedInSolving => Reading.UsedParameters.Concat(parameters.Formulas.SelectMany(each => each.Formula.Names));

    private HashSet<string> Numbers => field ??= InferNumbers();

    /// <summary>The trial is made only if a value's text leaves a doubt.</summary>
    public static ParameterUse UseFoundBy(Lazy<TrialReading> trial) => new(
        name => trial.Value.Numbers.Contains(name), name => trial.Value.Reading.Counts.Contains(name),
        () => trial.Value.Reading.UsesEveryParameter);

    private IEnumerable<Entry> Below(string section) =>
        study.TryGetValue(section, out var entry) ? MappingNode.Descendants(entry.Value) : [];

    private HashSet<string> InferNumbers()
    {
        var inference = new NumberInference();
        var conditions = Below("expect").Append(study.GetValueOrDefault("where")).Select(entry => entry?.Value).OfType<ScalarNode>();
        foreach (string text in Reading.Formulas.Concat(conditions.Select(condition => condition.Text)).Distinct())
        {
            inference.AddNumber(text);
        }

        List<(string Name, string Text)> defined =
        [
            .. parameters.Formulas.Where(each => each.Formula.Names.Count > 0).Select(each => (each.Name, each.Formula.ToString())),
            .. Below("outputs").Where(output => output.Value is ScalarNode).Select(output => (output.Key, ((ScalarNode)output.Value).Text)),
        ];
        defined.ForEach(each => inference.AddDefinition(each.Name, each.Text));

        // A series converges along a number.
        Below("analysis").Where(entry => Spelling.Normalize(entry.Key) == "parameter").Select(entry => entry.Value).OfType<ScalarNode>()
            .ToList().ForEach(along => inference.AddNumber(along.Text));

        var columns = Reading.Parameters.Select(parameter => parameter.Column).Concat(ResultColumns.Closing)
            .Concat(MethodOutputs.Select(output => new ColumnInfo(output.Name, output.Type)));
        HashSet<string> mayBeWords =
        [
            .. undecided, .. defined.Select(each => each.Name),
            .. columns.Where(column => column.Type == ColumnType.Text).Select(column => column.Name),
        ];
        return inference.Solve(name => !mayBeWords.Contains(name));
    }
}

using Sweep.Modeling.Documents;
using Sweep.Modeling.Formulas;
using Sweep.Modeling.Methods;
using Sweep.Modeling.Tables;

namespace Sweep.Modeling.Forms;

/// <summary>The state of reading one model: the parameters in scope, which are used and where, and the mistakes so far.</summary>
internal sealed class Reading(IReadOnlyList<Parameter> parameters, Mistakes mistakes)
{
    private readonly Stack<string> openKeys = new();

    public IReadOnlyList<Parameter> Parameters { get; } = parameters;

    public Mistakes Mistakes { get; } = mistakes;

    /// <summary>The full path of the study file's folder. It decides no answer, so it is in no key.</summary>
    public string StudyFolder { get; init; } = "";

    public HashSet<string> UsedParameters { get; } = [];

    /// <summary>The parameters whose words were read one by one, as choices or as formulas.</summary>
    public HashSet<string> ReadWordByWord { get; } = [];

    /// <summary>What stands where a number belongs, whether or not it is sound.</summary>
    public List<string> Formulas { get; } = [];

    /// <summary>Those of <see cref="Formulas"/> that stand where a count belongs.</summary>
    public HashSet<string> Counts { get; } = [];

    /// <summary>The methods that the study names, whether or not their settings are sound.</summary>
    public List<Method> Methods { get; } = [];

    /// <summary>Whether a method takes every parameter, named or not.</summary>
    public bool UsesEveryParameter => Methods.Exists(method => method.UsesEveryParameter);

    /// <summary>The keys that have a parameter somewhere below them.</summary>
    public HashSet<string> SweptKeys { get; } = [];

    /// <summary>The innermost key being read, for messages.</summary>
    public string Key => openKeys.TryPeek(out string? key) ? key : "study";

    public T Below<T>(string key, Func<T> read)
    {
        openKeys.Push(key);
        var result = read();
        openKeys.Pop();
        return result;
    }

    public Parameter? Find(string name) => Parameters.FirstOrDefault(parameter => parameter.Name == name);

    /// <summary>Notes that a parameter is used here, and gives its position among the values of a job.</summary>
    public int Use(Parameter parameter)
    {
        UsedParameters.Add(parameter.Name);
        SweptKeys.UnionWith(openKeys);
        return Parameters.TakeWhile(other => !ReferenceEquals(other, parameter)).Count();
    }

    /// <summary>As <see cref="Use"/>, for a reader that goes through its <see cref="Parameter.Words"/>.</summary>
    public int UseEachWord(Parameter parameter)
    {
        ReadWordByWord.Add(parameter.Name);
        return Use(parameter);
    }

    /// <summary>The parameter of words that a scalar names, if it does: such a name stands for its value.</summary>
    public Parameter? WordsNamedBy(Node node) =>
        node is ScalarNode scalar && Find(scalar.Text.Trim()) is { Type: ColumnType.Text } parameter ? parameter : null;

    /// <summary>Reports a node of the wrong shape. Returns null, so that a form can return the call.</summary>
    public Swept<T>? Refuse<T>(Node node, string expected)
    {
        Mistakes.Add(node.Location, $"`{Key}` takes {expected}, but this is {node.Kind}", $"Write {expected}.");
        return null;
    }

    /// <summary>Reads a formula of the parameters and of some variables, such as the coordinates.</summary>
    public BoundFormula? ReadFormula(ScalarNode node, IReadOnlyList<string> variables)
    {
        Formulas.Add(node.Text);
        var scope = new FormulaScope([.. variables.Select(name => new Parameter(name, ColumnType.Real, [])), .. Parameters]);
        if (scope.Read(node, Mistakes, name => UsedParameters.Add(name)) is not var (formula, type))
        {
            return null;
        }

        if (type == FormulaType.Word)
        {
            string mend = scope.NoteOnDates(formula) + "Use a parameter that holds numbers.";
            Mistakes.Add(node.Location, $"`{Key}` takes a number, but {node.Kind} gives a word", mend);
            return null;
        }

        if (formula.Names.FirstOrDefault(name => variables.Contains(name) && Find(name) is not null) is { } clash)
        {
            string role = clash == ComplexSplitter.Unit ? "the imaginary unit" : clash == "u" ? "the solution" : "a coordinate";
            Mistakes.Add(node.Location, $"`{clash}` is {role} here, and also a parameter{PlaceOf(clash)}", "Rename the parameter.");
            return null;
        }

        int[] sources = [.. formula.Names.Select(name => Find(name) is { } parameter ? Use(parameter) : ~variables.ToList().IndexOf(name))];
        return new BoundFormula(formula, variables, sources);
    }

    /// <summary>
    /// Finishes reading a value. One that no parameter reaches is built now and once, so its faults refuse the study
    /// and its cost is not paid again by each job.
    /// </summary>
    public Swept<T>? Finish<T>(Node canonical, bool varies, Func<ParameterValues, T> at)
    {
        if (varies)
        {
            return new Swept<T>(canonical, true, at);
        }

        try
        {
            var value = at(ParameterValues.None);
            return new Swept<T>(canonical, false, _ => value);
        }
        catch (ProblemException fault)
        {
            Mistakes.Add(Locate(fault, canonical), fault.Cause, fault.Mend);
            return null;
        }
    }

    /// <summary>Where the parameters are declared, when the model comes from a file.</summary>
    public IReadOnlyDictionary<string, Location> Declarations { get; init; } = new Dictionary<string, Location>();

    public static Location Locate(ProblemException fault, Node within) =>
        MappingNode.Descendants(within).FirstOrDefault(entry => entry.Key == fault.Subject)?.Location ?? within.Location;

    /// <summary>" (line 7)", or nothing when the place is not known.</summary>
    public string PlaceOf(string parameter) =>
        Declarations.GetValueOrDefault(parameter) is { Line: > 0 } place ? $" (line {place.Line})" : "";
}

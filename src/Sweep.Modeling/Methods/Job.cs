using System.Globalization;
using Sweep.Modeling.Forms;
using Sweep.Numerics;

namespace Sweep.Modeling.Methods;

/// <summary>One point of a study, as a method sees it: the problem and settings to read, and the place to report to.</summary>
public sealed class Job
{
    // Growing the dictionary to this size would cost a small job a few per cent of its time.
    private const int UsualOutputs = 17;

    private readonly Lazy<object?> problem;
    private readonly ParameterValues values;
    private readonly Dictionary<string, Value> outputs = new(UsualOutputs);
    private readonly Dictionary<string, IReadOnlyList<double[]>> series = [];
    private readonly List<string> warnings = [];

    internal Job(Func<object?> problem, Section settings, ParameterValues values, Workspace workspace)
    {
        this.problem = new Lazy<object?>(problem, LazyThreadSafetyMode.None);
        (Settings, this.values, Workspace) = (settings, values, workspace);
    }

    /// <summary>The keys under <c>method</c>.</summary>
    public Section Settings { get; }

    /// <summary>Scratch memory within the worker's limit. It is taken back when the job ends.</summary>
    public Workspace Workspace { get; }

    /// <summary>Set when the job's time is up, the study is cancelled or the worker is leaving.</summary>
    public CancellationToken Cancellation => Workspace.Cancellation;

    /// <summary>Every parameter's value, by name.</summary>
    internal IReadOnlyDictionary<string, Value> Parameters => field ??= values.ByName();

    /// <summary>The parameters as the study declares them.</summary>
    internal IReadOnlyList<Parameter> Declared { get; init; } = [];

    /// <summary>The study file's folder, if this machine has it too; otherwise the working folder.</summary>
    internal string StudyFolder
    {
        get => Directory.Exists(field) ? field : Environment.CurrentDirectory;
        init;
    } = "";

    /// <summary>The problem, whatever its equation; null if the method has none.</summary>
    internal object? AnyProblem => problem.Value;

    internal IReadOnlyDictionary<string, Value> Outputs => outputs;

    internal IReadOnlyDictionary<string, IReadOnlyList<double[]>> Series => series;

    internal IReadOnlyList<string> Warnings => warnings;

    /// <summary>The problem, read as its equation says.</summary>
    /// <exception cref="ProblemException">The problem is faulty at this job's parameter values.</exception>
    public TProblem Problem<TProblem>(Equation<TProblem> equation)
        where TProblem : notnull =>
        problem.Value is TProblem read ? read : throw new ArgumentException($"This is not a job of `{equation.Name}`.", nameof(equation));

    /// <summary>Sets a column. One that this study does not have (see <see cref="Product.When"/>) is passed over.</summary>
    public void Report(Output output, double value) => outputs[output.Name] = new Value(value);

    /// <summary>Sets a column of true or false.</summary>
    public void Report(Output output, bool value) => Report(output, value ? 1 : 0);

    /// <summary>Sets a column of text.</summary>
    public void Report(Output output, string value) => outputs[output.Name] = new Value(value);

    /// <summary>Sets the column of a named item, such as a probe.</summary>
    public void Report(Output output, string item, double value) => outputs[output.NameFor(item)] = new Value(value);

    /// <summary>Sets the column of an item of a list, such as a hole, counted from 1.</summary>
    public void Report(Output output, int number, double value) => Report(output, number.ToString(CultureInfo.InvariantCulture), value);

    /// <summary>Stores a series: one array for each of its columns, all of one length. The job keeps the arrays.</summary>
    public void Report(Series declared, params IReadOnlyList<double[]> columns) => series[declared.Name] = columns;

    /// <summary>Stores the series of a named item, such as a field.</summary>
    public void Report(Series declared, string item, params IReadOnlyList<double[]> columns) => series[declared.NameFor(item)] = columns;

    /// <summary>Adds a doubt about the answer to the row's <c>message</c>. The row stays <c>ok</c>.</summary>
    public void Warn(string warning)
    {
        if (!warnings.Contains(warning))
        {
            warnings.Add(warning);
        }
    }

    /// <summary>Builds the problem, for its faults alone.</summary>
    internal void CheckProblem() => _ = problem.Value;
}

using System.Text.RegularExpressions;
using Sweep.Modeling.Documents;
using Sweep.Modeling.Methods;
using Sweep.Modeling.Tables;
using Sweep.Studies;
using Sweep.Studies.Designs;
using Sweep.Studies.Parameters;

namespace Sweep.Analysis;

/// <summary>What to analyse: what the study asks for, and otherwise what its design makes plain.</summary>
internal sealed partial class AnalysisPlan(Study study)
{
    private const int MostInferredOutputs = 8;
    private const string Probe = "<probe>";

    private static readonly string[] Resolutions =
    [
        "points", "sources", "order", "time_steps", "time_step", "surface_points", "steps", "terms", "modes", "cells", "elements",
        "element_size",
    ];

    private readonly Design design = study.Design;

    public IReadOnlyList<ConvergenceRequest> Convergence => field ??= study.Analysis.Convergence is [_, ..] asked ? asked
        : design.Kind is not (DesignKind.Grid or DesignKind.Zip) || MainOutput is not { } output ? []
        : [.. Resolutions.Where(name => Drivers(name) is [var only] && IsSwept(only)).DistinctBy(name => Drivers(name)[0])
            .Take(design.Kind == DesignKind.Zip ? 1 : Resolutions.Length).Select(name => new ConvergenceRequest(name, output))];

    /// <summary>The methods' swept settings, each with the error to make least.</summary>
    public IReadOnlyList<(string Parameter, string Output)> Tuning => field ??=
        design.Kind != DesignKind.Grid || (Convergence.Select(asked => asked.Output).FirstOrDefault(IsError) ?? MainError) is not { } error
            ? []
            : [.. design.Varying.Except(Resolutions.Concat(Convergence.SelectMany(request => Drivers(request.Parameter))))
                .Where(name => IsSwept(name) && IsSetting(name)).Select(name => (name, error))];

    public IReadOnlyList<string> Sensitivity => study.Analysis.Sensitivity is { } asked ? [.. asked.Distinct()]
        : design.Sampling is null
            && (design.Kind != DesignKind.Grid || design.Varying.Count < 2 || Convergence.Count + Tuning.Count > 0) ? []
        : OwnOutputs.Any() ? [.. OwnOutputs.Take(MostInferredOutputs)]
        : (AsksAboutTheProblem ? Answer ?? MainOutput : MainOutput) is { } output ? [output] : [];

    /// <summary>The method's main result: the first that it lists ahead of its diagnostics, or else the first probe's value.</summary>
    public string? Answer
    {
        get
        {
            var outputs = study.Model.MethodOutputs;
            var leading = outputs.TakeWhile(output => output.Name != "unknowns")
                .Where(output => output.Type == ColumnType.Real && !IsError(output.Name) && !IsMethodKey(output.Name));
            string? ending = Methods.SelectMany(method => method.Outputs)
                .FirstOrDefault(output => output.Name.StartsWith(Probe, StringComparison.Ordinal))?.Name[Probe.Length..];
            var probed = outputs.Where(output => ending is not null && output.Name.EndsWith(ending, StringComparison.Ordinal));
            return leading.Concat(probed).FirstOrDefault()?.Name;
        }
    }

    /// <summary>With no setting varied and no exact solution, the residual is only a check, and not what the study is after.</summary>
    private bool AsksAboutTheProblem =>
        !design.Varying.Any(IsSetting) && MainOutput?.EndsWith("_residual", StringComparison.Ordinal) == true;

    private IEnumerable<Method> Methods => study.Model.Methods.Values.Select(prepared => prepared.Method);

    private IEnumerable<string> OwnOutputs =>
        study.Model.Derived.Columns.Where(column => column.Type is ColumnType.Real or ColumnType.Integer).Select(column => column.Name);

    private IEnumerable<string> Outputs =>
        OwnOutputs.Concat(study.Model.MethodOutputs.Where(output => output.Type == ColumnType.Real).Select(output => output.Name));

    /// <summary>A true error if there is one, and else a residual.</summary>
    private string? MainError =>
        Outputs.Where(IsError).OrderBy(name => name == "max_error" ? 0 : name == "residual" ? 2 : 1).FirstOrDefault();

    private string? MainOutput => MainError is not (null or "residual") ? MainError
        : OwnOutputs.FirstOrDefault() ?? Outputs.FirstOrDefault(name => name == "rigidity_ratio") ?? MainError ?? Outputs.FirstOrDefault();

    public bool IsError(string output) =>
        ErrorName().IsMatch(output) || study.Model.MethodOutputs.Any(known => known.Name == output && known.IsError);

    /// <summary>The parameters that are held fixed in a series along <paramref name="parameter"/>.</summary>
    public IReadOnlyList<string> HeldAlong(string parameter)
    {
        // Of the parameters behind a formula such as length/cells, a whole number is the likeliest to set the resolution.
        var driver = Drivers(parameter).Select(Definition).OrderBy(each => DerivedValues.RangeOf(each) is null).FirstOrDefault();
        var axis = (driver as CaseParameter)?.Axis ?? (design.Kind == DesignKind.Zip ? (driver as ListedParameter)?.Axis : null);

        // Lists that advance together are one series, unless the resolution starts over.
        bool isOneSeries = axis is not null && axis.Count <= 1 << 16
            && Enumerable.Range(0, (int)axis.Count).DistinctBy(index => axis[index]).Count() == axis.Count;
        return [.. design.Varying.Except(design.Unkeyed)
            .Where(name => name != driver?.Name && !(isOneSeries && Definition(name)!.GetType() == driver!.GetType()))];
    }

    public bool IsMethodKey(string name) => Methods.Any(method => method.Settings.Any(key => key.Matches(name)));

    [GeneratedRegex("(^|_)(err|error|residual)($|_)", RegexOptions.IgnoreCase)]
    private static partial Regex ErrorName();

    private ParameterDefinition? Definition(string name) => design.Parameters.All.FirstOrDefault(definition => definition.Name == name);

    /// <summary>The varying parameters that one depends on: itself, unless it is derived or constant.</summary>
    private string[] Drivers(string name)
    {
        var (found, waiting) = (new HashSet<string> { name }, new Stack<string>([name]));
        while (waiting.TryPop(out string? next))
        {
            foreach (string used in (Definition(next) as DerivedParameter)?.Formula.Names.Where(found.Add) ?? [])
            {
                waiting.Push(used);
            }
        }

        return [.. design.Varying.Where(found.Contains)];
    }

    private bool IsSwept(string name) => Definition(name) is ListedParameter { Axis: { Count: >= 3, Type: not ColumnType.Text } };

    /// <summary>Whether a parameter belongs to the method. One that belongs to the problem is not the user's to tune.</summary>
    private bool IsSetting(string name) => study.Model.Methods.Count == 0
        || (IsMethodKey(name) && !Methods.Any(method => method.Equation?.Keys.Any(key => key.Matches(name)) == true))
        || (study.Model.Source.Find("method") is { } method && Regex.IsMatch(NodeJson.Write(method.Value), $@"\b{Regex.Escape(name)}\b"));
}

using System.Collections.Concurrent;
using Sweep.Modeling.Formulas;

namespace Sweep.Modeling.Forms;

/// <summary>A formula whose names have been resolved, once for a study, to parameters and variables.</summary>
/// <param name="formula">The formula.</param>
/// <param name="variables">The variables on offer, in the order in which their values are passed.</param>
/// <param name="sources">For each name of the formula, a parameter's slot, or the complement (~) of a variable's position.</param>
internal sealed class BoundFormula(Formula formula, IReadOnlyList<string> variables, int[] sources)
{
    private ConcurrentDictionary<string, BoundFormula>? derivatives;

    public Formula Formula { get; } = formula;

    public IReadOnlyList<string> Variables { get; } = variables;

    public bool UsesParameters { get; } = sources.Any(source => source >= 0);

    /// <summary>How messages show it, if not as <see cref="Formula"/> is spelt.</summary>
    private string? Text { get; init; }

    public double Evaluate(ParameterValues parameters, ReadOnlySpan<double> variableValues)
    {
        var few = default(FewValues);
        var arguments = sources.Length <= FewValues.Length ? few[..sources.Length] : new Value[sources.Length];
        for (int i = 0; i < sources.Length; i++)
        {
            arguments[i] = sources[i] >= 0 ? parameters[sources[i]] : new Value(variableValues[~sources[i]]);
        }

        return Formula.Evaluate(arguments).Number;
    }

    public void Evaluate(ParameterValues parameters, ReadOnlySpan<ReadOnlyMemory<double>> variableValues, Span<double> result)
    {
        var arguments = new Argument[sources.Length];
        for (int i = 0; i < sources.Length; i++)
        {
            if (sources[i] >= 0)
            {
                arguments[i] = new Argument(parameters[sources[i]]);
                continue;
            }

            var values = variableValues[~sources[i]];
            arguments[i] = values.Length > 1 ? new Argument(values[..result.Length])
                : new Argument(new Value(values.IsEmpty ? double.NaN : values.Span[0]));
        }

        Formula.Evaluate(arguments, result);
    }

    public BoundFormula Derivative(string variable) => LazyInitializer.EnsureInitialized(ref derivatives)
        .GetOrAdd(variable, name => new BoundFormula(Formula.Derivative(name), Variables, sources));

    public IReadOnlyList<BoundFormula> Switches =>
        field ??= [.. Formula.Switches().Select(part => new BoundFormula(part, Variables, sources))];

    /// <summary>The real and imaginary parts, as formulas of the same parameters and of some real variables.</summary>
    /// <exception cref="FormulaException">A complex value meets an operation that is only defined for real ones.</exception>
    public (BoundFormula Real, BoundFormula Imaginary) Split(IReadOnlyList<string> realVariables)
    {
        var bindings = Formula.Names.Zip(sources).Where(pair => pair.Second >= 0)
            .Concat(realVariables.Select((name, index) => (First: name, Second: ~index))).ToList();
        var (real, imaginary) = Formula.Split(bindings.ConvertAll(pair => pair.First));
        BoundFormula Bind(Formula part, string name) =>
            new(part, realVariables, [.. bindings.Select(pair => pair.Second)]) { Text = $"{name}({Formula})" };
        return (Bind(real, "re"), Bind(imaginary, "im"));
    }

    public override string ToString() => Text ?? Formula.ToString();

    [System.Runtime.CompilerServices.InlineArray(Length)]
    private struct FewValues
    {
        public const int Length = 8;
        private Value first;
    }
}

namespace Sweep.Modeling.Forms;

/// <summary>A user's formula of some variables, such as <c>x</c> and <c>y</c>, with the parameters set to one job's values.</summary>
public sealed class FieldFormula
{
    private readonly BoundFormula bound;
    private readonly ParameterValues parameters;

    internal FieldFormula(BoundFormula bound, ParameterValues parameters) => (this.bound, this.parameters) = (bound, parameters);

    /// <summary>The variables that the form offered, in the order in which their values are passed.</summary>
    public IReadOnlyList<string> Variables => bound.Variables;

    /// <summary>Compiles a formula outside any study, for a typed call to a solver.</summary>
    /// <exception cref="ProblemException">The text is not a formula of these variables.</exception>
    public static FieldFormula Parse(string text, params IReadOnlyList<string> variables)
    {
        var reading = new Reading([], new Documents.Mistakes());
        return reading.ReadFormula(new Documents.ScalarNode(text), variables) is { } bound
            ? new FieldFormula(bound, ParameterValues.None)
            : throw new ProblemException(reading.Mistakes.InFileOrder[0].Cause, reading.Mistakes.InFileOrder[0].Mend);
    }

    /// <summary>True when the formula depends on this variable. The values of the others need not be computed.</summary>
    public bool Uses(string variable) => bound.Formula.DependsOn(variable);

    /// <summary>The value at one point, given in the order of <see cref="Variables"/>.</summary>
    public double At(params ReadOnlySpan<double> variables) => bound.Evaluate(parameters, variables);

    /// <summary>The values at many points.</summary>
    /// <param name="variables">For each variable: a value for each point, one value for all, or none if it is not used.</param>
    /// <param name="result">Receives a value for each point.</param>
    public void Evaluate(ReadOnlySpan<ReadOnlyMemory<double>> variables, Span<double> result) =>
        bound.Evaluate(parameters, variables, result);

    /// <summary>The exact partial derivative, which is worked out once for a study.</summary>
    public FieldFormula Derivative(string variable) => new(bound.Derivative(variable), parameters);

    /// <inheritdoc cref="Formulas.Formula.Switches"/>
    internal IEnumerable<FieldFormula> Switches => bound.Switches.Select(part => new FieldFormula(part, parameters));

    /// <summary>The formula in its standard spelling.</summary>
    public override string ToString() => bound.ToString();
}

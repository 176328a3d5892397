namespace Sweep.Modeling.Methods;

/// <summary>The methods that this process can run.</summary>
internal sealed class MethodCatalogue(IEnumerable<Method> methods)
{
    public IReadOnlyList<Method> Methods { get; } = [.. methods];

    public IReadOnlyList<Equation> Equations => [.. Methods.Select(method => method.Equation).OfType<Equation>().DistinctBy(e => e.Name)];

    public Equation? FindEquation(string name) =>
        Equations.FirstOrDefault(equation => Spelling.Normalize(equation.Name) == Spelling.Normalize(name));

    /// <summary>The methods of an equation, or with null those that need none.</summary>
    public IReadOnlyList<Method> For(Equation? equation) => [.. Methods.Where(method => method.Equation == equation)];
}

using Sweep.Modeling.Formulas;

namespace Sweep.Studies.Parameters;

/// <summary>
/// Finds the names that formulas need to be numbers. The two sides of <c>==</c>, the branches of <c>if</c>, and a name and its formula
/// must be alike, so a number among them settles the others. Arithmetic settles its operands.
/// </summary>
internal sealed class NumberInference
{
    private static readonly Alike Number = new([], HasNumber: true);

    private readonly List<Alike> groups = [];

    /// <summary>Adds a formula that must give a number.</summary>
    public void AddNumber(string text) => Add(text, Number);

    /// <summary>Adds a formula that gives a name its value.</summary>
    public void AddDefinition(string name, string text) => Add(text, new Alike([name], HasNumber: false));

    /// <param name="isNumber">Whether a name is a number whatever the formulas do.</param>
    public HashSet<string> Solve(Func<string, bool> isNumber)
    {
        var numbers = groups.SelectMany(group => group.Names).Where(isNumber).ToHashSet();
        for (int before = -1; before != numbers.Count;)
        {
            before = numbers.Count;
            groups.ForEach(group => numbers.UnionWith(group.HasNumber || numbers.Overlaps(group.Names) ? group.Names : []));
        }

        return numbers;
    }

    private void Add(string text, Alike result)
    {
        if (!Formula.TryParse(text, out var formula))
        {
            return;
        }

        var values = new List<Alike>();
        foreach (var step in formula.Steps)
        {
            Alike[] operands = [.. new[] { step.A, step.B, step.C }.Where(operand => operand >= 0).Select(operand => values[operand])];
            groups.AddRange(step.Operation switch
            {
                Operation.Missing => [],
                Operation.Equal or Operation.NotEqual => [operands[0].With(operands[1])],
                Operation.If => [operands[0].With(Number), operands[1].With(operands[2])],
                _ => operands.Where(operand => operand.Names.Length > 0).Select(operand => operand.With(Number)),
            });
            values.Add(step.Operation switch
            {
                Operation.Name => new Alike([step.Text!], HasNumber: false),
                Operation.Word => new Alike([], HasNumber: false),
                Operation.If => operands[1].With(operands[2]),
                _ => Number,
            });
        }

        groups.Add(values[^1].With(result));
    }

    private sealed record Alike(string[] Names, bool HasNumber)
    {
        public Alike With(Alike other) => new([.. Names.Union(other.Names)], HasNumber || other.HasNumber);
    }
}

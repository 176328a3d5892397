using Sweep.Modeling.Documents;
using Sweep.Modeling.Formulas;

namespace Sweep.Modeling.Forms;

/// <summary>A formula that may use <c>i</c>, read as its real and imaginary parts.</summary>
internal sealed class ComplexFieldForm(IReadOnlyList<string> variables) : ScalarForm<(FieldFormula Real, FieldFormula Imaginary)>
{
    // The complex variables: u, where u_re and u_im are on offer.
    private readonly string[] wholes =
        [.. variables.Where(name => name.EndsWith("_im", StringComparison.Ordinal)).Select(name => name[..^3])];

    public override string Description => $"a complex formula of {string.Join(' ', Names)}";

    private string[] Names => [.. variables, .. wholes, ComplexSplitter.Unit];

    protected override Swept<(FieldFormula, FieldFormula)>? Read(ScalarNode node, Reading reading) =>
        reading.WordsNamedBy(node) is { } formulas
            ? ReadEachWord(node, formulas, reading, word => ReadFormula(word, reading))
            : ReadFormula(node, reading);

    private Swept<(FieldFormula, FieldFormula)>? ReadFormula(ScalarNode node, Reading reading)
    {
        if (reading.ReadFormula(node, Names) is not { } bound)
        {
            return null;
        }

        try
        {
            var (real, imaginary) = bound.Split(variables);
            return reading.Finish(
                node with { Text = bound.Formula.ToString() },
                bound.UsesParameters,
                values => (new FieldFormula(real, values), new FieldFormula(imaginary, values)));
        }
        catch (FormulaException fault)
        {
            reading.Mistakes.Add(FormulaScope.Locate(fault, node));
            return null;
        }
    }
}

using Sweep.Modeling.Documents;
using Sweep.Modeling.Formulas;

namespace Sweep.Modeling.Forms;

/// <summary>A formula that is read in one way if it has <c>i</c>, and in another if not.</summary>
internal sealed class RealOrComplexForm<T>(Form<T> real, Form<T> complex) : ScalarForm<T>
{
    public override string Description => real.Description;

    protected override Swept<T>? Read(ScalarNode node, Reading reading) =>
        (ImaginaryUnit.IsIn(node) ? complex : real).Read(node, reading);
}

/// <summary>Finds <c>i</c> in what a study says.</summary>
internal static class ImaginaryUnit
{
    /// <summary>Whether a formula has it, or one that stands directly in a mapping.</summary>
    public static bool IsIn(Node node) => node switch
    {
        MappingNode mapping => mapping.Entries.Any(entry => entry.Value is ScalarNode && IsIn(entry.Value)),
        ScalarNode scalar => scalar.Text.Contains(ComplexSplitter.Unit, StringComparison.Ordinal)
            && FormulaScope.Parse(scalar, new Mistakes())?.Names.Contains(ComplexSplitter.Unit) == true,
        _ => false,
    };
}

using Sweep.Modeling;
using Sweep.Modeling.Documents;

namespace Sweep.Studies.Parameters;

/// <summary>What a study does with its parameters, which settles what their values are where the text alone cannot.</summary>
/// <param name="IsNumber">Whether a formula or a setting takes a parameter as a number. It is asked only of what could be labels.</param>
/// <param name="IsCount">Whether a setting takes a parameter as a count.</param>
/// <param name="HasProgram">Whether the parameters go to a program.</param>
internal sealed record ParameterUse(Func<string, bool> IsNumber, Func<string, bool> IsCount, Func<bool> HasProgram)
{
    /// <summary>All that can be a number is one, and all that is whole is a count: <see cref="Mistakes.ByFirstRules"/>.</summary>
    public static ParameterUse AsNumbers { get; } = new(_ => true, _ => true, () => false);

    /// <summary>The cause and the mend for a long seed that is also used as a number.</summary>
    public static (string Cause, string Mend) Rounded(string name, string text) => (
        $"{Prose.Quote(text)} has more digits than a number holds, and the study uses {Prose.Quote(name)} as one",
        "The program would get other digits. Keep the parameter out of formulas, or shorten the value.");
}

namespace Sweep.Core.Tests.Problems;

/// <summary>A report takes a study's answer from the outputs that stand before <c>unknowns</c>.</summary>
public class MainOutputTests
{
    [Theory]
    [InlineData("plate", "max_deflection")]
    [InlineData("plate-vibration", "lambda_")]
    [InlineData("plate-scattering", "cross_section")]
    [InlineData("elasticity", "max_displacement")]
    [InlineData("viscoelastic", "delta_x")]
    [InlineData("torsion", "rigidity")]
    [InlineData("stokes", "force_x")]
    [InlineData("water-waves", "reflection")]
    [InlineData("free-surface", "crest")]
    [InlineData("sloshing", "left_max")]
    public void EveryMethod_ListsTheAnswerBeforeItsDiagnostics(string equation, string answer)
    {
        var methods = BuiltInMethods.All.Where(method => method.Equation.Name == equation).ToList();
        Assert.NotEmpty(methods);
        Assert.All(methods, method => Assert.Contains(
            method.Outputs.TakeWhile(output => output.Name != "unknowns"),
            output => output.Name.Contains(answer, StringComparison.Ordinal)));
    }
}

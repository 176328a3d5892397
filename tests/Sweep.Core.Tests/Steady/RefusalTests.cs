using Sweep.Modeling;
using Sweep.Studies;
using static Sweep.Core.Tests.Steady.SteadyStudy;

namespace Sweep.Core.Tests.Steady;

public class RefusalTests
{
    private const string Inside = $"outer: {{{Disc}, dirichlet: 0}}", Outside = $"wavenumber: 2, bodies: [{{{Disc}, dirichlet: 0}}]";

    [Theory]
    [InlineData("helmholtz", Inside, "", "wavenumber")]
    [InlineData("helmholtz", Inside + ", wavenumber: 0", "", "above 0")]
    [InlineData("helmholtz", Outside + ", source: 1", "", "unbounded region")]
    [InlineData("helmholtz", Outside + ", incident: exp(3*i*x)", "", "does not solve the equation")]
    [InlineData("helmholtz", Outside + ", incident: j0(i*x)", "", "cannot take a complex number")]
    [InlineData("helmholtz", Outside + ", probes: {p: [0, 0]}", "", "lies inside body 1")]
    [InlineData("helmholtz", Outside, "source_distance: 2.5", "source 1 of body 1")]
    [InlineData("helmholtz", Outside, "points: 10, sources: 20", "only 10 points")]
    [InlineData("helmholtz", $"wavenumber: 1, outer: {{{Disc}, robin: {{a: 0*i, b: 0, value: 1}}}}", "", "says nothing")]
    [InlineData("modified-helmholtz", Inside + ", wavenumber: 1, source: i", "", "unknown name")]
    [InlineData("modified-helmholtz", Inside + ", wavenumber: 1, source: 1", "rbf: mq", "only Poisson's equation")]
    [InlineData("poisson", $"bodies: [{{{Disc}, dirichlet: 0}}], source: 1", "", "bodies")]
    [InlineData("poisson", $"outer: {{{Disc}, neumann: 0}}, source: 1", "", "have no solution")]
    [InlineData("poisson", $"outer: {{{Ball}, neumann: 0.3}}, source: 1", "", "have no solution")]
    [InlineData("poisson", $"outer: {{{Disc}, neumann: 0}}, source: u", "", "level of u free")]
    [InlineData("poisson", Inside + ", source: 1/u", "", "not finite")]
    [InlineData("poisson", Inside + ", source: 1", "centres: [[0, 0], [0.1, 0], [0, 0.1]]", "only 3 centres")]
    [InlineData("poisson", Inside + ", source: 1", "centres: [[0, 0], [0.1, 0], [0, 0.1], [0.1, 0]]", "is repeated")]
    [InlineData("poisson", Inside + ", source: 1", "centres: [[0, 0], [0.1, 0], [0, 0.1], [2, 0]]", "lies outside")]
    [InlineData("poisson", Inside + ", source: 1", "centres: {line: {from: [0, 0.1], to: [0.5, 0.2], count: 9}}", "on a line")]
    public void FaultyInput_IsRefused(string equation, string problem, string settings, string cause)
    {
        var fault = Record.Exception(() => Solve(equation, problem, settings));
        Assert.True(fault is StudyException or ProblemException, fault?.ToString());
        Assert.Contains(cause, fault.Message, StringComparison.Ordinal);
    }
}

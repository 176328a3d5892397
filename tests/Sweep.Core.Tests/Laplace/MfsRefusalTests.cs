using Sweep.Modeling;
using Sweep.Numerics;
using static Sweep.Core.Tests.Problems.WrittenStudy;

namespace Sweep.Core.Tests.Laplace;

public class MfsRefusalTests
{
    private const string Disc = "outer: {circle: {radius: 1}, dirichlet: x}";
    private const string Ring = Disc + ", holes: [{circle: {radius: 0.1}, dirichlet: 0}]";

    [Theory]
    [InlineData(Disc, "source_distance: 0", "above 0")]
    [InlineData(Disc, "points: 20, sources: 30", "30 sources but only 20 points")]
    [InlineData(Disc, "source_radius: 0.5", "source 1 of the outer boundary lies inside the domain, at (0.5, 0)")]
    [InlineData(Disc, "source_radius: 0.5", "Use a `source_radius` above 1")]
    [InlineData(Disc, "source_radius: 1", "on the boundary")]
    [InlineData(Ring, "source_distance: 0.5", "source 1 of hole 1 lies outside it")]
    [InlineData("outer: {circle: {radius: 1}, robin: {a: 0, b: 0, value: 1}}", "", "both 0")]
    [InlineData("outer: {circle: {radius: 1}, neumann: 1}", "", "integral round the boundary is 6.28319")]
    [InlineData("outer: {circle: {radius: 1}, neumann: nx + 0.01}", "", "no solution")]
    [InlineData("outer: {circle: {radius: 1}, neumann: 0}, reference: {point: [2, 0]}", "", "reference point")]
    [InlineData("bodies: [{circle: {radius: 1}, neumann: 0}], incident: x^2", "", "not harmonic")]
    [InlineData("bodies: [{circle: {radius: 1}, neumann: 0}], probes: {o: [0, 0]}", "", "lies inside body 1")]
    public void UnsoundInput_IsRefusedBeforeItRuns(string problem, string settings, string message) =>
        Assert.Contains(message, Refusal(LaplaceStudy(problem, settings)));

    [Theory]
    [InlineData("outer: {circle: {radius: 1}, dirichlet: i*x}")]
    [InlineData("outer: {circle: {radius: 1}, robin: {a: i, b: 1, value: x}}")]
    [InlineData(Disc + ", exact: i*x")]
    public void ParameterNamedI_IsRefusedWhereAFormulaMayBeComplex(string problem)
    {
        string refusal = Refusal(LaplaceStudy(problem, parameters: "i: [1, 2]"));
        Assert.Contains("`i` is the imaginary unit here, and also a parameter", refusal);
        Assert.Contains("Rename the parameter", refusal);
    }

    [Fact]
    public void ParameterNamedI_ServesElsewhere() => Assert.Equal(
        1.5,
        Solve(LaplaceStudy("outer: {circle: {radius: i}, dirichlet: x}, probes: {p: [1.5, 0]}", parameters: "i: [2]")).Number("p_u"),
        1e-8);

    [Fact]
    public void SweptDistance_FailsOnlyItsRow()
    {
        string study = LaplaceStudy(Ring, parameters: "source_distance: [0.5, 0.05]");
        Assert.Contains("such as 0.039", Assert.Throws<ProblemException>(() => Solve(study, row: 0)).Mend);
        Assert.Equal(129, Solve(study, row: 1).Number("unknowns"));
    }

    [Fact]
    public void ABillionPoints_FailAtOnce_WithTheSize() => Assert.Contains(
        "1000000000 x 500000001", Assert.Throws<MemoryLimitException>(() => Solve(LaplaceStudy(Disc, "points: 1e9"))).Message);

    [Fact]
    public void IllConditioning_IsReportedButNeverRefused()
    {
        var job = Solve(LaplaceStudy(Disc, "source_distance: 1000"));
        Assert.InRange(job.Number("rank"), 3, 20);
        Assert.InRange(job.Number("condition_number"), 1e14, double.MaxValue);
    }
}

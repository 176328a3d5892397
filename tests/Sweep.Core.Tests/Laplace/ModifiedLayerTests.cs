using Sweep.Core.Tests.Problems;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Tests.Laplace;

/// <summary>The double layer of <c>modified-mfs</c>, and its complex conditions.</summary>
public class ModifiedLayerTests
{
    private const string Complex = "outer: {circle: {radius: 1}, robin: {a: i, b: 1, value: (1 + i)*x}}";

    [Theory]
    [InlineData(60, 0.185)]
    [InlineData(120, 0.175)]
    [InlineData(240, 0.171)]
    public void DoubleLayer_WithNeumannData_MatchesAnIndependentImplementation(int points, double value)
    {
        const string Problem = "outer: {circle: {radius: 2}, neumann: 32*cos(6*theta)}, probes: {p: [1, 0]}";
        Assert.Equal(value, Solve(Problem, $"points: {points}, layer: double, reference_point: [0, 0]").Number("p_u"), 6e-4);
    }

    [Theory]
    [InlineData("outer: {ellipse: {semi_axes: [4, 3]}, dirichlet: U}, holes: [{circle: {radius: 1}, dirichlet: U}]", "ln(r) + x", 1e-8)]
    [InlineData("bodies: [{ellipse: {semi_axes: [1, 0.5]}, dirichlet: U}]", "3 + x/r^2", 1e-8)]
    [InlineData("bodies: [{circle: {radius: 1}, neumann: -1 + x}]", "ln(r) + x/r^2", 5e-3)]
    public void DoubleLayer_CarriesFluxesAndLevels(string region, string exact, double tolerance) => Assert.InRange(
        Solve($"{region.Replace("U", exact)}, exact: {exact}, error_points: [[2, 0.5], [0, -2]]", "layer: double").Number("max_error"),
        0,
        tolerance);

    // u = exp(x + iy) + i ln r, whose normal derivative is (nx + i ny) exp(x + iy) + i (x nx + y ny)/r².
    [Theory]
    [InlineData("single", 1e-3)]
    [InlineData("double", 0.05)]
    public void ComplexRobinCondition_RoundAHole(string layer, double tolerance)
    {
        const string U = "(exp(x + i*y) + i*ln(r))", Slope = "((nx + i*ny)*exp(x + i*y) + i*(x*nx + y*ny)/r^2)";
        var job = Solve(
            $"outer: {{ellipse: {{semi_axes: [1, 0.8]}}, robin: {{a: 2 - i, b: i, value: (2 - i)*{U} + i*{Slope}}}}}, "
            + $"holes: [{{circle: {{radius: 0.3}}, dirichlet: {U}, arcs: [{{from: 0, to: pi, dirichlet: {U}}}]}}], "
            + $"exact: {U}, probes: {{p: [0.6, 0]}}",
            $"layer: {layer}, points: 300");
        Assert.InRange(job.Number("max_error"), 0, tolerance);
        Assert.Equal(Math.Exp(0.6), job.Number("p_du_dy_im"), tolerance);
        Assert.Equal(Math.Tau, job.Number("outer_flux_im"), tolerance);
        Assert.Equal(-Math.PI - Math.Exp(0.3) + Math.Exp(-0.3), job.Number("hole_1_arc_1_flux_im"), tolerance);
        Assert.Empty(job.Warnings);
    }

    // u = x + cx/r² with ∂u/∂n = -(1 - c)x on the unit circle, so iu + ∂u/∂n = 0 needs c = (1 - i)/(1 + i) = -i.
    [Fact]
    public void ComplexImpedance_InAStream()
    {
        var job = Solve("incident: x, bodies: [{circle: {radius: 1}, robin: {a: i, b: 1, value: 0}}], probes: {p: [2, 0]}", "");
        Assert.Equal(2, job.Number("p_u_re"), 1e-5);
        Assert.Equal(-0.5, job.Number("p_u_im"), 1e-5);
        Assert.Equal(0, job.Number("u_infinity_im"), 1e-10);
    }

    [Theory]
    [InlineData("`modified-mfs` can take this problem", Complex, "mfs")]
    [InlineData("solved for real values", Complex, "desingularized-bie")]
    [InlineData("solved for real values", "outer: {sphere: {radius: 1}, dirichlet: i*x}", "mfs")]
    [InlineData("solved for real values", "outer: {circle: {radius: 1}, dirichlet: x}, exact: i*x", "modified-mfs")]
    [InlineData("separate problems", "outer: {circle: {radius: 1}, neumann: i*x}", "modified-mfs")]
    public void ComplexValues_AreRefusedWhereTheyHaveNoMeaning(string words, string problem, string method) =>
        Assert.Contains(words, WrittenStudy.Refusal(Text(problem, "", method)));

    private static string Text(string problem, string settings, string method) =>
        $"problem: {{equation: laplace, {problem}}}\nmethod: {{name: {method}, {settings}}}\n";

    private static Job Solve(string problem, string settings) => WrittenStudy.Solve(Text(problem, settings, "modified-mfs"));
}

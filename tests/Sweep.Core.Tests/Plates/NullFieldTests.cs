using Sweep.Core.Tests.Problems;
using Sweep.Modeling.Methods;
using static System.FormattableString;

namespace Sweep.Core.Tests.Plates;

public sealed class NullFieldTests
{
    private const string Disc = "outer: {circle: {radius: 1}, edge: clamped}";

    [Theory]
    [InlineData(1)]
    [InlineData(10)]
    public void Annulus_IsExactAtAnyOrder(int order)
    {
        var job = Solve(
            "outer: {circle: {radius: 2}, edge: clamped, slope: 2*sin(theta)}, exact: (r - 4/r)*sin(theta), "
            + "holes: [{circle: {radius: 1}, edge: clamped, deflection: -3*sin(theta), slope: -5*sin(theta)}], "
            + "probes: {a: [0, 1.5], rim: [0, 2], bore: [0, 1]}",
            $"order: {order}");
        AssertNear(job, 1e-9, ("max_error", 0), ("a_u", -7.0 / 6), ("rim_m", -0.7), ("rim_v", -0.35), ("bore_m", -5.6), ("bore_v", 5.6));
        AssertNear(job, 1e-9, ("hole_1_max_m", 5.6), ("a_du_dy", 1 + 4 / 2.25), ("bore_moment_yy", 5.6));
    }

    [Theory]
    [InlineData("clamped", 0.0148454753, 0.1183070433)]
    [InlineData("simply_supported", 0.0759680307, 0)]
    public void ConcentricHole_MatchesTheClosedForm(string edge, double deflection, double moment) => AssertNear(
        Solve($"load: 1, outer: {{circle: {{radius: 1}}, edge: {edge}}}, holes: [{{circle: {{radius: 0.25}}, edge: free}}]", "order: 4"),
        1e-9,
        ("hole_1_mean_deflection", deflection),
        ("outer_max_m", moment),
        ("outer_net_shear", Math.Tau * 0.46875));

    // A clamped disc sinks by qa⁴/64D at its centre. With a free hole the peak is on the hole's rim.
    [Theory]
    [InlineData("", 1.0 / 64, 0)]
    [InlineData(", holes: [{circle: {radius: 0.25, centre: [3, -2]}, edge: free}]", 0.0148454753, 0.25)]
    public void MaxDeflection_IsFoundInsideAndOnAnEdge(string holes, double deflection, double radius)
    {
        var job = Solve("load: -1, outer: {circle: {radius: 1, centre: [3, -2]}, edge: clamped}" + holes, "order: 4");
        AssertNear(job, 1e-9, ("max_deflection", deflection), ("relative_residual", 0));
        Assert.Equal(radius, double.Hypot(job.Number("max_deflection_x") - 3, job.Number("max_deflection_y") + 2), 1e-5);
    }

    [Theory]
    [InlineData("fixed", "clamped")]
    [InlineData("Hinged", "simply_supported")]
    [InlineData("pinned", "simply_supported")]
    public void AnotherWordForAnEdge_LeadsToOurs(string written, string meant) => Assert.Contains(
        $"Did you mean `{meant}`?",
        WrittenStudy.Refusal($"problem: {{equation: plate, outer: {{circle: {{radius: 1}}, edge: {written}}}}}\nmethod: null-field"),
        StringComparison.Ordinal);

    /// <summary>The radius 1/e is the degenerate scale.</summary>
    [Theory]
    [InlineData(1, 0)]
    [InlineData(1 / Math.E, 0)]
    [InlineData(2e-4, 0.5)]
    [InlineData(3000, -1e6)]
    public void EccentricHole_InAnyUnits(double size, double x)
    {
        var job = Solve(Invariant(
            $$"""
            load: {{7e9 / Math.Pow(size, 4)}}, rigidity: 7e9, outer: {circle: {radius: {{size}}, centre: [{{x}}, 0]}, edge: clamped},
            holes: [{circle: {radius: {{size / 4}}, centre: [{{x + 0.4 * size}}, 0]}, edge: free}],
            probes: {a: [{{x}}, 0], b: [{{x - 0.3 * size}}, {{0.4 * size}}], right: [{{x + size}}, 0], left: [{{x - size}}, 0]}
            """));
        AssertNear(job, 1e-8, ("a_u", 0.0157291809), ("b_u", 0.0084575362));
        AssertNear(job, 1e-8 / (size * size), ("right_m", 0.1058409598 / (size * size)), ("left_m", 0.1211760421 / (size * size)));
        Assert.Empty(job.Warnings);
    }

    [Fact]
    public void SolidDisc() => AssertNear(
        Solve(Disc + ", load: 1, exact: (1 - r^2)^2/64, probes: {a: [0, 0]}"), 1e-13, ("max_error", 0), ("a_moment_xx", 1.3 / 16));

    /// <summary>u = x³ + y², with its edge quantities on each kind of edge, and on a circle that has two kinds.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void AnyEdges_ReproduceAPolynomial(int seed)
    {
        var random = new Random(seed);
        double nu = random.NextDouble() - 0.5;
        string Condition(int kind, double curvature)
        {
            string u = "deflection: x^3 + y^2", slope = "slope: 3*x^2*nx + 2*y*ny";
            string m = Invariant($"m: 6*x*nx^2 + 2*ny^2 + ({nu})*(6*x*ny^2 + 2*nx^2)");
            string v = Invariant($"v: 6*nx^3 + {2 - nu}*6*nx*ny^2 + ({(1 - nu) * curvature})*(6*x - 2)*(ny^2 - nx^2)");
            string[] edges = [$"clamped, {u}, {slope}", $"simply_supported, {u}, {m}", $"free, {m}, {v}", $"guided, {slope}, {v}"];
            return "edge: " + edges[kind % 4];
        }

        var holes = Enumerable.Range(0, 4).Select(k =>
        {
            var (radius, (sine, cosine)) = (0.05 + 0.15 * random.NextDouble(), Math.SinCos(k * Math.PI / 2 + 0.3 * random.NextDouble()));
            return Invariant($"{{circle: {{radius: {radius}, centre: [{0.55 * cosine}, {0.55 * sine}]}}, {Condition(k, -1 / radius)}}}");
        });
        var job = Solve(
            Invariant($"poisson_ratio: {nu}, exact: x^3 + y^2, holes: [{string.Join(", ", holes)}], ")
            + $"outer: {{circle: {{radius: 1}}, {Condition(seed, 1)}, arcs: [{{from: 1, to: 3, {Condition(seed + 1, 1)}}}]}}");
        AssertNear(job, 1e-7, ("max_error", 0), ("boundary_residual", 0));
    }

    [Fact]
    public void ChangeOfCondition_Warns() => Assert.Contains(
        "raise `order`",
        Assert.Single(Solve("load: 1, outer: {circle: {radius: 1}, edge: clamped, arcs: [{from: 0, to: pi, edge: free}]}").Warnings));

    [Theory]
    [InlineData("outer: {circle: {radius: 1}, edge: guided}", "", "move rigidly")]
    [InlineData("outer: {ellipse: {semi_axes: [2, 1]}, edge: clamped}", "", "only circles")]
    [InlineData(Disc + ", holes: [{circle: {radius: 0.5, centre: [0.5, 0]}, edge: free}]", "", "touches")]
    [InlineData(Disc + ", load: x", "", "uniform")]
    [InlineData(Disc + ", load: 1", "order: 1", "from 2 to 100")]
    [InlineData(Disc + ", foundation_stiffness: 1", "", "no foundation")]
    [InlineData(Disc + ", probes: {a: [2, 0]}", "", "outside")]
    public void BadInput_IsRefused(string problem, string settings, string cause) =>
        Assert.Contains(cause, WrittenStudy.Refusal(Text(problem, settings)));

    private static string Text(string problem, string settings) =>
        $"problem: {{equation: plate, {problem.ReplaceLineEndings(" ")}}}\nmethod: {{name: null-field, {settings}}}\n";

    private static Job Solve(string problem, string settings = "") => WrittenStudy.Solve(Text(problem, settings), complete: false);

    private static void AssertNear(Job job, double tolerance, params (string Column, double Value)[] expected) =>
        Assert.All(expected, each => Assert.Equal(each.Value, job.Number(each.Column), tolerance));
}

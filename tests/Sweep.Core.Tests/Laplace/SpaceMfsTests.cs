using CsCheck;
using Sweep.Core.Tests.Geometry;
using static System.FormattableString;
using static Sweep.Core.Tests.Problems.WrittenStudy;

namespace Sweep.Core.Tests.Laplace;

public class SpaceMfsTests
{
    private const string Ball = "outer: {sphere: {radius: 1}, dirichlet: z}";
    private const string Cube = "box: {x: [0, 1], y: [0, 1], z: [0, 1]}";

    [Theory]
    [InlineData("points: 600, sources: 300, source_distance: 0.4")]
    [InlineData("")]
    public void Spheroid_HasItsCapacity(string settings)
    {
        var job = Solve(LaplaceStudy("bodies: [{ellipsoid: {semi_axes: [2, 1, 1]}, dirichlet: 1}]", settings));
        Assert.Equal(Math.Sqrt(3) / Math.Acosh(2), job.Number("body_1_flux") / (4 * Math.PI), 1e-5);
        Assert.Empty(job.Warnings);
    }

    [Fact]
    public void StreamPastASphere_IsHalfAsFastAgain_AtItsEquator()
    {
        var job = Solve(LaplaceStudy(
            "incident: z, bodies: [{sphere: {radius: 1}, neumann: 0}], probes: {side: [1, 0, 0]}, exact: z*(1 + 0.5/r^3)"));
        Assert.Equal(1.5, job.Number("side_du_dz"), 1e-4);
        Assert.InRange(job.Number("max_error"), 0, 1e-5);
    }

    [Fact]
    public void TwoSpheres_HaveTheChargeOfKelvinsImages()
    {
        // Unit spheres at one potential, with centres 2 cosh β apart: Q = sinh β Σ (-1)^(n+1)/sinh nβ.
        double beta = Math.Acosh(1.5), charge = Enumerable.Range(1, 60).Sum(n => (n % 2 * 2 - 1) * Math.Sinh(beta) / Math.Sinh(n * beta));
        var job = Solve(LaplaceStudy(
            "bodies: [{sphere: {radius: 1}, dirichlet: 1}, {sphere: {radius: 1, centre: [0, 3, 0]}, dirichlet: 1}]"));
        Assert.Equal(charge, job.Number("body_2_flux") / (4 * Math.PI), 1e-6);
    }

    [Fact]
    public void Box_TakesAConditionForEachSide_AndStoresFields()
    {
        var job = Solve(LaplaceStudy(
            $$$"""
            outer: { {{{Cube}}}, neumann: 0, sides: {right: {neumann: 2}, back: {robin: {a: 1, b: 1, value: x^2 + 3 - 2*z^2}},
            5: {dirichlet: x^2 + y^2}, top: {robin: {a: 0, b: 1, direction: [1, 0, 1], value: 2*x - 4}} } },
            exact: x^2 + y^2 - 2*z^2, fields: {cut: {grid: {y: 0.5, z: [0, 2], count: [2, 3]}} }
            """));
        Assert.InRange(job.Number("max_error"), 0, 1e-4);
        Assert.Equal(-4, job.Number("outer_top_flux"), 1e-4);
        Assert.Equal([0, 0, 1, 1, 2, 2], job.Series["cut"][2]);
        Assert.Equal([0, 0, -4, -4, double.NaN, double.NaN], job.Series["cut"][6], (a, b) => a.Equals(b) || Math.Abs(a - b) < 1e-3);
    }

    [Theory]
    [InlineData("", 0)]
    [InlineData(", reference: {point: [0, 0, 1], value: 3}", 2)]
    public void NeumannData_LeaveTheLevelToTheReference(string reference, double level) => Assert.Equal(
        level + 0.5,
        Solve(LaplaceStudy("outer: {sphere: {radius: 1}, neumann: nz}, probes: {p: [0, 0, 0.5]}" + reference)).Number("p_u"),
        1e-5);

    [Fact]
    public void SourceInAHole_IsRecovered_AtAnyScaleAndPlace() => Gen
        .Select(Gen.Double[-6, 6], Gen.Double[-100, 100], Gen.Double[1, 1.4])
        .ForSeededCases(4, given =>
        {
            var (size, shift, stretch) = (Math.Pow(10, given.Item1), given.Item2, given.Item3);
            const string Exact = "k/sqrt((x - k*(c + 0.1))^2 + y^2 + z^2)";
            var job = Solve(LaplaceStudy(
                $$"""
                outer: {ellipsoid: {semi_axes: [k, k*e, k], centre: [k*c, 0, 0]}, dirichlet: {{Exact}} }, exact: {{Exact}},
                holes: [{sphere: {radius: 0.25*k, centre: [k*(c + 0.1), 0, 0]}, robin: {a: 1, b: k, value: 20} }]
                """,
                parameters: Invariant($"k: {size:R}, c: {shift:R}, e: {stretch:R}")));
            Assert.InRange(job.Number("max_error"), 0, 1e-4);
            Assert.Equal(4 * Math.PI, job.Number("hole_1_flux") / size, 1e-5);
        });

    [Theory]
    [InlineData(Ball + ", probes: {p: [0, 0]}", "", "Write [x, y, z]")]
    [InlineData(Ball + ", probes: {p: [0, 0, 1.01]}", "", "(0, 0, 1.01) lies outside the outer boundary")]
    [InlineData("outer: {circle: {radius: 1}, dirichlet: 1}, fields: {f: {grid: {z: 1}}}", "", "Leave out z")]
    [InlineData(Ball + ", holes: [{circle: {radius: 0.1}, dirichlet: 0}]", "", "shapes of one kind")]
    [InlineData(Ball + ", holes: [{sphere: {radius: 0.5, centre: [0.3, 0.4, 0]}, dirichlet: 0}]", "", "touches or crosses")]
    [InlineData(Ball + ", holes: [{sphere: {radius: 1, centre: [3, 0, 0]}, dirichlet: 0}]", "", "hole 1 lies outside")]
    [InlineData("bodies: [{" + Cube + ", dirichlet: 1}, {sphere: {radius: 3}, dirichlet: 0}]", "", "body 1 lies inside body 2")]
    [InlineData("outer: {" + Cube + ", sides: {top: {dirichlet: 1}}}", "", "side 1 (left) of the box has no boundary condition")]
    [InlineData("outer: {sphere: {radius: 1}, neumann: 1}", "", "integral over the boundary is 12.5664")]
    [InlineData(Ball + ", incident: ln(r)", "", "not harmonic")]
    [InlineData(Ball, "source_radius: 0.5", "Use a `source_radius` above 1")]
    [InlineData(Ball, "points: 20, sources: 30", "30 sources and 20 points")]
    public void UnsoundInput_IsRefusedBeforeItRuns(string problem, string settings, string message) =>
        Assert.Contains(message, Refusal(LaplaceStudy(problem, settings)));
}

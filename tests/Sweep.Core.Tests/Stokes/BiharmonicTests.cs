using Sweep.Core.Geometry;
using Sweep.Core.Methods.Biharmonic;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Stokes;
using Sweep.Core.Tests.Geometry;
using Sweep.Core.Tests.Problems;
using Sweep.Modeling.Methods;
using Sweep.Numerics;

namespace Sweep.Core.Tests.Stokes;

public class BiharmonicTests
{
    private const string Square = "rectangle: {x: [-0.5, 0.5], y: [-0.5, 0.5]}";
    private const string Disc = "outer: {circle: {radius: 1}, velocity: [1, 0]}";
    private const string Cavity = $"outer: {{{Square}, velocity: [0, 0], sides: {{top: {{velocity: [1, 0]}}}}}}, probes: {{c: [0, 0]}}";

    private const string Poiseuille = $"outer: {{{Square}, velocity: [1.5*(1 - 4*y^2), 0]}}, " + """
        fields: {half: {grid: {x: [-0.5, 0], y: [-0.5, 0.5], count: 6}}}, probes: {a: [-0.5, 0], b: [0.5, 0], c: [0, 0], d: [0, 0.25]}
        """;

    [Theory]
    [InlineData("sources: 20, points: 200, source_radius: 1", 0.8e-3, 1.2e-3)]
    [InlineData("sources: 20, points: 200, source_radius: 1, iterations: 30", 0, 1e-8)]
    [InlineData("sources: 32, points: 160, source_radius: 2", 0, 1e-9)]
    [InlineData("", 0, 1e-8)]
    public void Poiseuille_HasTheErrorsOfAnIndependentComputation(string settings, double least, double most)
    {
        var field = Solve(Poiseuille, settings).Series["half"];
        Assert.InRange(field[1].Zip(field[2], (y, vx) => Math.Abs(vx - 1.5 * (1 - 4 * y * y))).Max(), least, most);
    }

    [Fact]
    public void Poiseuille_HasItsPressureStreamFunctionAndVorticity()
    {
        var job = Solve(Poiseuille + ", viscosity: 3", "sources: 32, points: 160, source_radius: 2");
        Assert.Equal(3 * 12, job.Number("a_p") - job.Number("b_p"), 1e-8);
        Assert.Equal(0.34375, job.Number("d_psi") - job.Number("c_psi"), 1e-8);
        Assert.Equal(12 * 0.25, job.Number("d_vorticity"), 1e-8);
        Assert.Equal(1, job.Number("psi_extreme"), 1e-8);
        Assert.Empty(job.Warnings);
    }

    [Theory]
    [InlineData("placement: graded, grading: 3", 2e-4, 1e-4, 3e-3)]
    [InlineData("", 2e-4, 1e-4, 3e-3)]
    [InlineData("sources: 40, source_radius: 0.9, iterations: 150", 0.006, 0.003, 0.15)]
    public void Cavity_HasTheConvergedVortex(string settings, double length, double stream, double vorticity)
    {
        var job = Solve(Cavity, settings);
        Assert.Equal(0.765026, job.Number("psi_extreme_y") + 0.5, length);
        Assert.Equal(-0.100076, job.Number("psi_extreme"), stream);
        Assert.Equal(-3.21226, job.Number("psi_extreme_vorticity"), vorticity);
        Assert.Equal(-0.205192, job.Number("c_vx"), length);
    }

    [Fact]
    public void MovingSources_NeverRaiseTheMisfitAndSayWhenTheyStopShort()
    {
        var job = Solve(Cavity, "sources: 40, source_radius: 0.9, iterations: 8");
        double[] history = job.Series["descent"][1];
        Assert.Equal(0.093, history[0], 1e-3);
        Assert.Equal(history.OrderDescending(), history);
        Assert.Equal((0, 8), (job.Number("converged"), job.Number("iterations_used")));
        Assert.Contains(job.Warnings, warning => warning.Contains("did not converge in 8 steps", StringComparison.Ordinal));
        Assert.All(job.Series["source_positions"] is [var x, var y, ..] ? x.Zip(y) : [], source =>
            Assert.True(Math.Max(Math.Abs(source.First), Math.Abs(source.Second)) > 0.5));
    }

    [Fact]
    public void Contraction_HasTheConvergedDerivatives()
    {
        var job = Solve(
            """
            outer: {polygon: [[-0.5, -0.5], [0, -0.5], [0, -0.25], [0.5, -0.25], [0.5, 0.25], [0, 0.25], [0, 0.5], [-0.5, 0.5]],
              velocity: [0, 0], sides: {left: {velocity: [1.5*(1 - 4*y^2), 0]}, right: {velocity: [3*(1 - 16*y^2), 0]}}},
            probes: {c: [0, 0], a: [-0.25, 0], b: [0.25, 0]}
            """,
            "placement: graded");
        Assert.Equal(2.7745, job.Number("c_vx"), 2e-3);
        Assert.Equal(2.6985, job.Number("c_dvx_dx"), 0.01);
        Assert.Equal(-19.075, job.Number("c_d2vx_dx2"), 0.1);
        Assert.Equal(-64.19, job.Number("c_d3vx_dx3"), 1.0);
        Assert.Equal(37.746, job.Number("a_p") - job.Number("b_p"), 0.03);
    }

    /// <summary>A cylinder of radius a that turns and slides inside one of radius 1 feels the loads of Couette and of Stokes.</summary>
    [Theory]
    [InlineData("", 1e-7)]
    [InlineData("sources: 20, iterations: 25", 1e-5)]
    public void CylinderInACylinder_FeelsItsExactLoads(string settings, double tolerance)
    {
        const double A = 0.5;
        var job = Solve(
            "viscosity: 2, outer: {circle: {radius: 1}, velocity: [0, 0]}, holes: [{circle: {radius: 0.5}, velocity: [1 - y, x + 2]}]",
            settings);
        double drag = 8 * Math.PI / (Math.Log(1 / A) - (1 - A * A) / (1 + A * A));
        Assert.Equal(1, job.Number("hole_1_torque") / (-8 * Math.PI * A * A / (1 - A * A)), tolerance);
        Assert.Equal(-1, job.Number("hole_1_force_x") / drag, tolerance);
        Assert.Equal(-2, job.Number("hole_1_force_y") / drag, tolerance);
    }

    /// <summary>The benchmark of a cylinder that blocks half a channel has a drag of 132.358 μ times the mean speed.</summary>
    [Fact]
    public void CylinderInALongChannel_FeelsItsDrag()
    {
        var job = Solve("""
            outer: {rectangle: {x: [-20, 20], y: [-2, 2]}, velocity: [1.5*(1 - y^2/4), 0]}, holes: [{circle: {radius: 1}, velocity: [0, 0]}]
            """);
        Assert.Equal(132.358, job.Number("hole_1_force_x"), 0.01);
        Assert.Empty(job.Warnings);
    }

    [Fact]
    public void UniformStream_IsFittedAtTheScaleWhereThePlainKernelFails() => Assert.InRange(
        Solve("outer: {circle: {radius: 0.1}, velocity: [1, 0]}", "source_radius: exp(-1)").Number("boundary_residual"), 0, 1e-12);

    [Fact]
    public void Flow_MovesTurnsAndScalesWithItsRegion() => Similarity.Any.ForSeededCases(8, move =>
    {
        // ψ = x³y - xy³ + x²y in the shape's own frame.
        Point Exact(Point at) => move.Undo(at) is var (x, y)
            ? new Point(x * x * x - 3 * x * y * y + x * x, y * y * y - 3 * x * x * y - 2 * x * y).TurnedBy(Point.Direction(move.Angle))
            : default;
        var given = StokesCondition.Velocity(
            ScalarField.Of(at => Exact(new(at.X, at.Y)).X), ScalarField.Of(at => Exact(new(at.X, at.Y)).Y));
        var problem = new StokesProblem(Domain.Inside(
            new Boundary<StokesCondition>(move.Polygon(new(-1, -1), new(-1, 1), new(1.5, 0.8), new(1, -1)), given),
            [new(move.Ellipse(0.3, 0.2, new(0.3, 0)), given)]));
        using var workspace = new Workspace();
        var (probe, values) = (move.Of(new(-0.5, 0.4)), new Matrix(new double[2], 1, 2));
        BiharmonicFlow.Solve(problem, new(), workspace).Evaluate(PointSet.Of(probe), values, workspace);
        Assert.Equal(0, (new Point(values[0, 0], values[0, 1]) - Exact(probe)).Length, 1e-7);
    });

    [Theory]
    [InlineData($"outer: {{{Square}, velocity: [1, 0], sides: {{right: {{traction: [0, 0]}}}}}}", "", "use `regularized-sources`")]
    [InlineData(Disc, "source_radius: 0.9", "lies in the fluid")]
    [InlineData(Disc, "sources: 20, points: 19", "20 sources and 19 points")]
    [InlineData(Disc, "sources: 20, points: 39, iterations: 1", "2 for each source that moves")]
    [InlineData(Disc + ", holes: [{circle: {radius: 0.1}, velocity: [0, 0]}]", "source_distance: 0.3", "of hole 1 lies in the fluid")]
    [InlineData("outer: {circle: {radius: 1}, velocity: [x, y]}", "", "net flux")]
    [InlineData(
        "outer: {circle: {radius: 1}, velocity: [x, y]}, holes: [{circle: {radius: 0.5}, velocity: [4*x, 4*y]}]", "", "cannot carry")]
    public void BadInput_IsRefused(string problem, string settings, string message) =>
        Assert.Contains(message, WrittenStudy.Refusal(Study(problem, settings)), StringComparison.Ordinal);

    private static string Study(string problem, string settings) =>
        $"problem: {{equation: stokes, {problem.ReplaceLineEndings(" ")}}}\nmethod: {{name: biharmonic-mfs, {settings}}}";

    private static Job Solve(string problem, string settings = "") => WrittenStudy.Solve(Study(problem, settings));
}

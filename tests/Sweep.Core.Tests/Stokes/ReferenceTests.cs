using Sweep.Core.Methods.RegularizedSources;
using Sweep.Modeling.Methods;
using Sweep.Numerics;
using static Sweep.Core.Tests.Problems.WrittenStudy;

namespace Sweep.Core.Tests.Stokes;

/// <summary>The examples of Wen and others, with independently computed digits, and flows known in closed form.</summary>
public class ReferenceTests
{
    private const string Square = "rectangle: {x: [-0.5, 0.5], y: [-0.5, 0.5]}";
    private const string Cavity = $"outer: {{{Square}, velocity: [0, 0], sides: {{top: {{velocity: [1, 0]}}}}}}";
    private const string Poiseuille = "[(0.25 - y^2)/2, 0]";

    private static string Study(string problem, string settings = "") =>
        $"problem: {{equation: stokes, {problem.ReplaceLineEndings(" ")}}}\nmethod: {{name: regularized-sources, {settings}}}";

    [Fact]
    public void Kernels()
    {
        AssertKernels<RationalBlob>(0, 0.20765247, 5.96831037, 23.87324146);
        AssertKernels<RationalBlob>(1, 0.15288515, 3.29620680, 10.28851733);
        AssertKernels<ExponentialBlob>(0, 0.20620058, 3.97887358, 15.91549431);
        AssertKernels<ExponentialBlob>(1, 0.15986743, 2.92749158, 10.06051116);
    }

    [Theory]
    [InlineData("rational", -0.198859, -0.174912, -0.205479)]
    [InlineData("exponential", -0.199314, -0.175195, -0.206075)]
    public void DrivenCavity(string blob, double narrowCentre, double narrowEast, double wideCentre)
    {
        Job At(double width) => Solve(Study(
            Cavity + ", probes: {o: [0, 0], east: [0.25, 0]}",
                $"points: 800, kernel_length: 1, blob: {blob}, blob_epsilon: {width}"));
        Job narrow = At(0.001), wide = At(0.003);
        Assert.Equal(narrowCentre, narrow.Number("o_vx"), 1e-5);
        Assert.Equal(narrowEast, narrow.Number("east_vy"), 1e-5);
        Assert.Equal(wideCentre, wide.Number("o_vx"), 1e-5);
        Assert.Equal(0.6, wide.Number("blob_factor"), 1e-12);
        Assert.Empty(wide.Warnings);
    }

    [Theory]
    [InlineData("rational", 1.770e-3, 0.122867, -0.99073)]
    [InlineData("exponential", 4.082e-4, 0.124928, -1.00649)]
    public void Channel(string blob, double error, double centre, double drop)
    {
        Job job = Solve(Study(
            $$$"""
            outer: {rectangle: {x: [-5, 5], y: [-0.5, 0.5]}, velocity: {{{Poiseuille}}}}, exact: {{{Poiseuille}}},
            error_points: {line: {from: [0, -0.5], to: [0, 0.5]}}, probes: {o: [0, 0], a: [-0.5, 0], b: [0.5, 0]}
            """,
            $"points: 2200, kernel_length: 1, blob: {blob}"));
        Assert.Equal(1, job.Number("rms_error") / error, 0.02);
        Assert.Equal(centre, job.Number("o_vx"), 1e-5);
        Assert.Equal(drop, job.Number("b_p") - job.Number("a_p"), 1e-3);
        Assert.Equal(0, job.Number("o_p"), 1e-12);
    }

    [Fact]
    public void DerivativeCondition_GivesShearFlow()
    {
        Job job = Solve(Study(
            $"outer: {{{Square}, velocity: [y + 0.5, 0], sides: {{top: {{dvx_dy: 1, vy: 0}}}}}}, probes: {{a: [0, 0.25]}}",
                "kernel_length: 1"));
        Assert.Equal(0.749439, job.Number("a_vx"), 1e-5);
        Assert.Equal(-1, job.Number("a_vorticity"), 0.01);
        Assert.Equal(1, job.Number("a_dvx_dy"), 0.01);
    }

    [Theory]
    [InlineData(1, "traction: [0, -y]")]
    [InlineData(3, "traction_x: 0, traction_y: -3*y")]
    public void TractionOutlet_GivesPoiseuilleFlowAndItsPressure(double viscosity, string outlet)
    {
        Job job = Solve(Study(
            $"viscosity: {viscosity}, probes: {{o: [0, 0]}}, "
            + $"outer: {{rectangle: {{x: [-1, 1], y: [-0.5, 0.5]}}, velocity: {Poiseuille}, sides: {{right: {{{outlet}}}}}}}",
            "points: 240, kernel_length: 1"));
        Assert.Equal(0.125566, job.Number("o_vx"), 1e-5);
        Assert.Equal(1, job.Number("o_p") / viscosity, 0.05);
        Assert.Equal(-1.0 / 12, job.Number("net_flux"), 1e-6);
    }

    [Theory]
    [InlineData(0.6, -8.51338)]
    [InlineData(0.13, -8.37989)]
    public void TurningCylinder_Torque(double factor, double torque)
    {
        Job job = Solve(Study(
            "viscosity: 2, outer: {circle: {radius: 1}, velocity: [0, 0]}, "
            + "holes: [{circle: {radius: 0.5}, velocity: [-y, x], points: 200}]",
            $"kernel_length: 6, blob_factor: {factor}"));
        Assert.Equal(torque, job.Number("hole_1_torque"), 1e-5);
        Assert.Equal(1200, job.Number("unknowns"));
    }

    /// <summary>The drag is 4πμU / (ln k - (k² - 1)/(k² + 1)), for radii in the ratio k. The spacings differ here.</summary>
    [Fact]
    public void SlidingCylinder_Drag()
    {
        Job job =
            Solve(Study("outer: {circle: {radius: 1}, velocity: [0, 0]}, holes: [{circle: {radius: 0.2}, velocity: [1, 0]}]"));
        Assert.Equal(-1, job.Number("hole_1_force_x") * (Math.Log(5) - 24.0 / 26) / (4 * Math.PI), 0.02);
        Assert.Equal(0, job.Number("hole_1_force_y"), 1e-8);
    }

    /// <summary>v = r̂/r at p = 0 has the radial stress -2μ/r².</summary>
    [Theory]
    [InlineData("velocity: [x, y]", "velocity: [x/r^2, y/r^2]")]
    [InlineData("velocity: [x, y]", "traction: [-8*nx, -8*ny]")]
    [InlineData("traction: [-2*nx, -2*ny]", "traction: [-8*nx, -8*ny], arcs: [{from: 0, to: 3, velocity: [x/r^2, y/r^2]}]")]
    public void FlowOutOfAHole_IsRecovered(string outer, string hole)
    {
        Job job = Solve(Study(
            $"outer: {{circle: {{radius: 1}}, {outer}}}, holes: [{{circle: {{radius: 0.5}}, {hole}}}], exact: [x/r^2, y/r^2]",
                "points: 200"));
        Assert.InRange(job.Number("max_error"), 0, 1e-6);
        Assert.InRange(job.Number("boundary_residual"), 0, 1e-4);
    }

    [Theory]
    [InlineData("[0, 0]", "kernel_length: 1", "`kernel_length`")]
    [InlineData("[0, 0]", "blob_factor: 2", "2 spacings wide")]
    [InlineData("[0.99, 0]", "", "within two spacings of a wall")]
    public void DoubtfulChoice_Warns(string probe, string settings, string warning) => Assert.Contains(
        warning,
        Assert.Single(Solve(Study($"outer: {{circle: {{radius: 1}}, velocity: [1, 0]}}, probes: {{a: {probe}}}",
            "points: 200, " + settings)).Warnings));

    [Theory]
    [InlineData(Cavity, "blob_epsilon: 0", "above 0")]
    [InlineData(Cavity, "blob_epsilon: 0.01, blob_factor: 1", "exclude each other")]
    [InlineData(Cavity, "points: 15", "at least 16")]
    [InlineData("outer: {circle: {radius: 1}, velocity: [0, 0], points: 2}", "", "only 2 points")]
    [InlineData("outer: {circle: {radius: 1}, velocity: [1 + 0.001*x, 0]}", "", "net flux of 0.00314159")]
    [InlineData("outer: {circle: {radius: 1}, traction: [0, 0]}", "", "could drift")]
    [InlineData("outer: {circle: {radius: 1}, vx: 0}", "", "leaves the other component")]
    [InlineData("outer: {circle: {radius: 1}, velocity: [0, 0], vx: 1}", "", "exclude each other")]
    [InlineData("outer: {polygon: [[0, 0], [1, 0], [1, 0], [0, 1]], velocity: [0, 0]}", "", "coincide")]
    [InlineData("bodies: [{circle: {radius: 1}, velocity: [1, 0]}]", "", "unknown key `bodies`")]
    [InlineData($"outer: {{{Square}, velocity: [0, 0], sides: {{right: {{dvx_dx: 0, vy: 0}}}}}}", "", "one condition twice")]
    [InlineData($"outer: {{{Square}, velocity: [0, 0], sides: {{top: {{dvy_dy: 0, vx: 0}}}}}}", "", "one condition twice")]
    [InlineData($"outer: {{{Square}, vx: 0, traction_y: 0, sides: {{top: {{traction: [0, 0]}}}}}}", "", "along y")]
    public void UnsoundInput_IsRefusedBeforeItRuns(string problem, string settings, string message) =>
        Assert.Contains(message, Refusal(Study(problem, settings)));

    [Fact]
    public void BalancedJets_WithJumpsInTheirFormula_AreAccepted()
    {
        string jets = "[if(x < 0, if(abs(y) < 0.1, 3, 0), if(abs(y) < 0.3, 1, 0)), 0]";
        Assert.Equal(0, Solve(Study($"outer: {{{Square}, velocity: {jets}}}", "points: 80")).Number("net_flux"), 0.02);
    }

    // The values are for ε = 0.1 and a kernel length of 1.
    private static void AssertKernels<TBlob>(double s, double h1, double h2, double q)
        where TBlob : IBlob
    {
        TBlob.Kernels<Lanes1>(s, out var first, out var second, out var third);
        Assert.Equal(h1, Lanes1.Sum(first) + Math.Log(10) / (4 * Math.PI), 1e-7);
        Assert.Equal(h2, 100 * Lanes1.Sum(second), 1e-7);
        Assert.Equal(q, 100 * Lanes1.Sum(third), 1e-7);
    }
}

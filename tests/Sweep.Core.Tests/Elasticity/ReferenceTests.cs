using Sweep.Core.Tests.Problems;
using static Sweep.Core.Tests.Elasticity.ElasticStudy;

namespace Sweep.Core.Tests.Elasticity;

/// <summary>Values under the reference rule are Liu and Šarler's, times 100. The others are from an independent computation.</summary>
public class ReferenceTests
{
    private const string Paper = "diagonal: reference, kernel_length: 1";

    private const string Tension = $"outer: {{{Square}, " + """
        traction: [0, 0], sides: {top: {traction: [0, 1]}, bottom: {traction_x: 0, uy: 0}}},
        pins: [{at: [0, -1]}], exact: [-0.39*x, 0.91*(y + 1)]
        """;

    private const string Clamped = $"outer: {{{Square}, displacement: [0, 0]}}";

    [Theory]
    [InlineData($"points: 100, {Paper}", 0.3812, 0.6467)]
    [InlineData($"points: 100, disc_radius_factor: 1/3, reference_shift: 4, {Paper}", 0.4384, 1.0959)]
    [InlineData($"points: 388, {Paper}", 0.1078, 0.2017)]
    [InlineData("points: 100, kernel_length: 6", 0.5666, 2.1876)]
    [InlineData("points: 388, kernel_length: 6", 0.1517, 0.5777)]
    public void Tension_HasItsErrors(string settings, double x, double y)
    {
        var job = Solve(Tension, settings);
        Assert.Equal(x, 100 * job.Number("e_x"), 2e-4);
        Assert.Equal(y, 100 * job.Number("e_y"), 2e-4);
        Assert.Equal(2, job.Number("outer_top_force_y"), 1e-9);
        Assert.Equal(0, job.Number("pin_1_x"), 1e-12);
    }

    [Theory]
    [InlineData("0, -0.1", "0, 0.1", Paper, "uy", new[] { -9.5376, -8.4228, -7.0381, -4.8667, 1.8589, 8.2406 })]
    [InlineData("0, -0.1", "0, 0.1", Paper, "ux", new[] { 0.0006, 0.0056, 0.0125, 0.0142, 0.0085, 0.0018 })]
    [InlineData("-0.1, 0", "0.1, 0", Paper, "ux", new[] { -9.7120, -8.2141, -6.4374, -4.2997, 2.4442, 8.6164 })]
    [InlineData("0, -0.1", "0, 0.1", "kernel_length: 6", "uy", new[] { -9.6748, -8.5479, -7.1423, -4.8089, 1.8981, 8.2725 })]
    public void TwoMaterials_HaveTheirDisplacements(string top, string bottom, string settings, string quantity, double[] expected)
    {
        var job = Solve(
            $"outer: {{{Square}, traction: [0, 0], sides: {{top: {{displacement: [{top}]}}, bottom: {{displacement: [{bottom}]}}}}}}, "
            + """
            regions: [{rectangle: {x: [-1, 1], y: [0, 1]}, youngs_modulus: 5}],
            probes: {a: [0, 0.9], b: [0, 0.5], c: [0, 0.1], d: [0, -0.1], e: [0, -0.5], f: [0, -0.9]}
            """,
            $"points: 80, {settings}");
        Assert.Equal(240, job.Number("unknowns"));
        Assert.All("abcdef".Zip(expected), pair => Assert.Equal(pair.Second, 100 * job.Number($"{pair.First}_{quantity}"), 2e-4));
    }

    [Theory]
    [InlineData(50, "equilibrium", 0.24588)]
    [InlineData(200, "equilibrium", 0.23646)]
    [InlineData(50, "balanced", 0.233333)]
    public void Tube_SwellsUnderPressure(int inner, string diagonal, double expected) => Assert.Equal(
        expected,
        Solve(
            "outer: {circle: {radius: 2}, displacement: [0, 0]}, probes: {a: [1.5, 0]}, "
            + $"holes: [{{circle: {{radius: 1}}, traction: [-nx, -ny], points: {inner}}}]",
            $"points: {2 * inner}, kernel_length: 8, diagonal: {diagonal}").Number("a_ux"),
        5e-5);

    [Theory]
    [InlineData("diagonal: reference, kernel_length: 6", "determinant")]
    [InlineData($"reference_shift: 0.5, {Paper}", "below 4 is unsafe")]
    [InlineData("kernel_length: 0.9", "the default `kernel_length`")]
    [InlineData("reference_shift: 4", "used only with")]
    public void FragileSettings_AreFlagged(string settings, string warning) =>
        Solve(Tension, $"points: 100, {settings}").AssertWarns(warning);

    [Fact]
    public void ALayerThinnerThanTheSpacing_IsFlagged() => Solve(
        $"{Tension}, regions: [{{rectangle: {{x: [-1, 1], y: [0, 0.01]}}, youngs_modulus: 2}}]", "points: 100").AssertWarns("thinner");

    [Fact]
    public void APinThatCarriesTheLoad_IsFlagged() => Solve(
        $"outer: {{{Square}, traction: [0, 0], sides: {{top: {{traction: [0, 1]}}}}}}, pins: [{{at: [0, -1]}}, {{at: [0, 1], ux: 0}}]",
        "points: 100").AssertWarns("pin 1 carries load");

    [Theory]
    [InlineData($"outer: {{{Square}, traction: [nx, ny]}}", "", "free to slide along x")]
    [InlineData($"outer: {{{Square}, traction: [0, 0], sides: {{left: {{ux: 0, traction_y: 0}}}}}}", "", "free to slide along y")]
    [InlineData($"outer: {{{Square}, traction: [0, 0]}}, pins: [{{at: [-1, -1]}}, {{at: [-1, 1], uy: 0}}]", "", "turn about (-1, -1)")]
    [InlineData($"outer: {{{Square}, ux: 0}}", "", "leaves the other component")]
    [InlineData($"{Clamped}, poisson_ratio: 0.5", "", "below 0.5")]
    [InlineData($"{Clamped}, pins: [{{at: [0, 0]}}]", "", "not on the boundary")]
    [InlineData($"{Clamped}, pins: [{{at: [0, 1]}}, {{at: [0.001, 1]}}]", "points: 100", "the same node")]
    [InlineData($"{Clamped}, regions: [{{circle: {{radius: 1, centre: [5, 0]}}, youngs_modulus: 2}}]", "", "outside the body")]
    [InlineData($"{Clamped}, inclusions: [{{circle: {{radius: 1.2}}, youngs_modulus: 2}}]", "", "touches or crosses")]
    [InlineData($"{Clamped}, holes: [{{circle: {{radius: 0.5}}, traction: [0, 0]}}]", "diagonal: reference", "one closed line")]
    [InlineData(Clamped, "disc_radius_factor: 0.5", "between 0 and 0.5")]
    [InlineData("bodies: [{circle: {radius: 1}, displacement: [0, 0]}]", "", "bodies")]
    public void BadInput_IsRefused(string problem, string settings, string message) =>
        Assert.Contains(message, Refusal(problem, settings), StringComparison.Ordinal);
}

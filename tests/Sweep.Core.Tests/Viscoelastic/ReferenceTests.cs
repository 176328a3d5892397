using Sweep.Core.Tests.Laplace;
using Sweep.Core.Tests.Problems;

namespace Sweep.Core.Tests.Viscoelastic;

/// <summary>The examples of Huang, Mogilevskaya and Crouch, as a separate implementation gives them. The paper has only plots.</summary>
public class ReferenceTests
{
    public const string Boltzmann = "shear_modulus: 8000, kelvin_modulus: 2000, kelvin_viscosity: 5000, ";
    public const string Bulk = Boltzmann + "bulk_modulus: 17333.3, ", Poisson = Boltzmann + "poisson_ratio: 0.25, ";

    private const string Right = "{circle: {radius: 1, centre: [7, 0]}}", Left = "{circle: {radius: 1, centre: [-7, 0]}}";
    private const string Two = "holes: [{circle: {radius: 5}}, " + Right + "], ", Pair = Right + ", " + Left + "], ";
    private const string Biaxial = "far_field: {sigma_xx: 1, sigma_yy: 0.5}, ", Hole = "holes: [{circle: {radius: 1}}], ";

    internal static readonly SeriesStudies Fourier = new("complex-fourier", "viscoelastic");

    [Theory]
    [InlineData(Bulk + Two + Biaxial, 0.109510, 0.310984, 0.420400, 0.023538, 0.066842, 0.090360)]
    [InlineData(Bulk + "holes: [{circle: {radius: 5}, traction: -1}, " + Pair, 0.086866, 0.289724, 0.401461, 0.064940, 0.227460, 0.317290)]
    [InlineData(Poisson + Biaxial + "bodies: [{circle: {radius: 5}}, " + Pair, 0.117508, 0.414623, 0.578929, 0.027053, 0.095456, 0.133284)]
    [InlineData(
        Poisson + "holes: [{circle: {radius: 5}, pressure: 1 + sin(t)/2}, " + Pair,
        0.088607, 0.425226, 0.451535, 0.065115, 0.312488, 0.331822)]
    public void Diameters_Creep(string problem, params double[] expected)
    {
        var job = Fourier.Solve(problem + "time: [10, 0, 2.5]", "order: 60");
        var history = job.Series["hole_1_history"];
        Assert.Equal([0, 2.5, 10], history[0]);
        Assert.All(expected.Zip(history[1].Concat(history[2])), pair => Assert.Equal(pair.First, 1e3 * pair.Second, 2e-6));
        Assert.Equal(history[1][^1], job.Number("hole_1_delta_x"));
        Assert.Equal(1, job.Number("min_gap"));
    }

    [Fact]
    public void BurgersMaterial_StretchesTheLigament()
    {
        var job = Fourier.Solve(
            Bulk + Two + "maxwell_viscosity: 8000, far_field: {xx: 1}, probes: {a: [5, 0], b: [6, 0]}", "order: 60, time: 10");
        Assert.All(
            [(0, 11.3144), (10, 59.5408), (100, 307.1887)],
            ((int Row, double Stretch) known) =>
                Assert.Equal(known.Stretch, 1e6 * (job.Series["b_history"][1][known.Row] - job.Series["a_history"][1][known.Row]), 1e-3));
    }

    [Fact]
    public void UnsymmetricHoles_HaveTheirFields()
    {
        var job = Fourier.Solve(
            Bulk + """
            holes: [{circle: {radius: 1}, traction: -1}, {circle: {radius: 0.6, centre: [2.2, 1.4]}, order: 50},
              {circle: {radius: 0.9, centre: [-1, 2.5]}, traction: 0.5}],
            far_field: {sigma_xx: 0.3, sigma_yy: -1, sigma_xy: 0.7}, time: 2.5, probes: {p: [1.3, 0.6]}
            """,
            "order: 60");
        Assert.Equal(-0.459909, job.Number("p_sigma_xx"), 2e-6);
        Assert.Equal(-1.941225, job.Number("p_sigma_yy"), 2e-6);
        Assert.Equal(0.027725, job.Number("p_sigma_xy"), 2e-6);
        Assert.Equal(0.434736, 1e3 * job.Number("p_ux"), 2e-6);
        Assert.Equal(0.316346, 1e3 * job.Number("p_uy"), 2e-6);
        Assert.Equal(680, job.Number("unknowns"));
    }

    [Theory]
    [InlineData(10, 4.6e-2, 1)]
    [InlineData(30, 4.4e-4, 0)]
    [InlineData(60, 7.6e-8, 0)]
    public void Residual_FallsGeometrically(int order, double residual, int warnings)
    {
        var job = Fourier.Solve(Bulk + Two + Biaxial, $"order: {order}, time: 0");
        SeriesStudies.AssertRelative(residual, job.Number("traction_residual"), 0.1);
        Assert.Equal(warnings, job.Warnings.Count);
    }

    [Fact]
    public void NarrowGap_NeedsNoSettings()
    {
        static string Holes(double gap) =>
            Bulk + $"far_field: {{sigma_yy: 1}}, holes: [{{circle: {{radius: 1}}}}, {{circle: {{radius: 1, centre: [2 + {gap}, 0]}}}}]";
        Assert.Equal(8.68849, Fourier.Solve(Holes(0.1)).Number("hole_2_hoop_max"), 1e-4);
        Assert.InRange(Fourier.Solve(Holes(0.01)).Number("traction_residual"), 0, 1e-6);
    }

    [Theory]
    [InlineData(Bulk + "holes: [{circle: {radius: 1}}, {circle: {radius: 1, centre: [2, 0]}}]", "hole 2 touches or crosses hole 1")]
    [InlineData(Bulk + "holes: [{circle: {radius: 1}}, {circle: {radius: 2}}]", "hole 1 lies inside hole 2")]
    [InlineData(Bulk + "holes: [{circle: {radius: 0}}]", "above 0")]
    [InlineData(Bulk + "holes: [{ellipse: {semi_axes: [1, 2]}}]", "complex-fourier method takes only circles")]
    [InlineData(Bulk + "holes: [{circle: {radius: 1}, order: 0}]", "from 1 to 300")]
    [InlineData(Bulk + "holes: [{circle: {radius: 1}, pressure: [[1, 0], [0, 1]]}]", "go back")]
    [InlineData(Bulk + Hole + "probes: {p: [0.5, 0]}", "inside hole 1")]
    [InlineData(Bulk + Hole + "time: -1", "at least 0")]
    [InlineData(Bulk + Hole + "maxwell_viscosity: 0", "above 0")]
    [InlineData(Bulk + Hole + "poisson_ratio: 0.3", "poisson_ratio")]
    [InlineData(Boltzmann + Hole, "bulk_modulus")]
    [InlineData(Boltzmann + Hole + "poisson_ratio: -1", "more than -1")]
    [InlineData(Hole + "shear_modulus: 1, poisson_ratio: 0, kelvin_modulus: [1, 2], kelvin_viscosity: 1", "one of each")]
    public void UnsoundInput_IsRefusedBeforeItRuns(string problem, string message) => Assert.Contains(message, Fourier.Refusal(problem));
}

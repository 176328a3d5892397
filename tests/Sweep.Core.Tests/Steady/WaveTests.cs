using System.Numerics;
using Sweep.Core.Tests.Problems;
using static Sweep.Core.Tests.Steady.SteadyStudy;

namespace Sweep.Core.Tests.Steady;

/// <summary>Both Helmholtz equations without a source. The references are series in Bessel functions, or closed forms.</summary>
public class WaveTests
{
    private const double Fictitious = 4.809651115391546;

    [Theory]
    [InlineData(Disc, 2, "points: 64, sources: 64, source_distance: 0.5", -0.6045816716, -0.6438475596, 1e-9)]
    [InlineData(Disc, Fictitious, "points: 64, sources: 64, source_distance: 0.5", 0.2735820934, 0.9267366926, 1e-9)]
    [InlineData(Disc, 2, "", -0.6045816716, -0.6438475596, 1e-9)]
    [InlineData(Ball, 2, "points: 400, sources: 200, source_distance: 0.6", -0.6727745, -0.3449151, 1e-5)]
    [InlineData(Ball, 2, "", -0.6727745, -0.3449151, 1e-5)]
    public void HardBody_ScattersAPlaneWave(string shape, double k, string settings, double real, double imaginary, double tolerance) =>
        Assert.InRange((Scattered(shape, k, settings) - new Complex(real, imaginary)).Magnitude, 0, tolerance);

    [Fact]
    public void PlainSources_FailAtAFictitiousFrequency() => Assert.InRange(
        (Scattered(Disc, Fictitious, "points: 64, sources: 64, source_distance: 0.5, combined_sources: false")
            - new Complex(0.2735820934, 0.9267366926)).Magnitude,
        0.01,
        double.MaxValue);

    [Theory]
    [InlineData("helmholtz", Disc, "[0, 0]", "points: 48, sources: 48, source_distance: 1", "centre_u_re", 4.46646353)]
    [InlineData("modified-helmholtz", Disc, "[0, 0]", "points: 48, sources: 48, source_distance: 1", "centre_u", 0.43867628)]
    [InlineData("modified-helmholtz", Ball, "[0, 0, 0]", "points: 400, sources: 200, source_distance: 2", "centre_u", 0.55144113)]
    public void UnitData_GiveTheCentreValue(string equation, string shape, string at, string settings, string column, double value)
    {
        var job = Solve(equation, $"wavenumber: 2, outer: {{{shape}, dirichlet: 1}}, probes: {{centre: {at}}}", settings);
        Assert.Equal(value, job.Number(column), 1e-7);
        Assert.Empty(job.Warnings);
    }

    [Theory]
    [InlineData("helmholtz", 1e-4, "bodies", "ellipse: {semi_axes: [1.2, 1]}", "j0(1e-4*r) + i*y0(1e-4*r)", 1e-7)]
    [InlineData("helmholtz", 60, "bodies", "circle: {radius: 1, centre: [0.2, 0]}", "j0(60*r) + i*y0(60*r)", 1e-9)]
    [InlineData("helmholtz", 3, "bodies", "rectangle: {x: [-1, 1], y: [-1, 0.8]}", "j0(3*r) + i*y0(3*r)", 1e-8)]
    [InlineData("helmholtz", 8, "bodies", "ellipsoid: {semi_axes: [1.2, 1, 1]}", "exp(8*i*r)/r", 1e-4)]
    [InlineData("helmholtz", 50, "outer", Square, "exp(i*(30*x + 40*y))", 1e-8)]
    [InlineData("helmholtz", 3, "outer", "box: {x: [0, 1], y: [0, 1], z: [0, 1]}", "exp(i*(x + 2*y + 2*z))", 1e-4)]
    [InlineData("modified-helmholtz", 2, "bodies", "ellipse: {semi_axes: [1.2, 1]}", "k0(2*r)", 1e-8)]
    [InlineData("modified-helmholtz", 200, "outer", Disc, "i0(200*r)/i0(200)", 1e-7)]
    public void Defaults_FollowTheWavenumber(string equation, double k, string role, string shape, string exact, double bound)
    {
        string boundary = $"{{{shape}, dirichlet: {exact}}}";
        Solve(equation, $"wavenumber: {k}, {role}: {(role == "outer" ? boundary : $"[{boundary}]")}, exact: {exact}").HasErrorBelow(bound);
    }

    [Fact]
    public void ComplexRobinConditions_HoldAroundAHole()
    {
        const string Wave = "exp(i*(3*x + 4*y))";
        var job = Solve("helmholtz", $$$"""
            wavenumber: 5, exact: {{{Wave}}}, probes: {p: [0.7, 0.1]},
            outer: { {{{Disc}}}, robin: {a: -5*i, b: 1, value: i*(3*nx + 4*ny - 5)*{{{Wave}}} }},
            holes: [{circle: {radius: 0.3}, robin: {a: 1, b: 2 + i, direction: [nx - ny, ny + nx],
                value: (1 + (2 + i)*i*(7*nx + ny))*{{{Wave}}} }}]
            """);
        job.HasErrorBelow(1e-8);
        Complex wave = Complex.Exp(new(0, 2.5));
        Assert.Equal(1, job.Number("p_u_abs"), 1e-8);
        Assert.InRange((job.ComplexNumber("p_du_dy") - new Complex(0, 4) * wave).Magnitude, 0, 1e-7);

        // ∮ ∂u/∂n = -k² ∫ u = -2πk J1(k).
        Assert.InRange((job.ComplexNumber("outer_flux") + 10 * Math.PI * -0.3275791375914652).Magnitude, 0, 1e-7);
    }

    [Fact]
    public void Defaults_AreRefinedOnASlenderBody() => Assert.InRange(
        Solve("helmholtz", "wavenumber: 1, incident: exp(i*y), bodies: [{ellipse: {semi_axes: [2, 1]}, dirichlet: 0}]")
            .Number("boundary_residual"),
        0,
        1e-6);

    [Fact]
    public void ScatteringByASquare_IsReciprocal()
    {
        static Complex Heard(string from, string at) => Solve("helmholtz", $$$"""
            wavenumber: 4, bodies: [{ {{{Square}}}, dirichlet: 0}], probes: {p: [{{{at}}}]},
            incident: "j0(4*hypot({{{from}}})) + i*y0(4*hypot({{{from}}}))"
            """, "corner_sources: 24").ComplexNumber("p_u");
        Assert.InRange((Heard("x + 1, y - 0.3", "1.5, 2") - Heard("x - 1.5, y - 2", "-1, 0.3")).Magnitude, 0, 1e-7);
    }

    [Theory]
    [InlineData(Disc, "2.404825557695773", "1", true)]
    [InlineData(Disc, "2.404825557695773", "x", true)]
    [InlineData(Disc, "2.4", "1", false)]
    [InlineData(Square, "pi*sqrt(5)", "0", true)]
    [InlineData(Ball, "pi", "z", true)]
    public void AnEigenvalue_IsPointedOut(string shape, string k, string data, bool warned) => Assert.Equal(
        warned,
        Solve("helmholtz", $"wavenumber: {k}, outer: {{{shape}, dirichlet: {data}}}").Warnings
            .Any(warning => warning.Contains("eigenvalue", StringComparison.Ordinal)));

    private static Complex Scattered(string shape, double k, string settings) => Solve(
        "helmholtz",
        $"wavenumber: {k}, incident: exp(i*{k}*x), bodies: [{{{shape}, neumann: 0}}], probes: {{p: [-1, 0{(shape == Ball ? ", 0" : "")}]}}",
        settings).ComplexNumber("p_u") - Complex.Exp(new(0, -k));
}

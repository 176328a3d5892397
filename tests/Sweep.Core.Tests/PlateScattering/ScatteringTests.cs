using System.Numerics;
using CsCheck;
using Sweep.Core.Tests.Geometry;
using Sweep.Core.Tests.Problems;
using Sweep.Modeling;
using Sweep.Modeling.Methods;
using Sweep.Studies;
using static Sweep.Core.Tests.Steady.SteadyStudy;

namespace Sweep.Core.Tests.PlateScattering;

public class ScatteringTests
{
    private const string Bean = "polar: {radius: 0.55*(1 + 0.9*cos(theta) + 0.1*sin(2*theta))/(1 + 0.75*cos(theta))}";
    private const string Peach = "polar: {radius: 0.22*(2 + cos(theta)^2*sqrt(1 - sin(theta)))}";
    private const string Peanut = "polar: {radius: 0.275*sqrt(1 + 3*cos(theta)^2)}", Drop = "curve: {x: 2*sin(s/2) - 1, y: -sin(s)}";
    private const string Clamped = $"wavenumber: 1, bodies: [{{{Disc}, edge: clamped}}]";

    [Theory]
    [InlineData(Peanut, 1, 9.93e-4, 6.04e-4, 2.83e-4, 5.50e-4)]
    [InlineData(Drop, 2, 1.25e-6, 9.88e-7, 2.02e-3, 4.80e-7)]
    public void PointSourceInside_GivesThePublishedErrors(string shape, double radius, params double[] errors)
    {
        const string Rho = "sqrt((x - 0.1)^2 + (y - 0.2)^2)", Field = $"j0(2*{Rho}) + i*y0(2*{Rho}) - 2*i/pi*k0(2*{Rho})";
        const string Slope = $"-2*(j1(2*{Rho}) + i*y1(2*{Rho}) - 2*i/pi*k1(2*{Rho}))*(nx*(x - 0.1) + ny*(y - 0.2))/{Rho}";
        foreach (var (index, error) in errors.Index())
        {
            var job = Scatter(
                $"wavenumber: 2, bodies: [{{{shape}, edge: clamped, u: {Field}, slope: {Slope}}}], exact: {Field}, "
                    + $"error_points: {{circle: {{radius: {radius}, count: 25}}}}",
                $"sources: 32, points: 32, approach: {index + 1}");
            Assert.Equal(1, job.Number("max_error") / error, 0.03);
        }
    }

    [Theory]
    [InlineData(Bean, -0.940186, 0.640376, 0.683371, 0.079272, 4.552945)]
    [InlineData(Peach, -0.971870, 0.623434, 0.487496, -0.468225, 4.680695)]
    [InlineData(Peanut, -0.968225, 0.505951, 0.641477, -0.171089, 4.190903)]
    public void Defaults_GiveTheConvergedFarField(string shape, double re, double im, double backRe, double backIm, double section)
    {
        var job = Scatter($"wavenumber: 2, incident_angle: pi/6, directions: {{a: 0, b: pi}}, bodies: [{{{shape}, edge: clamped}}]");
        AreNear(new(re, im), job.ComplexNumber("a_far"));
        AreNear(new(backRe, backIm), job.ComplexNumber("b_far"));
        Assert.Equal(section, job.Number("cross_section"), 1e-5);
        Assert.Empty(job.Warnings);
    }

    [Theory]
    [InlineData("clamped", 6.7238992)]
    [InlineData("simply_supported", 5.5350041)]
    [InlineData("roller", 2.2708313)]
    [InlineData("free", 1.3967687)]
    public void EveryEdgeAndApproach_GivesTheSeriesCrossSection(string edge, double section)
    {
        for (int approach = 1; approach <= 4; approach++)
        {
            var job = Scatter($"wavenumber: 2, bodies: [{{{Disc}, edge: {edge}}}]", $"sources: 48, approach: {approach}");
            Assert.Equal(section, job.Number("cross_section"), 1e-6);
            Assert.InRange(job.Number("optical_defect"), 0, 1e-8);
        }
    }

    [Fact]
    public void TwoObstacles_ScatterTogether() => Assert.Equal(4.4063496, Scatter("""
        wavenumber: 2, incident_angle: pi/6,
        bodies: [{circle: {radius: 0.5, centre: [-1, 0]}, edge: clamped}, {circle: {radius: 0.5, centre: [1, 0]}, edge: free}]
        """).Number("cross_section"), 1e-6);

    [Fact]
    public void Emitters_GiveThePublishedNearField()
    {
        const string Probes = Clamped + ", probes: {same: [2, 0], opposite: [-2, 0]}, ";
        Job source = Scatter(Probes + "point_source: [2, 0]"), dipole = Scatter(Probes + "dipole: {at: [2, 0], direction: [1, 0]}");
        AreNear(new(0.064393, -0.086806), source.ComplexNumber("same_v"));
        AreNear(new(-0.001076, 0.050019), source.ComplexNumber("opposite_v"));
        AreNear(new(0.037148, 0.050768), source.ComplexNumber("same_dv_dx"));
        AreNear(new(-0.050709, -0.007701), dipole.ComplexNumber("opposite_v"));
        AreNear(new(-0.033512, 0.005400), dipole.ComplexNumber("same_dv_dx"));
        AreNear(new(0, 0.125), source.ComplexNumber("same_u") - source.ComplexNumber("same_v"));
    }

    [Theory]
    [InlineData(0, 1e-2, 1e-3)]
    [InlineData(0.05, 100, 0.05)]
    public void Disc_IsRecovered(double noise, double regularization, double bound)
    {
        var job = Scatter(
            $"{Clamped}, station_radius: 2, stations: 2, noise: {noise}", $"regularization: {regularization}, initial_radius: 0.5");
        Assert.InRange(job.Number("radius_error"), 0, bound);
        Assert.Equal(1, job.Number("converged"));
    }

    // The published table, with lengths doubled: f grows as their square, and g as themselves.
    [Fact]
    public void Measurements_GiveTheShapeAndItsFarField()
    {
        static string Table(string same, string opposite) => $"[[{same}, {opposite}], [{opposite}, {same}]]";
        string f = Table("4*(0.064393 - 0.086806*i)", "4*(-0.001076 + 0.050019*i)");
        string g = Table("2*(0.037148 + 0.050768*i)", "2*(-0.050709 - 0.007701*i)");
        var job = Scatter(
            $"wavenumber: 0.5, bodies: [{{{Disc}, edge: clamped}}], station_radius: 4, "
                + $"measurements: {{f: {f}, g: {g}, f_tilde: {g}, g_tilde: {Table("[-0.033512, 0.0054]", "[0.015465, -0.046851]")}}}",
            "regularization: 1e-2");
        Assert.All(job.Series["shape"][1], radius => Assert.Equal(2, radius, 2e-3));
        Assert.Equal(2 * Scatter(Clamped).Number("cross_section"), job.Number("cross_section"), 0.02);
    }

    [Fact]
    public void SearchThatIsCutShort_SaysSo()
    {
        var job = Scatter($"{Clamped}, station_radius: 2", "initial_radius: 0.3, max_iterations: 1");
        Assert.Equal(0, job.Number("converged"));
        Assert.Contains(job.Warnings, warning => warning.Contains("did not converge", StringComparison.Ordinal));
    }

    [Fact]
    public void FictitiousResonance_CarriesAWarning() =>
        Assert.NotEmpty(Scatter($"wavenumber: 3.6823675626813, bodies: [{{{Disc}, edge: clamped}}]", "sources: 48, approach: 3").Warnings);

    [Fact]
    public void MovingTurningAndScaling_ChangeNothing()
    {
        double Section(double size, double shift, double angle) => Scatter($$"""
            wavenumber: 2/{{size}}, incident_angle: 0.4 + {{angle}},
            bodies: [{ellipse: {semi_axes: [{{size}}, 0.6*{{size}}], centre: [{{shift * size}}, 0], angle: {{angle}} }, edge: free}]
            """).Number("cross_section") / size;
        double plain = Section(1, 0, 0);
        Gen.Select(Gen.Double[-5, 5], Gen.Double[-1000, 1000], Gen.Double[0, 6]).ForSeededCases(3, draw =>
            Assert.Equal(plain, Section(Math.Pow(10, draw.Item1), draw.Item2, draw.Item3), 1e-7));
    }

    [Theory]
    [InlineData($"wavenumber: 0, bodies: [{{{Disc}, edge: free}}]", "", "above 0")]
    [InlineData($"wavenumber: 1, bodies: [{{{Disc}, edge: free}}, {{{Square}, edge: free}}]", "", "touches or crosses")]
    [InlineData($"wavenumber: 1, bodies: [{{{Disc}, edge: free}}], station_radius: 2", "", "only one clamped")]
    [InlineData(Clamped + ", point_source: [0.5, 0]", "", "lies inside body 1")]
    [InlineData(Clamped + ", probes: {p: [0, 0]}", "", "lies inside body 1")]
    [InlineData(Clamped + ", station_radius: 0.9", "", "do not enclose")]
    [InlineData(Clamped + ", station_radius: 4, station_centre: [2, 0]", "", "not star-shaped")]
    [InlineData(Clamped + ", noise: 0.1", "", "Add `station_radius`")]
    [InlineData(Clamped, "source_scale: 1", "between 0 and 1")]
    [InlineData(Clamped, "source_distance: 2.5", "source 1 of body 1")]
    [InlineData(Clamped, "approach: 1, source_scale: 0.45", "are equal")]
    public void FaultyInput_IsRefused(string problem, string settings, string cause)
    {
        var fault = Record.Exception(() => Scatter(problem, settings));
        Assert.True(fault is StudyException or ProblemException, fault?.ToString());
        Assert.Contains(cause, fault.Message, StringComparison.Ordinal);
    }

    private static Job Scatter(string problem, string settings = "") => Solve("plate-scattering", problem, settings);

    private static void AreNear(Complex expected, Complex actual) => Assert.InRange((expected - actual).Magnitude, 0, 1e-5);
}

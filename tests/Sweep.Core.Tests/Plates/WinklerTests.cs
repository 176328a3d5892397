using CsCheck;
using Sweep.Core.Geometry;
using Sweep.Core.Methods.Winkler;
using Sweep.Core.Problems.Plates;
using Sweep.Core.Tests.Geometry;
using Sweep.Core.Tests.Problems;
using Sweep.Modeling;
using Sweep.Modeling.Methods;
using Sweep.Numerics;
using Sweep.Studies;
using static Sweep.Core.Tests.Steady.SteadyStudy;

namespace Sweep.Core.Tests.Plates;

public class WinklerTests
{
    private const string Slab = "rectangle: {x: [-1, 1], y: [-1, 1]}", Wave = "sin(pi*x/2)*sin(pi*y/2)";
    private const string Held = $"foundation_stiffness: 1, outer: {{{Disc}, edge: clamped}}";
    private const string Clamps = $"edge: clamped, u: {Wave}, slope: pi/2*(nx*cos(pi*x/2)*sin(pi*y/2) + ny*sin(pi*x/2)*cos(pi*y/2))";

    [Theory]
    [InlineData(Slab, "", "sources: 80, load_grid: 11", 5e-7)]
    [InlineData(Slab, $"sides: {{top: {{edge: simply_supported, u: {Wave}, m: -1.33*pi^2/4*{Wave}}}}}", "sources: 80, load_grid: 11", 1e-6)]
    [InlineData(Slab, $"sides: {{top: {{edge: free, moment: 1.33*pi^2/4*{Wave}}}}}", "sources: 80, load_grid: 11", 2e-5)]
    [InlineData("polar: {radius: sqrt(cos(2*theta) + sqrt(1.1 - sin(2*theta)^2))}", "", "sources: 60", 1e-4)]
    public void PublishedCases_MeetTheirErrors(string shape, string sides, string settings, double bound) =>
        Assert.InRange(Known(1, $"{shape}, {Clamps}, {sides}", settings).Number("rms_error"), 0, bound);

    [Theory]
    [InlineData(0.01, 2)]
    [InlineData(0.1, 4)]
    [InlineData(10, 1)]
    [InlineData(10, 4)]
    public void SoftAndStiffFoundations_KeepTheirAccuracy(double lambda, int order) =>
        Assert.InRange(Known(lambda, $"{Slab}, {Clamps}", $"load_grid: 21, order: {order}").Number("rms_error"), 0, 1e-4);

    [Theory]
    [InlineData(Disc, "clamped", "1", 1, "0, 0", 0.0154705061, 1e-9)]
    [InlineData(Disc, "clamped", "1", 1, "0.5, 0", 0.0087075873, 1e-9)]
    [InlineData(Disc, "clamped", "1", 81, "0, 0", 0.0085272934, 1e-9)]
    [InlineData(Disc, "clamped", "1", 1e-8, "0, 0", 1 / 64.0, 1e-9)]
    [InlineData(Disc, "simply_supported", "1", 81, "0, 0", 0.0139749794, 1e-9)]
    [InlineData(Disc, "free", "x^2 - y^2", 16, "1, 0", 0.0217003489, 1e-8)]
    [InlineData(Slab, "simply_supported", "1", 81, "0, 0", 0.01401736, 1e-6)]
    [InlineData(Slab, "clamped", "1", 81, "0, 0", 0.00968767, 1e-6)]
    [InlineData(Slab, "free", "x*y", 16, "1, 1", 0.033673, 1e-6)]
    [InlineData("polar: {radius: '1/max(abs(cos(theta)), abs(sin(theta)))'}", "free", "x*y", 16, "1, 1", 0.033673, 1e-6)]
    public void Defaults_GiveIndependentValues(
        string shape, string edge, string load, double k, string at, double expected, double tolerance)
    {
        var job = Bend($"foundation_stiffness: {k}, load: {load}, outer: {{{shape}, edge: {edge}}}, probes: {{p: [{at}]}}");
        Assert.Equal(expected, job.Number("p_u"), tolerance);
        Assert.Equal(k * job.Number("p_u"), job.Number("p_pressure"));
        Assert.Empty(job.Warnings);
    }

    [Fact]
    public void FreeCorners_NeedTheirOwnEquation() => Assert.Equal(
        0.033673,
        Bend($"foundation_stiffness: 16, load: x*y, outer: {{{Slab}, edge: free}}", "sources: 80, points: 160, source_scale: 1.5")
            .Number("max_deflection"),
        2e-4);

    // u = xy is pure twist, held by the forces ±2D(1 - ν) at the corners.
    [Fact]
    public void CornerForces_TwistThePlate()
    {
        var job = Bend($$"""
            rigidity: 3, foundation_stiffness: 5, load: 5*x*y, exact: x*y, outer: { {{Slab}}, edge: free}, probes: {p: [0.2, 0.3]},
            corner_forces: [{at: [1, 1], force: 4.02}, {at: [-1, -1], force: 4.02},
                {at: [1, -1], force: -4.02}, {at: [-1, 1], force: -4.02}]
            """);
        job.HasErrorBelow(1e-6);
        Assert.Equal(-2.01, job.Number("p_moment_xy"), 1e-5);
    }

    // A strip between guided sides bends as a beam: under an end force F, u = F x²(3 - x)/6D. Order 3 fits that load exactly.
    [Fact]
    public void GuidedStrip_BendsAsACantilever() => Bend($$"""
        rigidity: 2, foundation_stiffness: 2, load: x^2*(3 - x)/6, exact: x^2*(3 - x)/12,
        outer: { {{Square}}, edge: guided, sides: {left: {edge: clamped}, right: {edge: free, shear: 1} } }
        """, "order: 3").HasErrorBelow(1e-7);

    // The value is the null-field method's, without a foundation.
    [Fact]
    public void FreeHole_AgreesWithAnotherMethod() => Assert.Equal(0.0157291809, Solve("plate", $$"""
        foundation_stiffness: 1e-8, load: 1, outer: { {{Disc}}, edge: clamped}, probes: {p: [0, 0]},
        holes: [{circle: {radius: 0.25, centre: [0.4, 0]}, edge: free}]
        """).Number("p_u"), 1e-8);

    [Theory]
    [InlineData(0, -3.0227528763)]
    [InlineData(0.5, -3.2834666825)]
    [InlineData(2, -3.1186124846)]
    public void SplineDeflection_HasItsIndependentValues(double r, double expected)
    {
        using var workspace = new Workspace();
        var basis = new KernelBasis(SplineDeflections.Tempered(2, 1.5, 1), PointSet.Of(default(Point)));
        Assert.Equal(expected, basis.Values(PointSet.Of(new Point(r, 0)), workspace)[0], 1e-9);
    }

    [Fact]
    public void UnitsAndPosition_ChangeNothing()
    {
        double Peak(double size, double shift, double modulus) => Bend($$"""
            youngs_modulus: {{modulus}}, thickness: {{size}}/10, foundation_stiffness: {{modulus}}/{{size}}/100,
            load: {{modulus}}*exp(x/{{size}} - {{shift}}),
            outer: {ellipse: {semi_axes: [1.3*{{size}}, {{size}}], centre: [{{shift * size}}, 0]}, edge: simply_supported}
            """, "load_grid: 12").Number("max_deflection") / size;
        double plain = Peak(1, 0, 1);
        Gen.Select(Gen.Double[-4, 4], Gen.Double[-500, 500], Gen.Double[0, 11]).ForSeededCases(3, draw =>
            Assert.Equal(1, Peak(Math.Pow(10, draw.Item1), draw.Item2, Math.Pow(10, draw.Item3)) / plain, 1e-6));
    }

    [Theory]
    [InlineData("'if(x > 0.1, 1, 0)'", "load_grid: 11", "miss the load")]
    [InlineData("'if(r < 1e-4, 1, 0)'", "load_grid: 10", "0 at every point")]
    [InlineData("1", "sources: 12, source_scale: 1.1", "the fit is poor")]
    public void PoorAnswer_CarriesAWarning(string load, string settings, string words) =>
        Assert.Contains(Bend($"{Held}, load: {load}", settings).Warnings, warning => warning.Contains(words, StringComparison.Ordinal));

    [Fact]
    public void BluntSupportedCorner_CarriesAWarning() => Assert.Contains(
        Bend("foundation_stiffness: 1, load: 1, outer: {polygon: [[0, 0], [1, -0.1], [2, 0], [1, 1]], edge: simply_supported}").Warnings,
        warning => warning.Contains("blunt corner near (1, -0.1)", StringComparison.Ordinal));

    [Theory]
    [InlineData($"outer: {{{Disc}, edge: clamped}}", "", "only plates on a foundation")]
    [InlineData($"foundation_stiffness: 1, outer: {{{Disc}, edge: free, slope: 1}}", "", "cannot take `slope`")]
    [InlineData($"foundation_stiffness: 1, outer: {{{Disc}, slope: 1}}", "", "`edge` is missing")]
    [InlineData(Held + ", youngs_modulus: 1", "", "only together")]
    [InlineData(Held + ", corner_forces: [{at: [1, 0], force: 1}]", "", "not on a corner")]
    [InlineData(Held, "source_scale: 1", "lies on the plate")]
    [InlineData(Held, "sources: 40, points: 20", "only 20 points")]
    [InlineData(Held, "load_points: [[0, 0], [0.1, 0], [0, 0]]", "is repeated")]
    [InlineData(Held, "load_points: {line: {from: [0, 0], to: [0.5, 0.5]}}", "cannot fix a polynomial")]
    [InlineData(Held, "load_grid: 3, order: 4", "cannot fix a polynomial")]
    public void FaultyInput_IsRefused(string problem, string settings, string cause)
    {
        var fault = Record.Exception(() => Bend(problem, settings));
        Assert.True(fault is StudyException or ProblemException, fault?.ToString());
        Assert.Contains(cause, fault.Message, StringComparison.Ordinal);
    }

    private static Job Bend(string problem, string settings = "") => Solve("plate", "poisson_ratio: 0.33, " + problem, settings);

    private static Job Known(double lambda, string outer, string settings) => Bend(
        $"foundation_stiffness: {lambda}^4, load: ({lambda}^4 + pi^4/4)*{Wave}, exact: {Wave}, error_points: {{grid: {{count: 21}}}}, "
            + $"outer: {{{outer}}}",
        settings);
}

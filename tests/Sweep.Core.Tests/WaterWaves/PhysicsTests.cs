using Sweep.Core.Tests.Problems;
using static Sweep.Core.Tests.WaterWaves.WaveStudy;

namespace Sweep.Core.Tests.WaterWaves;

/// <summary>Closed forms and general laws, on geometries that the papers do not treat.</summary>
public class PhysicsTests
{
    private const string Cylinder = "depth: 1, wavenumber: 6, bodies: [{circle: {radius: 0.1, centre: [0, -0.2]}}]";

    private static readonly string[] Answers = ["reflection", "transmission", "force_x", "force_y", "p_u_abs", "p_amplitude"];

    [Theory]
    [InlineData(Bem, 0)]
    [InlineData(Bem, 40)]
    [InlineData(Mfs, 0)]
    public void OpenWater_PassesTheWave(string method, double angle)
    {
        var job = Solve(
            $"depth: 2, wavenumber: 0.7, angle: {angle}, exact: exp(0.7*i*x*cos({angle}*pi/180))*cosh(0.7*(y + 2))/cosh(1.4), "
            + "probes: {before: [-30, 0], after: [30, -2]}",
            method: method);
        job.AssertWaves(0, 1, 2e-3);
        Assert.InRange(job.Number("max_error"), 0, 5e-3);
        Assert.Equal(0, job.Number("transmission_phase"), 3e-3);
        Assert.Equal(-Math.Sin(21 * double.CosPi(angle / 180)), job.Number("before_u_im"), 3e-3);
        Assert.Equal(Math.Cos(21 * double.CosPi(angle / 180)) / Math.Cosh(1.4), job.Number("after_u_re"), 3e-3);
        Assert.Empty(job.Warnings);
    }

    [Theory]
    [InlineData(Bem, 35, "barriers: [[[1, -1], [1, 0.5]]]")]
    [InlineData(Bem, 0, "bodies: [{rectangle: {x: [1, 2], y: [-3, 3]}}]")]
    [InlineData(Mfs, 0, "bodies: [{rectangle: {x: [1, 2], y: [-1, 0]}}]")]
    public void Wall_MakesAStandingWave(string method, double angle, string wall)
    {
        double across = double.CosPi(angle / 180);
        var job = Solve(
            $"depth: 1, kh: 1, angle: {angle}, {wall}, probes: {{p: [0.2, -0.4], q: [0.999, 0], lee: [2.5, 0]}}",
            angle > 0 ? "element_size: 0.008, half_length: 1.2" : "",
            method);
        job.AssertWaves(1, 0, 5e-3);
        Assert.Equal(2 * across, job.Number("reflection_phase"), 5e-3);
        Assert.Equal(2 * Math.Tanh(1), job.Number("force_x"), 5e-3);
        Assert.Equal(2 * Math.Cos(0.8 * across) * Math.Cosh(0.6) / Math.Cosh(1), job.Number("p_u_abs"), 5e-3);
        Assert.Equal(2, job.Number("q_amplitude"), 0.01);
        Assert.Equal(0, job.Number("lee_amplitude"), 5e-3);
    }

    // Dean and Ogilvie: in deep water a submerged circular cylinder reflects nothing, and feels equal forces along x and y.
    // A bed at ten radii parts them by about (radius/depth)².
    [Theory]
    [InlineData(Bem, "element_size: 0.006, half_length: 0.5")]
    [InlineData(Mfs, "")]
    public void SubmergedCylinder_ReflectsNothing(string method, string settings)
    {
        var job = Solve(Cylinder, settings, method);
        job.AssertWaves(0, 1, 0.01);
        Assert.Equal(1, job.Number("force_y") / job.Number("force_x"), 0.02);
    }

    // These rows are of first order, so the errors of two meshes are extrapolated away.
    [Fact]
    public void HypersingularRows_TakeASubmergedBody()
    {
        double Ratio(double size)
        {
            var job = Solve(Cylinder, $"element_size: {size}, half_length: 0.5, equation: LM");
            Assert.InRange(job.Number("condition_number"), 1, 1e6);
            return job.Number("force_y") / job.Number("force_x");
        }

        var sources = Solve(Cylinder, "element_size: 0.008", Mfs);
        Assert.Equal(sources.Number("force_y") / sources.Number("force_x"), 2 * Ratio(0.006) - Ratio(0.012), 3e-3);
    }

    [Fact]
    public void DeeperWater_TurnsAnObliqueWaveBack()
    {
        var job = Solve("seabed: [[0, -0.5], [1, -2]], wavenumber: 1, angle: 60");
        job.AssertWaves(1, 0, 2e-3);
        Assert.True(double.IsNaN(job.Number("transmission_phase")));
    }

    // Lamb's long waves at a step: R = (1 - √(h₂/h₁))/(1 + √(h₂/h₁)) and T = 1 + R.
    [Theory]
    [InlineData(Bem)]
    [InlineData(Mfs)]
    public void LongWave_SeesASmoothSlopeAsAStep(string method) =>
        Solve("seabed: {x: [-0.5, 0.5], y: -0.625 + 0.375*sin(pi*x)}, kh: 0.01", "", method).AssertWaves(1.0 / 3, 4.0 / 3, 3e-3);

    [Theory]
    [InlineData(0)]
    [InlineData(1e-7)]
    [InlineData(30)]
    public void Multipoles_HoldAtAnyAngle(double angle)
    {
        string problem = $"depth: 1, kh: 1, angle: {angle}, barriers: [[[0, -1], [0.2, -0.5], [-0.3, -0.3]]], probes: {{p: [1, -0.5]}}";
        Solve(problem, "points: 150, order: 12").AssertAgrees(Solve(problem, "points: 150"), 1e-6, Answers);
    }

    [Theory]
    [InlineData(Bem, 1000, 0)]
    [InlineData(Bem, 1e-3, 1e5)]
    [InlineData(Mfs, 1000, 1e5)]
    public void UnitsAndPosition_ChangeNothing(string method, double unit, double shift)
    {
        string Problem(double u, double s)
        {
            string At(double x, double y) => $"[{(x + s) * u:R}, {y * u:R}]";
            return $"seabed: [{At(-1, -1)}, {At(0.5, -0.7)}], period: 2, gravity: {9.81 * u:R}, probes: {{p: {At(1, -0.3)}}}, "
                + $"bodies: [{{ellipse: {{semi_axes: [{0.4 * u}, {0.2 * u}], centre: {At(0, 0)}, angle: 0.3}}}}]"
                + (method == Bem ? $", angle: 25, barriers: [[{At(-0.5, -0.9)}, {At(-0.6, -0.5)}]]" : "");
        }

        var (plain, moved) = (Solve(Problem(1, 0), "points: 300", method), Solve(Problem(unit, shift), "points: 300", method));
        moved.AssertAgrees(plain, 1e-6, "reflection", "transmission", "p_u_abs", "boundary_residual", "elements");
        Assert.Equal(plain.Number("force_x"), moved.Number("force_x") / unit, 1e-6);
        Assert.Equal(1, moved.Number("condition_number") / plain.Number("condition_number"), 1e-3);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void RandomSections_AgreeBetweenMethodsAndFromEitherSide(int seed)
    {
        var random = new Random(seed);
        double Between(double low, double high) => Math.Round(double.Lerp(low, high, random.NextDouble()), 3);
        double crest = Between(0.5, 0.8), trench = Between(1, 1.4), draught = Between(0.1, 0.3), radius = Between(0.2, 0.4);
        double kh = Between(0.5, 2);
        string Problem(int sign) =>
            $"kh: {kh}, seabed: [[{-sign}, -1], [{-0.6 * sign}, {-crest}], [0, {-trench}], [{0.3 * sign}, -1]], "
            + "probes: {p: [0.1, -0.5]}, "
            + $"bodies: [{{polygon: [[0.3*{sign}, 0.1], [0.4*{sign}, {-draught}], [0.9*{sign}, {-draught}], [{sign}, 0.1]]}}, "
            + $"{{circle: {{radius: {radius}, centre: [{0.9 * sign}, -1]}}}}]";
        var elements = Solve(Problem(1));
        elements.AssertAgrees(Solve(Problem(1), method: Mfs), 0.01, Answers);
        elements.AssertAgrees(Solve(Problem(-1)), 3e-3, "reflection", "transmission", "transmission_phase");
        Assert.Equal(0, elements.Number("energy_error"), 3e-3);
        Assert.Empty(elements.Warnings);
    }

    [Fact]
    public void BranchedBarrier_IsTheLimitOfAThinBody()
    {
        const string Wave = "depth: 1, kh: 1.5, angle: 20, probes: {p: [0.1, -0.7]}", Mesh = "half_length: 0.8, element_size: 0.008";
        var thin = Solve($"{Wave}, barriers: [[[0, -1], [0, -0.4]], {{polyline: [[-0.3, -0.4], [0.3, -0.4]]}}]", Mesh);
        var thick = Solve(
            $"{Wave}, bodies: [{{polygon: [[-0.003, -1], [0.003, -1], [0.003, -0.403], [0.3, -0.403], [0.3, -0.397], [-0.3, -0.397], "
            + "[-0.3, -0.403], [-0.003, -0.403]]}]",
            Mesh);
        thin.AssertAgrees(thick, 0.015, Answers);
    }

    [Fact]
    public void ABlockOnTheBed_IsTheSameAsABlockOfTheBed() =>
        Solve("seabed: [[9, -1], [0.5, -1], [0.5, -0.25], [-0.5, -0.25], [-0.5, -1], [-9, -1]], kh: 2", "points: 200")
            .AssertAgrees(Solve($"{Block}, kh: 2", "points: 200"), 1e-10, "reflection", "reflection_phase", "force_x", "elements");

    [Fact]
    public void Fields_AreNullOutOfTheWater()
    {
        var job = Solve(
            "depth: 1, kh: 1, bodies: [{circle: {radius: 0.3}, points: 40}], barriers: [[[0.18, -0.24], [0.5, -0.5]]], "
            + "probes: {keel: [0, -0.3]}, fields: {f: [[0, -0.1], [0.5, -0.5], [0, 1], [0, -2], [0, -0.5], [50, -1]]}",
            "points: 200");
        Assert.Equal([true, true, true, true, false, false], job.Series["f"][4].Select(double.IsNaN));
        Assert.True(double.IsNaN(job.Number("keel_amplitude")));
        Assert.DoesNotContain(job.Series["surface"][0], x => Math.Abs(x) < 0.3);
    }
}

using Sweep.Core.Geometry;
using Sweep.Core.Methods.NullField;
using Sweep.Modeling.Methods;
using Sweep.Numerics;
using static Sweep.Core.Tests.Problems.WrittenStudy;

namespace Sweep.Core.Tests.Torsion;

/// <summary>
/// The examples of Chen, Shen and Chen (holes) and of Chen and Lee (inclusions), with independently computed digits.
/// </summary>
public class ReferenceTests
{
    internal static string Bar(string parts, int order = 20) =>
        $"problem: {{equation: torsion, outer: {{circle: {{radius: 1}}}}, {parts}}}\n"
        + $"method: {{name: null-field, order: {order}}}\n";

    private static string Inclusion(double stiffness) =>
        $"inclusions: [{{circle: {{centre: [0.6, 0], radius: 0.3}}, shear_modulus: {stiffness}}}]";

    private static double Ratio(string parts, int order = 20) => Solve(Bar(parts, order)).Number("rigidity_ratio");

    [Theory]
    [InlineData(0.2, 0.9787241, 0.9787241)]
    [InlineData(0.4, 0.9513648, 0.9513648)]
    [InlineData(0.6, 0.9031172, 0.9031172)]
    [InlineData(0.8, 0.8247273, 0.8247273)]
    [InlineData(0.9, 0.7616804, 0.7616777)]
    [InlineData(0.92, 0.7445471, 0.7445362)]
    [InlineData(0.94, 0.7245048, 0.7244578)]
    [InlineData(0.96, 0.6999071, 0.6996747)]
    [InlineData(0.98, 0.6670467, 0.6655476)]
    public void OneHole(double eccentricity, double atOrder20, double exact)
    {
        string hole = $"holes: [{{circle: {{centre: [2/3*{eccentricity}, 0], radius: 1/3}}}}]";
        Assert.Equal(atOrder20, Ratio(hole), 2e-7);
        Assert.Equal(exact, Ratio(hole, 100), 2e-7);
    }

    [Theory]
    [InlineData(2, "1/2", "1/4", 0, 0, 0.8657262)]
    [InlineData(3, "1/2", "1/4", 0, 0, 0.8213411)]
    [InlineData(4, "1/2", "1/4", 0, 0, 0.7893046)]
    [InlineData(2, "3/7", "2/7", 0, 0, 0.8712379)]
    [InlineData(2, "3/5", "1/5", 0, 0.2, 0.8731117)]
    [InlineData(6, "3/5", "1/5", 0, 0.2, 0.7244725)]
    [InlineData(8, "3/4", "1/8", 30, 0.5, 1.292366)]
    [InlineData(3, "3/4", "1/8", 5, 0.5, 1.007067)]
    [InlineData(4, "1/2", "1/4", 29.4, 0, 1.774046)]
    [InlineData(6, "3/8 3/4", "1/8", 30, 0, 1.355343)]
    [InlineData(6, "1/4 17/32 13/16", "3/32", 30, 0, 1.237981)]
    [InlineData(6, "3/8 3/4", "1/8", 0, 0, 0.749272)]
    [InlineData(6, "1/4 17/32 13/16", "3/32", 0, 0, 0.778790)]
    public void Rings(int count, string ringRadii, string radius, double stiffness, double bore, double expected)
    {
        var rings =
            ringRadii.Split().Select(b => $"{{count: {count}, ring_radius: {b}, radius: {radius}, shear_modulus: {stiffness}}}");
        string hole = bore > 0 ? $", holes: [{{circle: {{radius: {bore}}}}}]" : "";
        Assert.Equal(expected, Ratio($"rings: [{string.Join(", ", rings)}]{hole}"), 1e-6);
    }

    [Theory]
    [InlineData(0, 0.8237037)]
    [InlineData(0.2, 0.8917965)]
    [InlineData(0.6, 0.9624566)]
    [InlineData(1, 1)]
    [InlineData(5, 1.1079969)]
    [InlineData(20, 1.2522401)]
    [InlineData(1e3, 9.1986586)]
    [InlineData(1e4, 82.0988184)]
    [InlineData(1e6, 8101.098836)]
    public void OneInclusion(double stiffness, double expected) => Assert.Equal(expected, Ratio(Inclusion(stiffness)), 1e-6);

    [Theory]
    [InlineData(8, 1.3893510)]
    [InlineData(16, 1.3893152)]
    public void OneHole_Rigidity(int order, double expected)
    {
        Job job = Solve(Bar("holes: [{circle: {centre: [0.5, 0], radius: 0.3}}]", order));
        Assert.Equal(expected, job.Number("torsional_rigidity"), 1e-6);
        Assert.Equal(4 * order + 2, job.Number("unknowns"));
    }

    [Fact]
    public void Fields_InBothMaterials()
    {
        Job holes = Solve(Bar("rings: [{count: 3, ring_radius: 0.5, radius: 0.25}], probes: {a: [0.6, 0.5]}"));
        AssertProbe(holes, "a", [0.0383145, -0.453618, 0.471885], 1e-5);
        Assert.Equal(1.244257, holes.Number("max_shear_stress"), 1e-5);

        Job stiff = Solve(Bar(Inclusion(5) + ", probes: {a: [0.6, 0.1], b: [0, 0.5]}", 40));
        AssertProbe(stiff, "a", [-0.0424808, -0.5221798, 0.8779367], 1e-6);
        AssertProbe(stiff, "b", [-0.0408529, -0.5677525, -0.0331299], 1e-6);
        Assert.Equal(2.267751, stiff.Number("max_shear_stress"), 1e-6);
    }

    [Theory]
    [InlineData(0, 1, 180, 1.16587)]
    [InlineData(0, 1, 154.3, 1.11420)]
    [InlineData(0, 1, 0, 0.93974)]
    [InlineData(-0.24, 0.4, 180, 1.01246)]
    [InlineData(-0.24, 0.4, 104.2, 0.52203)]
    [InlineData(-0.24, 0.4, 0, -0.16675)]
    [InlineData(0, 0.8304, 180, 1.04313)]
    [InlineData(0, 0.254, 0, 0.02565)]
    public void EccentricTube_HoopStress(double centre, double radius, double degrees, double expected)
    {
        var (x, y) = Point.Direction(double.DegreesToRadians(degrees));
        Job job = Solve(Bar(
            $"holes: [{{circle: {{centre: [-0.24, 0], radius: 0.4}}}}], probes: {{a: [{centre + radius * x}, {radius * y}]}}"));
        Assert.Equal(expected, x * job.Number("a_tau_yz") - y * job.Number("a_tau_xz"), 1e-4);
    }

    [Fact]
    public void Torque_GivesTheStressOfATube()
    {
        Job job = Solve(Bar("shear_modulus: 80, torque: 3, holes: [{circle: {radius: 0.5}, order: 2}], exact: 7"));
        double polarMoment = Math.PI / 2 * (1 - Math.Pow(0.5, 4));
        Assert.Equal(3 / polarMoment, job.Number("max_shear_stress"), 1e-12);
        Assert.Equal(3 / (80 * polarMoment), job.Number("twist_rate"), 1e-14);
        Assert.Equal(41 + 5, job.Number("unknowns"));
        Assert.Equal(0, job.Number("max_error"), 1e-12);
    }

    [Fact]
    public void Residual_FallsWithTheOrder_AndALargeOneWarns()
    {
        Job rough = Solve(Bar(Inclusion(0), 2)), fine = Solve(Bar(Inclusion(0), 60));
        Assert.Contains("raise `order`", Assert.Single(rough.Warnings));
        Assert.InRange(fine.Number("boundary_residual"), 0, 1e-7);
        Assert.Empty(fine.Warnings);
    }

    [Fact]
    public void Field_IsEmptyInAnInclusionOfNoStiffness()
    {
        Job job = Solve(Bar(Inclusion(0) + ", fields: {cut: [[0, 0], [0.6, 0]]}"));
        Assert.Equal([false, true], job.Series["cut"][2].Select(double.IsNaN));
    }

    /// <summary>u = x² - y² + ln|z - 0.3|, from ∂u/∂n on the unit circle and u on a hole of radius 0.2 about 0.3.</summary>
    [Fact]
    public void Core_SolvesMixedConditions()
    {
        double[] ones = [.. Enumerable.Repeat(1.0, 41)];
        CircleData outer = CircleData.Zero(41), hole = CircleData.Zero(41);
        for (int n = 0; n <= 20; n++)
        {
            outer.T[Math.Max(0, 2 * n - 1)] = Math.Pow(0.3, n) + (n == 2 ? 2 : 0);
        }

        (hole.U[0], hole.U[1], hole.U[3]) = (0.09 + Math.Log(0.2), 0.12, 0.04);
        using var workspace = new Workspace();
        var system = new NullFieldSystem(
            [new(default, 1, true, outer, new(ones, new double[41])),
                new(new(0.3, 0), 0.2, false, hole, new(new double[41], ones))],
            2,
            workspace);
        Matrix sums = workspace.NewMatrix(1, 3);
        system.AddField(new Matrix([-0.5, 0], 1, 2), sums, default);
        Assert.Equal(0.25 + Math.Log(0.8), sums[0, 0], 1e-9);
        Assert.Equal(-1 - 1 / 0.8, sums[0, 1], 1e-9);
        Assert.Equal(-1, 0.2 * system.Data[1].T[0], 1e-9);
    }

    [Theory]
    [InlineData("holes: [{ellipse: {semi_axes: [0.2, 0.1]}}]", 20, "takes only circles, but hole 1")]
    [InlineData("holes: [{circle: {radius: 0.5, centre: [0.5, 0]}}]", 20, "touches or crosses the outer")]
    [InlineData("holes: [{circle: {radius: 0}}]", 20, "above 0")]
    [InlineData("holes: [{circle: {radius: 0.1}, order: 0}]", 20, "the order of hole 1 is 0")]
    [InlineData("holes: []", 0, "from 1 to 200")]
    [InlineData("holes: [{circle: {radius: 0.1}}], inclusions: [{circle: {radius: 0.5}, shear_modulus: 2}]", 20, "lies inside")]
    [InlineData("inclusions: [{circle: {radius: 2}, shear_modulus: 2}]", 20, "surrounds")]
    [InlineData("inclusions: [{circle: {radius: 0.5}, shear_modulus: -1}]", 20, "at least 0")]
    [InlineData("inclusions: [{circle: {radius: 0.5}, shear_modulus: 0}], probes: {o: [0, 0]}", 20, "makes a hole")]
    [InlineData("rings: [{count: 9, ring_radius: 0.5, radius: 0.2}]", 20, "touches or crosses")]
    [InlineData("shear_modulus: 0", 20, "above 0")]
    [InlineData("probes: {far: [2, 0]}", 20, "outside the outer")]
    [InlineData("torque: 1, twist_rate: 1", 20, "exclude each other")]
    public void UnsoundInput_IsRefusedBeforeItRuns(string parts, int order, string message) =>
        Assert.Contains(message, Refusal(Bar(parts, order)));

    [Fact]
    public void SweptRing_FailsOnlyItsRow()
    {
        string study = Bar("rings: [{count: n, ring_radius: 0.5, radius: 0.25}]") + "parameters: {n: [9, 3]}";
        Assert.Throws<Modeling.ProblemException>(() => Solve(study));
        Assert.Equal(0.8213411, Solve(study, 1).Number("rigidity_ratio"), 1e-6);
    }

    private static void AssertProbe(Job job, string probe, double[] expected, double tolerance) => Assert.All(
        expected.Zip(["warping", "tau_xz", "tau_yz"]),
            pair => Assert.Equal(pair.First, job.Number($"{probe}_{pair.Second}"), tolerance));
}

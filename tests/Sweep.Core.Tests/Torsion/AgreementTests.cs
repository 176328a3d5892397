using CsCheck;
using Sweep.Core.Geometry;
using Sweep.Core.Tests.Geometry;
using Sweep.Core.Tests.Laplace;
using Sweep.Core.Tests.Problems;
using Sweep.Modeling.Methods;
using static Sweep.Core.Tests.Laplace.SeriesStudies;

namespace Sweep.Core.Tests.Torsion;

/// <summary>The torsion methods on one problem, and in any units and position.</summary>
public class AgreementTests
{
    private const double Steel = 80e9, Twist = 0.01;

    private static readonly string[] Quantities = ["warping", "tau_xz", "tau_yz"];

    [Theory]
    [InlineData("null-field", "", "circle")]
    [InlineData("null-field", "", "composite")]
    [InlineData("fredholm", "", "circle")]
    [InlineData("fredholm", "", "ellipse")]
    [InlineData("fredholm", "", "triangle")]
    [InlineData("complex-bie", "", "ellipse")]
    [InlineData("complex-bie", "", "triangle")]
    [InlineData("complex-bie", "points: 60", "triangle")]
    [InlineData("complex-bie", "points: 60", "composite")]
    [InlineData("complex-bie", "points: 60, formulation: integrated", "composite")]
    public void UnitsAndPosition_ChangeNothing(string method, string settings, string shape)
    {
        var studies = new SeriesStudies(method, "torsion");
        var plain = studies.Solve(Section(shape, Similarity.None, 1, 1), settings);
        foreach (var move in new Similarity[] { new(1e-3, 0, default), new(1e-3, 0, new(700, -300)), new(25, 0, new(-4e6, 1e7)) })
        {
            var job = studies.Solve(Section(shape, move, Steel, Twist), settings);
            double stress = Steel * Twist * move.Scale;
            AssertRelative(plain.Number("torsional_rigidity") * Steel * Math.Pow(move.Scale, 4), job.Number("torsional_rigidity"), 1e-7);
            AssertRelative(Twist * job.Number("torsional_rigidity"), job.Number("torque"), 1e-14);
            AssertRelative(plain.Number("max_shear_stress") * stress, job.Number("max_shear_stress"), 1e-6);
            Assert.Equal(plain.Number("p_tau_xz"), job.Number("p_tau_xz") / stress, 1e-6);
            Assert.Equal(plain.Number("p_warping"), job.Number("p_warping") / move.Scale / move.Scale, 1e-6);
            Assert.Equal(plain.Warnings.Count, job.Warnings.Count);
        }
    }

    [Theory]
    [InlineData("circle", Math.PI / 2, "null-field", "fredholm", "complex-bie")]
    [InlineData("ellipse", 8 * Math.PI / 5, "fredholm", "complex-bie")]
    [InlineData("triangle", 3.1176914536, "fredholm", "complex-bie")]
    [InlineData("tube", 15 * Math.PI / 32, "null-field", "complex-bie")]
    public void Methods_AgreeWithTheClosedForm_AndEachOther(string shape, double constant, params string[] methods)
    {
        string section = Section(shape, new(1, 0.4, new(3, -2)), 1, 1);
        Job[] jobs = [.. methods.Select(method => new SeriesStudies(method, "torsion").Solve(section))];
        Assert.All(jobs, job => AssertRelative(constant, job.Number("torsional_rigidity"), 5e-5));
        Assert.All(jobs, job => AssertSameFields(jobs[0], job, "p", 1, 5e-4));
    }

    [Theory]
    [InlineData("", 1e-4, 1e-3)]
    [InlineData("points: 120", 3e-3, 5e-3)]
    public void RandomComposites_AreTheSameByNullFieldAndElements(string settings, double ofRigidity, double ofFields) =>
        Gen.Select(Gen.Double[0, 7], Gen.Double[0.1, 0.35], Gen.Double[0.1, 0.35], Gen.Double[-7, 7]).ForSeededCases(6, given =>
        {
            var (angle, hole, radius, power) = given;
            var (centre, ratio) = (0.5 * Point.Direction(angle), Math.Pow(10, power));
            string problem = "outer: {circle: {radius: 1}}, "
                + $"holes: [{{circle: {{radius: {hole}, centre: {Pair(-0.5 * Point.Direction(angle + 0.5))}}}}}], "
                + $"inclusions: [{{circle: {{radius: {radius}, centre: {Pair(centre)}}}, shear_modulus: {ratio}}}], "
                + $"probes: {{matrix: [0, 0], wall: [0.6, 0.8], bond: {Pair(centre + new Point(radius, 0))}, core: {Pair(0.9 * centre)}}}";
            var series = new SeriesStudies("null-field", "torsion").Solve(problem, "order: 40");
            var elements = new SeriesStudies("complex-bie", "torsion").Solve(problem, settings);
            AssertRelative(series.Number("torsional_rigidity"), elements.Number("torsional_rigidity"), ofRigidity);
            AssertRelative(series.Number("max_shear_stress"), elements.Number("max_shear_stress"), 2 * ofFields);
            Assert.All(["matrix", "wall", "bond"], probe => AssertSameFields(series, elements, probe, 1, ofFields));
            AssertSameFields(series, elements, "core", ratio, ofFields);
        });

    private static void AssertSameFields(Job expected, Job actual, string probe, double modulus, double tolerance) => Assert.All(
        Quantities,
        name => Assert.Equal(
            expected.Number($"{probe}_{name}"), actual.Number($"{probe}_{name}"), tolerance * (name == "warping" ? 1 : modulus)));

    private static string Pair(Point point) => $"[{point.X:R}, {point.Y:R}]";

    private static string Section(string shape, Similarity move, double modulus, double twist)
    {
        string At(double x, double y) => Pair(move.Of(new(x, y)));
        string Circle(double radius, double x, double y) => $"circle: {{radius: {radius * move.Scale:R}, centre: {At(x, y)}}}";
        string outer = shape switch
        {
            "ellipse" => $"ellipse: {{semi_axes: {Pair(move.Scale * new Point(2, 1))}, centre: {At(0, 0)}, angle: {move.Angle}}}",
            "triangle" => $"polygon: [{At(2, 0)}, {At(-1, -Math.Sqrt(3))}, {At(-1, Math.Sqrt(3))}]",
            _ => Circle(1, 0, 0),
        };
        string inner = shape switch
        {
            "tube" => $"holes: [{{{Circle(0.5, 0, 0)}}}],",
            "composite" =>
                $"holes: [{{{Circle(0.3, -0.4, 0.1)}}}], inclusions: [{{{Circle(0.2, 0.3, -0.4)}, shear_modulus: {3 * modulus}}}],",
            _ => "",
        };
        return $"outer: {{{outer}}}, {inner} shear_modulus: {modulus}, twist_rate: {twist}, probes: {{p: {At(0.6, 0.4)}}}";
    }
}

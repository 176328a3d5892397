using CsCheck;
using Sweep.Core.Geometry;
using Sweep.Core.Methods.ComplexFourier;
using Sweep.Core.Tests.Geometry;
using Sweep.Core.Tests.Problems;
using Sweep.Modeling;
using Sweep.Modeling.Methods;
using static Sweep.Core.Tests.Laplace.SeriesStudies;
using static Sweep.Core.Tests.Viscoelastic.ReferenceTests;

namespace Sweep.Core.Tests.Viscoelastic;

/// <summary>Materials and load histories against closed forms for one hole, and what must hold for any layout.</summary>
public class HistoryTests
{
    private const string Maxwell = "shear_modulus: 1, maxwell_viscosity: 1, poisson_ratio: 0.3, ";

    [Theory]
    [InlineData(Maxwell, "1", true)]
    [InlineData(Maxwell + "time: 0, ", "1", false)]
    [InlineData("shear_modulus: 1, poisson_ratio: 0.3, ", "1", false)]
    [InlineData("shear_modulus: 1, poisson_ratio: 0.3, ", "1 + t", true)]
    public void WithoutATime_TheRowSaysThatItIsTheInstantResponse(string material, string pressure, bool warns) => Assert.Equal(
        warns,
        Fourier.Solve(material + $"holes: [{{circle: {{radius: 2}}, pressure: {pressure}}}]").Warnings
            .Any(warning => warning.Contains("instant response", StringComparison.Ordinal)));

    [Fact]
    public void TheSketch_HasNoSources()
    {
        var drawing = new Drawing();
        new ComplexFourierMethod().Draw(Fourier.Solve(Maxwell + "holes: [{circle: {radius: 2}, pressure: 1}], time: 1"), drawing);
        Assert.Equal([Mark.Boundary], drawing.Parts.Select(part => part.Mark).Distinct());
    }

    // Under a pressure f, a lone hole's diameter grows by X/2. For this material, X = f + ∫ f.
    [Theory]
    [InlineData("'if(t < 3, 2, 0)'", 1e6, 6)]
    [InlineData("'if(t > 5.1 and t < 5.1001, 1e4, 0)'", 1000, 1)]
    [InlineData("'if(mod(t, 10) < 0.01, 1, 0)'", 9995, 10)]
    [InlineData("floor(t)", 10.5, 60)]
    [InlineData("sqrt(t)", 9, 21)]
    [InlineData("exp(-1000*t)", 1e5, 1e-3)]
    [InlineData("sin(t)^2", 800 * Math.PI, 400 * Math.PI)]
    [InlineData("[[1, 0], [3, 4], [5, 4], [5, 1]]", 8, 16)]
    public void AnyHistory_IsIntegrated(string pressure, double time, double response) => AssertRelative(
        response / 2,
        Fourier.Solve(Maxwell + $"holes: [{{circle: {{radius: 2}}, pressure: {pressure}}}], time: {time:R}").Number("hole_1_delta_x"),
        1e-7);

    [Theory]
    [InlineData(1e-6)]
    [InlineData(1)]
    [InlineData(1e9)]
    public void KelvinUnitOfAnyRate_FollowsASine(double rate)
    {
        // X = sin t + r (r sin t - cos t + exp(-rt))/(1 + r²), and the displacement is radial: X/2r at radius r.
        var job = Fourier.Solve(
            $"shear_modulus: 1, kelvin_modulus: 1, kelvin_viscosity: 1/{rate:R}, bulk_modulus: 2, time: 7, "
            + "holes: [{circle: {radius: 1}, pressure: sin(t)}], exact: ["
            + string.Join(", ", "xy".Select(axis =>
                $"{axis}/(2*r^2)*(sin(t) + {rate:R}*({rate:R}*sin(t) - cos(t) + exp(-{rate:R}*t))/(1 + {rate:R}^2))"))
            + "]");
        Assert.InRange(job.Number("max_error"), 0, 1e-8);
    }

    // Under σxx = 1, a lone hole's δx is 3(J_κ + J_G)/8. The values of J_κ for several units are by Talbot's inversion.
    [Theory]
    [InlineData(Bulk, 0.3997803e-3, 0.2898399770e-3)]
    [InlineData(Bulk + "maxwell_viscosity: 8000, ", 0.5276405e-3, 0.4148399770e-3)]
    [InlineData("shear_modulus: 5, kelvin_modulus: [1, 2, 4], kelvin_viscosity: [3, 6, 1], bulk_modulus: 2, ", 1.74088569, 0.870624124)]
    [InlineData("shear_modulus: 5, kelvin_modulus: 4, kelvin_viscosity: 1, bulk_modulus: 2, plane: stress, ", 1.18681293, 0.44542109)]
    [InlineData("shear_modulus: 2, poisson_ratio: 0.25, plane: stress, ", 1.1, 0.5)]
    public void Materials_HaveTheirCreepFunctions(string material, double kolosov, double shear)
    {
        var job = Fourier.Solve(material + "holes: [{circle: {radius: 3}}], far_field: {sigma_xx: 1}, time: 1", "order: 1");
        AssertRelative(3 * (kolosov + shear) / 8, job.Number("hole_1_delta_x"), 2e-7);
        AssertRelative(-(kolosov + shear) / 8, job.Number("hole_1_delta_y"), 2e-7);
        Assert.Equal(3, job.Number("hole_1_hoop_max"), 1e-12);
        Assert.Equal(-1, job.Number("hole_1_hoop_min"), 1e-12);
    }

    [Fact]
    public void NoLoad_GivesNoMotion_AndAnInfiniteOneFails()
    {
        Assert.Equal(0, Fourier.Solve(Maxwell + "holes: [{circle: {radius: 1}}], time: 3").Number("hole_1_delta_x"));
        var fault = Assert.Throws<ProblemException>(() => Fourier.Solve(Maxwell + "holes: [{circle: {radius: 1}, pressure: 1/t}]"));
        Assert.Contains("not finite at t = 0", fault.Message);
    }

    [Fact]
    public void SeparateHistories_AddUp_InAnyUnitsAndPosition() =>
        Gen.Select(Similarity.Any, Gen.Double[0.2, 1.5], Gen.Double[0, 7], Gen.Double[-3, 10]).ForSeededCases(10, given =>
        {
            var (turned, radius, angle, power) = given;
            double Delta(Similarity move, double unit, int far, int inner)
            {
                string Circle(double size, Point centre) =>
                    $"circle: {{radius: {size * move.Scale:R}, centre: [{move.Of(centre).X:R}, {move.Of(centre).Y:R}]}}";
                var job = Fourier.Solve(
                    $"shear_modulus: 8*{unit}, kelvin_modulus: 2*{unit}, kelvin_viscosity: 5*{unit}^2, bulk_modulus: 17*{unit}, "
                    + $"time: 4*{unit}, far_field: {{sigma_xy: {far}*cos(t/{unit})*{unit}, sigma_yy: {far}*{unit}}}, holes: ["
                    + $"{{{Circle(1, default)}}}, {{{Circle(radius, 3 * Point.Direction(angle))}, pressure: {inner}*t}}]",
                    "order: 50");
                Assert.InRange(job.Number("traction_residual"), 0, 1e-7 * unit);
                return job.Number("hole_1_delta_y");
            }

            double both = Delta(turned with { Angle = 0 }, Math.Pow(10, power), 1, 1);
            Assert.Equal(Delta(Similarity.None, 1, 1, 0) + Delta(Similarity.None, 1, 0, 1), both, 1e-8);
        });
}

using Sweep.Core.Tests.Problems;
using static Sweep.Core.Tests.WaterWaves.WaveStudy;

namespace Sweep.Core.Tests.WaterWaves;

/// <summary>The examples of both papers, with figures from eigenfunction series and from independent implementations.</summary>
public class ReferenceTests
{
    private const string HeadOn = Block + ", wavenumber: 2", AsPublished = "half_length: 2.5, evanescent_modes: 0";

    [Theory]
    [InlineData(HeadOn, "UT", 540, 0.32519, 0.94565)]
    [InlineData(Oblique, "UT", 540, 0.67219, 0.74038)]
    [InlineData(Plate, "UT", 508, 0.22990, 0.97321)]
    [InlineData(HeadOn, "LM", 540, 0.31556, 0.94890)]
    [InlineData(Oblique, "LM", 540, 0.63745, 0.77049)]
    [InlineData(Plate, "LM", 508, 0.23075, 0.97301)]
    public void Elements_MatchAnIndependentImplementation(string problem, string rows, int elements, double reflection, double transmission)
    {
        var job = Solve(problem, $"{AsPublished}, element_size: 0.025, equation: {rows}");
        job.AssertWaves(reflection, transmission, 3e-5);
        Assert.Equal(elements, job.Number("elements"));
    }

    [Theory]
    [InlineData(HeadOn, 0.32357, 0.94620, 2e-3, null)]
    [InlineData(Oblique, 0.67747, 0.73555, 3e-3, null)]
    [InlineData(Plate, 0.22368, 0.97466, 4e-3, 0.36394)]
    public void Elements_ApproachTheSeries(string problem, double reflection, double transmission, double tolerance, double? force)
    {
        var job = Solve(problem, $"{AsPublished}, element_size: 0.0125");
        job.AssertWaves(reflection, transmission, tolerance);
        Assert.Equal(force ?? job.Number("force_x"), job.Number("force_x"), 5e-3);
        Assert.Empty(job.Warnings);
    }

    [Fact]
    public void HangingPlate_ApproachesUrsellsFormula()
    {
        double Reflection(double size) => Solve(
            "depth: 1, wavenumber: 5, barriers: [[[0, 0], [0, -0.15]]]", $"half_length: 1.5, element_size: {size}").Number("reflection");
        double fine = Reflection(0.0125);
        Assert.Equal(0.79616, fine, 3e-4);
        Assert.Equal(0.79927, 2 * fine - Reflection(0.025), 2e-3);
    }

    [Fact]
    public void Step_ConservesEnergy()
    {
        var job = Solve("seabed: [[0, -1], [0, -0.25]], wavenumber: 1, angle: 30", "half_length: 2, element_size: 0.0125");
        job.AssertWaves(0.2281, 1.1287, 5e-4);
        Assert.Equal(0, job.Number("energy_error"), 5e-4);
    }

    [Theory]
    [InlineData("UT", new[] { 1.7e-2, 5.8e-4, 5.8e-5, 2.0e-6, 4.7e-8 })]
    [InlineData("LM", new[] { 0.40, 3.4e-2, 1.9e-3, 1.2e-4, 7.9e-6 })]
    public void Multipoles_ApproachTheIntegrals(string rows, double[] distances)
    {
        double Reflection(object order) =>
            Solve(Oblique, $"{AsPublished}, element_size: 0.05, equation: {rows}, order: {order}").Number("reflection");
        double direct = Reflection("none");
        Assert.All(distances, (distance, order) => Assert.Equal(distance, Math.Abs(Reflection(order) - direct), 0.05 * distance));
        Assert.Equal(direct, Reflection(6), 1e-6);
    }

    [Theory]
    [InlineData(0.5, 0.56945, 0.82203, 0.5550, 0.5697)]
    [InlineData(1, 0.29394, 0.95582, 0.2963, 0.2930)]
    [InlineData(2, 0.32357, 0.94621, 0.3352, 0.3249)]
    [InlineData(3, 0.15693, 0.98761, 0.1493, 0.1573)]
    public void Sources_MatchTheSeries(double kh, double reflection, double transmission, double paper, double corrected)
    {
        foreach (var (diagonal, recomputed, tolerance) in new[] { ("paper", paper, 0.02), ("corrected", corrected, 0.003) })
        {
            var job = Solve($"{Block}, kh: {kh}", $"points: 414, truncation_length: 2, diagonal: {diagonal}", Mfs);
            job.AssertWaves(reflection, transmission, tolerance);
            Assert.Equal(recomputed, job.Number("reflection"), 1e-4);
            Assert.Equal(1, job.Number("energy_balance"), 2e-3);
            Assert.Equal(414, job.Number("elements"));
        }
    }
}

using Sweep.Core.Tests.Problems;
using static Sweep.Core.Tests.Vibration.VibrationStudy;

namespace Sweep.Core.Tests.Vibration;

/// <summary>Roots of the closed-form frequency equations, and of a Ritz calculation for the clamped rectangle.</summary>
public sealed class ReferenceTests
{
    private static readonly double[] OfDisc =
        [3.1962206, 4.6108999, 4.6108999, 5.9056782, 5.9056782, 6.3064370, 7.1435310, 7.1435310, 7.7992738, 7.7992738];

    [Theory]
    [InlineData("sources: 24, lambda_min: 2.5, lambda_max: 8", 1e-5)]
    [InlineData("sources: 24, lambda_min: 2.5, lambda_max: 8, basis: combined", 2e-4)]
    [InlineData("sources: 18, lambda_min: 2.5, lambda_max: 8, indicator: determinant", 3e-3)]
    [InlineData("", 1e-7)]
    public void ClampedDisc(string settings, double tolerance)
    {
        var job = Solve(Disc + ", probes: {centre: [0, 0], half: [0.5, 0]}", settings);
        job.AssertModes(tolerance, OfDisc);
        Assert.Equal(1, job.Number("centre_u"), 1e-4);
        Assert.Equal(0.524632, job.Number("half_u"), 1e-4);
    }

    [Theory]
    [InlineData("split")]
    [InlineData("combined")]
    public void ClampedRectangle(string basis) => Solve(Rectangle, $"sources: 42, lambda_min: 5, lambda_max: 12.2, basis: {basis}")
        .AssertModes(2e-3, 5.95256, 7.71073, 9.13127, 9.94976, 10.27356, 11.95762);

    [Theory]
    [InlineData("simply_supported", "split", 2.221520, 3.728024, 3.728024, 5.060958, 5.060958, 5.451606)]
    [InlineData("free", "split", 2.314807, 2.314807, 3.000523, 3.526895, 3.526895, 4.524881, 4.524881)]
    [InlineData("free", "combined", 2.314807, 2.314807, 3.000523, 3.526895, 3.526895, 4.524881, 4.524881)]
    public void OtherDiscs(string edge, string basis, params double[] roots) =>
        Solve($"outer: {{circle: {{radius: 1}}, edge: {edge}}}", $"sources: 24, roots: 4, basis: {basis}").AssertModes(1e-5, roots);

    [Fact]
    public void SimplySupportedRectangle() => Solve(Rectangle.Replace("clamped", "simply_supported"), "sources: 42, roots: 5")
        .AssertModes(1e-4, 4.363323, 6.292874, 7.456050, 8.594750, 8.726646);

    [Fact]
    public void SquareWithTwoClampedSides() => Solve(
        "outer: {rectangle: {x: [0, 1], y: [0, 1]}, edge: simply_supported, sides: {left: {edge: clamped}, right: {edge: clamped}}}",
        "sources: 40, roots: 3").AssertModes(1e-3, 5.3806, 7.3988, 8.3263);

    [Fact]
    public void GuidedSquare_HasCosineModes() => Solve("outer: {rectangle: {x: [0, 1], y: [0, 1]}, edge: guided}", "roots: 2")
        .AssertModes(1e-4, Math.PI, Math.PI, Math.PI * Math.Sqrt(2));

    [Fact]
    public void Triangle_HasTheRootsOfItsMembrane() => Solve(
        "outer: {polygon: [[0, 0], [1, 0], [0.5, sqrt(3)/2]], edge: simply_supported}", "roots: 2")
        .AssertModes(1e-4, [.. new[] { 3, 7, 7 }.Select(n => 4 * Math.PI / 3 * Math.Sqrt(n))]);

    [Theory]
    [InlineData(", youngs_modulus: 2e11, thickness: 0.01", true)]
    [InlineData(", rigidity: 5", true)]
    [InlineData(", rigidity: 5, mass_per_area: 2", false)]
    [InlineData("", false)]
    public void AStiffnessWithoutAMass_WarnsThatThereAreNoFrequencies(string material, bool warns) => Assert.Equal(
        warns,
        Solve("outer: {circle: {radius: 1}, edge: clamped}" + material, "roots: 1").Warnings
            .Any(warning => warning.Contains("add `density`", StringComparison.Ordinal)));

    [Fact]
    public void SteelDisc_InMetresFarFromTheOrigin()
    {
        var job = Solve(
            "outer: {circle: {radius: 0.002, centre: [50, -20]}, edge: clamped}, youngs_modulus: 2e11, thickness: 1e-5, density: 8000",
            "roots: 3");
        job.AssertModes(1e-3, [.. OfDisc[..5].Select(root => root / 0.002)]);
        double expected = Math.Pow(OfDisc[0] / 0.002, 2) * 1e-5 * Math.Sqrt(2e11 / (12 * 0.91 * 8000)) / Math.Tau;
        Assert.Equal(1, job.Number("frequency_1") / expected, 1e-6);
    }

    [Fact]
    public void Fields_HoldBothModesOfADoubleRoot()
    {
        var job = Solve(
            "outer: {rectangle: {x: [0, 1], y: [0, 1]}, edge: simply_supported}, fields: {map: {grid: {count: 21}}}, "
            + "exact: sin(pi*x)*sin(2*pi*y)",
            "roots: 2, mode: 3");
        var map = job.Series["map"];
        double[][] modes = [.. map[2].Chunk(21 * 21)];
        Assert.Equal([1.0, 2, 3], map[^1].Distinct());
        var first = map[0].Zip(map[1], (x, y) => double.SinPi(x) * double.SinPi(y)).Take(21 * 21);
        Assert.Equal(first, modes[0], (a, b) => Math.Abs(a - b) < 1e-4);
        Assert.Equal(2 * Math.Pow(Math.PI, 2) * 0.65, map[5][21 * 21 / 2], 1e-2);
        Assert.All(modes, mode => Assert.InRange(mode.Max(), 0.97, 1 + 1e-5));
        Assert.InRange(Math.Abs(modes[1].Zip(modes[2], (a, b) => a * b).Sum()) / modes[1].Sum(a => a * a), 0, 0.3);
        Assert.InRange(job.Number("max_error"), 0, 1e-4);
    }
}

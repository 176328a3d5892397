using Sweep.Core.Tests.Problems;
using static Sweep.Core.Tests.Vibration.VibrationStudy;

namespace Sweep.Core.Tests.Vibration;

/// <summary>No root is missed or invented in silence.</summary>
public sealed class SearchTests
{
    /// <summary>Nearly square, so that pairs of roots lie at any distance from far below the step to far above it.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(5)]
    public void TurnedRectangles_HaveAllTheirModes(int seed)
    {
        var random = new Random(seed);
        double height = Math.Pow(10, 6 * random.NextDouble() - 3), width = height * (1 + Math.Pow(10, -seed) * (1 + random.NextDouble()));
        var (sine, cosine) = Math.SinCos(Math.Tau * random.NextDouble());
        var vertices = new[] { (X: 0.0, Y: 0.0), (X: width, Y: 0), (X: width, Y: height), (X: 0, Y: height) }
            .Select(at => FormattableString.Invariant($"[{7 * height + at.X * cosine - at.Y * sine}, {at.X * sine + at.Y * cosine}]"));
        double end = 10.5 / height;
        var roots = from m in Enumerable.Range(1, 5) from n in Enumerable.Range(1, 5) select Math.PI * double.Hypot(m / width, n / height);
        string outer = $"outer: {{polygon: [{string.Join(", ", vertices)}], edge: simply_supported}}";
        Solve(outer, FormattableString.Invariant($"lambda_max: {end}"))
            .AssertModes(3e-5 / height, [.. roots.Where(root => root < end).Order()]);
    }

    [Fact]
    public void CloseDoubleRoots_AreFoundWithAnyStep() => Solve(Disc, "lambda_min: 13, lambda_max: 14.2, lambda_step: 1")
        .AssertModes(1e-4, 13.107364, 13.107364, 13.795064, 13.795064, 14.0981, 14.0981, 14.1086, 14.1086);

    [Fact]
    public void RootsAtTheEndsOfTheWindow_AreFound() =>
        Solve(Disc, "lambda_min: 3.1962, lambda_max: 4.611").AssertModes(1e-6, 3.1962206, 4.6108999, 4.6108999);

    [Theory]
    [InlineData(Disc, "lambda_min: 1, lambda_max: 3", "found 0 roots")]
    [InlineData(Disc, "lambda_max: 5, roots: 1", "only 1 of the 2 roots have columns")]
    [InlineData(Disc, "lambda_min: 13, lambda_max: 13.2, basis: combined", "I0 swamps J0")]
    [InlineData(Disc + ", probes: {a: [0, 0]}", "lambda: 2", "is not a root")]
    [InlineData(Disc + ", probes: {a: [0, 0]}", "roots: 1, mode: 2", "found 1 mode")]
    [InlineData(Rectangle, "sources: 14, points: 14, lambda_min: 9, lambda_max: 11", "poor or false")]
    [InlineData(Rectangle, "sources: 14, lambda_min: 11, lambda_max: 12", "14 sources may miss")]
    [InlineData(Rectangle, "roots: 1, accept_below: 1e-5", "roots may be missing near λ = 5.95")]
    [InlineData(Rectangle, "indicator: determinant, sources: 12, lambda_min: 5, lambda_max: 6", "false dips at λ = 5.4")]
    [InlineData("outer: {polygon: [[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]], edge: clamped}", "lambda: 4", "re-entrant")]
    [InlineData("outer: {polygon: [[0, 0], [2, 0], [3, 1], [1, 1]], edge: simply_supported}", "lambda: 4", "unbounded at (2, 0)")]
    public void Doubts_AreReported(string problem, string settings, string warning) =>
        Assert.Contains(warning, string.Join("; ", Solve(problem, settings).Warnings));

    [Theory]
    [InlineData(Disc + ", holes: [{circle: {radius: 0.2}, edge: free}]", "", "cannot take holes")]
    [InlineData("outer: {rectangle: {x: [0, 1], y: [0, 1]}, edge: free, sides: {left: {edge: clamped}}}", "", "two free edges meet")]
    [InlineData("outer: {circle: {radius: 1}, edge: free}", "indicator: determinant", "only a clamped edge")]
    [InlineData(Disc, "lambda_min: 0, lambda_max: 3", "above 0")]
    [InlineData(Disc, "lambda_min: 4, lambda_max: 3", "not above `lambda_min`")]
    [InlineData(Disc, "lambda_max: 5000", "wavelengths")]
    [InlineData(Disc, "sources: 24, points: 20", "20 points for 24 sources")]
    [InlineData(Disc + ", density: 1", "", "only with `thickness`")]
    [InlineData(Disc + ", mass_per_area: 1", "", "no stiffness")]
    public void BadInput_IsRefused(string problem, string settings, string cause) =>
        Assert.Contains(cause, WrittenStudy.Refusal(Text(problem, settings)));
}

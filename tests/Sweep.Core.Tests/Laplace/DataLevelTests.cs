namespace Sweep.Core.Tests.Laplace;

/// <summary>Data that vary a little about a high level, as pressures in pascals do.</summary>
public class DataLevelTests
{
    private const string Disc = "circle: {radius: 1}", Ball = "sphere: {radius: 1}";

    [Theory]
    [InlineData("mfs", Disc)]
    [InlineData("trefftz", Disc)]
    [InlineData("fredholm", Disc)]
    [InlineData("null-field", Disc)]
    [InlineData("modified-mfs", Disc)]
    [InlineData("mfs", Ball)]
    [InlineData("desingularized-3d", Ball)]
    [InlineData("desingularized-3d, formulation: direct", Ball)]
    public void HighLevel_DoesNotHideAMissedJump(string method, string shape) => Assert.Contains(
        new SeriesStudies(method).Solve($"outer: {{{shape}, dirichlet: 101325 + 100*(y > 0.1)}}").Warnings,
        warning => warning.Contains("the fit is poor", StringComparison.Ordinal));

    [Theory]
    [InlineData("mfs")]
    [InlineData("trefftz")]
    [InlineData("fredholm")]
    [InlineData("null-field")]
    [InlineData("modified-mfs")]
    public void SmoothOrConstantData_AtAHighLevel_DrawNoWarning(string method) => Assert.All(
        ["101325", "101325 + 10*x"],
        data => Assert.Empty(new SeriesStudies(method).Solve($"outer: {{{Disc}, dirichlet: {data}}}").Warnings));

    [Fact]
    public void HighLevel_DoesNotHideAMissedJump_BesideASource() => Assert.Contains(
        new SeriesStudies("mfs", "poisson").Solve($"source: 4, outer: {{{Disc}, dirichlet: 101325 + 100*(y > 0.1)}}").Warnings,
        warning => warning.Contains("the fit is poor", StringComparison.Ordinal));

    [Fact]
    public void OutsideABodyInSpace_TheLevelCounts() =>
        Assert.Empty(new SeriesStudies("mfs").Solve("bodies: [{ellipsoid: {semi_axes: [2, 1, 1]}, dirichlet: 300 + 1e-5*x}]").Warnings);
}

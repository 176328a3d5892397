namespace Sweep.EndToEnd.Tests;

/// <summary>A fault of some values fails their rows; a fault of the study itself stops it before it runs.</summary>
public sealed class GeometryFaultTests : ToolTest
{
    [Fact]
    public async Task SourceSweptInsideTheDomain_FailsThatRowAlone()
    {
        await RunStudyAsync(1, Disc("radius: [2, 0.5, 3]"));

        Stored().ExpectComplete(3);
        Stored().ExpectAll("job <> 1 or (status = 'failed' and message like '%inside the domain%' and inside_u is null)");
        Stored().ExpectAll("job = 1 or (status = 'ok' and abs(inside_u - exp(0.3)*cos(0.2)) < 1e-9)");
    }

    [Fact]
    public async Task HoleSweptIntoTheWall_FailsThatRowAlone()
    {
        await RunStudyAsync(1, Annulus("offset: [0, 0.9, 0.2]"));

        Stored().ExpectComplete(3);
        Stored().ExpectAll("job <> 1 or (status = 'failed' and message like '%hole%outer%' and inside_u is null)");
        Stored().ExpectAll("job = 1 or (status = 'ok' and abs(inside_u - exp(-0.6)*cos(0.2)) < 1e-6)");
    }

    [Fact]
    public Task SourceInsideTheDomainWithNothingSwept_IsRefusedWithItsLine() =>
        ExpectRefusalAsync(Disc(parameter: null, radius: "0.5"), line: 7, "inside the domain");

    [Fact]
    public Task HoleInTheWallWithNothingSwept_IsRefusedWithItsLine() =>
        ExpectRefusalAsync(Annulus(parameter: null, offset: "0.9"), line: 4, "hole");

    private static string Disc(string? parameter, string radius = "radius") => $$"""
        problem:
          equation: laplace
          outer: {circle: {radius: 1}, dirichlet: exp(x)*cos(y)}
          probes: {inside: [0.3, 0.2]}
        method:
          name: mfs
          source_radius: {{radius}}
          points: 96
        {{Parameters(parameter)}}
        """;

    private static string Annulus(string? parameter, string offset = "offset") => $$"""
        problem:
          equation: laplace
          outer: {circle: {radius: 1}, dirichlet: exp(x)*cos(y)}
          holes: [{circle: {radius: 0.3, centre: [{{offset}}, 0]}, dirichlet: exp(x)*cos(y)}]
          probes: {inside: [-0.6, 0.2]}
        method: {name: mfs, points: 96}
        {{Parameters(parameter)}}
        """;

    private static string Parameters(string? parameter) => parameter is null ? "" : $"parameters:\n  {parameter}";

    private async Task ExpectRefusalAsync(string study, int line, string reason)
    {
        var run = await RunStudyAsync(2, study);

        run.ExpectError($"study.yaml:{line}:", reason);
        Assert.False(Directory.Exists(Folder["results"]));
    }
}

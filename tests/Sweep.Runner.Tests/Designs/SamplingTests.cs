using CsCheck;
using MathNet.Numerics.Distributions;
using Sweep.Modeling.Tables;
using Sweep.Studies.Designs;
using Sweep.Studies.Designs.Sampling;

namespace Sweep.Runner.Tests.Designs;

public sealed class SamplingTests
{
    private const string Cube = "c: {uniform: [0, 1]}, a: {uniform: [0, 1]}, b: {uniform: [0, 1]}";
    private const string Seed = "0000000000a1";
    private static readonly string[] Names = ["a", "b", "c"];

    // The values of these two theories are printed by pinned_points.py.
    [Theory]
    [InlineData("random", 0.7544147035541825, 0.3860502114778103, 0.04891176946503893)]
    [InlineData("lhs", 0.8302177526056767, 3.8834646840113316, 0.15621472778422266)]
    [InlineData("sobol", 0.9746081289260243, 10.69446966476982, -1.0961046244781985)]
    [InlineData("saltelli", 0.7295327844142317, 5.2079341666339225, 0.250283284872621)]
    public void Seed_GivesThePinnedBits(string kind, double a, double b, double c)
    {
        var point = Read("c: {normal: [0, 1]}, b: {log_uniform: [0.1, 50]}, a: {uniform: [0, 1]}", kind, 8, 7).PointsOf([5]);

        Assert.Equal([a, b, c], Names.Select(name => point[name].Numbers[0]));
    }

    [Theory]
    [InlineData(5, 0, 0.875)]
    [InlineData(100, 2, 0.7734375)]
    [InlineData(1000, 17, 0.3447265625)]
    [InlineData(12345, 100, 0.53948974609375)]
    [InlineData(16383, 255, 0.65032958984375)]
    public void PlainSobol_IsSciPys(int index, int dimension, double value) =>
        Assert.Equal(value, SobolSequence.Plain(index, dimension) / 4294967296.0);

    [Fact]
    public void PortableFunctions_AgreeWithTheLibraries() => Gen.Double[-700, 700].Seeded(Seed).Sample(
        x =>
        {
            double y = Math.Exp(x), tail = Math.Exp(-Math.Abs(x) / 20 - 0.01), quantile = Normal.InvCDF(0, 1, tail);
            Assert.Equal(y, PortableMath.Exp(x), 1e-15 * y);
            Assert.Equal(Math.Log(y), PortableMath.Log(y), 1e-15 * Math.Abs(Math.Log(y)));
            Assert.Equal(quantile, PortableMath.InverseNormal(tail), 1e-14 * (1 + Math.Abs(quantile)));
        },
        iter: 2000, threads: 1);

    [Fact]
    public void Lhs_HasOneSampleInEachStratum() => Gen.Select(Gen.Int[1, 700], Gen.Int[0, 9999]).Seeded(Seed).Sample(
        (samples, seed) => Assert.All(All(Read(Cube, "lhs", samples, seed)).Columns, column =>
            Assert.Equal(Enumerable.Range(0, samples), column.Numbers.Select(unit => (int)(unit * samples)).Order())),
        iter: 30, threads: 1);

    [Fact]
    public void Sobol_HasOnePointInEachElementaryBox() => Gen.Select(Gen.Int[0, 8], Gen.Int[0, 9999]).Seeded(Seed).Sample(
        (split, seed) =>
        {
            var points = All(Read(Cube, "sobol", 256, seed));
            var boxes = points["a"].Numbers.Zip(points["b"].Numbers, (a, b) => ((int)(a * (1 << split)), (int)(b * (256 >> split))));
            Assert.Equal(256, boxes.Distinct().Count());
            Assert.Equal(256, points["c"].Numbers.Select(c => (int)(c * 256)).Distinct().Count());
        },
        iter: 20, threads: 1);

    [Theory]
    [InlineData("saltelli", 5)]
    [InlineData("morris", 4)]
    public void Block_ChangesEachParameterOnceAsItsPlaceSays(string kind, int size) => Gen.Int[0, 9999].Seeded(Seed).Sample(
        seed =>
        {
            var design = Read(Cube, kind, 6, seed);
            var points = All(design);
            double[] At(int job) => [.. Names.Select(name => points[name].Numbers[job])];
            Assert.Equal(6 * size, design.Count);
            foreach (int[] block in Enumerable.Range(0, 6 * size).Chunk(size))
            {
                Assert.Equal(new SamplePlace(0, block[0] / size, SampleRole.Base), design.PlaceOf(block[0]));
                Assert.Equal([0, 1, 2], block[^3..].Select(job => design.PlaceOf(job).Parameter).Order());
                foreach (int job in block[^3..])
                {
                    var (place, before) = (design.PlaceOf(job), At(kind == "morris" ? job - 1 : block[0]));
                    Assert.Equal(
                        Enumerable.Range(0, 3).Select(i => i == place.Parameter ? place.Step : 0),
                        At(job).Zip(before, (x, y) => x - y));
                    Assert.True(kind == "morris" ? Math.Abs(Math.Abs(place.Step) - 2.0 / 3) < 1e-15
                        : At(job)[place.Parameter] == At(block[1])[place.Parameter] && place.Step != 0);
                }
            }
        },
        iter: 10, threads: 1);

    [Fact]
    public void Morris_ReachesTheEndsExactlyAndKeepsANormalFinite()
    {
        var points = All(Read("a: {uniform: [0.1, 0.7]}, b: {log_uniform: [0.003, 70]}, c: {normal: [0, 1]}", "morris", 30, 0));

        Assert.Equal(
            [0.1, 0.7, 0.003, 70], Names[..2].SelectMany(name => new[] { points[name].Numbers.Min(), points[name].Numbers.Max() }));
        Assert.Equal(Normal.InvCDF(0, 1, 0.875), points["c"].Numbers.Max(), 1e-14);
    }

    [Fact]
    public void WholeNumbers_AreEquallyLikelyWithTheirEnds()
    {
        var column = All(Read("a: {uniform: [-1, 3], integer: true}, b: 1, c: 2", "lhs", 100, 0))["a"];

        Assert.Equal(ColumnType.Integer, column.Info.Type);
        Assert.Equal(Enumerable.Range(0, 100).Select(index => index / 20 - 1.0), column.Numbers.Order());
    }

    [Theory]
    [InlineData("random", 1)]
    [InlineData("sobol", 1)]
    [InlineData("saltelli", 4)]
    [InlineData("morris", 3)]
    public async Task DoublingTheSamples_SolvesOnlyTheNewOnes(string kind, int size)
    {
        using var bench = new Bench();
        string Study(int samples) => $$$"""
            parameters: {x: {uniform: [0, 1]}, offset: {normal: [0, 1]}}
            design: {kind: {{{kind}}}, samples: {{{samples}}}{{{(kind == "morris" ? ", levels: 1000" : "")}}}}
            method: probe
            """;
        await bench.RunAsync(Study(4));
        var first = await bench.RowsAsync();

        Assert.Equal(4 * size, (await bench.RunAsync(Study(8))).Length);
        AssertSame(first["job_key"].Texts, (await bench.RowsAsync())["job_key"].Texts[..(4 * size)]);
    }

    internal static Table All(Design design) => design.Sample(int.MaxValue);

    private static Design Read(string parameters, string kind, int samples, int seed) =>
        Bench.Read($"parameters: {{{parameters}}}\ndesign: {{kind: {kind}, samples: {samples}, seed: {seed}}}\noutputs: {{f: a + b + c}}")
            .Design;
}

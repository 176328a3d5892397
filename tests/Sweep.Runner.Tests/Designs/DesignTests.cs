using CsCheck;
using Sweep.Modeling.Tables;
using Sweep.Studies;
using static Sweep.Runner.Tests.Designs.SamplingTests;

namespace Sweep.Runner.Tests.Designs;

public sealed class DesignTests
{
    [Fact]
    public void Where_KeepsWhatNestedLoopsWould() => Gen.Select(Gen.Int[1, 14].Array[4], Gen.Int[0, 2].Array[4], Gen.Int[1, 7])
            .Seeded("0000000000a1").Sample(
        (counts, weights, divisor) =>
        {
            string ranges = string.Join(", ", counts.Select((count, i) => $"p{i}: {{from: 0, to: {count - 1}, step: 1}}"));
            string sum = string.Concat(weights.Select((weight, i) => weight == 0 ? "" : $" + {weight}*p{i}"));
            string text = $"parameters: {{{ranges}, s: 0{sum}}}\nwhere: mod(s, {divisor}) == 0\noutputs: {{f: p0+p1+p2+p3}}";
            var points = All(Bench.Read(text).Design);
            var expected =
                from a in Enumerable.Range(0, counts[0])
                from b in Enumerable.Range(0, counts[1])
                from c in Enumerable.Range(0, counts[2])
                from d in Enumerable.Range(0, counts[3])
                where (a * weights[0] + b * weights[1] + c * weights[2] + d * weights[3]) % divisor == 0
                select ((a * 100.0 + b) * 100 + c) * 100 + d;
            Assert.Equal(expected, Enumerable.Range(0, points.RowCount)
                .Select(row => points.Columns.Take(4).Aggregate(0.0, (code, column) => code * 100 + column.Numbers[row])));
        },
        iter: 60, threads: 1);

    [Fact]
    public void Where_NumbersAHundredMillionPoints()
    {
        var design = Bench.Read("parameters: {a: &r {from: 1, to: 10000, step: 1}, b: *r}\nwhere: a < b\noutputs: {f: a}").Design;
        var points = design.PointsOf([0, 9999, design.Count - 1]);

        Assert.Equal(10000L * 9999 / 2, design.Count);
        Assert.Equal([1, 2, 9999, 2, 3, 10000], points.Columns.SelectMany(column => column.Numbers));
    }

    [Fact]
    public void Where_MayDropWholeBlocks()
    {
        var design = Bench.Read("""
            parameters: {x: {uniform: [0, 1]}, side: [left, right]}
            design: {kind: saltelli, samples: 4}
            where: x < 2 and side == "right"
            method: probe
            """).Design;

        Assert.Equal((12, 1, 3), (design.Count, design.PlaceOf(11).Combination, design.PlaceOf(11).Sample));
    }

    [Fact]
    public void Zip_PairsListsAndBroadcastsConstants() => Assert.Equal(
        [111, 122, 133],
        All(Bench.Read("parameters: {a: [1, 2, 3], k: 100, b: {from: 10, to: 30, count: 3}, x: a+b+k}\n"
            + "design: Zip\nmethod: probe").Design)["x"].Numbers);

    [Theory]
    [InlineData("2*n - 1", ColumnType.Integer, 5)]
    [InlineData("2^n", ColumnType.Integer, 8)]
    [InlineData("2^-n", ColumnType.Real, 0.125)]
    [InlineData("(10^10)^n", ColumnType.Real, 1e30)]
    [InlineData("n/2", ColumnType.Real, 1.5)]
    [InlineData("round(n/4)", ColumnType.Integer, 1)]
    [InlineData("{formula: n*1.3, integer: true}", ColumnType.Integer, 4)]
    public void DerivedParameter_IsWholeWhereItsFormulaIs(string formula, ColumnType type, double value)
    {
        var column = All(Bench.Read($"parameters: {{n: [1, 3], x: {formula}}}\nmethod: probe").Design)["x"];

        Assert.Equal((type, value), (column.Info.Type, column.Numbers[1]));
    }

    [Fact]
    public void DerivedWord_CanChooseTheMethod() => Assert.Equal(
        ["probe", "Probe"],
        Bench.Read("parameters: {x: [1, 2], m: 'if(x > 1, \"probe\", \"Probe\")'}\nmethod: {name: m}").Model.Parameters[1].Words);

    [Fact]
    public void Keys_IgnoreSpellingAndOrder()
    {
        static UInt128[] Keys(string text) => Bench.Read(text) is var study ? study.Keys.Of(All(study.Design)) : [];

        Assert.Equal(
            Keys("parameters: {x: {uniform: [0, 1]}, offset: {log_uniform: [1, 1000]}}\ndesign: sobol\nmethod: probe"),
            Keys("method: {Name: probe}\nDesign: {seed: 0, KIND: Sobol}\n"
                + "parameters: {offset: {log-uniform: ['1', 1e3]}, x: {uniform: [0.0, 2/2]}}"));
    }

    /// <summary>The key was computed with libxxhash from the bytes that <see cref="JobKeys"/> describes.</summary>
    [Fact]
    public void Key_IsPinned()
    {
        var study = Bench.Read("parameters: {b: [0.5], a: [3]}\noutputs: {f: a + b}");

        Assert.Equal("61b1cc87a3eae3dc1d214e1fab98ba05", KeyText.Format(study.Keys.Of(All(study.Design))[0]));
    }

    [Theory]
    [InlineData(
        "{x: {uniform: [0, 1]}}", "design: {kind: grid}",
        "1:14: `x` is a distribution, which `grid` does not sample. Write `design:")]
    [InlineData("{x: [1, 2]}", "design: lhs", "2:1: `lhs` has no distribution to sample.")]
    [InlineData("{x: {unifrom: [0, 1]}}", "design: lhs", "1:18: unknown key `unifrom` in `x`. Did you mean `uniform`?")]
    [InlineData("{x: {log_uniform: [0, 1]}}", "design: lhs", "`log_uniform` cannot run from 0 to 1.")]
    [InlineData("{x: [1, 2], offset: [1, 2, 3]}", "design: zip", "`x` has 2 values and `offset` has 3.")]
    [InlineData("{x: [1, 2]}", "design: {kind: grid, seed: 1}", "`seed` means nothing to `grid`.")]
    [InlineData("{x: [1, 2]}", "design: cases", "`cases` lacks its `file`.")]
    [InlineData("{x: [1, 2]}", "where: x > 2", "2:8: `where` keeps nothing: `x > 2` holds at none of the 2 points; `x` runs from 1 to 2.")]
    [InlineData("{x: {uniform: [0, 1]}}", "design: morris\nwhere: x < 0.5", "3:8: `where` drops some of the 2 jobs of a sample")]
    [InlineData("{length: [1, 2], x: lenght}", "", "unknown name `lenght`. Did you mean `length`?")]
    public void Mistake_IsLocatedWithItsMend(string parameters, string more, string message) => Assert.Contains(
        message,
        Assert.Throws<StudyException>(() => Bench.Read($"parameters: {parameters}\n{more}\nmethod: probe")).Message,
        StringComparison.Ordinal);
}

using Sweep.Modeling.Tables;
using Sweep.Studies;

namespace Sweep.Runner.Tests;

public sealed class StudyReadingTests
{
    [Theory]
    [InlineData("{from: 0, to: 0.5, step: 0.1}", new[] { 0, 0.1, 0.2, 0.3, 0.4, 0.5 })]
    [InlineData("{from: 1, to: 0, step: -0.3}", new[] { 1, 0.7, 0.4, 0.1 })]
    [InlineData("{from: 0.1, to: 0.7, count: 4}", new[] { 0.1, 0.3, 0.5, 0.7 })]
    [InlineData("{from: 1e-3, to: 10, count: 5, scale: log}", new[] { 0.001, 0.01, 0.1, 1, 10 })]
    [InlineData("{from: 16, to: 256, count: 5, scale: log}", new[] { 16.0, 32, 64, 128, 256 })]
    [InlineData("{from: 1, to: 3, count: 9, integer: true}", new[] { 1.0, 2, 3 })]
    [InlineData("{from: 0, to: pi, step: pi/2}", new[] { 0, Math.PI / 2, Math.PI })]
    [InlineData("[1_000, .5, '3', 1E3, pi/4, max(1, 2)]", new[] { 1000, 0.5, 3, 1000, Math.PI / 4, 2 })]
    public void Values_AreThoseThatAUserWouldType(string written, double[] values) =>
        Assert.Equal(values, Points($"{{parameters: {{a: {written}}}, outputs: {{f: a}}}}")["a"].Numbers);

    [Fact]
    public void Grid_VariesTheLastParameterFastestAndDerivesTheRest()
    {
        var points = Points(
            "{parameters: {c: a + b + k, a: [1, 2], side: [no, on], b: [0.5, 0.25], k: 10}, outputs: {f: 'if(side == \"on\", c, 0)'}}");

        Assert.Equal([11.5, 11.25, 11.5, 11.25, 12.5, 12.25, 12.5, 12.25], points["c"].Numbers);
        Assert.Equal(["no", "no", "on", "on", "no", "no", "on", "on"], points["side"].Texts);
        Assert.Equal(
            [ColumnType.Real, ColumnType.Integer, ColumnType.Text, ColumnType.Real, ColumnType.Integer],
            points.Schema.Select(column => column.Type));
    }

    [Theory]
    [InlineData("method: {name: probe, x: 1, ofset: 2}", "study.yaml:1:29: unknown key `ofset` in `method`. Did you mean `offset`?")]
    [InlineData("method: {name: prob}", "study.yaml:1:16: unknown method `prob`. Did you mean `probe`?")]
    [InlineData(
        "parameters: {x: [1], ofset: [2]}\nmethod: probe",
        "study.yaml:1:22: nothing uses the parameter `ofset`. Did you mean `offset`?")]
    [InlineData("parameters:\n  x: [1]\n  x: [2]\nmethod: probe", "study.yaml:3:3: `x` is given twice, on lines 2 and 3. Keep one.")]
    [InlineData("parameters: {x: 2*b, b: x + 1}\nmethod: probe", "study.yaml:1:14: these are defined in a circle: x -> b -> x.")]
    [InlineData(
        "parameters: {x: [1], square: [2]}\nmethod: probe",
        "study.yaml:1:22: the parameter `square` is named like a column of `probe` (line 2).")]
    [InlineData(
        "parameters: {x: {from: 0, to: 1, count: 3, scale: log}}\nmethod: probe",
        "study.yaml:1:17: a log scale cannot run from 0 to 1.")]
    [InlineData("parameters: {x: {from: 0, to: 1, step: -1}}\nmethod: probe", "study.yaml:1:17: a step of -1 never leads from 0 to 1.")]
    [InlineData("method: {name: probe, x: 1, wait: -1}", "study.yaml:1:35: `wait` is -1. It must be a number of at least 0.")]
    [InlineData("method:\n\tname: probe", "study.yaml:2:1: a tab is used as indentation.")]
    [InlineData("# nothing", "study.yaml:1:1: the file is empty.")]
    [InlineData(
        "method: {name: probe, x: 1}\nexpect: [{check: sqare > 0}]",
        "study.yaml:2:18: unknown name `sqare` in `sqare > 0`. Did you mean `square`?")]
    public void Mistake_IsLocatedWithItsMend(string text, string message) =>
        Assert.StartsWith(message, Assert.Throws<StudyException>(() => Bench.Read(text)).Message, StringComparison.Ordinal);

    [Fact]
    public void SeveralMistakes_AreReportedAtOnce()
    {
        var error = Assert.Throws<StudyException>(
            () => Bench.Read("nme: a\nparameters: {x: []}\nmethod: {name: probe, wait: 2x}\ntimeout: soon"));

        Assert.Equal([1, 2, 3, 4], error.Mistakes.Select(mistake => mistake.Location.Line));
    }

    private static Table Points(string text) => Bench.Read(text).Design.Sample(1000);
}

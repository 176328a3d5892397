using Sweep.Modeling.Methods;
using Sweep.Modeling.Models;
using Sweep.Modeling.Tables;
using Sweep.Studies;
using Sweep.Worker.Programs;

namespace Sweep.Runner.Tests.Inputs;

/// <summary>Labels stay as they are written, and numbers get the type that their writing shows.</summary>
public sealed class WrittenValueTests
{
    private const string Program = "method: {name: command, run: [echo]}\n", Cases = "design: {kind: cases, file: c.csv}\n";

    private static readonly MethodCatalogue Catalogue = new ProbeMethod { Others = [new CommandMethod(launcher: null)] }.Catalogue;

    [Theory]
    [InlineData("2024-03-04 2024-11-12")]
    [InlineData("2024-03-04T10:15:00Z")]
    [InlineData("4/3/2024 2024/03/04")]
    [InlineData("4/3/24")]
    [InlineData("2024-03")]
    [InlineData("+442079460000")]
    [InlineData("9_007_199_254_740_993")]
    [InlineData("007 12")]
    [InlineData("007")]
    [InlineData("555-1234")]
    [InlineData("1E5 2E3")]
    [InlineData("9007199254740993 1")]
    [InlineData("12345678901234567891")]
    [InlineData("1.9 1.10")]
    [InlineData("0.1 0.10")]
    [InlineData("1.2 1.3 1.3.1")]
    [InlineData("1.2.3")]
    [InlineData("304 316 316L")]
    [InlineData("316L")]
    [InlineData("10% 20%")]
    [InlineData("10.100.200.250")]
    public void Labels_ReachAProgramAsWritten_FromYamlAndCsv(string written)
    {
        string[] labels = written.Split(' ');

        Assert.Equal(labels, Values($"parameters: {{v: [{string.Join(", ", labels)}]}}\n{Program}").Texts);
        Assert.Equal(labels, Values(Cases + Program, $"v\n{string.Join('\n', labels)}").Texts);
        var carried = Read(Cases + "outputs: {f: a}", $"a,v\n{string.Join('\n', labels.Select(label => $"1,{label}"))}").Design.Spare;
        Assert.Equal(labels, carried["v"].Texts);
        if (labels is [var only])
        {
            Assert.Equal(labels, Values($"parameters: {{v: {only}}}\n{Program}").Texts);
        }
    }

    [Fact]
    public void TrailingZero_IsKeptWhereQuotesOrTheNameShowAVersion()
    {
        AssertSame(["1.10"], Values("parameters: {v: ['1.10']}\n" + Program).Texts);
        AssertSame(["1.10", "2.25"], Values(Cases + Program, "v,a\n\"1.10\",1\n\"2.25\",2").Texts);
        AssertSame(["1.10", "2.0"], Values("parameters: {solver_version: [1.10, 2.0]}\n" + Program, name: "solver_version").Texts);
        AssertSame([1.1, 2.25], Values(Cases + Program, "\"v\",\"a\"\n\"1.10\",\"1\"\n\"2.25\",\"2\"").Numbers);
    }

    [Fact]
    public void Words_AreTextWhateverTheyLookLike() =>
        AssertSame(["1.20", "3", "pi/4", "true"], Values("parameters: {v: {words: [1.20, 3, pi/4, true]}}\n" + Program).Texts);

    [Theory]
    [InlineData("[1.9, 1.10]", "1.10", "1.10")]
    [InlineData("[1.9.1]", "[1.20]", "1.20")]
    [InlineData("[304, 316L]", "304", "304")]
    [InlineData("[2*x, y]", "1.10", null)]
    [InlineData("[1, 2]", "1.10", null)]
    public void SetInPlaceOfLabels_GivesLabels_InTheStoredStudyToo(string listed, string value, string? label)
    {
        var study = StudyReader.Read(new StudySource("study.yaml", $"parameters: {{v: {listed}}}\n{Program}"), Catalogue, [$"v={value}"]);

        Assert.Equal(label, study.Design.Sample(1)["v"][0].Word);
        Assert.Equal(study.Id, Read(study.Source.Text).Id);
    }

    [Theory]
    [InlineData("1.50 2.25", 1.5, 2.25)]
    [InlineData("0.5 1.50", 0.5, 1.5)]
    [InlineData("1e15 1e-3", 1e15, 1e-3)]
    [InlineData("1E5 1E-3", 1e5, 1e-3)]
    [InlineData("0.5 0.10", 0.5, 0.1)]
    [InlineData("9007199254740992 -3", 9007199254740992, -3)]
    public void Quantities_StayNumbersForAProgram(string written, double first, double second)
    {
        Assert.Equal([first, second], Values($"parameters: {{v: [{written.Replace(' ', ',')}]}}\n{Program}").Numbers);
        Assert.Equal([first, second], Values(Cases + Program, $"v\n{written.Replace(' ', '\n')}").Numbers);
    }

    [Theory]
    [InlineData("outputs: {f: 2*v}", true)]
    [InlineData("outputs: {f: v == 7}", true)]
    [InlineData("outputs: {f: w + 1, w: 'if(1 > 0, v, v)'}", true)]
    [InlineData("method: {name: probe, x: v}", true)]
    [InlineData(Program + "where: v > 1", true)]
    [InlineData(Program + "expect: [{check: v > 1}]", true)]
    [InlineData("outputs: {f: v}", false)]
    [InlineData("outputs: {f: v == '007'}", false)]
    [InlineData("method: {name: probe, x: 'if(v == \"007\", 1, 2)'}", false)]
    public void Label_IsANumberOnlyWhereItIsUsedAsOne(string use, bool isNumber)
    {
        foreach (var values in new[] { Values($"parameters: {{v: [007, 1E5]}}\n{use}"), Values(Cases + use, "v\n007\n1E5") })
        {
            Assert.Equal(isNumber ? ["7", "100000"] : ["007", "1E5"], new[] { values[0].ToString(), values[1].ToString() });
        }
    }

    [Theory]
    [InlineData("parameters: {v: [2024-03-04]}\noutputs: {f: 2*v}", "`v` holds dates, such as `2024-03-04`")]
    [InlineData("parameters: {x: 2024-03-04}\nmethod: probe", "a date is never a number")]
    [InlineData("method: {name: probe, x: 2024-03-04}", "`2024-03-04` is a date")]
    [InlineData("parameters: {v: {from: 2024-03-01, to: 2024-03-09, count: 9}}\n" + Program, "`2024-03-01` is a date")]
    [InlineData(
        "parameters: {v: [2024-03-04]}\nproblem: {equation: laplace, outer: {circle: {radius: 1}, dirichlet: v}}\nmethod: mfs",
        "is a date")]
    [InlineData("parameters: {v: [9007199254740993]}\noutputs: {f: v/2}\n" + Program, "more digits than a number holds")]
    [InlineData("parameters: {v: {from: 9007199254740993, to: 9007199254740996, step: 1}}\n" + Program, "List the values")]
    [InlineData("parameters: {v: {words: [7]}}\noutputs: {f: 2*v}", "is a word, but a number is needed")]
    [InlineData("parameters: {a: [1, 2], v: 2a}\n" + Program, "2*a")]
    [InlineData("parameters: {v: [1.5, 2.5x]}\n" + Program, "`2.5x`")]
    public void ValueThatCannotBeTheNumberAskedFor_IsRefused(string study, string message) =>
        Assert.Contains(message, Assert.Throws<StudyException>(() => Read(study)).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("v: [1.0, 5.0]", "x: v", ColumnType.Real)]
    [InlineData("v: [1, 5.]", "x: v", ColumnType.Real)]
    [InlineData("v: 2.0", "x: v", ColumnType.Real)]
    [InlineData("v: {from: 0.0, to: 4, step: 1}", "x: v", ColumnType.Real)]
    [InlineData("v: {from: 0, to: 4000.0, count: 4001}", "x: v", ColumnType.Real)]
    [InlineData("n: [1, 2], v: 2.0*n", "x: v", ColumnType.Real)]
    [InlineData("n: [1.0, 2.0], v: 2*n", "x: v", ColumnType.Real)]
    [InlineData("v: [1, 1e3]", "x: v", ColumnType.Integer)]
    [InlineData("v: [1.0, 5.0]", "x: 1, size: v", ColumnType.Integer)]
    [InlineData("n: [1.0, 2.0], v: 2*n", "x: 1, size: v", ColumnType.Integer)]
    [InlineData("v: {from: 0.0, to: 4, count: 5, integer: true}", "x: v", ColumnType.Integer)]
    [InlineData("v: {from: 0, to: 4, count: 5.0}", "x: v", ColumnType.Integer)]
    [InlineData("n: [1.0, 2.0], v: 2*round(0.7*n)", "x: v", ColumnType.Integer)]
    public void DecimalPoint_GivesDoublesUnlessASettingTakesACount(string parameters, string settings, ColumnType type) =>
        Assert.Equal(type, Values($"parameters: {{{parameters}}}\nmethod: {{name: probe, {settings}}}").Info.Type);

    [Fact]
    public void DecimalMarkInCases_GivesDoublesToo()
    {
        var schema = Read(Cases + "method: probe", "x;size;kept;count\n1,0;2,0;3,0;4").Model.Schema.Skip(1).Take(4);

        Assert.Equal([ColumnType.Real, ColumnType.Integer, ColumnType.Real, ColumnType.Integer], schema.Select(column => column.Type));
    }

    [Fact]
    public void ModelThatWorkersGet_LeavesOutWordsThatNoSettingReads()
    {
        string ids = string.Join('\n', Enumerable.Range(0, 5000).Select(id => $"case{id},probe,1"));
        var model = Read(Cases + "method: {name: m}\noutputs: {f: v}", "v,m,x\n" + ids).Model;

        Assert.InRange(model.ToJson().Length, 0, 1000);
        Assert.Equal(model.Schema, Model.FromJson(model.ToJson(), Catalogue).Schema);
    }

    private static Study Read(string text, string cases = null) =>
        StudyReader.Read(new StudySource("study.yaml", text) { Cases = cases }, Catalogue);

    private static Column Values(string text, string cases = null, string name = "v") => Read(text, cases).Design.Sample(100)[name];
}

using System.Text.Json;
using Sweep.Studies;
using static Sweep.Runner.Tests.Designs.SamplingTests;

namespace Sweep.Runner.Tests.Designs;

public sealed class CasesTests
{
    private const string Text = "design: {kind: cases, file: ../data/points.csv}\nmethod: probe";

    [Theory]
    [InlineData("x,offset\n1.5,2\n-0.25,1000")]
    [InlineData("x;offset\r\n1,500;2\r\n-0,25;1000\r\n")]
    [InlineData("sep=;\n X ; Offset ;;\n1,5; 2;;\n;;;\n\n−0,25;1.000,0;;")]
    [InlineData("Cases of May\n\nx\toffset\n1.5\t2\n-.25\t1e3\n")]
    [InlineData("Trials, second series,\n\"x\",\"offset\",note\n\"1.5\", \"2\",\"a, \"\"b\"\"\nc\"\n-0.25,\"1,000.0\"")]
    [InlineData(",x,offset\n0,1.5,2\n1,-0.25,1000")]
    public void UsualForms_GiveTheSamePoints(string csv) =>
        Assert.Equal([1.5, -0.25, 2, 1000], All(Read(csv).Design).Columns.SelectMany(column => column.Numbers));

    [Theory]
    [InlineData("x,offset\n1,2\n\n3,", "points.csv:4:2: row 4, column `offset`: the cell is empty.")]
    [InlineData("x,offset\n1,2\nn/a,3", "points.csv:3:1: row 3, column `x`: `n/a` is not a number.")]
    [InlineData("x,offset\n\"1,234\",2", "row 2, column `x`: `1,234` could be a decimal or the whole number 1234.")]
    [InlineData("x;offset\n1.234;2,5", "row 2, column `x`: `1.234` could be")]
    [InlineData("x,offset\n1,5,2", "row 2 has 3 cells, but the header has 2.")]
    [InlineData("x,note\n1,\"5 pipe\n2,6\" pipe", "row 2 has a stray quotation mark.")]
    [InlineData("x,X\n1,2", "`x` is given twice, in columns 1 and 2.")]
    [InlineData("x,offset\n", "the file has no cases.")]
    [InlineData("", "the file has no cases.")]
    public void Mistake_NamesItsPlace(string csv, string message) =>
        Assert.Contains(message, Assert.Throws<StudyException>(() => Read(csv)).Message, StringComparison.Ordinal);

    [Fact]
    public async Task SpareColumns_AreCarriedAndEditingThemSolvesNothing()
    {
        using var bench = new Bench();
        const string Crossed = Text + "\nparameters: {offset: [0, 10]}\nwhere: x != 2";
        await bench.RunAsync(Crossed, cases: "x,Who (lab),status,measured\n1,,old,1\n2,b,old,4\n3,c,old,9");

        const string Edited = "x,Who (lab),status,measured\n1,,007,1.5\n2,b,,4\n3,Zoë,12,9";
        Assert.Empty(await bench.RunAsync(Crossed + "\noutputs: {misfit: square - measured}", cases: Edited));
        var rows = await bench.RowsAsync();
        AssertSame([null, "Zoë", null, "Zoë"], rows["Who (lab)"].Texts);
        AssertSame(["007", "12", "007", "12"], rows["cases_status"].Texts);
        AssertSame([-0.5, 0, 9.5, 10], rows["misfit"].Numbers);

        var stored = StudyReader.Load(bench.Folder.Study, bench.Method.Catalogue);
        var sent = JsonSerializer.Deserialize<StudySource>(JsonSerializer.Serialize(stored.Source));
        Assert.Equal(Edited, stored.Source.Cases);
        Assert.Equal(stored.Id, StudyReader.Read(sent, bench.Method.Catalogue).Id);
    }

    [Fact]
    public void SubmittedStudy_DoesNotReadTheAggregatorsDisk() =>
        Assert.Contains("did not come with the study", Assert.Throws<StudyException>(() => Read(null)).Message, StringComparison.Ordinal);

    private static Study Read(string? csv) =>
        StudyReader.Read(new StudySource("study.yaml", Text) { Cases = csv }, new ProbeMethod().Catalogue);
}

using CsCheck;
using Sweep.Modeling.Methods;
using Sweep.Studies;
using Sweep.Studies.Designs.Cases;
using Sweep.Worker.Programs;

namespace Sweep.Runner.Tests.Designs;

/// <summary>No column of a cases file is withheld or ignored in silence.</summary>
public sealed class CaseColumnTests
{
    private const string Program = "method: {name: command, run: [echo], outputs: [y]}";
    private const string Laplace = "problem: {equation: laplace, outer: {circle: {radius: radius}, dirichlet: x}}\n";

    private static readonly MethodCatalogue Catalogue = new ProbeMethod { Others = [new CommandMethod(launcher: null)] }.Catalogue;

    [Fact]
    public void Program_GetsEveryColumn_WhateverItsName()
    {
        var study = Read(Program, "alloy,wall:height,pipe.bore,load (kN),Cell count,pi\n304,1,2,3,4,5\n316L,1,2,3,4,5");

        Assert.Equal(["alloy", "wall:height", "pipe.bore", "load", "Cell count", "pi"], study.Model.Parameters.Select(each => each.Name));
        Assert.Equal("load (kN)", Assert.Single(study.Model.Carried).Name);
        Assert.Empty(study.Warnings);
    }

    [Theory]
    [InlineData(Program, "a,note\n1,x\n2,", "c.csv:1:2: the column `note` has empty cells, so the program does not get it")]
    [InlineData(Program, "a,status\n1,new", "the column `status` has the name of a column of the results")]
    [InlineData(Program, "a,y\n1,2", "the column `y` has the name of a column of the results")]
    [InlineData(Program, "steel,hot\ntin,cold\nx,mild\nlead,warm", "row 3 is taken for the header, and the rows above it are passed over")]
    [InlineData(Program, ",a\n0,1", "the column 1 has no name")]
    [InlineData(
        "problem: {equation: laplace, outer: {circle: {radius: 1}, dirichlet: a}}\nmethod: mfs", "a,radius\n1,2",
        "the column `radius` sets nothing, since line 2 of the study gives `radius` without it")]
    public void ColumnThatIsOnlyCarried_IsWarnedOfWhereItMayBeMeantToCount(string study, string csv, string warning) =>
        Assert.Contains(warning, Assert.Single(Read(study, csv).Warnings), StringComparison.Ordinal);

    [Theory]
    [InlineData(Program, "a,speed\n1,1.5\n2,n/a\n3,2.5", "c.csv:3:2: row 3, column `speed`: `n/a` is not a number")]
    [InlineData("method: {name: command, run: [sh, -c, 'echo {status}']}", "a,status\n1,new", "but `run` has `{status}`")]
    [InlineData("method: {name: command, run: [echo, '{a:b}']}", "a,a:b\n1,\n2,3", "but `run` has `{a:b}`")]
    [InlineData("method: {name: command, run: [echo, '{wall:heigth}']}", "wall:height\n1", "Did you mean `{wall:height}`?")]
    [InlineData(
        Laplace + "method: {name: mfs, sources: 16}", "radius,Sources\n1,8", "c.csv:1:2: nothing uses the parameter `sources`. Line 3")]
    [InlineData(Laplace + "method: mfs", "radius,source_distanse\n1,2", "Did you mean `source_distance`?")]
    [InlineData(
        Laplace + "method: mfs", "radius,note\n1,ok\n2,\"a,\nb\u001b\"", "c.csv:3:2: row 3, column `note`: the cell holds the control")]
    [InlineData(Laplace + "method: mfs", "radius,note\n1\0,ok", "row 2, column `radius`: the cell holds the control character U+0000")]
    [InlineData(Program, "```csv\na,b\n1,2\n```", "c.csv:4:1: a Markdown fence was pasted with the cases")]
    public void Typo_IsRefused(string study, string csv, string message) =>
        Assert.Contains(message, Assert.Throws<StudyException>(() => Read(study, csv)).Message, StringComparison.Ordinal);

    [Fact]
    public void UnitsPercentagesInchMarksAndGuards_AreReadAsMeant()
    {
        var design = Read(
            "method: probe\noutputs: {f: wall_height}",
            "X (m),offset [%],wall.height,pipe,flag\n1,10%,3,5\" steel,'-O2\n2,7 %,4,6\" steel,'tis").Design;

        Assert.Equal([1, 2, 0.1, 0.07, 3, 4], design.Sample(2).Columns.SelectMany(column => column.Numbers));
        Assert.Equal(["5\" steel", "6\" steel", "-O2", "'tis"], design.Spare.Columns.SelectMany(column => column.Texts));
    }

    [Fact]
    public void ExportedRows_AreCasesForTheSameStudy()
    {
        const string Exported = "job,a,y,z,status,message,seconds,worker,job_key\n0,1.5,3.0,6.0,ok,,0.1,node:1,00ff";
        var study = Read(Program + "\noutputs: {z: 2*y}", Exported);

        Assert.Equal("a", Assert.Single(study.Model.Parameters).Name);
        Assert.Empty(study.Warnings);
    }

    [Fact]
    public void AnyCells_ComeBackFromTheirCsv()
    {
        var cell = Gen.String[Gen.Char["a1 ,;\t\"\n\r"], 0, 5].Select(text => $"x{text}x");
        string[] ends = ["\n", "\r\n", "\r", "\n\n"];
        var lineEnd = Gen.Int[0, ends.Length - 1].Select(index => ends[index]);
        Gen.Select(cell.Array[1, 4].Array[1, 5], Gen.Char[",;\t"], lineEnd).Seeded("0000000000c5").Sample(
            (rows, separator, end) =>
            {
                string Written(string text) =>
                    text.AsSpan().ContainsAny(separator, '\n', '\r') ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
                var grid = new CsvGrid(string.Join(end, rows.Select(row => string.Join(separator, row.Select(Written)))), separator);
                Assert.Equal(rows, Enumerable.Range(0, grid.RowCount).Select(grid.CellsOf));
            },
            iter: 2000);
    }

    private static Study Read(string study, string csv) =>
        StudyReader.Read(new StudySource("study.yaml", "design: {kind: cases, file: c.csv}\n" + study) { Cases = csv }, Catalogue);
}

using System.Text;
using Sweep.Studies;

namespace Sweep.Runner.Tests.Inputs;

/// <summary>Each way of saving or spelling a study must give the jobs and keys of the clean form.</summary>
public sealed class OrdinaryFormsTests : IDisposable
{
    private const string Clean = """
        description: Café study
        parameters:
          source_distance: [0.001, 0.5, 1000]
          a: [2, 3]
        problem:
          equation: laplace
          outer: {circle: {radius: a, centre: [0, 0]}, dirichlet: "atan2(y, x + 9) - pi*x^2"}
          holes:
            - {circle: {radius: 0.1, centre: [1, 0]}, neumann: 0}
            - {circle: {radius: 0.1, centre: [-1, 0]}, neumann: 0}
        method: {name: mfs, points: 30, source_placement: offset}

        """;

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("sweep é ");

    public void Dispose() => folder.Delete(recursive: true);

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("windows-1252", false)]
    public void AnyEncoding_WithWindowsLineEndsAndNoLastOne_ReadsTheSame(string name, bool marked)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        string path = Path.Combine(folder.FullName, "my étude.yaml");
        byte[] mark = marked ? encoding.GetPreamble() : [];
        File.WriteAllBytes(path, [.. mark, .. encoding.GetBytes(Clean.TrimEnd().ReplaceLineEndings("\r\n"))]);

        var study = StudyReader.Load(path, new ProbeMethod().Catalogue);
        Assert.Equal((Bench.Read(Clean).Id, "Café study", "my étude"), (study.Id, study.Description, study.Name));
    }

    [Theory]
    [InlineData("[0.001, 0.5, 1000]", "[1e-3, .5, 1E3]")]
    [InlineData("[0.001, 0.5, 1000]", "['0.001', 1/2, 1_000]")]
    [InlineData("points: 30", "points: 30.0")]
    [InlineData("points: 30", "points: \"30\"")]
    [InlineData("description", "---\nDescription")]
    [InlineData("name: mfs, points: 30, source_placement: offset", "Source-Placement: OFFSET, NAME: MFS, Points: 30")]
    [InlineData("equation: laplace", "Equation: Laplace")]
    [InlineData("equation: laplace", "equation:\u00A0laplace")]
    [InlineData("  equation", "\u00A0\u00A0equation")]
    [InlineData("centre", "center")]
    [InlineData("- pi*x^2", "−\u00A0π × x**2")]
    [InlineData("\"atan2(y, x + 9) - pi*x^2\"", "atan2(y, x + 9) - pi*x^2")]
    [InlineData("- {circle: {radius: 0.1, centre: [1, 0]}, neumann: 0}\n    - {circle: {radius: 0.1, centre: [-1, 0]}, neumann: 0}",
        "- &hole {circle: {radius: &small 0.1, centre: [1, 0]}, neumann: 0}\n    - {<<: *hole, circle: {radius: *small, centre: [-1, 0]}}")]
    public void OtherSpelling_GivesTheSameStudy(string clean, string other)
    {
        Assert.Contains(clean, Clean, StringComparison.Ordinal);

        Assert.Equal(Bench.Read(Clean).Id, Bench.Read(Clean.Replace(clean, other, StringComparison.Ordinal)).Id);
    }

    [Fact]
    public void Json_IsAStudyToo_EvenIndentedWithTabs() => Assert.Equal(
        Bench.Read("{parameters: {a: [1, 2]}, outputs: {f: a/2}}").Id,
        Bench.Read("{\n\t\"parameters\":{\n\t\t\"a\":[1,2]\n\t},\n\t\"outputs\":{\"f\":\"a\\/2\"}\n}").Id);

    [Fact]
    public void YamlsOldBooleansAndGreekLetters_AreNamesAndWords()
    {
        var points = Bench.Read("{parameters: {y: [1], n: [no, on], ε: 0.5}, outputs: {no: 'y*ε + (n == \"on\")'}}").Design.Sample(9);

        Assert.Equal(["no", "on"], points["n"].Texts);
        Assert.Equal([0.5, 0.5], points["ε"].Numbers);
    }
}

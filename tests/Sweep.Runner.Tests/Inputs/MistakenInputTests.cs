using CsCheck;
using Sweep.Studies;

namespace Sweep.Runner.Tests.Inputs;

public sealed class MistakenInputTests
{
    private const string Disc = "problem: {equation: laplace, outer: {circle: {radius: 1}, dirichlet: x}}\n";

    private static readonly string[] Seeds =
    [
        .. Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "studies"), "*.yaml", SearchOption.AllDirectories)
            .Order(StringComparer.Ordinal).Select(File.ReadAllText),
    ];

    private static readonly string[] Splinters =
    [
        "", " ", "\n", "\t", ":", ": ", ",", "-", "- ", "[", "]", "{", "}", "(", ")", "\"", "'",
        "#", "&a ", "*a", "<<: ", "!!int ", "? ", "|", ">",
        "%", "0", "-1", "1e999", "1e-320", "1e9", "0/0", "null", "[]", "{}", "x", "é", "\uD83D", "---\n", "\\",
    ];

    [Theory]
    [InlineData(Disc + "method: {name: mfs, sorces: 40}", 2, "Did you mean `sources`?")]
    [InlineData(Disc + "method:\n  name: mfs\n  points: 8\n  Points: 9", 5, "lines 4 and 5")]
    [InlineData(Disc + "method:\n  name: mfs\n  name: mfs", 4, "lines 3 and 4")]
    [InlineData(
        "problem:\n  equation: laplace\n  equation: stokes\n  outer: {circle: {radius: 1}, dirichlet: x}\nmethod: mfs",
        3, "lines 2 and 3")]
    [InlineData("parameters: {x: [1, 2]}\n" + Disc + "method: mfs", 2, "coordinate here, and also a parameter (line 1)")]
    [InlineData("parameters: {unknowns: [1]}\n" + Disc + "method: {name: mfs, points: 8*unknowns}", 1, "a column of `mfs` (line 3)")]
    [InlineData("parameters: {status: [1]}\noutputs: {f: 1}", 1, "named like a column")]
    [InlineData(Disc + "method:\n  name: mfs\n  source_distance: 0,5", 4, "decimal point")]
    [InlineData(Disc + "method: {name: mfs, source_distance: 0,5}", 2, "decimal point")]
    [InlineData("parameters:\n  a: 0,5\noutputs: {f: a}", 2, "decimal point")]
    [InlineData("parameters:\n  a: [0,5, 0,5]\noutputs: {f: a}", 2, "decimal point")]
    [InlineData("parameters: {x: [1]}\noutputs: {f: 2x}", 2, "2*x")]
    [InlineData("parameters: {x: [1]}\noutputs: {f: sin x}", 2, "sin(x)")]
    [InlineData("parameters: {x: {from: 0, to: 1, step: 0}}\noutputs: {f: x}", 1, "a step of 0")]
    [InlineData("parameters:\n  x: [1, 2\noutputs: {f: x}", 2, "Close each")]
    [InlineData("parameters: {x: [a, b]}\noutputs: {f: 1}\nexpect:\n  - where: x == \"c\"\n    check: f > 0", 4, "never `c`")]
    [InlineData("problem: {equation: torsion, outer: {rectangle: {x: [0, 1], y: [0, 1]}}}\nmethod: null-field", 1, "circle")]
    [InlineData(
        "parameters: {w: [1, 2]}\nproblem: {equation: torsion, outer: {rectangle: {x: [0, w], y: [0, 1]}}}\nmethod: null-field",
        2, "circle")]
    [InlineData(Disc + "method: regularized-sources", 2, "`mfs`")]
    public void Mistake_IsLocatedAndExplained(string text, int line, string words)
    {
        var error = Assert.Throws<StudyException>(() => Bench.Read(text));

        Assert.Contains(words, error.Message, StringComparison.Ordinal);
        Assert.Equal(line, Assert.Single(error.Mistakes.DistinctBy(mistake => mistake.Cause)).Location.Line);
    }

    [Theory]
    [InlineData("nesting", "limit of 64")]
    [InlineData("formula", "64")]
    [InlineData("aliases", "aliases expand")]
    [InlineData("merges", "aliases expand")]
    [InlineData("parameters", "limit of 256")]
    [InlineData("jobs", "limit of 100,000,000 jobs")]
    [InlineData("unknown keys", "unknown key")]
    public void InputPastALimit_IsRefusedInLittleMemory(string kind, string words)
    {
        static string Each(int count, Func<int, string> line) => string.Concat(Enumerable.Range(1, count).Select(line));
        string text = kind switch
        {
            "nesting" => "name: " + new string('[', 1_000_000),
            "formula" => $"outputs: {{f: '{new string('(', 500_000)}1{new string(')', 500_000)}'}}",
            "aliases" => "a0: &a0 [x]\n" + Each(30, level => $"a{level}: &a{level} [{Each(9, _ => $"*a{level - 1},")}]\n"),
            "merges" => "a0: &a0 {x: 1}\n" + Each(30, level => $"a{level}: &a{level} {{<<: [{Each(9, _ => $"*a{level - 1},")}]}}\n"),
            "parameters" => $"parameters:\n{Each(10_000, number => $"  p{number}: [1]\n")}outputs: {{f: p1}}",
            "jobs" =>
                $"parameters:\n{Each(200, number => $"  p{number}: {{from: 1, to: 2, count: 65536, scale: log}}\n")}outputs: {{f: p1}}",
            _ => Each(20_000, number => $"key{number}: 1\n"),
        };

        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Contains(words, Assert.Throws<StudyException>(() => Bench.Read(text)).Message, StringComparison.Ordinal);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 150_000_000);
    }

    [Theory]
    [InlineData(0, 'a', "empty")]
    [InlineData(100, 1, "binary")]
    [InlineData(4 * 1024 * 1024 + 1, '#', "limit of 4 MB")]
    public void FileThatIsNoStudy_IsCalledWhatItIs(int length, int filling, string words)
    {
        string path = Path.GetTempFileName();
        File.WriteAllBytes(path, [.. Enumerable.Repeat((byte)filling, length)]);
        var error = Record.Exception(() => StudyReader.Load(path, new ProbeMethod().Catalogue));
        File.Delete(path);

        Assert.Contains(words, Assert.IsType<StudyException>(error).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void MutatedStudy_GivesAStudyOrLocatedMistakes() =>
        Gen.Select(Gen.Int[0, Seeds.Length - 1], Gen.Select(Gen.Double.Unit, Gen.Int[0, 6], Gen.Int[0, Splinters.Length - 1]).Array[1, 2])
            .Select((seed, edits) => edits.Aggregate(Seeds[seed], Mutate))
            .Seeded("0000000000c1").Sample(
                text =>
                {
                    var error = Record.Exception(() => Bench.Read(text));
                    if (error is not null)
                    {
                        var mistakes = error is StudyException refusal ? refusal.Mistakes : throw error;
                        Assert.NotEmpty(mistakes);
                        Assert.All(mistakes, mistake => Assert.True(mistake.Location.Line > 0 || mistake.File is not null, mistake.Cause));
                    }
                },
                iter: 2000,
                threads: 1);

    private static string Mutate(string text, (double Where, int Cut, int Splinter) edit)
    {
        int start = (int)(edit.Where * (text.Length - 1));
        return text.Remove(start, Math.Min(edit.Cut, text.Length - start)).Insert(start, Splinters[edit.Splinter]);
    }
}

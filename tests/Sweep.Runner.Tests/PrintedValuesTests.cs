using System.Text;
using CsCheck;
using Sweep.Worker.Programs;

namespace Sweep.Runner.Tests;

public sealed class PrintedValuesTests
{
    [Fact]
    public void LastValue_CountsWhereverItStandsAndHoweverTheOutputIsCut()
    {
        string[] forms = ["f = #\n", "  f=#\r\n", "f = #\r", "{\"f\": #}\n", "{\n \"other\": NaN,\n \"f\": #,\n \"long\": [~nan\n]}\n"];
        string[] noise = ["", "ff = 9\n", "{'f': 9}\n", "{\"f\": 9 oops\n", string.Concat(Enumerable.Repeat("step = 1\n", 40_000))];
        var piece = Gen.Select(Gen.Int[0, 4], Gen.Int[0, 4], Gen.Bool, (form, after, isLong) =>
            forms[form].Replace("~", isLong ? new StringBuilder().Insert(0, "1,\n", 100_000).ToString() : "") + noise[after]);
        Gen.Select(piece.Array[1, 6], Gen.Int[1000, 70_000]).Seeded("0000000000d7").Sample(
            (pieces, size) =>
            {
                var (printed, warnings) = (new PrintedValues(["f"], text => text), new List<string>());
                string text = string.Concat(pieces.Select((each, index) => each.Replace("#", $"{index}")));
                Array.ForEach([.. Encoding.UTF8.GetBytes(text).Chunk(size)], bytes => printed.Append(bytes));

                Assert.Equal($"{pieces.Length - 1}", printed.Finish(warnings.Add)["f"]);
                Assert.Equal(pieces[^1].Contains(": 9") ? 1 : 0, warnings.Count);
            },
            iter: 200, print: _ => "");
    }

    [Fact]
    public void LineTooLongToRead_IsNotedAndTheRestIsRead()
    {
        var (printed, warnings) = (new PrintedValues(["f", "g"], text => text), new List<string>());
        byte[] filler = Encoding.UTF8.GetBytes(new string(' ', 1 << 16));
        printed.Append("f = 1\nx"u8);
        for (int length = 0; length < 2 * PrintedValues.LongestPiece; length += filler.Length)
        {
            printed.Append(filler);
        }

        printed.Append("f = 2\ng = 3"u8);

        Assert.Equal(new Dictionary<string, string> { ["f"] = "1", ["g"] = "3" }, printed.Finish(warnings.Add));
        Assert.Contains("more than 16 MB was not read", Assert.Single(warnings));
    }

    [Theory]
    [InlineData("{\"f\": nan}", "nan")]
    [InlineData("{\"f\":   -inf}", "-inf")]
    [InlineData("{\"history\": [1, NaN, -Infinity], \"f\": 2}", "2")]
    [InlineData("{\"f\": 2,}", "2")]
    [InlineData("{\"f\": \"[1, NaN, 2]\", \"g\": NaN}", "[1, NaN, 2]")]
    [InlineData("{\"g\": NaN}\nf = [1, NaN, 2]", "[1, NaN, 2]")]
    [InlineData("{\"g\": NaN}\rf = [1, NaN, 2]", "[1, NaN, 2]")]
    [InlineData("{\"inner\": {\"f\": 2}}", "1")]
    [InlineData("relative f = 2\nmesh.f = 2\nif f == 2\nf: done", "1")]
    [InlineData("step 9: f = 1.0", "1")]
    public void LaterOutput_IsReadAsMeant(string later, string value)
    {
        var (last, warnings) = ReadAfterOne(later);

        Assert.Equal(value, last);
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData("{\"f\": 2")]
    [InlineData("{\"f\": 1.0D-3}")]
    [InlineData("{\n \"g\": oops,\n \"f\": 2\n}")]
    [InlineData("{'f': 2}")]
    [InlineData("....f = 2")]
    [InlineData("step = 9, f = 2")]
    [InlineData("\e[1mf = 2\e[0m")]
    public void LaterValueThatCannotBeRead_IsWarnedOf_UntilAReadableOneFollows(string later)
    {
        Assert.Contains("the last `f` that the program printed was not read", Assert.Single(ReadAfterOne(later).Warnings));
        Assert.Empty(ReadAfterOne(later + "\nf = 3").Warnings);
    }

    private static (string Last, List<string> Warnings) ReadAfterOne(string later)
    {
        var (printed, warnings) = (new PrintedValues(["f"], text => text), new List<string>());
        printed.Append(Encoding.UTF8.GetBytes($"f = 1\n{later}"));
        return (printed.Finish(warnings.Add)["f"], warnings);
    }
}

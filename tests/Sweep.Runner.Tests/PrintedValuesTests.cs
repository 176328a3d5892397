using System.Text;
using CsCheck;
using Sweep.Worker.Programs;

namespace Sweep.Runner.Tests;

public sealed class PrintedValuesTests
{
    [Fact]
    public void LastValue_CountsWhereverItStandsAndHoweverTheOutputIsCut()
    {
        string[] forms = ["f = #\n", "  f=#\r\n", "f = #\r", "{\"f\": #}\n", "{\n \"other\": NaN,\n \"f\": #,\n \"long\": [~0]\n}\n"];
        string[] noise = ["", "ff = 9\n", "{'f': 9}\n", "{\"f\": 9 oops\n", string.Concat(Enumerable.Repeat("step = 1\n", 40_000))];
        var piece = Gen.Select(Gen.Int[0, 4], Gen.Int[0, 4], Gen.Bool, (form, after, isLong) =>
            forms[form].Replace("~", isLong ? new StringBuilder().Insert(0, "1,\n", 100_000).ToString() : "") + noise[after]);
        Gen.Select(piece.Array[1, 6], Gen.Int[1000, 70_000]).Seeded("0000000000d7").Sample(
            (pieces, size) =>
            {
                var printed = new PrintedValues(["f"]);
                string text = string.Concat(pieces.Select((each, index) => each.Replace("#", $"{index}")));
                Array.ForEach([.. Encoding.UTF8.GetBytes(text).Chunk(size)], bytes => printed.Append(bytes));

                Assert.Equal($"{pieces.Length - 1}", printed.Finish()["f"]);
                Assert.False(printed.HasSkipped);
            },
            iter: 200, print: _ => "");
    }

    [Fact]
    public void LineTooLongToRead_IsNotedAndTheRestIsRead()
    {
        var printed = new PrintedValues(["f", "g"]);
        byte[] filler = Encoding.UTF8.GetBytes(new string(' ', 1 << 16));
        printed.Append("f = 1\nx"u8);
        for (int length = 0; length < 2 * PrintedValues.LongestPiece; length += filler.Length)
        {
            printed.Append(filler);
        }

        printed.Append("f = 2\ng = 3"u8);

        Assert.Equal(new Dictionary<string, string> { ["f"] = "1", ["g"] = "3" }, printed.Finish());
        Assert.True(printed.HasSkipped);
    }
}

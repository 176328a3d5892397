namespace Sweep.EndToEnd.Tests;

public sealed class ExportTests : ToolTest
{
    [Fact]
    public async Task Csv_ReadsBackBitForBitAndShowSaysWhatItLeftOut()
    {
        await RunStudyAsync(1, "{parameters: {a: {from: 0, to: 999, step: 1}}, outputs: {f: -exp(a/3)/a, big: a > 5}}");
        await RunAsync(0, "export", "results/study/results.parquet", "--out", "rows.csv");

        string Rows(string file) => $"select job, a, f, big, status, message from {DuckDb.Quote(file)}";
        DuckDb.ExpectNone($"{Rows(Stored().ResultsFile)} except {Rows(Folder["rows.csv"])}", "rows differ in the CSV");
        (await RunAsync(0, "show", "results/study", "--where", "a < 500", "--sort", "-a", "--limit", "2"))
            .ExpectOutput("499", "498 more rows");
    }
}

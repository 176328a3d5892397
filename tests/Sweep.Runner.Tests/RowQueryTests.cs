using System.Text.Json.Nodes;
using Sweep.Analysis.Rows;
using Sweep.Modeling;
using Sweep.Modeling.Tables;

namespace Sweep.Runner.Tests;

public sealed class RowQueryTests
{
    [Fact]
    public async Task Query_FiltersSortsAndNamesTheNearestColumn()
    {
        using var bench = new Bench();
        await bench.RunAsync("{parameters: {x: [3, 0, 1, -2, 4]}, outputs: {inverse: 1/x}}");
        var source = await RowSource.OpenAsync(bench.Folder.Root);
        static async Task<double[]> XOf(RowQuery query) => Table.Concat(await query.ReadAsync().ToListAsync())["x"].Numbers;

        AssertSame([1, 3, 4, -2, 0], await XOf(new RowQuery(source, sort: "inverse:desc")));
        AssertSame([-2], await XOf(new RowQuery(source, sort: "inverse", columns: "x", limit: 1)));
        AssertSame([3, 1], await XOf(new RowQuery(source, "inverse > 0", limit: 2)));
        Assert.Equal(3, await new RowQuery(source, "inverse > 0", limit: 2).CountAsync());
        Assert.Contains(
            "`inverse`", Assert.Throws<ProblemException>(() => new RowQuery(source, "invers > 0")).Message, StringComparison.Ordinal);
        Assert.Contains(
            "`inverse`", Assert.Throws<ProblemException>(() => new RowQuery(source, columns: "invers")).Message,
            StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("  @a", "'  @a")]
    [InlineData("-a", "'-a")]
    [InlineData("\ta", "\"'\ta\"")]
    [InlineData("a,\"b\"", "\"a,\"\"b\"\"\"")]
    [InlineData(null, "")]
    public async Task Export_KeepsTextAsText(string? text, string cell)
    {
        var table = new Table([new Column(new("+t", ColumnType.Text), [text]), new Column(new("n", ColumnType.Real), [-1.5])], 1);
        using StringWriter csv = new(), json = new();

        await RowExport.WriteCsvAsync(csv, table.Schema, new[] { table }.ToAsyncEnumerable());
        await RowExport.WriteJsonAsync(json, table.Schema, new[] { table }.ToAsyncEnumerable());

        Assert.Equal($"'+t,n\n{cell},-1.5\n", csv.ToString());
        Assert.Equal(text, (string?)JsonNode.Parse(json.ToString())![0]!["+t"]);
    }
}

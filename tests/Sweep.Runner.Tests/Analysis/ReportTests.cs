using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using CsCheck;
using Sweep.Analysis;
using Sweep.Analysis.Report;
using Sweep.Analysis.Summary;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;

namespace Sweep.Runner.Tests.Analysis;

public sealed class ReportTests : IDisposable
{
    private readonly Bench bench = new() { Method = new ProbeMethod { Others = [new Shapes("first"), new Shapes("second")] } };

    public void Dispose() => bench.Dispose();

    [Fact]
    public async Task UnknownMethods_AreChartedByTheirColumns()
    {
        string page = await ReportAsync("parameters: {kind: [first, second], n: [2, 4, 8]}\nmethod: {name: kind, points: n}");

        Assert.Equal(["first", "second"], Chart(page, "max_error against cost")["data"]!.AsArray()
            .Select(trace => (string)trace!["name"]!).Where(name => name != ""));
        Assert.Equal("[[5,6],[7,null]]", Chart(page, "shape: u, mode 2")["data"]![0]!["z"]!.ToJsonString());
        Assert.Equal("angle", (string?)Chart(page, "far: amplitude")["layout"]!["xaxis"]!["title"]!["text"]);
    }

    [Fact]
    public async Task Modes_ArePaleAtZero()
    {
        var map = Chart(await ReportAsync("method: {name: first, points: 2}"), "shape: u, mode 1")["data"]![0]!;

        Assert.Equal(("RdBu", -4, 4), ((string?)map["colorscale"], (double)map["zmin"]!, (double)map["zmax"]!));
    }

    [Fact]
    public async Task FiveJobs_AreAllDrawn() =>
        Assert.Equal(5, Chart(await ReportAsync("parameters: {points: [1, 2, 3, 4, 5]}\nmethod: first"), "far: amplitude")["data"]!
            .AsArray().Count);

    [Fact]
    public async Task RoundOff_IsNotCharted()
    {
        string page = await ReportAsync("parameters: {a: [1, 2, 3]}\noutputs: {flat: 1 + 1e-15*a, tiny: 1e-15*a}");

        Assert.Contains("tiny against a", page, StringComparison.Ordinal);
        Assert.DoesNotContain("flat against a", page, StringComparison.Ordinal);
    }

    [Fact]
    public async Task LargeGrid_IsThinnedToAWholeGridWithItsCorners()
    {
        string page = await ReportAsync("""
            parameters: {a: {from: 0, to: 1, count: 200}, b: {from: 0, to: 1, count: 200}}
            outputs: {f: a + 2*b}
            """);

        var cells = Chart(page, "f over b and a")["data"]![0]!["z"]!.AsArray().SelectMany(line => line!.AsArray()).ToList();
        Assert.InRange(cells.Count, 10_000, 15_000);
        Assert.DoesNotContain(null, cells);
        Assert.Equal((0, 3), ((double)cells[0]!, (double)cells[^1]!));
        Assert.Contains("of the 200 values of a", page, StringComparison.Ordinal);
    }

    [Fact]
    public async Task StudyWhoseJobsAllFail_ShowsTheCause()
    {
        string page = await ReportAsync("parameters: {x: [-1, -2, -3]}\nmethod: {name: probe}");

        Assert.Contains("<td>3<td>failed<td>0<td>x is negative", page, StringComparison.Ordinal);
    }

    [Fact]
    public void Envelope_KeepsTheExtremes() => Gen.Double[-1, 1].Array[1, 9000].Seeded("0N0XIzNsQ0O2").Sample(
        y =>
        {
            double[] kept = Thinning.Envelope(new double[y.Length], y, new Figure("")).Y;
            return kept.Length <= Thinning.MostCurvePoints + 2 && kept.Max() == y.Max() && kept.Min() == y.Min();
        },
        iter: 20, threads: 1);

    private static JsonNode Chart(string page, string title) =>
        JsonNode.Parse(Regex.Match(page, $"<h3>{Regex.Escape(title)}</h3>.*?json\">(.*?)</script>").Groups[1].Value)!;

    private async Task<string> ReportAsync(string text)
    {
        await bench.RunAsync(text);
        var (study, results) = await StoredStudy.LoadAsync(bench.Folder, bench.Method.Catalogue);
        await StudyReport.WriteAsync(study, results, await RunSummary.OfAsync(study, results));
        return await File.ReadAllTextAsync(bench.Folder.Report);
    }

    private sealed class Shapes(string name) : Method
    {
        private static readonly Key<int> Points = new("points", Form.Count(1), "The resolution.") { Required = true };
        private static readonly Output Error = new("max_error", "1/points.") { IsError = true };
        private static readonly Series Shape = new("shape", "Two modes on a grid.", ["x", "y", "mode", "u"]);
        private static readonly Series Far = new("far", "A pattern.", ["angle", "amplitude"]);

        public override string Name => name;

        public override string Summary => "For tests.";

        public override IReadOnlyList<Key> Settings => [Points];

        public override IReadOnlyList<Output> Outputs => [Error];

        public override IReadOnlyList<Series> Series => [Shape, Far];

        public override void Solve(Job job)
        {
            job.Report(Error, 1.0 / job.Settings.Get(Points));
            job.Report(
                Shape, [0, 1, 0, 1, 0, 1, 0, 1], [0, 0, 1, 1, 0, 0, 1, 1], [1, 1, 1, 1, 2, 2, 2, 2], [1, 2, 3, 4, 5, 6, 7, double.NaN]);
            job.Report(Far, [0, 1, 2], [3, 2, 1]);
        }
    }
}

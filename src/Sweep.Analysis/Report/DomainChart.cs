using System.Text.Json.Nodes;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;
using Sweep.Numerics;

namespace Sweep.Analysis.Report;

/// <summary>The featured job's geometry, as its method draws it.</summary>
internal sealed class DomainChart
{
    private const long MemoryLimit = 256L << 20;
    private const int MostPoints = 4000, MostOutlinePoints = 20_000, MostLabels = 12;

    private readonly Drawing drawing = new();
    private readonly string caption;

    public DomainChart(Subject subject)
    {
        caption = subject.Caption(subject.Featured);
        var point = subject.PointOf(subject.Featured);
        using var workspace = new Workspace(MemoryLimit);
        try
        {
            var prepared = subject.Study.Model.MethodAt(point, 0);
            prepared?.Method.Draw(prepared.JobAt(ParameterValues.OfRow(point, 0), workspace), drawing);
        }
        catch (Exception fault)
        {
            // What was drawn before the fault may well show its cause.
            caption += $" The drawing is incomplete: {fault.Message}";
        }
    }

    public Figure Whole()
    {
        var figure = new Figure("The domain").WithPlane();
        figure.Notes.Add(caption);
        AddOutlines(figure);
        foreach (var (mark, style) in new[] { (Mark.Nodes, 0), (Mark.Sources, 1), (Mark.Probes, 2) })
        {
            var all = drawing.Parts.Where(part => part.Mark == mark)
                .SelectMany(part => part.X.Zip(part.Y, (x, y) => (x, y, part.Label))).ToList();
            if (Thinning.Spread(all, MostPoints) is not [_, ..] points)
            {
                continue;
            }

            string name = mark.ToString().ToLowerInvariant();
            bool isLabelled = mark == Mark.Probes && points.Length <= MostLabels;
            var trace = figure.Curve(
                $"{name} ({all.Count})", style, [.. points.Select(point => point.x)], [.. points.Select(point => point.y)],
                isLabelled ? "markers+text" : "markers");
            if (mark == Mark.Probes)
            {
                (trace["text"], trace["textposition"]) = (Plotly.Labels(points.Select(point => point.Label)), "middle right");
                trace["cliponaxis"] = false;
            }

            figure.Notes.AddRange(points.Length < all.Count ? [$"{points.Length} of the {name} are drawn."] : []);
        }

        return figure;
    }

    public void AddOutlines(Figure figure)
    {
        foreach (var (mark, dash) in new[] { (Mark.Boundary, "solid"), (Mark.Interface, "5px,3px"), (Mark.Surface, "2px,2px") })
        {
            var lines = drawing.Parts.Where(part => part.Mark == mark).ToList();
            if (lines.Count > 0)
            {
                // A gap parts one line from the next.
                double[] Joined(IEnumerable<double[]> coordinates) =>
                    [.. coordinates.SelectMany(line =>
                        Thinning.Spread(line, Math.Max(16, MostOutlinePoints / lines.Count)).Append(double.NaN))];
                var trace = figure.Curve("", 0, Joined(lines.Select(line => line.X)), Joined(lines.Select(line => line.Y)), "lines");
                (trace["line"], trace["hoverinfo"]) = (new JsonObject { ["color"] = "#222", ["width"] = 1.2, ["dash"] = dash }, "skip");
            }
        }
    }
}

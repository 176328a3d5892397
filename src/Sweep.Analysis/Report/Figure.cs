using System.Text.Json.Nodes;

namespace Sweep.Analysis.Report;

/// <summary>One chart. What all charts share of their look is in <c>report.js</c>. No trace may use WebGL, which SVG cannot hold.</summary>
internal sealed class Figure(string title)
{
    /// <summary>As many as can be told apart.</summary>
    public const int MostCurves = 6;

    private const int MostMarkersOnLine = 60;

    // Okabe and Ito's colours, which the colour-blind can tell apart. The symbols do that in grey.
    private static readonly string[] Colours = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];
    private static readonly string[] Symbols = ["circle", "square", "diamond", "triangle-up", "triangle-down", "x"];

    private readonly JsonArray traces = new();

    public string Title => title;

    /// <summary>The sentences under the chart.</summary>
    public List<string> Notes { get; } = [];

    public JsonObject Layout { get; } = new();

    public bool IsEmpty => traces.Count == 0;

    public static string Colour(int index) => Colours[index % Colours.Length];

    public JsonObject Add(JsonObject trace)
    {
        traces.Add((JsonNode)trace);
        return trace;
    }

    /// <summary>Adds a curve, which is in the legend if it has a name.</summary>
    public JsonObject Curve(string name, int style, IReadOnlyList<double> x, IReadOnlyList<double> y, string? mode = null) => Add(new()
    {
        ["type"] = "scatter",
        ["mode"] = mode ?? (x.Count > MostMarkersOnLine ? "lines" : "lines+markers"),
        ["name"] = Plotly.Label(name),
        ["showlegend"] = name != "",
        ["x"] = Plotly.Numbers(x),
        ["y"] = Plotly.Numbers(y),
        ["line"] = new JsonObject { ["color"] = Colour(style), ["width"] = 1.5 },
        ["marker"] = new JsonObject
        {
            ["color"] = Colour(style),
            ["symbol"] = Symbols[style % Symbols.Length],
            ["size"] = x.Count > 300 ? 3 : x.Count > 25 ? 4.5 : 6,
        },
    });

    public Figure WithAxes(JsonObject x, JsonObject y)
    {
        (Layout["xaxis"], Layout["yaxis"]) = (x, y);
        return this;
    }

    /// <summary>Axes x and y of one scale.</summary>
    public Figure WithPlane(string across = "x", string up = "y")
    {
        JsonObject x = Axes.Linear(across), y = Axes.Linear(up);
        (x["constrain"], y["constrain"], y["scaleanchor"], x["showgrid"], y["showgrid"]) = ("domain", "domain", "x", false, false);
        return WithAxes(x, y);
    }

    /// <summary>It may stand in a script block, since the writer escapes &lt;, &gt; and &amp;.</summary>
    public string ToJson() => $$"""{"data":{{traces.ToJsonString()}},"layout":{{Layout.ToJsonString()}}}""";
}

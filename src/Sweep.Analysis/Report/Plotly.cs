using System.Reflection;
using System.Text.Json.Nodes;
using Sweep.Modeling;

namespace Sweep.Analysis.Report;

/// <summary>
/// The plotly.js that Plotly.NET embeds, and the values of its figures. We write the figures' JSON ourselves: the first chart made
/// with Plotly.NET's F# API costs 2 s of processor time, which is more than a short study takes.
/// </summary>
internal static class Plotly
{
    private const int LongestLabel = 70;

    public static byte[] Script()
    {
        var library = Assembly.LoadFrom(Path.Combine(AppContext.BaseDirectory, "Plotly.NET.dll"));
        using var stream = library.GetManifestResourceStream(
            library.GetManifestResourceNames().Single(name => name.EndsWith(".min.js", StringComparison.Ordinal)))!;
        byte[] script = new byte[stream.Length];
        stream.ReadExactly(script);
        return script;
    }

    /// <summary>Text for a label. Plotly would obey tags in it, links included.</summary>
    public static string Label(string text) => Prose.Printable(
            text.Length > LongestLabel ? string.Concat(text.EnumerateRunes().Take(LongestLabel)) + "…" : text)
        .Replace("&", "&amp;", StringComparison.Ordinal)
        .Replace("<", "&lt;", StringComparison.Ordinal)
        .Replace(">", "&gt;", StringComparison.Ordinal);

    /// <summary>What is not finite becomes null, which is drawn as a gap.</summary>
    public static JsonArray Numbers(IEnumerable<double> values) =>
        List(values.Select(value => double.IsFinite(value) ? JsonValue.Create(value) : null));

    public static JsonArray Labels(IEnumerable<string> texts) => List(texts.Select(text => JsonValue.Create(Label(text))));

    public static JsonArray List(IEnumerable<JsonNode?> items) => new(items.ToArray());
}

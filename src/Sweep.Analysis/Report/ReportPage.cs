using System.Net;
using System.Security.Cryptography;
using System.Text;
using Sweep.Modeling;

namespace Sweep.Analysis.Report;

/// <summary>Builds the page. All text is escaped here, so no other class writes markup.</summary>
internal sealed class ReportPage(string title)
{
    /// <summary>With plotly.js, 3.6 MB, and the text, this keeps the page under 10 MB.</summary>
    private const int ChartBytes = 5_000_000;

    private const int LongestCell = 2000, LongestListing = 100_000;

    private readonly StringBuilder body = new();
    private int room = ChartBytes;

    public void Heading(string text) => body.Append("<h2>").Append(Escape(text)).Append("</h2>\n");

    /// <param name="text">Nothing is written if it is empty.</param>
    /// <param name="look">A class of <c>report.css</c>.</param>
    public void Paragraph(string? text, string look = "") =>
        body.Append(string.IsNullOrWhiteSpace(text) ? "" : $"<p class=\"{look}\">{Escape(text)}</p>\n");

    public void List(IEnumerable<string> items) =>
        body.Append("<ul>").AppendJoin("", items.Select(item => $"<li>{Escape(item)}")).Append("</ul>\n");

    public void Listing(string text) => body.Append("<pre>").Append(Escape(text, LongestListing)).Append("</pre>\n");

    public void Table(IEnumerable<string> headings, IEnumerable<IEnumerable<string>> rows) => body
        .Append("<div class=\"table\"><table><tr>").AppendJoin("", headings.Select(heading => $"<th>{Escape(heading)}"))
        .AppendJoin("", rows.Select(row => "\n<tr>" + string.Concat(row.Select(cell => $"<td>{Escape(cell)}")))).Append("</table></div>\n");

    /// <summary>Adds the charts that there is room for, under a heading if there are any.</summary>
    public void Charts(string? heading, IEnumerable<Figure> figures)
    {
        var drawn = figures.Where(figure => !figure.IsEmpty).ToList();
        if (drawn.Count == 0)
        {
            return;
        }

        if (heading is not null)
        {
            Heading(heading);
        }

        int leftOut = 0;
        body.Append("<div class=\"charts\">\n");
        foreach (var figure in drawn)
        {
            string json = figure.ToJson();
            if (json.Length > room)
            {
                leftOut++;
                continue;
            }

            room -= json.Length;
            body.Append("<figure><header><h3>").Append(Escape(figure.Title)).Append("</h3><button>Save as SVG</button></header>")
                .Append("<div class=\"chart\"></div><figcaption>").Append(Escape(string.Join(' ', figure.Notes.Distinct())))
                .Append("</figcaption><script type=\"application/json\">").Append(json).Append("</script></figure>\n");
        }

        body.Append("</div>\n");
        Paragraph(leftOut > 0 ? $"To keep this file small, it leaves out {Prose.Count(leftOut, "more chart")} here." : null, "quiet");
    }

    public async Task WriteAsync(Stream stream)
    {
        byte[] plotly = Plotly.Script(), own = Encoding.UTF8.GetBytes(Resource("report.js"));
        static string Allow(byte[] script) => $"'sha256-{Convert.ToBase64String(SHA256.HashData(script))}'";
        ValueTask Write(string text) => stream.WriteAsync(Encoding.UTF8.GetBytes(text));

        // Only these two scripts may run, and nothing may be fetched. Plotly makes the pictures of heat maps in the page itself.
        string policy = $"default-src 'none'; script-src {Allow(plotly)} {Allow(own)}; style-src 'unsafe-inline'; img-src data: blob:; "
            + "base-uri 'none'; form-action 'none'";
        await Write($"""
            <!doctype html>
            <html lang="en">
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="{policy}">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,">
            <title>{Escape(title)}</title>
            <style>{Resource("report.css")}</style>
            <h1>{Escape(title)}</h1>
            <noscript><p class="trouble">The charts need JavaScript.</p></noscript>
            {body}<script>
            """);
        await stream.WriteAsync(plotly);
        await Write("</script>\n<script>");
        await stream.WriteAsync(own);
        await Write("</script>\n</html>\n");
    }

    private static string Escape(string text, int longest = LongestCell) =>
        WebUtility.HtmlEncode(text.Length > longest ? text[..longest] + "…" : text);

    /// <summary>A browser hashes a script with its line ends made LF.</summary>
    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(ReportPage).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}

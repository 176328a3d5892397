using System.Text.Json.Nodes;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;
using Sweep.Modeling.Tables;

namespace Sweep.Cli.Presentation;

/// <summary>Shows what methods declare.</summary>
internal static class MethodsView
{
    /// <summary>The type as Parquet readers name it.</summary>
    public static string TypeName(ColumnType type) =>
        type switch { ColumnType.Integer => "int64", ColumnType.Boolean => "boolean", ColumnType.Text => "string", _ => "double" };

    public static void PrintList(IEnumerable<Method> methods)
    {
        Terminal.Grid(
            ["equation", "method", ""],
            methods.Select(method => (IReadOnlyList<string>)[method.Equation?.Name ?? "(none)", method.Name, method.Summary]));
        Terminal.Line();
        Terminal.Line("`sweep methods NAME` gives a method's settings, defaults and outputs.");
    }

    public static void PrintOne(Method method)
    {
        Terminal.Heading(method.ToString());
        string?[] about = [method.Equation?.Summary, method.Summary, method.Reference];
        foreach (string line in about.OfType<string>().Where(line => line != ""))
        {
            Terminal.Line(line);
        }

        PrintSection(
            ["problem", "default", "meaning"],
            (method.Equation?.Keys ?? []).Select(key => new[] { key.Name, DefaultOf(key), key.Meaning }));
        PrintSection(
            ["setting", "default", "meaning"],
            method.Settings.Select(key => new[] { key.Name, DefaultOf(key), $"{key.Meaning} Takes {key.UntypedForm.Description}." }));
        PrintSection(
            ["output", "type", "meaning"],
            method.Outputs.Select(output => new[] { output.Name, TypeName(output.Type), output.Meaning }));
        PrintSection(
            ["series", "columns", "meaning"],
            method.Series.Select(series => new[] { series.Name, string.Join(' ', series.Columns), series.Meaning }));
        Terminal.Line();
    }

    public static JsonObject ToJson(Method method) => new()
    {
        ["equation"] = method.Equation?.Name,
        ["method"] = method.Name,
        ["revision"] = method.Revision,
        ["summary"] = method.Summary,
        ["reference"] = method.Reference,
        ["problem"] = new JsonArray([.. (method.Equation?.Keys ?? []).Select(ToJson)]),
        ["settings"] = new JsonArray([.. method.Settings.Select(ToJson)]),
        ["outputs"] = new JsonArray([.. method.Outputs.Select(output => ToJson(output, "type", TypeName(output.Type)))]),
        ["series"] = new JsonArray(
            [.. method.Series.Select(series =>
                ToJson(series, "columns", new JsonArray([.. series.Columns.Select(column => JsonValue.Create(column))])))]),
    };

    private static JsonObject ToJson(Product product, string key, JsonNode detail) =>
        new() { ["name"] = product.Name, ["meaning"] = product.Meaning, [key] = detail };

    private static JsonObject ToJson(Key key) => new()
    {
        ["name"] = key.Name,
        ["meaning"] = key.Meaning,
        ["takes"] = key.UntypedForm.Description,
        ["required"] = key.Required,
        ["default"] = key.DefaultText,
    };

    private static string DefaultOf(Key key) => key.Required ? "required" : key.DefaultText ?? "";

    private static void PrintSection(string[] headings, IEnumerable<string[]> rows)
    {
        if (rows.ToList() is [_, ..] listed)
        {
            Terminal.Line();
            Terminal.Grid(headings, listed);
        }
    }
}

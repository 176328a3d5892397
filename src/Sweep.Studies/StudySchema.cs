using System.Text.Json.Nodes;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;
using Sweep.Studies.Designs;
using Sweep.Studies.Parameters;

namespace Sweep.Studies;

/// <summary>The JSON Schema of study files, from the declarations. It checks keys and shapes; formulas are left to the reader.</summary>
internal static class StudySchema
{
    public static JsonObject For(MethodCatalogue catalogue)
    {
        var schema = new MappingForm(StudyReader.Keys, []).Schema();
        void Section(string name, string meaning, JsonObject form)
        {
            form["description"] = meaning;
            if (form["type"] is JsonValue type)
            {
                form["type"] = new JsonArray(type.DeepClone(), "null");
            }

            schema["properties"]![name] = form;
        }

        Section("parameters", "What varies: lists, ranges, distributions and formulas.", ParameterReader.Written.Schema());
        Section("design", "How the parameters' values are combined.", DesignReader.Written.Schema());
        Section("where", "A condition that a point must meet to be run.", Form.Text.Schema());
        Section("problem", "What is solved.", Having("equation", OneOf(catalogue.Equations.Select(equation => equation.Name))));
        Section("method", "How it is solved.", []);
        Section("outputs", "Further columns: formulas of the parameters and the method's outputs.", Form.Named(Form.Text).Schema());
        Section("expect", "Conditions that the rows must meet.", Expectation.Written.Schema());
        Section("analysis", "Convergence and sensitivity.", AnalysisRequest.Written(Form.Text, Form.Text).Schema());

        var withoutProblem = new JsonObject { ["not"] = new JsonObject { ["required"] = new JsonArray("problem") } };
        schema["allOf"] = new JsonArray(
        [
            .. catalogue.Equations.Select(equation => When(
                Having("problem", Having("equation", OneOf([equation.Name]))),
                Properties(("problem", Problem(equation)), ("method", Methods(catalogue.For(equation)))))),
            When(withoutProblem, Properties(("method", Methods(catalogue.For(null))))),
        ]);
        SharedShapes.Extract(schema);
        schema.Insert(0, "$schema", "https://json-schema.org/draft/2020-12/schema");
        schema.Insert(1, "title", "Sweep study");
        return schema;
    }

    private static JsonObject Problem(Equation equation)
    {
        var schema = equation.Form.Schema();
        schema["properties"]!["equation"] = new JsonObject { ["description"] = equation.Summary };
        return schema;
    }

    /// <summary>A <c>name</c> that is no method's may be a parameter, and then any of these methods' settings will do.</summary>
    private static JsonObject Methods(IReadOnlyList<Method> methods)
    {
        JsonObject Name() => Form.Choice([.. methods.Select(method => (method.Name, method))]).Schema();
        JsonObject Named(IEnumerable<Method> some) => Having("name", OneOf(some.Select(method => method.Name)));
        var mapping = Having("name", Name());
        mapping["allOf"] = new JsonArray(
        [
            .. methods.Select(method => When(Named([method]), Settings([method]))),
            When(new JsonObject { ["not"] = Named(methods) }, Settings(methods)),
        ]);
        var schema = When(new JsonObject { ["type"] = "object" }, mapping);
        schema["else"] = new JsonObject { ["anyOf"] = new JsonArray(Name(), new JsonObject { ["type"] = "null" }) };
        return schema;
    }

    /// <summary>None is required, since a parameter of its name may set it.</summary>
    private static JsonObject Settings(IReadOnlyList<Method> methods)
    {
        var settings = methods.SelectMany(method => new MappingForm(method.Settings, []).Schema()["properties"]!.AsObject())
            .GroupBy(setting => setting.Key, setting => setting.Value!.DeepClone())
            .Select(forms => (forms.Key, forms.Count() == 1 ? forms.First() : new JsonObject { ["anyOf"] = new JsonArray([.. forms]) }));
        string meaning = methods is [var only] ? only.Summary : "A method, or a parameter that lists some.";
        var schema = Properties([("name", new JsonObject { ["description"] = meaning }), .. settings]);
        schema["additionalProperties"] = false;
        return schema;
    }

    private static JsonObject When(JsonObject condition, JsonObject then) => new() { ["if"] = condition, ["then"] = then };

    private static JsonObject OneOf(IEnumerable<string> words) =>
        new() { ["enum"] = new JsonArray([.. words.Select(word => JsonValue.Create(word))]) };

    private static JsonObject Properties(params IEnumerable<(string Name, JsonNode Schema)> keys) =>
        new() { ["properties"] = new JsonObject(keys.Select(key => KeyValuePair.Create(key.Name, (JsonNode?)key.Schema))) };

    private static JsonObject Having(string key, JsonObject value) =>
        new() { ["type"] = "object", ["required"] = new JsonArray(key), ["properties"] = new JsonObject { [key] = value } };
}

using System.Text.Json.Nodes;

namespace Sweep.Studies;

/// <summary>Moves the parts of a JSON Schema that repeat to its <c>$defs</c>. Each use keeps its own description.</summary>
internal static class SharedShapes
{
    private const string Description = "description";

    /// <summary>A shorter shape is easier to read in place.</summary>
    private const int ShortestShared = 120;

    public static void Extract(JsonObject root)
    {
        var uses = new OrderedDictionary<string, List<JsonObject>>();
        void Visit(JsonObject schema)
        {
            string shape = string.Join(
                ',', schema.Where(part => part.Key != Description).Select(part => $"{part.Key}:{part.Value?.ToJsonString()}"));
            if (!uses.TryAdd(shape, [schema]))
            {
                uses[shape].Add(schema);
                return;
            }

            Children(schema).ForEach(Visit);
        }

        Visit(root);
        var definitions = new JsonObject();
        foreach (var (_, places) in uses.Where(use => use.Value.Count > 1 && use.Key.Length >= ShortestShared))
        {
            string name = $"shape{definitions.Count + 1}";
            foreach (var place in places)
            {
                var parts = place.Where(part => part.Key != Description).ToList();
                parts.ForEach(part => place.Remove(part.Key));
                place["$ref"] = $"#/$defs/{name}";

                // The first place is the one whose children were visited, and may yet be replaced.
                definitions[name] ??= new JsonObject(parts);
            }
        }

        root["$defs"] = definitions;
    }

    private static List<JsonObject> Children(JsonObject schema) =>
    [
        .. schema.SelectMany(part => part.Value switch
        {
            JsonObject named when part.Key is "properties" or "patternProperties" => named.Select(property => property.Value),
            JsonArray list => list,
            var other => [other],
        }).OfType<JsonObject>(),
    ];
}

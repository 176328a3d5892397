using System.Buffers;
using System.Text;
using System.Text.Json;

namespace Sweep.Modeling.Documents;

/// <summary>Nodes as JSON, with every scalar a string: the form in which a model travels to workers and is hashed.</summary>
internal static class NodeJson
{
    /// <param name="node">What to write.</param>
    /// <param name="sortKeys">True for text that does not depend on the order in which the user wrote the keys.</param>
    public static string Write(Node node, bool sortKeys = false)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(buffer))
        {
            Write(writer, node, sortKeys);
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    public static Node Read(string json)
    {
        using var document = JsonDocument.Parse(json);
        return Read(document.RootElement);
    }

    private static Node Read(JsonElement element) => element.ValueKind switch
    {
        JsonValueKind.Object => new MappingNode([.. element.EnumerateObject().Select(item => new Entry(item.Name, Read(item.Value)))]),
        JsonValueKind.Array => new ListNode([.. element.EnumerateArray().Select(Read)]),
        _ => new ScalarNode(element.ToString()),
    };

    private static void Write(Utf8JsonWriter writer, Node node, bool sortKeys)
    {
        switch (node)
        {
            case MappingNode mapping:
                writer.WriteStartObject();
                foreach (var entry in sortKeys ? [.. mapping.Entries.OrderBy(e => e.Key, StringComparer.Ordinal)] : mapping.Entries)
                {
                    writer.WritePropertyName(entry.Key);
                    Write(writer, entry.Value, sortKeys);
                }

                writer.WriteEndObject();
                break;
            case ListNode list:
                writer.WriteStartArray();
                foreach (var item in list.Items)
                {
                    Write(writer, item, sortKeys);
                }

                writer.WriteEndArray();
                break;
            default:
                writer.WriteStringValue(((ScalarNode)node).Text);
                break;
        }
    }
}

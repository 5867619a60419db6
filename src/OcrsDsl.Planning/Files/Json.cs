using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using System.Text.Unicode;

namespace OcrsDsl.Planning;

/// <summary>JSON as this tool writes it, the same on every platform.</summary>
internal static class Json
{
    private const string Indent = "  ";

    public static readonly JsonSerializerOptions Indented = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,

        // A program of one file has reflection switched off unless it is asked for.
        TypeInfoResolver = new DefaultJsonTypeInfoResolver(),
    };

    private static readonly JsonSerializerOptions Compact = new(Indented) { WriteIndented = false };

    public static double? Finite(double value) => double.IsFinite(value) ? value : null;

    public static string? Date(DateOnly? date) => date?.ToString("O", CultureInfo.InvariantCulture);

    public static JsonObject WithoutNulls(JsonObject row) =>
        [.. row.Where(field => field.Value is not null).Select(field => KeyValuePair.Create(field.Key, field.Value?.DeepClone()))];

    public static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonObject> row) => [.. items.Select(row)];

    /// <summary>An object with one line for each property and each row of its lists.</summary>
    /// <param name="root">The object.</param>
    /// <param name="longLists">Rows that are already written, for those of its empty lists that would be too long as nodes.</param>
    public static string Write(JsonObject root, IReadOnlyDictionary<JsonNode, IEnumerable<string>>? longLists = null)
    {
        var text = new StringBuilder();
        Append(text, root, indent: "", longLists);
        return text.Append('\n').ToString();
    }

    public static string OneLine(JsonNode? node) => node?.ToJsonString(Compact) ?? "null";

    private static void Append(
        StringBuilder text,
        JsonNode? node,
        string indent,
        IReadOnlyDictionary<JsonNode, IEnumerable<string>>? longLists
    )
    {
        switch (node)
        {
            case JsonObject properties:
                Enclose(text, "{}", indent, properties, property => AppendProperty(property.Key, property.Value));
                break;
            case JsonArray rows:
                Enclose(text, "[]", indent, longLists?.GetValueOrDefault(rows) ?? rows.Select(OneLine), row => text.Append(row));
                break;
            default:
                text.Append(OneLine(node));
                break;
        }

        void AppendProperty(string name, JsonNode? value) =>
            Append(text.Append('"').Append(name).Append("\": "), value, indent + Indent, longLists);
    }

    private static void Enclose<T>(StringBuilder text, string brackets, string indent, IEnumerable<T> items, Action<T> append)
    {
        text.Append(brackets[0]);
        var isEmpty = true;
        foreach (var item in items)
        {
            text.Append(isEmpty ? "\n" : ",\n").Append(indent).Append(Indent);
            append(item);
            isEmpty = false;
        }

        text.Append(isEmpty ? "" : "\n" + indent).Append(brackets[1]);
    }
}

using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Unicode;

namespace OcrsDsl.Planning;

/// <summary>JSON as this tool writes it, the same on every platform.</summary>
internal static class Json
{
    public static readonly JsonSerializerOptions Indented = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    private static readonly JsonSerializerOptions Compact = new(Indented) { WriteIndented = false };

    public static double? Finite(double value) => double.IsFinite(value) ? value : null;

    public static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonObject> row) => [.. items.Select(row)];

    /// <summary>An object with one line for each property and each row of its lists.</summary>
    public static string Write(JsonObject root)
    {
        static string Value(JsonNode? node) =>
            node is JsonArray { Count: > 0 } rows
                ? $"[\n{string.Join(",\n", rows.Select(row => "    " + Value(row)))}\n  ]"
                : node?.ToJsonString(Compact) ?? "null";
        return $"{{\n{string.Join(",\n", root.Select(property => $"  \"{property.Key}\": {Value(property.Value)}"))}\n}}\n";
    }
}

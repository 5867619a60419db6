using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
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
    public static string Write(JsonObject root) => Lines(root, indent: "") + "\n";

    private static string Lines(JsonNode? node, string indent)
    {
        var inner = indent + "  ";
        return node switch
        {
            JsonObject { Count: > 0 } properties => Enclosed(
                '{',
                properties.Select(property => $"{inner}\"{property.Key}\": {Lines(property.Value, inner)}"),
                indent,
                '}'
            ),
            JsonArray { Count: > 0 } rows => Enclosed('[', rows.Select(row => inner + OneLine(row)), indent, ']'),
            _ => OneLine(node),
        };
    }

    private static string Enclosed(char open, IEnumerable<string> lines, string indent, char close)
    {
        var body = string.Join(",\n", lines);
        return $"{open}\n{body}\n{indent}{close}";
    }

    private static string OneLine(JsonNode? node) => node?.ToJsonString(Compact) ?? "null";
}

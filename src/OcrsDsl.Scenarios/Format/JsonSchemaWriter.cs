using Json = System.Collections.Generic.Dictionary<string, object>;

namespace OcrsDsl.Scenarios;

/// <summary>Describes a file format as JSON Schema, in dictionaries and arrays ready for a JSON serializer.</summary>
internal static class JsonSchemaWriter
{
    public static Json Describe(RecordShape format, string title)
    {
        var schema = new Json { ["$schema"] = "http://json-schema.org/draft-07/schema#", ["title"] = title };
        foreach (var pair in Of(format))
        {
            schema[pair.Key] = pair.Value;
        }

        // A file that extends another may leave out anything, and !remove shows as an empty value.
        if (format.Find("extends") is null)
        {
            return With(schema, "allOf", new[] { Requirements(format) });
        }

        schema["if"] = new Json { ["required"] = new[] { "extends" } };
        return With(schema, "else", Requirements(format));
    }

    private static Json Of(Shape shape) =>
        shape switch
        {
            TextShape => new() { ["type"] = new[] { "string", "number", "boolean" } },
            PathShape => new() { ["type"] = "string" },
            ChoiceShape choice => new() { ["enum"] = choice.Options },
            NumberShape number => new()
            {
                ["type"] = number.Whole ? "integer" : "number",
                ["minimum"] = number.Min,
                ["maximum"] = number.Max,
            },
            ListShape list => new()
            {
                ["type"] = "array",
                ["items"] = list.Item is RecordShape item ? With(Of(item), "allOf", new[] { Requirements(item) }) : Of(list.Item),
            },
            NamedShape named => new() { ["type"] = "object", ["additionalProperties"] = OrRemoved(named.Item) },
            EitherShape { Options.Length: 0 } => [],
            EitherShape either => new() { ["anyOf"] = either.Options.Select(Of).ToArray() },
            TableShape table => Of(Spellings(table)),
            RecordShape record => new()
            {
                ["type"] = "object",
                ["properties"] = record.Keys.ToDictionary(
                    key => key.Name,
                    key => With(OrRemoved(key.Shape), "description", key.Description)
                ),
                ["additionalProperties"] = false,
            },
            _ => throw new ArgumentOutOfRangeException(nameof(shape)),
        };

    private static Json OrRemoved(Shape shape) =>
        new()
        {
            ["anyOf"] = new[]
            {
                Of(shape),
                new Json { ["enum"] = new[] { null, "" } },
            },
        };

    private static Shape Spellings(TableShape table)
    {
        Shape entry = table.Timing == Timing.Constant ? table.Number : new EitherShape(table.Number, new ListShape(table.Number));
        return table.Axis == Axis.None
            ? entry
            : new EitherShape(
                entry,
                table.Axis == Axis.Lane ? new NamedShape(new NamedShape(entry)) : new NamedShape(entry),
                new PathShape(),
                TableSource.Options
            );
    }

    // What a complete file adds: required keys are there, and nothing is blank.
    private static Json Requirements(Shape shape) =>
        shape switch
        {
            RecordShape record => new()
            {
                ["type"] = "object",
                ["required"] = record.Keys.Where(key => key.Required).Select(key => key.Name).ToArray(),
                ["properties"] = record.Keys.ToDictionary(key => key.Name, key => Requirements(key.Shape)),
            },
            NamedShape named => new() { ["type"] = "object", ["additionalProperties"] = Requirements(named.Item) },
            _ => new() { ["not"] = new Json { ["enum"] = new[] { null, "" } } },
        };

    private static Json With(Json schema, string key, object value)
    {
        schema[key] = value;
        return schema;
    }
}

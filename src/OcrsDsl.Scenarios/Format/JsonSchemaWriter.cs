using Json = System.Collections.Generic.Dictionary<string, object>;

namespace OcrsDsl.Scenarios;

/// <summary>Describes a file format as JSON Schema, in dictionaries and arrays ready for a JSON serializer.</summary>
internal static class JsonSchemaWriter
{
    private const string TimePattern = "^[-+]?[0-9.]+ *[A-Za-z]+$";
    private const string DatePattern = "[0-9].*[0-9].*[0-9].*[0-9]";

    public static Json Describe(RecordShape format, string title)
    {
        var schema = new Json { ["$schema"] = "http://json-schema.org/draft-07/schema#", ["title"] = title };
        foreach (var pair in OfRecord(format))
        {
            schema[pair.Key] = pair.Value;
        }

        if (format.Find("extends") is null)
        {
            schema["allOf"] = new[] { Requirements(format) };
            return schema;
        }

        // A file that extends another may leave out anything, and one with types anything that a type can state.
        schema["if"] = new Json { ["required"] = new[] { "extends" } };
        schema["else"] = new Json
        {
            ["if"] = new Json { ["required"] = new[] { "types" } },
            ["then"] = Requirements(ScenarioFormat.CommonPartOf(format)),
            ["else"] = Requirements(format),
        };
        return schema;
    }

    private static Json Of(Shape shape) =>
        shape switch
        {
            TextShape => new() { ["type"] = new[] { "string", "number", "boolean" } },
            PathShape => new() { ["type"] = "string" },
            ChoiceShape choice => new() { ["enum"] = choice.Options },
            NumberShape { IsTime: true } time => new() { ["anyOf"] = new[] { OfNumber(time), OfText(TimePattern) } },
            NumberShape number => OfNumber(number),
            ByPeriodShape dated => new()
            {
                ["type"] = "object",
                ["propertyNames"] = OfText("[0-9]"),
                ["additionalProperties"] = OrRemoved(dated.Number),
            },
            DateShape => OfText(DatePattern),
            PeriodShape period => Of(new EitherShape(period.Number, new DateShape())),
            ListShape list => OfList(list),
            NamedShape named => new() { ["type"] = "object", ["additionalProperties"] = OrRemoved(named.Item) },
            EitherShape { Options.Length: 0 } => [],
            EitherShape either => new() { ["anyOf"] = either.Options.Select(Of).ToArray() },
            TableShape table => Of(Spellings(table)),
            RecordShape record => OfRecord(record),
            OverridesShape overrides => OfRecord(overrides.Record),
            ItemTableShape table => Of(Spellings(table)),
            FlagShape => new() { ["enum"] = new object[] { true, false, 1, 0, "true", "false", "yes", "no" } },
            _ => throw new ArgumentOutOfRangeException(nameof(shape)),
        };

    private static Json OfText(string pattern) => new() { ["type"] = "string", ["pattern"] = pattern };

    private static Json OfNumber(NumberShape number) =>
        new()
        {
            ["type"] = number.Whole ? "integer" : "number",
            ["minimum"] = number.Min,
            ["maximum"] = number.Max,
        };

    private static Json OfList(ListShape list)
    {
        // A list is replaced and never merged, so its items are complete in any file.
        var item = Of(list.Item);
        if (list.Item is RecordShape)
        {
            item["allOf"] = new[] { Requirements(list.Item) };
        }

        return new() { ["type"] = "array", ["items"] = item };
    }

    private static Json OfRecord(RecordShape record) =>
        new()
        {
            ["type"] = "object",
            ["properties"] = record.Keys.ToDictionary(key => key.Name, OfKey),
            ["additionalProperties"] = false,
        };

    private static Json OfKey(Key key)
    {
        var schema = OrRemoved(key.Shape);
        schema["description"] = key.Description;
        return schema;
    }

    // To an editor, !remove shows as an empty value.
    private static Json OrRemoved(Shape shape) => new() { ["anyOf"] = new[] { Of(shape), Blank() } };

    private static Json Blank() => new() { ["enum"] = new[] { null, "" } };

    // One entry for all, entries by name, the path of a file, or a file with options.
    private static Shape Spellings(TableShape table)
    {
        Shape entry = table.Timing == Timing.Constant ? table.Number : new EitherShape(table.Number, new ListShape(table.Number));
        if (table.Timing == Timing.ByPeriod)
        {
            entry = new EitherShape(entry, new ByPeriodShape(table.Number));
        }

        if (table.Axis == Axis.None)
        {
            return entry;
        }

        return new EitherShape(entry, ByName(entry, table.Axis), new PathShape(), TableSource.Options);
    }

    private static Shape Spellings(ItemTableShape table)
    {
        var entry = table.IsList ? new EitherShape(new ListShape(table.Item), table.Item) : table.Item;
        if (table.Axis == Axis.None)
        {
            return entry;
        }

        var writtenOut = new EitherShape(entry, ByName(entry, table.Axis));
        var mayBeFile = table is { Item: FlagShape, IsList: false };
        return mayBeFile ? new EitherShape(writtenOut, new PathShape(), TableSource.Options) : writtenOut;
    }

    private static NamedShape ByName(Shape entry, Axis axis) => axis == Axis.Lane ? new(new NamedShape(entry)) : new(entry);

    // What a complete file adds: required keys are there, and nothing is blank.
    private static Json Requirements(Shape shape) =>
        shape switch
        {
            RecordShape record => new()
            {
                ["type"] = "object",
                ["required"] = record.RequiredKeys.Select(key => key.Name).ToArray(),
                ["properties"] = record.Keys.ToDictionary(key => key.Name, key => Requirements(key.Shape)),
            },
            NamedShape named => new() { ["type"] = "object", ["additionalProperties"] = Requirements(named.Item) },
            _ => new() { ["not"] = Blank() },
        };

    /// <summary>A mapping from periods or dates to numbers.</summary>
    private sealed record ByPeriodShape(NumberShape Number) : Shape;
}

using System.Text.Json;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Planning;

/// <summary>An index as a column of a table or a field of a JSON row. A lane is two, and so is a period that has a date.</summary>
/// <param name="Name">The column's name.</param>
/// <param name="Value">A period's number, its date, or else a name.</param>
internal sealed record IndexField(string Name, object Value)
{
    /// <summary>The fields of some indices. A name that is taken gets a number: port, port_2.</summary>
    public static List<IndexField> AllOf(IEnumerable<object?> indices, Timeline? timeline)
    {
        var fields = new List<IndexField>();
        foreach (var field in indices.SelectMany(index => FieldsOf(index, timeline)))
        {
            var name = field.Name;
            for (var count = 2; name == "value" || fields.Exists(other => other.Name == name); count++)
            {
                name = $"{field.Name}_{Numbers.Exact(count)}";
            }

            fields.Add(field with { Name = name });
        }

        return fields;
    }

    private static IndexField[] FieldsOf(object? index, Timeline? timeline) =>
        index switch
        {
            Port port => [new("port", port.Code)],
            Lane lane => [new("from", lane.Origin.Code), new("to", lane.Destination.Code)],
            Group group => [new("group", group.Name)],
            ContainerType type => [new("type", type.Name)],
            Season { IsNamed: true } season => [new("season", season.Name)],
            Period t when timeline?.DateOf(t.Number) is { } date => [new("period", t.Number), new("date", date)],
            Period t => [new("period", t.Number)],
            SetMember member => [new(JsonNamingPolicy.SnakeCaseLower.ConvertName(member.GetType().Name), member.Name)],
            _ => [],
        };
}

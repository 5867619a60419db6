using System.Text.Json;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Planning;

/// <summary>An index as a column of a table or a field of a JSON row. A lane is two.</summary>
/// <param name="Name">The column's name.</param>
/// <param name="Value">A period's number, or else a name.</param>
internal sealed record IndexField(string Name, object Value)
{
    /// <summary>The fields of some indices. A name that is taken gets a number: port, port_2.</summary>
    public static List<IndexField> AllOf(params IEnumerable<object?> indices)
    {
        var fields = new List<IndexField>();
        foreach (var field in indices.SelectMany(FieldsOf))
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

    private static IndexField[] FieldsOf(object? index) =>
        index switch
        {
            Port port => [new("port", port.Code)],
            Lane lane => [new("from", lane.Origin.Code), new("to", lane.Destination.Code)],
            Group group => [new("group", group.Name)],
            ContainerType type => [new("type", type.Name)],
            Season { IsNamed: true } season => [new("season", season.Name)],
            Period t => [new("period", t.Number)],
            SetMember member => [new(JsonNamingPolicy.SnakeCaseLower.ConvertName(member.GetType().Name), member.Name)],
            _ => [],
        };
}

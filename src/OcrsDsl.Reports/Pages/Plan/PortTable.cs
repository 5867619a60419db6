using OcrsDsl.Planning;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Reports;

/// <summary>A table with a row for every port and type, which starts folded away on a large network.</summary>
internal sealed record PortTable(string Ports, bool IsOpen, TextTable Table)
{
    public static PortTable Of(PlanResult plan, params IEnumerable<TextColumn<PortResult>> columns) =>
        new(
            Ports: Wording.Count(plan.Size.Ports, "port"),
            IsOpen: plan.Ports.Count <= Selection.MostInBrief,
            Table: TextTable.Of(plan.Ports, [new("port", port => Show.Port(port.Name, port.Type)), .. columns])
        );
}

namespace OcrsDsl.Generators;

/// <summary>Writes a scenario as a typed class that needs no file at run time.</summary>
internal sealed class ScenarioEmitter(Scenario scenario, string @namespace)
{
    private const string Data = "global::OcrsDsl.Scenarios.";

    // The compiler and the runtime both slow down on one huge method.
    private const int ItemsPerMethod = 250;

    private readonly Code code = new(@namespace);
    private readonly List<(string Name, string Type, List<string> Items)> pieces = [];

    public string Write(
        string className,
        string fileName,
        IReadOnlyList<(PortData Port, string Member)> ports,
        IEnumerable<Offer> formulations
    ) =>
        code.Summary($"The scenario {scenario.Name}, compiled from {fileName}.")
            .Block($"public static partial class {className}", () =>
            {
                code.Summary("Everything the file says.")
                    .Block($"public static {Data}Scenario Scenario {{ get; }} = new()", Properties, close: "};");
                code.Summary("The scenario with this project's rules.")
                    .Line("public static Ocrs::Network Network { get; } = new(Scenario, global::ThisProject.Rules);");
                foreach (var formulation in formulations)
                {
                    code.Summary($"Builds the {formulation.Key} model.")
                        .Line($"public static Ocrs::Model {formulation.Name}() => global::{formulation.FullName}.Build(Network);");
                }

                code.Summary("The ports.")
                    .Block("public static class Ports", () =>
                    {
                        foreach (var (port, member) in ports)
                        {
                            code.Summary(port.Name ?? port.Code).Line($"public static Ocrs::PortCode {member} => {Code.Text(port.Code)};");
                        }
                    });
                foreach (var (name, type, items) in pieces)
                {
                    code.Gap().Items($"private static {Data}{type}[] {name}() =>", items, "[", "];");
                }
            })
            .ToString();

    private static string Initializer(params (string Name, string? Value)[] properties) =>
        properties.Where(property => property.Value is not null).Select(property => $"{property.Name} = {property.Value}").ToList()
            is { Count: > 0 } given
            ? $" {{ {string.Join(", ", given)} }}"
            : "";

    private static string? Optional(double? value) => value is { } number ? Code.Number(number) : null;

    private static string? UnlessZero(double value) => value == 0 ? null : Code.Number(value);

    private static string Port(PortData port) =>
        $"new({Code.Text(port.Code)})"
        + Initializer(
            ("Name", port.Name is null ? null : Code.Text(port.Name)),
            ("InlandTime", UnlessZero(port.InlandTime)),
            ("Stock", UnlessZero(port.Stock)),
            ("OrderUpTo", Optional(port.OrderUpTo)),
            ("ReorderPoint", Optional(port.ReorderPoint))
        );

    private static string Lane(LaneData lane) =>
        $"new({Code.Text(lane.Origin)}, {Code.Text(lane.Destination)})"
        + Initializer(
            ("Cost", Code.Number(lane.Cost)),
            ("SailingTime", Code.Number(lane.SailingTime)),
            ("Mean", UnlessZero(lane.Mean)),
            ("Stddev", UnlessZero(lane.Stddev)),
            ("Price", Optional(lane.Price)),
            ("Series", lane.Series is null ? null : Code.List(lane.Series.Select(Code.Number)))
        );

    private static string Value(RuleValue value) =>
        $"new({Code.Text(value.Parameter)}, {Code.List(value.Key.Select(Code.Text))}, {Code.List(value.Numbers.Select(Code.Number))})";

    private void Properties()
    {
        code.Line($"Name = {Code.Text(scenario.Name)},")
            .Line($"Periods = {Code.Number(scenario.Periods)},")
            .Line($"PriceSensitivity = {Code.Number(scenario.PriceSensitivity)},")
            .Line($"RepositioningWeight = {Code.Number(scenario.RepositioningWeight)},")
            .Line($"Volatility = {Code.Number(scenario.Volatility)},")
            .Line($"ReviewPeriod = {Code.Number(scenario.ReviewPeriod)},")
            .Line($"HasSeries = {(scenario.HasSeries ? "true" : "false")},");
        List("Ports", "PortData", scenario.Ports.Select(Port));
        List(
            "Groups",
            "GroupData",
            scenario.Groups.Select(group =>
                $"new({Code.Text(group.Name)}, {Code.List(group.Ports.Select(Code.Text))}, Penalty: {Code.Number(group.Penalty)})"
            )
        );
        List("Lanes", "LaneData", scenario.Lanes.Select(Lane));
        List(
            "InTransit",
            "Arrival",
            scenario.InTransit.Select(arrival =>
                $"new({Code.Text(arrival.Port)}, Period: {Code.Number(arrival.Period)}, Containers: {Code.Number(arrival.Containers)})"
            )
        );
        List(
            "SupplyOrder",
            "SupplyLane",
            scenario.SupplyOrder.Select(lane => $"new({Code.Text(lane.Origin)}, {Code.Text(lane.Destination)})")
        );
        List(
            "Rules",
            "RuleData",
            scenario.Rules.Select(rule => $"new({Code.Text(rule.Name)}, {Code.List(InPieces("RuleValue", rule.Values.Select(Value)))})")
        );
    }

    private void List(string property, string type, IEnumerable<string> items)
    {
        if (InPieces(type, items) is { Count: > 0 } lines)
        {
            code.Items($"{property} =", lines, "[", "],");
        }
    }

    private List<string> InPieces(string type, IEnumerable<string> items)
    {
        var all = items.ToList();
        var spreads = new List<string>();
        for (var start = 0; all.Count > ItemsPerMethod && start < all.Count; start += ItemsPerMethod)
        {
            pieces.Add(
                ($"{type}Piece{Numbers.Exact(pieces.Count + 1)}", type, all.GetRange(start, Math.Min(ItemsPerMethod, all.Count - start)))
            );
            spreads.Add($".. {pieces[pieces.Count - 1].Name}()");
        }

        return spreads.Count > 0 ? spreads : all;
    }
}

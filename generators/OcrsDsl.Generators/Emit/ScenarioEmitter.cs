using OcrsDsl.Scenarios;

namespace OcrsDsl.Generators;

/// <summary>A port, and its name in C#.</summary>
internal sealed record NamedPort(PortData Port, string Member);

/// <summary>Writes a scenario as a typed class that needs no file at run time.</summary>
internal sealed class ScenarioEmitter(Scenario scenario, string @namespace)
{
    private const string Data = "global::OcrsDsl.Scenarios.";

    // The compiler and the runtime both slow down on one huge method.
    private const int ItemsPerMethod = 250;

    private readonly Code code = new(@namespace);
    private readonly List<Piece> pieces = [];

    public string Write(string className, string fileName, IReadOnlyList<NamedPort> ports, IEnumerable<Offer> formulations)
    {
        code.Summary($"The scenario {scenario.Name}, compiled from {fileName}.");
        code.Block($"public static partial class {className}", () =>
        {
            code.Summary("Everything the file says.");
            code.Block($"public static {Data}Scenario Scenario {{ get; }} = new()", () => WriteProperties(scenario), close: "};");
            WriteModels(formulations);
            WritePorts(ports);
            WriteTypes();
            WritePieces();
        });
        return code.ToString();
    }

    private static string MethodOfType(int position) => "Type" + Code.Number(position + 1);

    private void WriteModels(IEnumerable<Offer> formulations)
    {
        code.Summary("The scenario with this project's rules.");
        code.Line("public static Ocrs::Network Network { get; } = new(Scenario, global::ThisProject.Rules);");
        foreach (var formulation in formulations)
        {
            code.Summary($"Builds the {formulation.Key} model.");
            code.Line($"public static Ocrs::Model {formulation.Name}() => global::{formulation.FullName}.Build(Network);");
        }
    }

    private void WritePorts(IReadOnlyList<NamedPort> ports)
    {
        code.Summary("The ports.");
        code.Block("public static class Ports", () =>
        {
            foreach (var (port, member) in ports)
            {
                code.Summary(port.Name ?? port.Code);
                code.Line($"public static Ocrs::PortCode {member} => {Code.Text(port.Code)};");
            }
        });
    }

    private void WriteTypes()
    {
        for (var i = 0; i < scenario.Types.Count; i++)
        {
            var own = scenario.Types[i].Scenario;
            code.Gap();
            code.Block($"private static {Data}Scenario {MethodOfType(i)}() => new()", () => WriteProperties(own), close: "};");
        }
    }

    private void WritePieces()
    {
        foreach (var piece in pieces)
        {
            code.Gap();
            code.Items($"private static {Data}{piece.Type}[] {piece.Name}() =>", piece.Items, "[", "];");
        }
    }

    private void WriteProperties(Scenario written)
    {
        code.Line($"Name = {Code.Text(written.Name)},");
        code.Line($"Periods = {Code.Number(written.Periods)},");
        WriteCalendarAndCurrency(written);
        code.Line($"PriceSensitivity = {Code.Number(written.PriceSensitivity)},");
        code.Line($"RepositioningWeight = {Code.Number(written.RepositioningWeight)},");
        code.Line($"Volatility = {Code.Number(written.Volatility)},");
        code.Line($"ReviewPeriod = {Code.Number(written.ReviewPeriod)},");
        code.Line($"HasSeries = {Code.Flag(written.HasSeries)},");
        WriteList("Seasons", nameof(SeasonData), written.Seasons.Select(DataCode.Of));
        WriteList("Ports", nameof(PortData), written.Ports.Select(DataCode.Of));
        WriteList("Groups", nameof(GroupData), written.Groups.Select(DataCode.Of));
        WriteList("Lanes", nameof(LaneData), written.Lanes.Select(DataCode.Of));
        WriteList("InTransit", nameof(Arrival), written.InTransit.Select(DataCode.Of));
        WriteList("SupplyOrder", nameof(SupplyLane), written.SupplyOrder.Select(DataCode.Of));
        WriteList("Rules", nameof(RuleData), written.Rules.Select(RuleOf));
        WriteList("Types", nameof(TypeData), written.Types.Select((type, i) => DataCode.Of(type, scenario: MethodOfType(i) + "()")));
    }

    private void WriteCalendarAndCurrency(Scenario written)
    {
        if (written.Calendar is { } calendar)
        {
            code.Line($"Calendar = {DataCode.Of(calendar)},");
        }

        if (written.Currency is { } currency)
        {
            code.Line($"Currency = {Code.Text(currency)},");
        }
    }

    private string RuleOf(RuleData rule)
    {
        var values = InPieces(nameof(RuleValue), rule.Values.Select(DataCode.Of));
        return DataCode.Of(rule, Code.List(values));
    }

    private void WriteList(string property, string type, IEnumerable<string> items)
    {
        var lines = InPieces(type, items);
        if (lines.Count > 0)
        {
            code.Items($"{property} =", lines, "[", "],");
        }
    }

    /// <summary>The items themselves if they are few, or else calls of methods that each give some of them.</summary>
    private List<string> InPieces(string type, IEnumerable<string> items)
    {
        var all = items.ToList();
        if (all.Count <= ItemsPerMethod)
        {
            return all;
        }

        var spreads = new List<string>();
        for (var start = 0; start < all.Count; start += ItemsPerMethod)
        {
            var name = $"{type}Piece{Code.Number(pieces.Count + 1)}";
            pieces.Add(new Piece(name, type, all.GetRange(start, Math.Min(ItemsPerMethod, all.Count - start))));
            spreads.Add($".. {name}()");
        }

        return spreads;
    }

    private sealed record Piece(string Name, string Type, List<string> Items);
}

using OcrsDsl.Generated;
using OcrsDsl.Models;

namespace OcrsDsl.Planning;

/// <summary>Reads a plan's figures out of its model.</summary>
internal static class PlanReading
{
    public static PlanResult ResultOf(Plan plan)
    {
        var network = plan.Network;
        var layers = plan.Layers.Select(layer => new LayerReading(layer)).ToList();
        return new()
        {
            Scenario = network.Scenario.Name,
            Size = NetworkSize.Of(network),
            Timeline = Timeline.Of(network),
            Currency = network.Currency,
            Method = plan.Method,
            WasSolved = plan.Method == plan.Model.Name,
            HasGivenPrices = network.Scenario.HasPrices,
            HasRules = network.Layers.Any(layer => layer.Scenario.Rules.Count > 0),
            Proof = new(plan.Bound, plan.Gap, plan.IsOptimal),
            Earnings = EarningsOf(plan),
            Types = network.HasTypes ? TypesOf(plan) : [],
            SharedProfit = network.HasTypes ? SharedProfitOf(plan) : null,
            BrokenRules = [.. BrokenRules(plan)],
            Places = [.. network.Layers[0].Ports.Select(port => PlaceOf(port, network.Layers[0]))],
            Lanes = [.. layers.SelectMany(layer => layer.Lanes)],
            Prices = [.. layers.SelectMany(layer => layer.Prices())],
            Ports = [.. layers.SelectMany(layer => layer.Ports())],
            Rentals = [.. layers.SelectMany(layer => layer.Rentals)],
            Empties = [.. layers.SelectMany(layer => layer.Empties)],
            Decisions = [.. RuleDecision.In(plan).Select(ResultOf)],
        };
    }

    public static bool BreaksRules(Plan plan) => plan.BrokenRules.Any();

    private static DecisionResult ResultOf(RuleDecision decision) => new(decision.Name, decision.Rows) { IsShipped = decision.IsShipped };

    private static Earnings EarningsOf(Plan plan)
    {
        var ruleCosts = plan.OtherCostsByName.Select(cost => new RuleMoney(cost.Name, cost.Amount));
        var ruleRevenues =
            from total in plan.Audit.Totals
            where total.Key.Role == Role.Revenue && total.Key.Original != Pricing.Declared.RentalRevenue
            select new RuleMoney(total.Key.Name, total.Value);
        return new(plan.Profit, plan.Revenue, plan.RepositioningCost, plan.Penalty, [.. ruleCosts]) { RuleRevenues = [.. ruleRevenues] };
    }

    private static PortPlace PlaceOf(Port port, Network layer)
    {
        var coordinates = port.Data is { Latitude: { } north, Longitude: { } east } ? new Coordinates(north, east) : null;
        return new(PortName.Of(port), layer.Groups.Count > 0 ? port.Group.Name : null, coordinates);
    }

    private static List<TypeResult> TypesOf(Plan plan)
    {
        var money = plan.Ledger.Lines.ToLookup(line => line.Type, line => line.Amount);
        return [.. plan.Network.Scenario.Types.Select(type => new TypeResult(type.Name, Profit: money[type.Name].Sum()))];
    }

    private static double? SharedProfitOf(Plan plan)
    {
        var shared = plan.Ledger.Lines.Where(line => line.Type is null).ToList();
        return shared.Count > 0 ? shared.Sum(line => line.Amount) : null;
    }

    private static IEnumerable<BrokenRule> BrokenRules(Plan plan) =>
        from broken in plan.BrokenRules
        group broken by broken.Row.Family.Name into rule
        let worst = rule.First()
        select new BrokenRule(rule.Key, rule.Count(), worst.Row.ToString(), worst.Amount);
}

using OcrsDsl.Planning;

namespace OcrsDsl.Reports;

/// <summary>A plan as tables. Every table is always written, so a folder never mixes two plans.</summary>
internal static class PlanTables
{
    public static Table[] Of(PlanResult plan, WorthResult worth) =>
        [
            ActionTable.Of(plan, worth),
            Summary(plan),
            Prices(plan),
            Departures("rentals", plan, plan.Rentals),
            Departures("repositioning", plan, plan.Empties),
            Stock(plan),
            Levels(plan),
            DecisionTable.Of(plan),
            ContainerValues(plan, worth),
            WorthByPeriod(plan, worth),
            LimitValues(plan, worth),
        ];

    private static Table Summary(PlanResult result) =>
        Table.Of(
            "summary",
            [result],
            [
                new("scenario", plan => plan.Scenario),
                new("model", plan => plan.Method),
                new("status", plan => plan.Proof.IsOptimal ? "optimal" : "feasible"),
                new("profit", plan => plan.Earnings.Profit),
                new("bound", plan => plan.Proof.Bound),
                new("gap", plan => plan.Proof.Gap),
                new("revenue", plan => plan.Earnings.Revenue),
                new("repositioning_cost", plan => plan.Earnings.RepositioningCost),
                new("penalty", plan => plan.Earnings.Penalty),
                new("other_costs", plan => plan.Earnings.OtherCosts),
                new("service_level", plan => plan.ServiceLevel),
                new("broken_rules", plan => string.Join(" ", plan.BrokenRules.Select(rule => rule.Name).Order(StringComparer.Ordinal))),
                .. NameColumns.OfDate<PlanResult>(result.Timeline, _ => 1),
                .. NameColumns.OnlyIf<PlanResult>(result.Currency is not null, new("currency", plan => plan.Currency)),
            ]
        );

    private static Table Prices(PlanResult plan) =>
        Table.Of(
            "prices",
            plan.Prices,
            [
                .. NameColumns.OfLane<PriceResult>(price => price.Lane),
                new("price", price => price.Price),
                new("cap", price => price.Cap),
                new("demand_at_price", price => price.Wanted),
                new("rented", price => price.Rented),
                new("revenue", price => price.Revenue),
                .. NameColumns.OfType<PriceResult>(plan, price => price.Type),
                .. NameColumns.OnlyIf<PriceResult>(plan.HasSeasons, new("season", price => price.Season)),
                .. NameColumns.OnlyIf<PriceResult>(plan.HasGoingPrices, new("going_price", price => price.GoingPrice)),
            ]
        );

    private static Table Departures(string name, PlanResult plan, IEnumerable<Departure> departures) =>
        Table.Of(
            name,
            departures,
            [
                .. NameColumns.OfLane<Departure>(departure => departure.Lane),
                new("period", departure => departure.Period),
                new("containers", departure => departure.Containers),
                .. NameColumns.OfType<Departure>(plan, departure => departure.Type),
                .. NameColumns.OfDate<Departure>(plan.Timeline, departure => departure.Period),
            ]
        );

    private static Table Stock(PlanResult plan) =>
        Table.Of(
            "stock",
            plan.Ports.SelectMany(_ => plan.Timeline.Numbers, (port, period) => new StockRow(port, period)),
            [
                .. NameColumns.OfPort<StockRow>(row => row.Port.Name),
                new("period", row => row.Period),
                new("containers", row => row.Port.Stock[row.Period - 1]),
                new("position", row => row.Port.Position.Value[row.Period - 1]),
                .. NameColumns.OfType<StockRow>(plan, row => row.Port.Type),
                .. NameColumns.OfDate<StockRow>(plan.Timeline, row => row.Period),
                .. NameColumns.OnlyIf<StockRow>(plan.HasSafetyLevels, new("safety_level", row => row.Port.SafetyLevel?[row.Period - 1])),
            ]
        );

    private static Table Levels(PlanResult plan) =>
        Table.Of(
            "levels",
            plan.PortsWithLevels,
            [
                .. NameColumns.OfPort<PortResult>(port => port.Name),
                new("reorder_point", port => port.ReorderPoint),
                new("order_up_to", port => port.OrderUpTo),
                .. NameColumns.OfType<PortResult>(plan, port => port.Type),
            ]
        );

    private static Table ContainerValues(PlanResult plan, WorthResult worth) =>
        Table.Of(
            "container_values",
            worth.Containers,
            [
                .. NameColumns.OfPort<ContainerWorth>(value => value.Port),
                new("one_more", value => value.Gain),
                new("dual", value => value.Dual),
                .. NameColumns.OfType<ContainerWorth>(plan, value => value.Type),
            ]
        );

    private static Table WorthByPeriod(PlanResult plan, WorthResult worth) =>
        Table.Of(
            "worth_by_period",
            worth.ByPeriod.SelectMany(_ => plan.Timeline.Numbers, (port, period) => new WorthRow(port, period)),
            [
                .. NameColumns.OfPort<WorthRow>(row => row.Worth.Port),
                new("period", row => row.Period),
                new("worth", row => row.Worth.ByPeriod[row.Period - 1]),
                .. NameColumns.OfType<WorthRow>(plan, row => row.Worth.Type),
                .. NameColumns.OfDate<WorthRow>(plan.Timeline, row => row.Period),
            ]
        );

    private static Table LimitValues(PlanResult plan, WorthResult worth) =>
        Table.Of(
            "limit_values",
            worth.Limits,
            [
                new("constraint", limit => limit.Constraint),
                new("where", limit => limit.Where),
                new("period", limit => limit.Period),
                new("one_more", limit => limit.Gain),
                new("dual", limit => limit.Dual),
                .. NameColumns.OfDate<LimitWorth>(plan.Timeline, limit => limit.Period),
            ]
        );

    private sealed record StockRow(PortResult Port, int Period);

    private sealed record WorthRow(PortWorth Worth, int Period);
}

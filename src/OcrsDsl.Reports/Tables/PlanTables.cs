namespace OcrsDsl.Reports;

/// <summary>A plan as tables. Every table is always written, so a folder never mixes two plans.</summary>
internal static class PlanTables
{
    public static Table[] Of(PlanResult plan, WorthResult worth) =>
        [
            Summary(plan),
            Prices(plan),
            Departures("rentals", plan.Rentals),
            Departures("repositioning", plan.Empties),
            Stock(plan),
            Levels(plan),
            ContainerValues(worth),
            LimitValues(worth),
        ];

    private static Table Summary(PlanResult result) =>
        Table.Of(
            "summary",
            [result],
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
            new("broken_rules", plan => string.Join(" ", plan.BrokenRules.Select(rule => rule.Name).Order(StringComparer.Ordinal)))
        );

    private static Table Prices(PlanResult plan) =>
        Table.Of(
            "prices",
            plan.PricedLanes,
            [
                .. NameColumns.OfLane<LaneResult>(lane => lane.Name),
                new("price", lane => lane.Price),
                new("cap", lane => lane.Cap),
                new("demand_at_price", lane => lane.Wanted),
                new("rented", lane => lane.Rented),
                new("revenue", lane => lane.Revenue),
            ]
        );

    private static Table Departures(string name, IEnumerable<Departure> departures) =>
        Table.Of(
            name,
            departures,
            [
                .. NameColumns.OfLane<Departure>(departure => departure.Lane),
                new("period", departure => departure.Period),
                new("containers", departure => departure.Containers),
            ]
        );

    private static Table Stock(PlanResult plan) =>
        Table.Of(
            "stock",
            plan.Ports.SelectMany(port => port.Stock.Select((stock, i) => new StockRow(port.Name, i + 1, stock, port.Position[i]))),
            [
                .. NameColumns.OfPort<StockRow>(row => row.Port),
                new("period", row => row.Period),
                new("containers", row => row.Stock),
                new("position", row => row.Position),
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
            ]
        );

    private static Table ContainerValues(WorthResult worth) =>
        Table.Of(
            "container_values",
            worth.Containers,
            [
                .. NameColumns.OfPort<ContainerWorth>(value => value.Port),
                new("one_more", value => value.Gain),
                new("dual", value => value.Dual),
            ]
        );

    private static Table LimitValues(WorthResult worth) =>
        Table.Of(
            "limit_values",
            worth.Limits,
            new("constraint", limit => limit.Constraint),
            new("where", limit => limit.Where),
            new("period", limit => limit.Period),
            new("one_more", limit => limit.Gain),
            new("dual", limit => limit.Dual)
        );

    private sealed record StockRow(PortName Port, int Period, double Stock, double Position);
}

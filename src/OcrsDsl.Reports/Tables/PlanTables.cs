namespace OcrsDsl.Reports;

/// <summary>A plan as tables. Every table is always written, so a folder never mixes two plans.</summary>
internal static class PlanTables
{
    private static readonly string[] LaneColumns = ["origin", "destination", "origin_name", "destination_name"];

    public static Table[] Of(PlanFigures figures, MarginalValues worth)
    {
        var plan = figures.Plan;
        return
        [
            new(
                "summary",
                [
                    "scenario",
                    "model",
                    "status",
                    "profit",
                    "bound",
                    "gap",
                    "revenue",
                    "repositioning_cost",
                    "penalty",
                    "other_costs",
                    "service_level",
                    "broken_rules",
                ],
                [
                    [
                        plan.Network.Scenario.Name,
                        plan.Method,
                        plan.IsOptimal ? "optimal" : "feasible",
                        plan.Profit,
                        plan.Bound,
                        plan.Gap,
                        plan.Revenue,
                        plan.RepositioningCost,
                        plan.Penalty,
                        plan.OtherCosts,
                        figures.ServiceLevel,
                        string.Join(" ", plan.BrokenRuleNames),
                    ],
                ]
            ),
            new(
                "prices",
                [.. LaneColumns, "price", "cap", "demand_at_price", "rented", "revenue"],
                figures
                    .Lanes.Where(lane => lane.Price is not null)
                    .Select(
                        object?[] (lane) => [.. Ends(lane.Lane), lane.Price, lane.Lane.PriceCap, lane.Wanted, lane.Rented, lane.Revenue]
                    )
            ),
            Flows("rentals", figures.Rentals),
            Flows("repositioning", figures.Empties),
            new(
                "stock",
                ["port", "port_name", "period", "containers", "position"],
                figures.Ports.SelectMany(port =>
                    port.Stock.Select(object?[] (stock, t) => [.. Names(port.Port), t + 1, stock, port.Position[t]])
                )
            ),
            new(
                "levels",
                ["port", "port_name", "reorder_point", "order_up_to"],
                plan.Levels.Select(object?[] (level) => [.. Names(level.Port), level.ReorderPoint, level.OrderUpTo])
            ),
            new(
                "container_values",
                ["port", "port_name", "one_more", "dual"],
                worth.Containers.Select(object?[] (value) => [.. Names((Port)value.Row.Indices[0]), value.Gain, value.Dual])
            ),
            new(
                "limit_values",
                ["constraint", "where", "period", "one_more", "dual"],
                worth.Limits.Select(
                    object?[] (value) =>
                        [
                            value.Row.Family.Name,
                            value.Row.Subject,
                            value.Row.Period is > 0 and var period ? period : null,
                            value.Gain,
                            value.Dual,
                        ]
                )
            ),
        ];
    }

    public static Table Prices(Network priced) =>
        new(
            "prices",
            [.. LaneColumns, "price", "cap"],
            priced.Lanes.Where(lane => lane.HasDemand).Select(object?[] (lane) => [.. Ends(lane), lane.GivenPrice, lane.PriceCap])
        );

    private static Table Flows(string name, IEnumerable<Flow> flows) =>
        new(
            name,
            [.. LaneColumns, "period", "containers"],
            flows.Select(object?[] (flow) => [.. Ends(flow.Lane), flow.Period, flow.Containers])
        );

    private static string[] Names(Port port) => [port.Code, port.Data.Name ?? port.Code];

    private static string[] Ends(Lane lane) => [lane.Origin.Code, lane.Destination.Code, Names(lane.Origin)[1], Names(lane.Destination)[1]];
}

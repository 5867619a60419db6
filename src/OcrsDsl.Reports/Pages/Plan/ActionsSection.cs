using OcrsDsl.Planning;

namespace OcrsDsl.Reports;

/// <summary>What to do in period 1.</summary>
/// <param name="Now">That period, within a question.</param>
/// <param name="Dates">Its dates, or nothing.</param>
/// <param name="Tiles">The totals of each kind of action.</param>
/// <param name="Groups">The empties, and then the trades, bookings at risk and decisions of rules if there are any.</param>
/// <param name="Prices">The prices.</param>
internal sealed record ActionsSection(
    string Now,
    string Dates,
    IReadOnlyList<Tile> Tiles,
    IReadOnlyList<ActionGroup> Groups,
    ActionGroup Prices
)
{
    public static ActionsSection Of(PlanResult plan, WorthResult worth)
    {
        var units = Units.Of(plan);
        var byKind = worth.Actions.ToLookup(action => action.Kind);
        var reasons = new Reasons(units, worth);

        ActionGroup Group(string title, ActionKind kind, string place, string count, string price)
        {
            var table = TextTable.Of(
                byKind[kind],
                new(place, PlaceOf),
                new(count, action => Show.Containers(action.Containers)),
                new(price, action => Show.Price(action.Price)),
                new("why", reasons.For)
            );
            return ActionGroup.Of(title, table with { EndsInProse = true });
        }

        var empties = Group("Empties to book", ActionKind.BookEmpties, "lane", "empties", "cost each");
        ActionGroup[] groups =
        [
            Group("Containers to buy", ActionKind.Buy, "port", "buy", "price"),
            Group("Containers to sell", ActionKind.Sell, "port", "sell", "price"),
            Group("Bookings at risk", ActionKind.BookingAtRisk, "lane", "short", "agreed price"),
            ActionGroup.Of("Decisions of your rules", DecisionTable(plan)),
        ];
        return new(
            units.Now,
            Dates: plan.Timeline.IsDated ? units.Stretch(1, 1) + "." : "",
            TilesOf(byKind, units),
            [
                empties with
                {
                    Lead = Show.Spaced(reasons.ForAllEmpties(), FirstSailing(plan, units)),
                },
                .. groups.Where(group => group.Table.HasRows),
            ],
            Prices: ActionGroup.Of("Prices to quote", PriceTable(plan, byKind[ActionKind.QuotePrice]))
        );
    }

    private static string? FirstSailing(PlanResult plan, Units units) =>
        plan.Empties.Min(departure => (int?)departure.Period) is > 1 and var first ? $"The first sail in {units.Name(first)}." : null;

    private static string PlaceOf(PlanAction action) =>
        action.Destination is { } destination
            ? Show.Lane(new LaneName(action.Origin, destination), action.Type)
            : Show.Port(action.Origin, action.Type);

    private static List<Tile> TilesOf(ILookup<ActionKind, PlanAction> byKind, Units units)
    {
        Tile Total(string name, ActionKind kind, string money, int sign)
        {
            var amount = units.Money(sign * byKind[kind].Sum(action => action.Amount));
            return new(name, Show.Containers(byKind[kind].Sum(action => action.Containers)), $"{money} {amount}");
        }

        Tile[] IfAny(string name, ActionKind kind, string money, int sign) => byKind.Contains(kind) ? [Total(name, kind, money, sign)] : [];
        return
        [
            Total("Empties to book", ActionKind.BookEmpties, "costing", -1),
            Total("Rentals to accept", ActionKind.QuotePrice, "for", 1),
            .. IfAny("To buy", ActionKind.Buy, "costing", -1),
            .. IfAny("To sell", ActionKind.Sell, "for", 1),
            .. IfAny("Promised, but short", ActionKind.BookingAtRisk, "charged", -1),
        ];
    }

    private static TextTable DecisionTable(PlanResult plan) =>
        TextTable.Of(
            DueDecision.In(plan),
            new("decision", decision => Show.Spaced(Show.Words(decision.Name), decision.Subject == "" ? null : $"({decision.Subject})")),
            new("value", decision => Show.Containers(decision.Row.Value))
        );

    private static TextTable PriceTable(PlanResult plan, IEnumerable<PlanAction> prices)
    {
        TextColumn<PlanAction>[] going = plan.HasGoingPrices ? [new("going", price => Show.Price(price.GoingPrice))] : [];
        return TextTable.Of(
            prices,
            [
                new("lane", PlaceOf),
                new("quote", price => Show.Price(price.Price)),
                .. going,
                new("wanted", price => Show.Containers(price.Wanted)),
                new("accept", price => Show.Containers(price.Containers)),
                new("revenue", price => Show.Sum(price.Amount)),
                new("gain", price => Show.Sum(price.Gain)),
                new("worth here", price => Show.Sum(price.WorthHere)),
                new("worth there", price => Show.Sum(price.WorthThere)),
            ]
        );
    }
}

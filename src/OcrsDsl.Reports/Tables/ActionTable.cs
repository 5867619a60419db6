using OcrsDsl.Planning;

namespace OcrsDsl.Reports;

/// <summary>What to do in period 1, as a table.</summary>
internal static class ActionTable
{
    public static Table Of(PlanResult plan, WorthResult worth)
    {
        var reasons = new Reasons(Units.Of(plan), worth);
        return Table.Of(
            "actions",
            worth.Actions,
            [
                new("action", action => NameOf(action.Kind)),
                new("period", _ => 1),
                .. NameColumns.OfDate<PlanAction>(plan.Timeline, _ => 1),
                new("origin", action => action.From),
                new("destination", action => action.To),
                .. NameColumns.OfType<PlanAction>(plan, action => action.Type),
                new("containers", action => action.Containers),
                new("price", action => action.Price),
                new("amount", action => action.Amount),
                new("gain", action => action.Gain),
                .. NameColumns.OnlyIf<PlanAction>(plan.Currency is not null, new("currency", _ => plan.Currency)),
                new("reason", reasons.For),
                new("worth_here", action => action.WorthHere),
                new("worth_there", action => action.WorthThere),
                new("origin_name", action => action.Origin.NameOrCode),
                new("destination_name", action => action.Destination?.NameOrCode),
            ]
        );
    }

    private static string NameOf(ActionKind kind) =>
        kind switch
        {
            ActionKind.BookEmpties => "book_empties",
            ActionKind.Buy => "buy",
            ActionKind.Sell => "sell",
            ActionKind.BookingAtRisk => "booking_at_risk",
            _ => "quote_price",
        };
}

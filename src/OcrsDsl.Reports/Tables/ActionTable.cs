using OcrsDsl.Planning;

namespace OcrsDsl.Reports;

/// <summary>What to do in period 1, as a table.</summary>
internal static class ActionTable
{
    // People read this table, so it shows cents. Money that is kept in thousands or millions needs a few digits more.
    private const int FewestDecimals = 2;
    private const int MostDecimals = 6;
    private const int SignificantDigits = 4;

    public static Table Of(PlanResult plan, WorthResult worth)
    {
        var reasons = new Reasons(Units.Of(plan), worth);
        var actions = Table.Of(
            "actions",
            worth.Actions,
            [
                new("action", action => NameOf(action.Kind)),
                new("period", _ => 1),
                .. NameColumns.OfDate<PlanAction>(plan.Timeline, _ => 1),
                new("origin", action => action.From),
                new("destination", action => action.To),
                .. NameColumns.OfType<PlanAction>(plan, action => action.Type),
                new("containers", action => Rounded(action.Containers)),
                new("price", action => Rounded(action.Price)),
                new("amount", action => Rounded(action.Amount)),
                new("gain", action => Rounded(action.Gain)),
                .. NameColumns.OnlyIf<PlanAction>(plan.Currency is not null, new("currency", _ => plan.Currency)),
                new("reason", reasons.For),
                new("worth_here", action => Rounded(action.WorthHere)),
                new("worth_there", action => Rounded(action.WorthThere)),
                new("origin_name", action => action.Origin.NameOrCode),
                new("destination_name", action => action.Destination?.NameOrCode),
            ]
        );
        return DueDecision.In(plan) is [_, ..] decisions ? WithDecisions(actions, decisions, plan) : actions;
    }

    private static Table WithDecisions(Table actions, List<DueDecision> decisions, PlanResult plan)
    {
        string[] columns = [.. actions.Columns, "decision", "value"];
        var ofActions = actions.Rows.Select(object?[] (row) => [.. row, null, null]);
        var ofDecisions = decisions.Select(decision => Array.ConvertAll(columns, column => CellOf(decision, column, plan)));
        return new(actions.Name, columns, ofActions.Concat(ofDecisions));
    }

    private static object? CellOf(DueDecision decision, string column, PlanResult plan)
    {
        var origin = decision.Row.ValueOf("from") ?? decision.Row.ValueOf("port");
        var destination = decision.Row.ValueOf("to");
        string? NameOfPort(object? code) => plan.Places.FirstOrDefault(place => place.Name.Code.Equals(code))?.Name.NameOrCode;
        return column switch
        {
            "action" => "decide",
            "period" => 1,
            "date" => plan.Timeline.DateOf(1),
            "origin" => origin,
            "destination" => destination,
            "type" => decision.Row.ValueOf("type"),
            "reason" => decision.Sentence,
            "origin_name" => NameOfPort(origin),
            "destination_name" => NameOfPort(destination),
            "decision" => decision.Name,
            "value" => Rounded(decision.Row.Value),
            _ => null,
        };
    }

    private static double? Rounded(double? figure)
    {
        if (figure is not { } number || number == 0 || !double.IsFinite(number))
        {
            return figure;
        }

        var wholeDigits = (int)Math.Floor(Math.Log10(Math.Abs(number))) + 1;
        return Math.Round(number, Math.Clamp(SignificantDigits - wholeDigits, FewestDecimals, MostDecimals));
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

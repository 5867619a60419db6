using OcrsDsl.Planning;

namespace OcrsDsl.Reports;

/// <summary>What plan.liquid shows: a section for each question that a plan answers.</summary>
internal sealed record PlanPage
{
    public required string Method { get; init; }

    public required bool WasSolved { get; init; }

    public required string Size { get; init; }

    public required string CurrencyNote { get; init; }

    public required IReadOnlyList<string> Cautions { get; init; }

    public required ActionsSection Actions { get; init; }

    public required EarningsSection Earnings { get; init; }

    public required PricesSection Prices { get; init; }

    public required MovementsSection Movements { get; init; }

    public required StockSection Stock { get; init; }

    public required IReadOnlyList<WorthGrid> Grids { get; init; }

    /// <summary>Null where it could not be worked out.</summary>
    public required WorthSection? Worth { get; init; }

    public bool HasWorth => Worth is not null;

    public static string Write(PlanResult plan, WorthResult worth)
    {
        var easel = new Easel();
        var page = new PlanPage
        {
            Method = plan.Method,
            WasSolved = plan.WasSolved,
            Size = Show.Size(plan),
            CurrencyNote = Sentences.MoneyIn(plan.Currency),
            Cautions = Reports.Cautions.Of(plan),
            Actions = ActionsSection.Of(plan, worth),
            Earnings = EarningsSection.Of(plan, easel),
            Prices = PricesSection.Of(plan, easel),
            Movements = MovementsSection.Of(plan, easel),
            Stock = StockSection.Of(plan, easel),
            Grids = WorthGrid.AllOf(worth, Units.Of(plan)),
            Worth = worth.Containers.Count > 0 ? WorthSection.Of(plan, worth, easel) : null,
        };
        return Html.Page(plan.Scenario, "plan", page);
    }
}

using OcrsDsl.Planning;

namespace OcrsDsl.Reports;

/// <summary>What a plan charges on the lanes that it rents most on.</summary>
/// <param name="HasGoingPrices">Whether any lane has one. Prices are then shown against those, and not against caps.</param>
/// <param name="ShareOfCap">Where prices stand against their caps, weighted by rentals.</param>
/// <param name="Shown">Which prices are shown.</param>
/// <param name="Chart">Those prices as bars.</param>
/// <param name="Lanes">And as a table.</param>
internal sealed record PricesSection(bool HasGoingPrices, string ShareOfCap, string Shown, Chart Chart, TextTable Lanes)
{
    // In pixels. It leaves room for the table beside it.
    private const int ChartWidth = 450;

    // Less demand than this is rounding noise, of which no share is served.
    private const double NoDemand = 1e-6;

    public static PricesSection Of(PlanResult plan, Easel easel)
    {
        var top = plan.PricesByRevenue.Take(Selection.MostBars).ToList();
        var noun = plan.HasTypes || plan.HasSeasons ? "price" : "lane";
        return new(
            plan.HasGoingPrices,
            ShareOfCap: Show.Percent(WeightedShareOfCap(plan.Prices), decimals: 0),
            Shown: new Selection(top.Count, plan.Prices.Count, noun).Phrase("that earn most; prices.csv has them all"),
            Chart: plan.HasGoingPrices ? AgainstGoingPrices(plan, top, easel) : AgainstCaps(plan, top, easel),
            Lanes: LaneTable(plan, top)
        );
    }

    private static double? WeightedShareOfCap(IReadOnlyList<PriceResult> prices)
    {
        var revenueAtCaps = prices.Sum(price => price.Rented * price.Cap);
        return revenueAtCaps > 0 ? prices.Sum(price => price.Revenue) / revenueAtCaps : null;
    }

    private static Chart AgainstCaps(PlanResult plan, List<PriceResult> prices, Easel easel)
    {
        var cap = new Trace("cap", Palette.Pale, [.. prices.Select(price => price.Cap)]);
        var charged = Charged(prices);
        var plot = RowPlots.Bars(prices.ConvertAll(Show.Offer), Measure(plan), [cap, charged]);
        return easel.Draw("Price against its cap", plot, ChartSize.OfBars(prices.Count, ChartWidth), key: [charged, cap]);
    }

    private static Chart AgainstGoingPrices(PlanResult plan, List<PriceResult> prices, Easel easel)
    {
        var going = new Trace("going price", Palette.Ink, [.. prices.Select(price => price.GoingPrice)]);
        var charged = Charged(prices);
        var plot = RowPlots.MarkedBars(prices.ConvertAll(Show.Offer), Measure(plan), charged, going);
        return easel.Draw("Price against the going price", plot, ChartSize.OfBars(prices.Count, ChartWidth), key: [charged, going]);
    }

    private static Trace Charged(List<PriceResult> prices) => new("price", Palette.Blue, [.. prices.Select(price => price.Price)]);

    private static string Measure(PlanResult plan) => $"{Units.Of(plan).MoneyHeading} per container";

    private static TextTable LaneTable(PlanResult plan, List<PriceResult> prices) =>
        TextTable.Of(
            prices,
            new("lane", Show.Offer),
            new("price", price => Show.Price(price.Price)),
            Overviews.ReferencePrice(plan),
            new("rented", price => Show.Containers(price.Rented)),
            new("served", price => Show.Percent(price.Wanted > NoDemand ? price.Rented / price.Wanted : null, decimals: 0)),
            new("revenue", price => Show.Amount(price.Revenue, beside: plan.Earnings.Revenue))
        );
}

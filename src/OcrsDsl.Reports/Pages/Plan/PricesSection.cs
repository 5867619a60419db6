namespace OcrsDsl.Reports;

/// <summary>What a plan charges on the lanes that earn most.</summary>
internal sealed record PricesSection(string ShareOfCap, string Shown, Chart Chart, TextTable Lanes)
{
    // In pixels. It leaves room for the table beside it.
    private const int ChartWidth = 470;

    // Less demand than this is rounding noise, of which no share is served.
    private const double NoDemand = 1e-6;

    public static PricesSection Of(PlanResult plan, Easel easel)
    {
        var all = plan.PricedLanesByRevenue.ToList();
        var top = all.Take(Selection.MostBars).ToList();
        return new(
            ShareOfCap: Show.Percent(WeightedShareOfCap(all), decimals: 0),
            Shown: new Selection(top.Count, all.Count, "lane").Phrase("that earn most; prices.csv has them all"),
            Chart: AgainstCaps(top, easel),
            Lanes: LaneTable(top, plan.Earnings.Revenue)
        );
    }

    private static double? WeightedShareOfCap(List<LaneResult> lanes)
    {
        var revenue = lanes.Sum(lane => lane.Revenue);
        var revenueAtCaps = lanes.Sum(lane => lane.Rented * lane.Cap);
        return lanes.Sum(lane => lane.Rented) > 0 ? revenue / revenueAtCaps : null;
    }

    private static Chart AgainstCaps(List<LaneResult> lanes, Easel easel)
    {
        var cap = new Trace("cap", Palette.Pale, [.. lanes.Select(lane => lane.Cap)]);
        var price = new Trace("price", Palette.Blue, [.. lanes.Select(lane => lane.Price)]);
        var plot = Plots.Bars(lanes.ConvertAll(lane => Show.Lane(lane.Name)), "money per container", [cap, price]);
        return easel.Draw("Price against its cap", plot, ChartSize.OfBars(lanes.Count, ChartWidth), key: [price, cap]);
    }

    private static TextTable LaneTable(List<LaneResult> lanes, double wholeRevenue) =>
        TextTable.Of(
            lanes,
            new("lane", lane => Show.Lane(lane.Name)),
            new("price", lane => Show.Price(lane.Price)),
            new("cap", lane => Show.Price(lane.Cap)),
            new("rented", lane => Show.Containers(lane.Rented)),
            new("served", lane => Show.Percent(lane.Wanted > NoDemand ? lane.Rented / lane.Wanted : null, decimals: 0)),
            new("revenue", lane => Show.Amount(lane.Revenue, beside: wholeRevenue))
        );
}

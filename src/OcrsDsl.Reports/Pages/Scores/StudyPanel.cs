using OcrsDsl.Planning;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Reports;

/// <summary>The cells of a study that differ on one axis only: their trained prices, and how the methods fare.</summary>
internal sealed record StudyPanel(string Title, Chart PriceChart, TextTable Prices, bool HasAllLanes, ScoreCharts Scores)
{
    private const int MostLanesInTable = 30;

    // In pixels.
    private const int PriceChartHeight = 280;

    public string LaneCount => Wording.Count(Prices.Rows.Count, "lane");

    public static StudyPanel Of(string title, Cases cases, IReadOnlyList<CellFigures> cells, IReadOnlyList<string> methods, Easel easel)
    {
        var lanes = BusiestFirst(cells);
        var scores = methods.Select(method => new MethodScores(method, [.. cells.Select(cell => cell.ScoreOf(method))]));
        return new(
            title,
            PriceChart: DrawPrices(cases, lanes, easel),
            Prices: PriceTable(cases, lanes.Take(MostLanesInTable)),
            HasAllLanes: lanes.Count <= MostLanesInTable,
            Scores: ScoreCharts.Of(cases, [.. scores], easel)
        );
    }

    private static List<LanePrices> BusiestFirst(IReadOnlyList<CellFigures> cells)
    {
        var pricesByCell = cells.Select(cell => cell.Prices.ToDictionary(KeyOf)).ToList();
        var lanes =
            from price in cells.SelectMany(cell => cell.Prices)
            group price.Rented by KeyOf(price) into lane
            orderby lane.Sum() descending
            let byCase = pricesByCell.ConvertAll(prices => prices.GetValueOrDefault(lane.Key)?.Price)
            select new LanePrices(lane.Key.From, lane.Key.To, lane.Key.Kind, byCase);
        return [.. lanes];
    }

    private static (string From, string To, string Kind) KeyOf(TrainedPrice price)
    {
        string?[] typeAndSeason = [price.Type, price.Season];
        return (price.From, price.To, string.Concat(typeAndSeason.OfType<string>().Select(name => ", " + name)));
    }

    private static Chart DrawPrices(Cases cases, List<LanePrices> lanes, Easel easel)
    {
        // The busiest lanes tend to run the same way at the same price, so the busiest few are shown with their reverses.
        IEnumerable<LanePrices> WithReverse(LanePrices lane) => lanes.Where(other => other.IsReverseOf(lane)).Prepend(lane);
        var paired = lanes.SelectMany(WithReverse).Distinct();
        var traces = Palette.Distinct.Zip(paired, (colour, lane) => new Trace(lane.Name, colour, lane.ByCase)).ToList();

        var caption =
            traces.Count < lanes.Count
                ? "Trained prices on the busiest lanes and their reverses, set side by side at each value"
                : "Trained prices, set side by side at each value";
        var plot = Plots.Lines(cases, "money per container", traces);
        return easel.Draw(caption, plot, ChartSize.OfCases(cases, PriceChartHeight), key: traces);
    }

    private static TextTable PriceTable(Cases cases, IEnumerable<LanePrices> lanes)
    {
        static string[] RowOf(LanePrices lane) => [lane.Name, .. lane.ByCase.Select(Show.Price)];
        return new([cases.Title, .. cases.Names], [.. lanes.Select(RowOf)]);
    }

    private sealed record LanePrices(string From, string To, string Kind, IReadOnlyList<double?> ByCase)
    {
        public string Name => Show.Lane(From, To) + Kind;

        public bool IsReverseOf(LanePrices other) => From == other.To && To == other.From && Kind == other.Kind;
    }
}

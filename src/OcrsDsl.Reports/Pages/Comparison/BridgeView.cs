namespace OcrsDsl.Reports;

/// <summary>One way from the earlier profit to the later, as a waterfall beside its figures.</summary>
internal sealed record BridgeView(Chart Waterfall, TextTable Table)
{
    public static BridgeView Of(NamedBridge bridge, ComparisonText text, Easel easel)
    {
        var steps = WithSmallOnesTogether(bridge.Steps);
        List<MoneyStep> rows = [.. steps, text.Profit];
        var measure = "change in " + Show.ProfitIn(text.Units.Currency);
        var plot = RowPlots.Waterfall(rows.ConvertAll(row => row.Name), measure, [.. steps.Select(step => step.Change)]);
        var waterfall = easel.Draw($"The change {bridge.Heading}", plot, ChartSize.OfBars(rows.Count, ChartSize.HalfWidth));
        return new(waterfall, text.Money("", rows));
    }

    private static IReadOnlyList<MoneyStep> WithSmallOnesTogether(IReadOnlyList<MoneyStep> steps)
    {
        var small = steps.Skip(Selection.MostInBrief).ToList();
        var others = new MoneyStep($"{Show.Count(small.Count)} others", small.Sum(step => step.Before), small.Sum(step => step.After));
        return small.Count > 1 ? [.. steps.Take(Selection.MostInBrief), others] : steps;
    }
}

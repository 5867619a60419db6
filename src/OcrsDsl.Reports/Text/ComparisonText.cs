using OcrsDsl.Planning;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Reports;

/// <summary>What the terminal and the page both say of a comparison.</summary>
internal sealed class ComparisonText(PlanComparison comparison)
{
    // The terminal shows the largest few of each kind.
    private const int MostRowsInTerminal = 6;

    public Units Units { get; } = new(comparison.Overlap.After, comparison.Currency);

    public string Verdict
    {
        get
        {
            var profit = comparison.Profit;
            if (!profit.IsChange)
            {
                return comparison.ShowsNothing ? "The plans are the same." : "The plans earn the same.";
            }

            var way = profit.Change > 0 ? "rises" : "falls";
            var share = profit.Before > 0 ? $" ({Show.Percent(Math.Abs(profit.Change) / profit.Before)})" : "";
            var proof = comparison.IsWithinGaps
                ? "That is within the proved gaps, so it may come from the search and not from the scenarios."
                : "That is more than the proved gaps.";
            return $"Profit {way} by {Units.Money(Math.Abs(profit.Change))}{share}. {proof}";
        }
    }

    /// <summary>What a reader must know of how the plans were lined up.</summary>
    public IReadOnlyList<string> Notes => [.. new[] { LineUpNote(), OffsetNote(), ReleaseNote() }.OfType<string>()];

    public string Before => Described(comparison.Before, comparison.Overlap.Before);

    public string After => Described(comparison.After, comparison.Overlap.After);

    public MoneyStep Profit => new("profit", comparison.Profit.Before, comparison.Profit.After);

    public NamedBridge ByPart => new("by part", MoneyStep.AllOf(comparison.ByPart, NameOf));

    /// <summary>The other bridges, but for those that have no step or would only repeat the profit.</summary>
    public IEnumerable<NamedBridge> OtherBridges
    {
        get
        {
            var hasTypes = comparison.ByType.Any(step => step.Type is not null);
            NamedBridge[] bridges =
            [
                new("by time", MoneyStep.AllOf(comparison.ByPeriods, NameOf)),
                new("by type", hasTypes ? MoneyStep.AllOf(comparison.ByType, step => step.Type ?? "no type") : []),
                new("by lane", MoneyStep.AllOf(comparison.ByLane, LaneOf)),
            ];
            return bridges.Where(bridge => bridge.Steps.Count > 0);
        }
    }

    public TextTable Prices => Dated("prices", Units.Timeline.IsDated ? "from" : "from period", comparison.Prices, Show.Price);

    public TextTable Moves => Dated("empties", Units.TimeHeading, comparison.Moves, Show.Containers);

    public TextTable Volumes => VolumesUnder("in all");

    public TextTable VolumesUnder(string heading) =>
        TextTable.Of(comparison.Volumes, [new(heading, each => Show.Spaced(NameOf(each), PlaceOf(each))), .. Figures(Show.Containers)]);

    public TextTable Money(string heading, IEnumerable<MoneyStep> steps)
    {
        var largest = Math.Max(Math.Abs(Profit.Before), Math.Abs(Profit.After));
        string Amount(double? amount) => Show.Amount(amount, beside: largest);
        return TextTable.Of(
            steps,
            new(heading, step => step.Name),
            new("before", step => Amount(step.Before)),
            new("after", step => Amount(step.After)),
            new("change", step => Show.Signed(step.Change, Amount))
        );
    }

    public TextTable ProfitAndParts(string heading) =>
        Money(heading, [Profit, .. ByPart.Steps.Select(step => step with { Name = "  " + step.Name })]);

    public string Summary()
    {
        var plans = $"before: {Before}\nafter:  {After}";
        var verdict = string.Join("\n", Notes.Prepend(Verdict));
        if (comparison.ShowsNothing)
        {
            return Layout.Paragraphs(plans, verdict);
        }

        TextTable[] details = [.. OtherBridges.Select(bridge => Money(bridge.Heading, bridge.Steps)), Prices, Moves];
        var shown = details.Where(table => table.HasRows).Select(table => Layout.FirstRows(table, mostRows: MostRowsInTerminal));
        return Layout.Paragraphs([plans, verdict, Layout.Aligned(ProfitAndParts(Units.Currency ?? "")), .. shown]);
    }

    private static string NameOf(Difference step) => Show.Words(step.Name ?? "");

    private static string Described(SavedPlan plan, Timeline timeline) =>
        new Units(timeline, Currency: null).Horizon is { } horizon ? $"{plan.Title}, {horizon}" : plan.Title;

    private static string PlaceOf(Difference each) => Show.Spaced(each.To is null ? each.From : Show.Lane(each.From!, each.To), each.Type);

    private static TextColumn<Difference>[] Figures(Func<double?, string> show) =>
        [
            new("before", each => show(each.Before)),
            new("after", each => show(each.After)),
            new("change", each => Show.Signed(each.Change, show)),
        ];

    private string LaneOf(Difference step)
    {
        var rest = comparison.IsItemised ? "on no lane" : "all but rental revenue";
        return step.From is null ? rest : Show.Lane(step.From, step.To!);
    }

    private TextTable Dated(string heading, string timeHeading, IReadOnlyList<Difference> changes, Func<double?, string> show) =>
        TextTable.Of(changes, [new(heading, PlaceOf), new(timeHeading, each => Units.Cell(each.Period)), .. Figures(show)]);

    private string? LineUpNote() =>
        comparison.Overlap switch
        {
            { HasUnlikePeriods: true } => "Their periods differ in length, so prices and moves are not compared.",
            { Count: 0 } => "They have no dates in common, so prices and moves are not compared.",
            { IsWhole: false } overlap =>
                $"Each profit is over its own horizon. Prices and moves are compared over {Units.Stretch(overlap.First, overlap.Last)}.",
            _ => null,
        };

    private string? OffsetNote() =>
        comparison.Overlap switch
        {
            var overlap when overlap.Before.IsDated != overlap.After.IsDated => "Only one has a calendar, so they are lined up by period.",
            { Count: > 0, DaysApart: > 0 and var days } => $"Periods that are lined up start {Wording.Count(days, "day")} apart.",
            _ => null,
        };

    private string? ReleaseNote() =>
        comparison.IsItemised ? null : "A plan saved by release 1 holds no costs by lane, so lanes show their rental revenue only.";
}

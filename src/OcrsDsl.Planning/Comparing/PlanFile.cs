using System.Text.Json.Serialization;

namespace OcrsDsl.Planning;

/// <summary>What a comparison reads of a plan's JSON. Release 1 wrote only the required fields.</summary>
internal sealed record PlanFile
{
    public required string Scenario { get; init; }

    public required double Profit { get; init; }

    public required double? Bound { get; init; }

    public required double Revenue { get; init; }

    public required double RepositioningCost { get; init; }

    public required double Penalty { get; init; }

    public required double OtherCosts { get; init; }

    public required IReadOnlyList<PriceRow> Prices { get; init; }

    public required IReadOnlyList<FlowRow> Rentals { get; init; }

    public required IReadOnlyList<FlowRow> Repositioning { get; init; }

    public required IReadOnlyList<StockRow> Stock { get; init; }

    public string? Currency { get; init; }

    public CalendarRow? Calendar { get; init; }

    public IReadOnlyList<SeasonRow>? Seasons { get; init; }

    public IReadOnlyDictionary<string, IReadOnlyList<DecidedRow>>? Decisions { get; init; }

    public IReadOnlyList<MoneyRow>? Money { get; init; }

    public IReadOnlyList<PeriodMoneyRow>? MoneyByPeriod { get; init; }

    [JsonIgnore]
    public Timeline Timeline => field ??= new(Stock.Max(row => (int?)row.Period) ?? 0, Calendar?.Start, Calendar?.Days ?? 0);

    /// <summary>One of the <see cref="ProfitParts"/>, as it adds to profit.</summary>
    public double PartOfProfit(string part) =>
        part switch
        {
            ProfitParts.Revenue => Revenue,
            ProfitParts.RepositioningCost => -RepositioningCost,
            ProfitParts.Penalty => -Penalty,
            _ => -OtherCosts,
        };

    public string? SeasonOf(int period) => Seasons?.LastOrDefault(season => season.Period <= period)?.Name;

    internal sealed record CalendarRow(DateOnly Start, int Days);

    internal sealed record SeasonRow(string Name, int Period);

    internal sealed record PriceRow(string From, string To, double Price, string? Type = null, string? Season = null);

    internal sealed record FlowRow(string From, string To, int Period, double Containers, string? Type = null);

    internal sealed record StockRow(int Period);

    internal sealed record DecidedRow(
        double Value,
        string? From = null,
        string? To = null,
        string? Port = null,
        string? Type = null,
        int? Period = null
    );

    internal sealed record MoneyRow(string Name, double Amount, string? From = null, string? To = null, string? Type = null);

    internal sealed record PeriodMoneyRow(int? Period, double Amount);
}

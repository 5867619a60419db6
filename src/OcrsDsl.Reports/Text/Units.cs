using System.Globalization;
using OcrsDsl.Planning;
using OcrsDsl.Scenarios;
using static System.FormattableString;

namespace OcrsDsl.Reports;

/// <summary>Speaks of time and money as a scenario does: in dates and its currency, where it has them.</summary>
internal sealed record Units(Timeline Timeline, string? Currency)
{
    private const int DaysInWeek = 7;

    /// <summary>The heading of a column or an axis of periods.</summary>
    public string TimeHeading => Timeline.IsDated ? "date" : "period";

    public string MoneyHeading => Currency ?? "money";

    /// <summary>"4 Jan 2027 to 4 Jul 2027", or null without a calendar.</summary>
    public string? Horizon => Timeline.IsDated ? Stretch(1, Timeline.Periods) : null;

    /// <summary>"this week" or "in period 1".</summary>
    public string Now => Timeline is { IsDated: true, Days: DaysInWeek } ? "this week" : "in " + Name(1);

    public static Units Of(PlanResult plan) => new(plan.Timeline, plan.Currency);

    /// <summary>A sum of money within a sentence.</summary>
    public string Money(double? amount) => Show.Spaced(Currency, Show.Sum(amount));

    public string Price(double? price) => Show.Spaced(Currency, Show.Price(price));

    /// <summary>A period in a table: "4 Jan 2027" or "1".</summary>
    public string Cell(int? period) => period is { } number ? Day(Timeline.DateOf(number)) ?? Numbers.Exact(number) : Show.Missing;

    /// <summary>A period where there is little room: "4 Jan" or "1".</summary>
    public string Short(int period) => Timeline.DateOf(period)?.ToString("d MMM", CultureInfo.InvariantCulture) ?? Numbers.Exact(period);

    /// <summary>A period within a sentence: "the week of 4 Jan 2027" or "period 1".</summary>
    public string Name(int period) =>
        Timeline switch
        {
            { IsDated: false } => "period " + Cell(period),
            { Days: DaysInWeek } => "the week of " + Cell(period),
            _ => "the period from " + Cell(period),
        };

    /// <summary>From the start of one period to the end of another.</summary>
    public string Stretch(int first, int last)
    {
        var lastDay = Day(Timeline.DateOf(last + 1)?.AddDays(-1));
        return lastDay is null ? Invariant($"periods {first} to {last}") : $"{Cell(first)} to {lastDay}";
    }

    private static string? Day(DateOnly? date) => date?.ToString("d MMM yyyy", CultureInfo.InvariantCulture);
}

using OcrsDsl.Scenarios;
using static System.FormattableString;

namespace OcrsDsl.Planning;

/// <summary>The messages of asking for a quote.</summary>
internal static class QuoteFaults
{
    public static UsageException Unknown(string noun, string name, IReadOnlyCollection<string> known) =>
        new($"The scenario has no {noun} {Wording.Quote(name)}. {Wording.Suggest(name, known)}");

    public static UsageException NoLane(Port origin, Port destination) =>
        new($"The scenario has no lane from {Wording.Quote(origin.Code)} to {Wording.Quote(destination.Code)}.");

    public static UsageException TypeNotNamed(IEnumerable<string> types) =>
        new($"The scenario has several container types. Name one with --type: {Wording.List(types)}.");

    public static UsageException NoContainers() => new("A request needs more than 0 containers.");

    public static UsageException OutsideHorizon(Timeline timeline)
    {
        var lastDay = timeline.DateOf(timeline.Periods + 1)?.AddDays(-1);
        var dates = timeline.IsDated ? $", from {Json.Date(timeline.Start)} to {Json.Date(lastDay)}" : "";
        return new(Invariant($"The request lies outside the horizon, which is periods 1 to {timeline.Periods}{dates}."));
    }

    public static UsageException NotAPeriod(string text) =>
        new($"--period needs a period's number or a date such as 2027-01-04, but is {Wording.Quote(text)}.");

    public static UsageException DateWithoutCalendar(string text) =>
        new($"--period is the date {Wording.Quote(text)}, but the scenario has no 'calendar'. Give the period's number.");

    public static UsageException RuleNameIsTaken(string rule) =>
        new($"A quote switches on the shipped rule '{rule}', but the scenario uses another rule of that name. Rename that one.");

    public static NoPlanException Stopped() =>
        new(
            "The search stopped before it could tell how much of the request can be served. Allow more effort or time.",
            isInfeasible: false
        );
}

using static System.FormattableString;

namespace OcrsDsl.Scenarios;

/// <summary>Faults in seasons, going prices and the prices that depend on them.</summary>
internal static class MarketFaults
{
    public static void FirstSeasonStartsLate(this FaultList faults, Place place, SeasonData season, CalendarData? calendar)
    {
        var start = calendar is null ? "at 1" : $"by {DateText.Iso(calendar.Start)}";
        faults.Add(
            FaultKind.Seasons,
            place,
            Invariant($"The first season, {Wording.Quote(season.Name)}, starts in period {season.FirstPeriod}, ")
                + $"which leaves the periods before it in none. Start it {start}, or put a season before it."
        );
    }

    public static void SeasonDatedOutOfOrder(this FaultList faults, Place place, string season, string before) =>
        faults.Add(
            FaultKind.Seasons,
            place,
            $"The season {Wording.Quote(season)} does not start after {Wording.Quote(before)}. List the seasons first to last."
        );

    public static void SeasonOutOfOrder(this FaultList faults, Place place, SeasonData season, SeasonData before) =>
        faults.Add(
            FaultKind.Seasons,
            place,
            Invariant($"The season {Wording.Quote(season.Name)} starts in period {season.FirstPeriod}, ")
                + Invariant($"which is not after {Wording.Quote(before.Name)} starts, in period {before.FirstPeriod}. ")
                + "List the seasons first to last, each with a first period of its own."
        );

    public static void SeasonPastHorizon(this FaultList faults, Place place, SeasonData season, int periods) =>
        faults.Add(
            FaultKind.Seasons,
            place,
            Invariant($"The season {Wording.Quote(season.Name)} starts in period {season.FirstPeriod}, ")
                + Invariant($"but the horizon ends at {periods}. Remove the season, or raise 'periods'.")
        );

    public static void NotOneValuePerSeason(this FaultList faults, Place place, string what, int count, IReadOnlyList<string> seasons)
    {
        var given = $"{Wording.Quote(what)} has {Wording.Count(count, "value")}";
        var needed = Wording.Count(seasons.Count, "season");
        var names = Wording.List(seasons);
        var message =
            seasons.Count == 0
                ? $"{given}, but a list here is by season and there are no seasons. Add 'seasons', or give a single number."
                : $"{given} for {needed} ({names}). Give one for each, or a single number for all.";
        faults.Add(FaultKind.WrongLength, place, message);
    }

    public static void GoingPriceWithoutSlope(this FaultList faults, Place place, string lane) =>
        faults.Add(
            FaultKind.DemandCurve,
            place,
            $"The lane {lane} has a going price, but nothing says how its demand answers to price. "
                + "Give it a 'market.headroom', the rise that would lose all demand, or a 'market.elasticity'."
        );

    public static void MarketWithoutSlope(this FaultList faults, Place place) =>
        faults.Add(
            FaultKind.DemandCurve,
            place,
            "'market' has going prices, but nothing says how demand answers to price. "
                + "Add 'headroom', the rise that would lose all demand, or 'elasticity'."
        );

    public static void PricesPaidWithoutSlope(this FaultList faults, Place place) =>
        faults.Add(
            FaultKind.DemandCurve,
            place,
            "The history gives going prices, but nothing says how demand answers to price. "
                + "Add 'market: { elasticity: 1.5 }' with your own figure, or have 'ocrs fit' estimate it from the history."
        );

    public static void HistoryWithoutGoingPrice(this FaultList faults, Place place, string lane) =>
        faults.Add(
            FaultKind.NoGoingPrice,
            place,
            $"The history of {lane} has no going price, so its bookings are read as demand at a price of zero. "
                + "Name the column of prices paid with 'price', or state 'market.price'."
        );

    public static void SlopeIsZero(this FaultList faults, Place place, string key, string lane) =>
        faults.Add(FaultKind.OutOfRange, place, $"'market.{key}' is 0 for {lane}, but must be above 0 where there is a going price.");

    public static void ElasticityNeedsPositivePrice(this FaultList faults, Place place, string lane, double price) =>
        faults.Add(
            FaultKind.DemandCurve,
            place,
            $"The going price of {lane} is {Numbers.Exact(price)}, but an elasticity has a meaning only at a positive price. "
                + "Give this lane a 'market.headroom'."
        );

    public static void HeadroomOutOfRange(this FaultList faults, Place place, string lane) =>
        faults.Add(
            FaultKind.OutOfRange,
            place,
            $"The going price of {lane} divided by its elasticity is a headroom that is not above 0 and at most "
                + $"{Numbers.Exact(Limits.Magnitude)}. Check both, or give this lane a 'market.headroom'."
        );

    public static void HeadroomBesideElasticity(this FaultList faults, Place place, string lane) =>
        faults.Add(FaultKind.Assumed, place, $"The lane {lane} has a headroom too, so this elasticity is not used. Remove one of them.");

    public static void MarketWithoutPrice(this FaultList faults, Place place) =>
        faults.Add(FaultKind.Assumed, place, "'market' has no 'price', so it changes nothing. Add the going prices, or remove it.");

    public static void NegativeWithoutGoingPrice(this FaultList faults, Place place, string path, string lane, double price) =>
        faults.Add(
            FaultKind.OutOfRange,
            place,
            $"'{path}' is {Numbers.Exact(price)} for {lane}, but must be a number of at least 0 where there is no going price. "
                + "To pay a credit there, give the lane a 'market.price'."
        );
}

using static System.FormattableString;

namespace OcrsDsl.Scenarios;

/// <summary>Why a history cannot show how demand answers to price, and what to bear in mind where it can.</summary>
internal static class FitFaults
{
    private const string StateIt = "Export a longer history, or state 'market.elasticity' yourself.";

    public const string MayNotFall = "The interval includes 0, so this history does not show that a higher price loses any demand.";

    public static ScenarioException NoPricedHistory(Place place) =>
        FaultKind.NoFit.Exception(
            place,
            "An elasticity is estimated from a history with prices. Name one: 'demand: { history: { file: bookings.csv, price: Rate } }'."
        );

    public static ScenarioException TooFewToCompare(Place place) =>
        FaultKind.NoFit.Exception(
            place,
            "There is too little variation in price: it takes two lanes or more, with positive prices in several of the same periods, "
                + $"to tell a price from a peak. {StateIt}"
        );

    public static ScenarioException PricesVaryTooLittle(Place place, double variation) =>
        FaultKind.NoFit.Exception(
            place,
            Invariant(
                $"There is too little variation in price: beyond what all lanes share in a period, prices move by {100 * variation:F1}%, "
            ) + $"which says too little about demand. {StateIt}"
        );

    public static ScenarioException PricesVaryByBooking(Place place) =>
        FaultKind.NoFit.Exception(
            place,
            $"There is too little variation in price: prices differ from booking to booking, but hardly from period to period. {StateIt}"
        );

    public static ScenarioException DemandDoesNotFall(Place place, double estimate) =>
        FaultKind.NoFit.Exception(
            place,
            $"The estimate is {Numbers.Exact(estimate)}, but a scenario needs an elasticity above 0, so none was written. {StateIt}"
        );

    public static string CreditsLeftOut(IReadOnlyCollection<string> lanes) =>
        $"An elasticity needs a positive price, so these lanes were left out, and need a 'market.headroom': {Wording.List(lanes)}.";

    public static string HeadroomsStay(IReadOnlyCollection<string> lanes) =>
        $"These lanes state a 'market.headroom', which is used in place of any elasticity: {Wording.List(lanes)}.";

    public static string OddPricesLeftOut(int count, double factor) =>
        Invariant(
            $"Prices more than {factor} times above or below their lane's usual one were left out, in {Wording.Count(count, "period")}."
        );

    public static string ScatterAllowedFor(double share) =>
        Invariant(
            $"{100 * share:F0}% of the variation in price is chance, as bookings in one period differ. The estimate allows for that."
        );

    public const string ThinLanes =
        "Many periods have no booking and so no price. That hides part of the response, so the interval reaches higher.";
}

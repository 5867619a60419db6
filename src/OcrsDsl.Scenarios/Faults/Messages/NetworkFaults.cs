using static System.FormattableString;

namespace OcrsDsl.Scenarios;

/// <summary>Ports, groups, lanes, demand and policies that are well formed, but wrong or probably wrong as a network.</summary>
internal static class NetworkFaults
{
    public static void NoPorts(this FaultList faults, Place place) =>
        faults.Add(FaultKind.MissingKey, place, "'ports' lists no port. Add at least one.");

    public static void TooManyPorts(this FaultList faults, Place place) =>
        faults.Add(FaultKind.PastLimit, place, Invariant($"There are more ports than the limit of {Limits.Ports:N0}."));

    public static void TooManyPortPairPeriods(this FaultList faults, Place place, int ports, int periods) =>
        faults.Add(
            FaultKind.PastLimit,
            place,
            Invariant($"{ports} ports over {periods} periods is past the limit of {Limits.PortPairPeriods:N0} ")
                + "for ports x ports x periods. Use fewer, longer periods."
        );

    public static void UnusableName(this FaultList faults, Scalar name) =>
        faults.Add(
            FaultKind.WrongShape,
            name.Place,
            Invariant($"A name needs 1 to {Limits.NameLength} printable characters on one line, but this is {name.Description}.")
        );

    public static void PortDeclaredTwice(this FaultList faults, Scalar code, Place first) =>
        faults.Add(
            FaultKind.Repeated,
            code.Place,
            Invariant($"The port {code.Description} is on line {first.Line} and again on line {code.Place.Line}. Keep one.")
        );

    public static void OneCoordinateOnly(this FaultList faults, Place place, string port) =>
        faults.Add(FaultKind.MissingKey, place, $"The port {port} needs both 'latitude' and 'longitude', or neither.");

    public static void CoordinateNotRead(this FaultList faults, Place place, string text, string key, NumberShape range) =>
        faults.Add(
            FaultKind.Assumed,
            place,
            Invariant(
                $"{Wording.Quote(text)} is no {key}, so this port has no place on a map. Write degrees from {range.Min} to {range.Max}."
            )
        );

    public static void StockOverruledByPort(this FaultList faults, Place place, string port, Place own) =>
        faults.Add(
            FaultKind.Assumed,
            place,
            $"'stock' is not used for {port}, which states its own on {own.SeenFrom(place)}. Remove that, or write !remove for it here."
        );

    public static void PortInTwoGroups(this FaultList faults, Place place, string port, string earlierGroup, Place earlier) =>
        faults.Add(
            FaultKind.Grouping,
            place,
            $"The port {port} is already in the group {Wording.Quote(earlierGroup)}, on {earlier.SeenFrom(place)}. "
                + "A port is in exactly one group."
        );

    public static void GroupLacksPenalty(this FaultList faults, Place place, string group) =>
        faults.Add(
            FaultKind.MissingKey,
            place,
            $"{Wording.Quote("groups." + group)} lacks 'penalty'. Once any group has a penalty or a target, each needs one, which may be 0."
        );

    public static void PortInNoGroup(this FaultList faults, Place place, string port) =>
        faults.Add(FaultKind.Grouping, place, $"The port {port} is in no group. Add it to one under 'groups'.");

    public static void ValueFromPortToItself(this FaultList faults, Place place, string path, string port) =>
        faults.Add(FaultKind.NoSuchLane, place, $"'{path}' is given from {port} to itself, but a lane joins two ports. Remove the entry.");

    public static void ValueForNoLane(this FaultList faults, Place place, string path, string lane) =>
        faults.Add(
            FaultKind.NoSuchLane,
            place,
            $"'{path}' is given for {lane}, but that lane has no sailing time. "
                + "Add it to 'sailing_time' and 'cost', or remove the entry."
        );

    public static void BlanksLeftLanesOut(this FaultList faults, Place first, string path, string firstLane, int count, bool inWorkbook)
    {
        var cells = Wording.Count(count, inWorkbook ? "blank or error cell" : "blank cell");
        faults.Add(
            FaultKind.Assumed,
            first,
            $"{cells}, the first for {firstLane}, left those lanes out of '{path}'. Write - in them to confirm."
        );
    }

    public static void LaneWithoutCost(this FaultList faults, Place place, NameIndex ports, TableKey lane, Place costs) =>
        faults.Add(FaultKind.LaneLacksValue, place, () =>
            $"The lane {ports.Describe(lane)} has a sailing time but no cost. Add it to 'cost' on {costs.SeenFrom(place)}."
        );

    public static void LaneWithoutPriceCap(this FaultList faults, Place place, NameIndex ports, TableKey lane, bool reverseIsMissing) =>
        faults.Add(FaultKind.LaneLacksValue, place, () =>
        {
            var reverse = ports.Describe(new(lane.Second, lane.First));
            var flaw = reverseIsMissing ? "is missing" : "costs 0";
            return $"The lane {ports.Describe(lane)} has demand, but its reverse {reverse} {flaw}. "
                + "A renter's alternative is to ship an empty back, so the reverse cost caps the price. "
                + "Give the reverse a sailing time and a positive cost, or give this lane a going price under 'market'.";
        });

    public static void LaneWithoutPrice(this FaultList faults, Place place, NameIndex ports, TableKey lane) =>
        faults.Add(FaultKind.LaneLacksValue, place, () =>
            $"The lane {ports.Describe(lane)} has demand but no price. 'prices' fixes every lane with demand: add it, or remove 'prices'."
        );

    public static void DemandNotGiven(this FaultList faults, Place place) =>
        faults.Add(FaultKind.MissingKey, place, "'demand' needs 'mean', 'series' or 'history'.");

    public static void StddevWithoutMean(this FaultList faults, Place place) =>
        faults.Add(FaultKind.MissingKey, place, "'stddev' needs a 'mean' beside it.");

    public static void StddevOnLaneWithoutMean(this FaultList faults, Place place, string lane) =>
        faults.Add(
            FaultKind.Assumed,
            place,
            $"The lane {lane} has a 'stddev' but no mean, so no demand is drawn there. Give it a mean, or remove the entry."
        );

    public static void HistoryBesideMean(this FaultList faults, Place place) =>
        faults.Add(
            FaultKind.Repeated,
            place,
            "'history' gives the mean and stddev already. Remove one or the other; to drop an inherited key, write !remove as its value."
        );

    public static void HistoryOfWrongLength(this FaultList faults, Place place, int count)
    {
        var values = Wording.Count(count, "value");
        faults.Add(
            FaultKind.WrongLength,
            place,
            Invariant($"A history needs the same periods for every lane, and at least {DemandReader.ShortestHistory}, ")
                + $"but this lane has {values}."
        );
    }

    public static void FleetStockOutOfRange(this FaultList faults, Place place, string port, double stock) =>
        faults.NumberOutOfRange(place, $"The stock that 'fleet' gives {port}", stock, ScenarioFormat.Amount);

    public static void ReorderPointAboveOrderUpTo(this FaultList faults, string port, Entry reorderPoint, Entry orderUpTo) =>
        faults.Add(
            FaultKind.OutOfRange,
            reorderPoint.Place,
            $"The reorder_point of {port} is {Numbers.Exact(reorderPoint.Number)}, but must be from 0 to its order_up_to, "
                + $"which is {Numbers.Exact(orderUpTo.Number)} on {orderUpTo.Place.SeenFrom(reorderPoint.Place)}."
        );

    public static void SupplyOnNoLane(this FaultList faults, Place place, string lane) =>
        faults.Add(
            FaultKind.NoSuchLane,
            place,
            $"The supply order names {lane}, but that lane has no sailing time. Add the lane, or remove the entry."
        );

    public static void NoContainers(this FaultList faults, Place place) =>
        faults.Add(
            FaultKind.NoStock,
            place,
            "No port has any stock and nothing is in transit, so nothing can be rented. Give ports a 'stock', or add 'fleet'."
        );

    public static void NoDemand(this FaultList faults, Place place) =>
        faults.Add(FaultKind.NoDemand, place, "No lane has any demand, so nothing can be earned.");

    public static void PriceKillsDemand(this FaultList faults, Place place, LaneData lane, double price, double demandEndsAt) =>
        faults.Add(
            FaultKind.NoDemand,
            place,
            $"The price {Numbers.Exact(price)} kills all demand on {lane.Origin}>{lane.Destination}: "
                + $"none is left from {Numbers.Exact(demandEndsAt)} up."
        );

    public static void RentalOutlastsHorizon(this FaultList faults, Place place, int periods, int laneCount, LaneData first, int rentalTime)
    {
        var horizon = Wording.Count(periods, "period");
        var lanes = Wording.Count(laneCount, "lane");
        var example = Invariant($"{first.Origin}>{first.Destination} takes {rentalTime}");
        faults.Add(
            FaultKind.ShortHorizon,
            place,
            $"The horizon of {horizon} is shorter than a rental on {lanes}: {example}. Check that all times are in periods."
        );
    }

    public static void TimeMayBeInDays(this FaultList faults, Place place, LaneData lane, int daysInPeriod) =>
        faults.Add(
            FaultKind.Assumed,
            place,
            Invariant(
                $"{lane.Origin}>{lane.Destination} takes {lane.SailingTime} periods, which is {lane.SailingTime * daysInPeriod} days. "
            ) + "Say what the file's times are in, with 'unit: days' or 'unit: periods'."
        );

    public static void ReviewOutlastsHorizon(this FaultList faults, Place place) =>
        faults.Add(FaultKind.ShortHorizon, place, "The review period is longer than the horizon, so the periodic policy never orders.");

    // The rest are found after the reading, when a scenario is put to a use that it does not suit.
    public static ScenarioException NoMeanToDrawFrom(Place place, string user) =>
        FaultKind.MissingKey.Exception(place, $"{user} draws demand, so 'demand' needs a 'mean' above 0 on some lane, or 'history'.");

    public static ScenarioException NoSeriesToRunAgainst(Place place, string user) =>
        FaultKind.MissingKey.Exception(place, $"{user} runs against known demand, so 'demand' needs 'series'.");

    public static Fault SeriesIsNotUsed(Place place) =>
        FaultKind.Assumed.At(
            place,
            "'demand.series' is not used here, as demand is drawn around the mean. To run against it, use 'ocrs simulate --replay'."
        );

    public static Fault DemandDoesNotVary(Place place) =>
        FaultKind.Assumed.At(place, "Demand does not vary, so every draw is the mean. Give 'stddev' or 'history'.");
}

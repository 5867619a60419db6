using OcrsDsl.Generated;
using OcrsDsl.Models;

namespace OcrsDsl.Planning;

/// <summary>Reads what one layer of a plan does in period 1.</summary>
internal sealed class FirstPeriod(Valuation layer, Ledger ledger, IEnumerable<PortWorth> worths)
{
    // Fewer containers than this are a solver's rounding.
    private const double Noise = 1e-6;

    private readonly Network network = layer.Network;
    private readonly Period now = layer.Network.Periods[0];
    private readonly Flows flows = layer.FlowsPart;
    private readonly CommittedMoves? commitments = layer.PartOrNull<CommittedMoves>(CommittedMoves.Declared.AsPart);
    private readonly Dictionary<string, double[]> worthsByPort = worths.ToDictionary(worth => worth.Port.Code, worth => worth.ByPeriod);

    public IEnumerable<Decided> Actions() => [.. Moves(), .. Trades(), .. BookingsAtRisk(), .. Prices()];

    /// <summary>Every lane with no more empties than are booked already.</summary>
    public IEnumerable<Alternative> WithoutNewMoves() =>
        network.Lanes.Select(lane => new Alternative(flows.Repositioned(lane, now), BookedOn(lane)));

    private IEnumerable<Decided> Moves()
    {
        foreach (var lane in network.Lanes.Where(lane => layer.ValueOf(flows.Repositioned(lane, now)) > Noise))
        {
            var containers = layer.ValueOf(flows.Repositioned(lane, now));
            var amount = ledger.Now(Flows.Declared.RepositioningCost, lane);
            var action = OnLane(ActionKind.BookEmpties, lane, lane.SailingTime) with
            {
                Containers = containers,
                Price = -amount / containers,
                Amount = amount,
                Committed = BookedOn(lane),
            };
            yield return Decide(action, flows.Repositioned(lane, now), otherwise: action.Committed);
        }
    }

    private IEnumerable<Decided> Trades()
    {
        if (layer.PartOrNull<Trading>(Trading.Declared.AsPart) is not { } trading)
        {
            return [];
        }

        var purchases = Traded(ActionKind.Buy, trading.Bought, Trading.Declared.Purchases);
        return purchases.Concat(Traded(ActionKind.Sell, trading.Sold, Trading.Declared.Sales));
    }

    private IEnumerable<Decided> Traded(ActionKind kind, Func<Port, Period, Variable> traded, Declaration money)
    {
        foreach (var port in network.Ports.Where(port => layer.ValueOf(traded(port, now)) > Noise))
        {
            var containers = layer.ValueOf(traded(port, now));
            var amount = ledger.Now(money, port);
            var action = new PlanAction(kind, port)
            {
                Type = network.Type?.Name,
                Containers = containers,
                Price = Math.Abs(amount) / containers,
                Amount = amount,
                WorthHere = WorthAt(port, now.Number),
            };
            yield return Decide(action, traded(port, now), otherwise: 0);
        }
    }

    private IEnumerable<Decided> BookingsAtRisk()
    {
        if (layer.PartOrNull<Bookings>(Bookings.Declared.AsPart) is not { } bookings)
        {
            yield break;
        }

        double Short(Lane lane) => bookings.Containers(lane, now) - layer.ValueOf(bookings.Honoured(lane, now));
        foreach (var lane in network.Lanes.Where(lane => Short(lane) > Noise && !double.IsNaN(bookings.Price(lane, now))))
        {
            var action = OnLane(ActionKind.BookingAtRisk, lane, lane.RentalTime) with
            {
                Containers = Short(lane),
                Price = bookings.Price(lane, now),
                Amount = ledger.Now(Bookings.Declared.BookingShortfall, lane),
                Committed = bookings.Containers(lane, now),
            };
            yield return Decide(action, bookings.Honoured(lane, now), otherwise: action.Committed);
        }
    }

    private IEnumerable<Decided> Prices()
    {
        var season = network.SeasonOf(now);
        foreach (var lane in layer.WantedLanes)
        {
            var action = OnLane(ActionKind.QuotePrice, lane, lane.RentalTime) with
            {
                Containers = Math.Max(0, layer.ValueOf(flows.Rented(lane, now))),
                Price = layer.PriceOn(lane, season),
                Amount = ledger.Now(Pricing.Declared.RentalRevenue, lane),
                Wanted = layer.WantedOn(lane, now),
                GoingPrice = lane.HasGoingPrice ? lane.GoingPrice(season) : null,
            };
            yield return Decide(action, flows.Rented(lane, now), otherwise: 0);
        }
    }

    private PlanAction OnLane(ActionKind kind, Lane lane, int periodsUnderWay)
    {
        var due = now.Number + periodsUnderWay;
        return new(kind, lane.Origin, lane.Destination)
        {
            Type = network.Type?.Name,
            Due = due,
            WorthHere = WorthAt(lane.Origin, now.Number),
            WorthThere = WorthAt(lane.Destination, due),
        };
    }

    private Decided Decide(PlanAction action, Variable variable, double otherwise)
    {
        var differs = Math.Abs(layer.ValueOf(variable) - otherwise) > Noise;
        return new(action, differs ? new(variable, otherwise) : null);
    }

    // A lane that the rule's table leaves out has no number.
    private double BookedOn(Lane lane) => commitments?.Containers(lane, now) is > 0 and var booked ? booked : 0;

    private double? WorthAt(Port port, int period) =>
        period <= network.Periods.Count ? worthsByPort.GetValueOrDefault(port.Code)?[period - 1] : null;
}

using OcrsDsl.Models;

namespace OcrsDsl.Planning;

/// <summary>Reads the lanes, prices and ports of one container type, or of a plan that has no types.</summary>
internal sealed class LayerReading
{
    private readonly Valuation layer;
    private readonly Network network;
    private readonly string? type;
    private readonly List<LaneName> names;

    public LayerReading(Valuation layer)
    {
        this.layer = layer;
        network = layer.Network;
        type = network.Type?.Name;
        names = [.. network.Lanes.Select(LaneName.Of)];

        List<Flow> rentals = [.. layer.Rentals];
        List<Flow> empties = [.. layer.Empties];
        Rentals = rentals.ConvertAll(DepartureOf);
        Empties = empties.ConvertAll(DepartureOf);
        Lanes = LaneTotals(rentals.ByLane(network), empties.ByLane(network));
    }

    public IReadOnlyList<LaneResult> Lanes { get; }

    public IReadOnlyList<Departure> Rentals { get; }

    public IReadOnlyList<Departure> Empties { get; }

    public IEnumerable<PriceResult> Prices() => from lane in layer.WantedLanes from season in network.Seasons select PriceOn(lane, season);

    public IEnumerable<PortResult> Ports()
    {
        var levels = layer.Levels.ToDictionary(level => level.Port, Level? (level) => level);
        return network.Ports.Select(port => PortAt(port, levels.GetValueOrDefault(port)));
    }

    private Departure DepartureOf(Flow flow) => new(names[flow.Lane.Index], flow.Period, flow.Containers, type);

    private List<LaneResult> LaneTotals(double[] rented, double[] repositioned)
    {
        var flows = layer.FlowsPart;
        LaneResult TotalsOn(Lane lane) =>
            new(names[lane.Index], lane.HasDemand ? layer.WantedOn(lane) : 0, rented[lane.Index], repositioned[lane.Index])
            {
                Type = type,
                OnHire = network.Periods.Sum(t => layer.ValueOf(flows.OnHire(lane, t))),
            };

        return [.. network.Lanes.Select(TotalsOn)];
    }

    private PriceResult PriceOn(Lane lane, Season season)
    {
        var flows = layer.FlowsPart;
        var wanted = layer.ValueOf(Sum(season.Periods, t => layer.PricingPart.Demand(lane, t)));
        var rented = season.Periods.Sum(t => Math.Max(0, layer.ValueOf(flows.Rented(lane, t))));
        double? goingPrice = lane.HasGoingPrice ? lane.GoingPrice(season) : null;
        var cap = Pricing.Cap(lane, season);
        return new(names[lane.Index], layer.PriceOn(lane, season), cap, wanted, rented)
        {
            Type = type,
            Season = season.IsNamed ? season.Name : null,
            GoingPrice = goingPrice,
        };
    }

    private PortResult PortAt(Port port, Level? level) =>
        new()
        {
            Name = PortName.Of(port),
            Type = type,
            OpeningStock = port.Stock,
            Stock = [.. network.Periods.Select(t => layer.Stock(port, t.Number))],
            Position = new(() => layer.PositionsAt(port)),
            SafetyLevel = SafetyLevelAt(port),
            Outbound = [.. port.Outbound.Select(lane => Lanes[lane.Index])],
            Inbound = [.. port.Inbound.Select(lane => Lanes[lane.Index])],
            ReorderPoint = level?.ReorderPoint,
            OrderUpTo = level?.OrderUpTo,
        };

    private List<double>? SafetyLevelAt(Port port)
    {
        if (layer.PartOrNull<SafetyStock>(SafetyStock.Declared.AsPart) is not { } rule)
        {
            return null;
        }

        List<double> levels = [.. network.Periods.Select(t => rule.Level(port, t))];
        return levels.Exists(level => level > 0) ? levels : null;
    }
}

using OcrsDsl.Models;

namespace OcrsDsl.Planning;

/// <summary>What a simple rule sees and does in one period, for one type of container.</summary>
/// <param name="course">The run.</param>
/// <param name="tally">Its counts.</param>
/// <param name="layer">The run's values for the type.</param>
/// <param name="today">The period.</param>
internal sealed class Desk(Course course, Tally tally, Valuation layer, Period today)
{
    private readonly Flows flows = layer.FlowsPart;

    public Network Network => layer.Network;

    public Period Today => today;

    /// <summary>Today's demand at the lane's price.</summary>
    public double WantedOn(Lane lane) => lane.HasDemand ? layer.WantedOn(lane, today) : 0;

    /// <summary>The empties on hand, after all that has been sent so far.</summary>
    public double StockAt(Port port) => Math.Max(0, tally.ValueOf(flows.Stock(port, today)));

    /// <summary>The position that the (s,S) policy watches.</summary>
    public double PositionOf(Port port)
    {
        var ordering = (Ordering)layer.Part(Ordering.Declared.AsPart);
        return tally.ValueOf(ordering.Position(port, today));
    }

    public void Rent(Lane lane, double containers) => course.Hold(flows.Rented(lane, today), containers);

    /// <summary>Ships empties, besides any that were shipped on the lane today.</summary>
    public void Ship(Lane lane, double containers)
    {
        var shipped = flows.Repositioned(lane, today);
        course.Hold(shipped, layer.ValueOf(shipped) + containers);
    }

    /// <summary>Each wish up to its origin's stock, scaled down in proportion where a port's total is more than it has.</summary>
    /// <returns>The containers for each lane, by its index.</returns>
    public double[] WithinStock(Func<Lane, double> wish)
    {
        var amounts = new double[Network.Lanes.Count];
        foreach (var port in Network.Ports)
        {
            var stock = StockAt(port);
            foreach (var lane in port.Outbound)
            {
                amounts[lane.Index] = Math.Clamp(wish(lane), 0, stock);
            }

            var total = port.Outbound.Sum(lane => amounts[lane.Index]);
            var scale = total > stock ? stock / total : 1;
            foreach (var lane in port.Outbound)
            {
                amounts[lane.Index] *= scale;
            }
        }

        return amounts;
    }
}

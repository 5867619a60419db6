using OcrsDsl.Scenarios;

namespace OcrsDsl.Planning;

/// <summary>One type of container in a business that has been running: means over the periods of some plans.</summary>
/// <param name="Stock">Closing stock, by port.</param>
/// <param name="Returning">By lane, the hires of a period that are back k periods after the rental time, from k = 0.</param>
/// <param name="Repositioned">The empties of a period, by lane.</param>
internal sealed record SteadyState(double[] Stock, double[][] Returning, double[] Repositioned)
{
    public static SteadyState Of(Valuation layer)
    {
        var network = layer.Network;
        var flows = layer.FlowsPart;
        double PerPeriod(Func<Period, Linear> amount) =>
            network.Periods.Sum(t => Math.Max(0, layer.ValueOf(amount(t)))) / network.Periods.Count;

        double[] ReturningOn(Lane lane)
        {
            var hired = PerPeriod(t => flows.OnHire(lane, t));
            return [.. flows.ReturnShares(lane).Select(share => share * hired)];
        }

        return new(
            Stock: [.. network.Ports.Select(port => PerPeriod(t => flows.Stock(port, t)))],
            Returning: [.. network.Lanes.Select(ReturningOn)],
            Repositioned: [.. network.Lanes.Select(lane => PerPeriod(t => flows.Repositioned(lane, t)))]
        );
    }

    public static SteadyState Mean(IReadOnlyList<SteadyState> states)
    {
        double[] MeanOf(Func<SteadyState, double[]> figures) =>
            [.. figures(states[0]).Select((_, i) => states.Average(state => figures(state)[i]))];

        return new(
            MeanOf(state => state.Stock),
            [.. states[0].Returning.Select((_, lane) => MeanOf(state => state.Returning[lane]))],
            MeanOf(state => state.Repositioned)
        );
    }

    /// <summary>What is on its way to a port, if each lane's flows left in every period before the first.</summary>
    public IEnumerable<Arrival> ArrivalsAt(Port port)
    {
        double StillUnderWay(Lane lane, int period)
        {
            var hires = Returning[lane.Index].Where((_, k) => period <= lane.RentalTime + k).Sum();
            var empties = period <= lane.SailingTime ? Repositioned[lane.Index] : 0;
            return hires + empties;
        }

        var longestHire = port.Inbound.Select(lane => lane.RentalTime + Returning[lane.Index].Length).DefaultIfEmpty().Max();
        return Enumerable
            .Range(1, longestHire)
            .Select(period => new Arrival(port.Code, period, port.Inbound.Sum(lane => StillUnderWay(lane, period))))
            .Where(arrival => arrival.Containers > 0);
    }
}
